package org.nuleak.eos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.nuleak.core.InputException;

/** What every thermal EOS promises, on every implementation. */
class ThermalEosContractTest {
  private static final int COUNT = 300;
  private static final ThermalEos TABLE = new TabulatedEos(ToyMatter.tabulated(4).build());
  private static final List<ThermalEos> ANALYTIC =
      List.of(
          new IdealGas(5.0 / 3),
          new IdealGas(2.75),
          ContinuedIdealGas.of(12),
          new HybridEos(ContinuedBarotrope.of(new Polytrope(1e7, 3)), 1.8),
          new HybridEos(new Polytrope(100, 2), 1.8),
          new HybridEos(
              new PiecewisePolytrope(0.09, new double[] {1.35, 3}, new double[] {2e-4}), 2));
  private static final ThermalEos HYBRID_TABLE = new HybridEos(BetaEquilibrium.coldest(TABLE), 1.5);

  static Stream<Named<ThermalEos>> analytic() {
    return ANALYTIC.stream().map(eos -> Named.of(eos.name(), eos));
  }

  static Stream<Named<ThermalEos>> ours() {
    return Stream.concat(
        analytic(), Stream.of(Named.of("table", TABLE), Named.of("hybrid table", HYBRID_TABLE)));
  }

  static Stream<Named<ThermalEos>> all() {
    return Stream.concat(ours(), Stream.of(Named.of("a user's", new ToyMatter())));
  }

  private static EosRows randomRows(ThermalEos eos) {
    SplittableRandom random = new SplittableRandom(7);
    EosRows rows = new EosRows(COUNT);
    for (int i = 0; i < COUNT; i++) {
      rows.density()[i] = eos.densityRange().clamp(Math.pow(10, random.nextDouble(-11.5, -2.3)));
      rows.temperature()[i] =
          eos.temperatureRange().clamp(Math.pow(10, random.nextDouble(-2.2, 2.2)));
      rows.electronFraction()[i] = eos.electronFractionRange().clamp(random.nextDouble(-0.02, 0.5));
    }
    return rows;
  }

  private static EosState stateAt(ThermalEos eos, EosRows rows, int i) {
    return eos.atTemperature(rows.density()[i], rows.temperature()[i], rows.electronFraction()[i]);
  }

  @ParameterizedTest
  @MethodSource("all")
  void rowsAgreeWithSingleStatesAndKeepTheGuarantees(ThermalEos eos) {
    EosRows rows = randomRows(eos);
    eos.evaluator().atTemperature(rows, 1, COUNT - 2);
    eos.evaluator().entropyAtTemperature(rows, 1, COUNT - 2);
    assertThat(rows.pressure()[0]).isZero();
    assertThat(rows.pressure()[COUNT - 1]).isZero();
    for (int i = 1; i < COUNT - 1; i++) {
      EosState state = stateAt(eos, rows, i);
      assertThat(rows.pressure()[i])
          .isEqualTo(state.pressure())
          .isBetween(0.0, state.energyDensity());
      assertThat(rows.specificEnergy()[i]).isEqualTo(state.specificEnergy()).isNotNegative();
      assertThat(rows.soundSpeedSquared()[i]).isEqualTo(state.soundSpeedSquared()).isLessThan(1);
      assertThat(rows.entropy()[i]).isEqualTo(state.entropy());
    }
  }

  @ParameterizedTest
  @MethodSource("all")
  void temperatureComesBackFromEnergyAndFromEntropy(ThermalEos eos) {
    EosRows rows = randomRows(eos);
    double[] temperatures = rows.temperature().clone();
    EosEvaluator evaluator = eos.evaluator();
    evaluator.atTemperature(rows, 0, COUNT);
    evaluator.entropyAtTemperature(rows, 0, COUNT);
    evaluator.atSpecificEnergy(rows.temperature(new double[COUNT]), 0, COUNT);
    double[] fromEnergy = rows.temperature();
    evaluator.atEntropy(rows.temperature(new double[COUNT]), 0, COUNT);
    for (int i = 0; i < COUNT; i++) {
      assertThat(fromEnergy[i]).isCloseTo(temperatures[i], withinPercentage(1e-7));
      assertThat(rows.temperature()[i]).isCloseTo(temperatures[i], withinPercentage(1e-10));
      EosState single =
          eos.atSpecificEnergy(
              rows.density()[i], rows.specificEnergy()[i], rows.electronFraction()[i]);
      assertThat(single.temperature()).isCloseTo(temperatures[i], withinPercentage(1e-7));
    }
  }

  @ParameterizedTest
  @MethodSource("analytic")
  void adiabatsObeyTheFirstLawAndHaveTheSoundSpeed(ThermalEos eos) {
    for (double density : new double[] {1e-8, 1e-5, 1e-3}) {
      EosState state = eos.atTemperature(density, 20, 0.3);
      EosRows ends = new EosRows(2).entropy(new double[] {state.entropy(), state.entropy()});
      ends.density(new double[] {density * (1 - 1e-5), density * (1 + 1e-5)});
      eos.evaluator().atEntropy(ends, 0, 2);
      double step = 2e-5 * density;
      assertThat((ends.specificEnergy()[1] - ends.specificEnergy()[0]) / step)
          .isCloseTo(state.pressure() / (density * density), withinPercentage(1e-6));
      assertThat((ends.pressure()[1] - ends.pressure()[0]) / step / state.specificEnthalpy())
          .isCloseTo(state.soundSpeedSquared(), within(1e-9));
    }
  }

  @ParameterizedTest
  @MethodSource("all")
  void evaluatorsClampWhatIsOutOfRange(ThermalEos eos) {
    for (double bad : new double[] {Double.NaN, -1, Double.NEGATIVE_INFINITY, 1e30}) {
      EosRows rows = new EosRows(3);
      rows.density(new double[] {bad, 1e-4, 1e-4}).electronFraction(new double[] {0.3, bad, 0.3});
      rows.specificEnergy(new double[] {0.1, 0.1, bad}).temperature(new double[] {bad, bad, bad});
      eos.evaluator().atSpecificEnergy(rows, 0, 3);
      for (int i = 0; i < 3; i++) {
        assertThat(rows.pressure()[i]).isFinite().isNotNegative();
        assertThat(rows.soundSpeedSquared()[i]).isBetween(0.0, 1.0);
        assertThat(eos.temperatureRange().contains(rows.temperature()[i])).isTrue();
      }
    }
  }

  @ParameterizedTest
  @MethodSource("ours")
  void singleStatesOutOfRangeAreRefusedWithTheRange(ThermalEos eos) {
    assertThatThrownBy(() -> eos.atTemperature(-1, 1, 0.3))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(eos.name(), "density", "below the valid range", "g/cm3");
    assertThatThrownBy(() -> eos.atTemperature(1e-4, Double.NaN, 0.3))
        .hasMessageContaining("temperature NaN");
    assertThatThrownBy(() -> eos.atTemperature(1e-4, 1, 1.5)).hasMessageContaining("fraction 1.5");
    assertThatThrownBy(() -> eos.atSpecificEnergy(1e-4, -0.5, 0.3))
        .hasMessageContaining("specific energy -0.5");
  }

  @ParameterizedTest
  @MethodSource("ours")
  void evaluatorsAllocateNothing(ThermalEos eos) {
    EosRows rows = randomRows(eos);
    EosEvaluator evaluator = eos.evaluator();
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long least = Long.MAX_VALUE;
    for (int pass = 0; pass < 4; pass++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      evaluator.atTemperature(rows, 0, COUNT);
      evaluator.atSpecificEnergy(rows, 0, COUNT);
      evaluator.entropyAtTemperature(rows, 0, COUNT);
      evaluator.atEntropy(rows, 0, COUNT);
      least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
    }
    assertThat(least).isZero();
  }
}
