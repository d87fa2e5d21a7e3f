package org.nuleak.eos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.nuleak.core.InputException;
import org.nuleak.core.Units;
import org.nuleak.eos.internal.math.Slopes;

class TableProcessingTest {
  private static final double[] DENSITIES = SmoothMatter.axis(1e-6, 5e-4, 4);
  private static final double[] TEMPERATURES = {1, 2, 4};
  private static final double[] ZERO = {0};

  private static double soundSpeedError(int cells) {
    EosTable table = TableProcessing.recomputeSoundSpeed(SmoothMatter.table(cells));
    double[] exact = SmoothMatter.at(table, SmoothMatter::soundSpeedSquared);
    return IntStream.range(0, exact.length)
        .mapToDouble(
            node -> Math.abs(table.value(Quantity.SOUND_SPEED_SQUARED, node) / exact[node] - 1))
        .average()
        .orElseThrow();
  }

  @Test
  void steffensSoundSpeedConvergesAtSecondOrder() {
    double fine = soundSpeedError(64);
    double order = Math.log(soundSpeedError(32) / fine) / Math.log(2);
    System.out.printf(Locale.ROOT, "Steffen: cs2 errs by %.1e, order %.2f%n", fine, order);
    assertThat(order).isGreaterThan(1.9);
    assertThat(fine).isLessThan(1e-3);
  }

  @Property(tries = 100, seed = "1")
  void steffensSlopesKeepEveryCellMonotone(
      @ForAll @Size(min = 2, max = 9) @DoubleRange(min = -9, max = 9) double[] y) {
    double[] x = IntStream.range(0, y.length).mapToDouble(i -> i + 0.3 * i * i).toArray();
    double[] slopes = Slopes.steffen(x, y);
    for (int i = 1; i < y.length; i++) {
      double secant = (y[i] - y[i - 1]) / (x[i] - x[i - 1]);
      assertThat(new double[] {slopes[i - 1], slopes[i]})
          .satisfies(
              ends -> {
                for (double slope : ends) {
                  assertThat(slope).isBetween(Math.min(0, 2 * secant), Math.max(0, 2 * secant));
                }
              });
    }
  }

  @Test
  void aColdSliceOfAnotherConventionExtendsTheTableLinearlyInTemperature() {
    double[] fractions = {0.1, 0.5};
    EosTable table = SmoothMatter.builder(DENSITIES, TEMPERATURES, fractions).build();
    TableSlice cold =
        TableSlice.forBaryonMassMev(939)
            .with(
                Quantity.PRESSURE,
                SmoothMatter.at(DENSITIES, ZERO, fractions, SmoothMatter::pressure))
            .with(
                Quantity.SPECIFIC_ENERGY,
                SmoothMatter.at(
                    DENSITIES,
                    ZERO,
                    fractions,
                    m -> (1 + m.energy()) * SmoothMatter.MASS / 939 - 1));
    EosTable extended = TableProcessing.extendTowardsZeroTemperature(table, cold, 0.1);
    assertThat(extended.temperatures().nodes())
        .containsExactly(new double[] {0.0625, 0.125, 0.25, 0.5, 1, 2, 4}, within(1e-14));
    assertThat(extended.report().total()).isZero();
    // Below 1 MeV the radiation is negligible, and the rest is linear in T.
    double[] pressure = SmoothMatter.at(extended, SmoothMatter::pressure);
    double[] energy = SmoothMatter.at(extended, SmoothMatter::energy);
    for (int node = 0; node < energy.length; node++) {
      assertThat(extended.value(Quantity.PRESSURE, node))
          .isCloseTo(pressure[node], withinPercentage(0.03));
      assertThat(extended.value(Quantity.SPECIFIC_ENERGY, node))
          .isCloseTo(energy[node], withinPercentage(0.03));
    }
    assertThat(extended.value(Quantity.ENTROPY, extended.index(1, 2, 1)))
        .isCloseTo(
            table.value(Quantity.ENTROPY, table.index(1, 0, 1)) / 4, withinPercentage(1e-10));
    assertThatThrownBy(
            () ->
                TableProcessing.extendTowardsZeroTemperature(
                    table, cold.with(Quantity.ENTROPY, ZERO), 0.1))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("1 values of s, but needs 10");
  }

  @Test
  void theGapToNeutronMatterIsFilledExactlyForACubic() {
    DoubleUnaryOperator cubic = ye -> 950 - 80 * ye + 300 * ye * ye + 900 * ye * ye * ye;
    double[] fractions = {0.05, 0.06, 0.07, 0.08, 0.11, 0.12, 0.13};
    EosTable table =
        SmoothMatter.builder(DENSITIES, TEMPERATURES, fractions)
            .set(
                Quantity.NEUTRON_POTENTIAL,
                SmoothMatter.at(
                    DENSITIES, TEMPERATURES, fractions, m -> cubic.applyAsDouble(m.fraction())))
            .set(
                Quantity.NEUTRON_FRACTION,
                SmoothMatter.at(DENSITIES, TEMPERATURES, fractions, m -> 1 - m.fraction()))
            .build();
    TableSlice neutrons =
        TableSlice.forBaryonMassMev(SmoothMatter.MASS)
            .with(
                Quantity.PRESSURE,
                SmoothMatter.at(DENSITIES, TEMPERATURES, ZERO, SmoothMatter::pressure))
            .with(
                Quantity.SPECIFIC_ENERGY,
                SmoothMatter.at(DENSITIES, TEMPERATURES, ZERO, SmoothMatter::energy))
            .with(
                Quantity.NEUTRON_POTENTIAL,
                SmoothMatter.at(DENSITIES, TEMPERATURES, ZERO, m -> 950));
    EosTable filled = TableProcessing.extendToNeutronMatter(table, neutrons);
    assertThat(filled.electronFractions().nodes())
        .containsExactly(
            IntStream.rangeClosed(0, 13).mapToDouble(k -> k / 100.0).toArray(), within(1e-15));
    assertThat(filled.values(Quantity.NEUTRON_POTENTIAL))
        .containsExactly(
            SmoothMatter.at(filled, m -> cubic.applyAsDouble(m.fraction())), within(1e-10));
    assertThat(filled.values(Quantity.NEUTRON_FRACTION))
        .containsExactly(SmoothMatter.at(filled, m -> 1 - m.fraction()), within(1e-13));
    assertThat(filled.values(Quantity.SPECIFIC_ENERGY))
        .containsExactly(SmoothMatter.at(filled, SmoothMatter::energy), within(1e-14));
    assertThat(TableProcessing.fillElectronFractionGaps(table).electronFractions().size())
        .isEqualTo(9);
  }

  @Test
  void electronsAreAddedBeforeANegativeBaryonPressureIsJudged() {
    double[] densities =
        Arrays.stream(new double[] {0.01, 0.02})
            .map(n -> Units.densityFromBaryons(n, 930))
            .toArray();
    double[] temperatures = {0.01, 0.02};
    double[] fractions = {0.4, 0.5};
    EosTable table =
        SmoothMatter.builder(densities, temperatures, fractions)
            .set(
                Quantity.PRESSURE,
                SmoothMatter.at(
                    densities, temperatures, fractions, m -> Units.pressureFromMevFm3(-0.01)))
            .addElectronsAndPhotons()
            .build();
    // Cold, ultrarelativistic electrons: μ = ħc (3π² n)^⅓ and P = nμ/4.
    double potential = 197.3269804 * Math.cbrt(3 * Math.PI * Math.PI * 0.01);
    int node = table.index(1, 0, 1);
    assertThat(table.report().count(TableReport.Defect.NON_POSITIVE_PRESSURE)).isZero();
    assertThat(table.value(Quantity.ELECTRON_POTENTIAL, node))
        .isCloseTo(potential, withinPercentage(0.01));
    assertThat(Units.pressureToMevFm3(table.value(Quantity.PRESSURE, node)))
        .isCloseTo(0.01 * potential / 4 - 0.01, withinPercentage(0.01));
    assertThat(
            930
                * (table.value(Quantity.SPECIFIC_ENERGY, node)
                    - new SmoothMatter(densities[1], 0.01, 0.5).energy()))
        .isCloseTo(0.5 * 0.75 * potential, withinPercentage(0.01));
  }

  @Test
  void theHighDensityExtensionHoldsThePressureAndKeepsTheFirstLaw() {
    EosTable table = SmoothMatter.table(24);
    double edge = table.densities().range().max();
    EosTable extended = TableProcessing.extendToHighDensity(table, 1e4 * edge);
    assertThat(extended.report().total()).isZero();
    assertThat(extended.densities().range().max()).isEqualTo(1e4 * edge);
    assertThat(TableProcessing.extendToHighDensity(table, edge)).isSameAs(table);
    ThermalEos before = new TabulatedEos(table);
    ThermalEos eos = new TabulatedEos(extended);
    assertThat(eos.atTemperature(edge / 3, 9, 0.3).toString())
        .isEqualTo(before.atTemperature(edge / 3, 9, 0.3).toString());
    double coldPressure = before.atTemperature(edge, 2, 0.25).pressure();
    for (double density = edge; density < 1e4 * edge; density *= 1.13) {
      for (double temperature : new double[] {2, 11, 40}) {
        EosState last = before.atTemperature(edge, temperature, 0.25);
        EosState state = eos.atTemperature(density, temperature, 0.25);
        assertThat(state.pressure()).isCloseTo(last.pressure(), withinPercentage(1e-10));
        assertThat(state.entropy()).isCloseTo(last.entropy(), withinPercentage(1e-10));
        assertThat(state.specificEnergy() - last.specificEnergy())
            .isCloseTo(coldPressure * (1 / edge - 1 / density), within(3e-3 * coldPressure / edge));
        assertThat(state.soundSpeedSquared()).isStrictlyBetween(0.0, 1.0);
        assertThat(eos.atSpecificEnergy(density, state.specificEnergy(), 0.25).temperature())
            .isCloseTo(temperature, withinPercentage(1e-8));
      }
    }
  }

  @Test
  void theExtensionsSoundSpeedIsThatOfItsOwnPressureAndEnergy() {
    EosTable extended = TableProcessing.extendToHighDensity(SmoothMatter.table(48), 5);
    EosTable recomputed = TableProcessing.recomputeSoundSpeed(extended);
    int node = extended.index(52, 40, 1);
    assertThat(extended.value(Quantity.SOUND_SPEED_SQUARED, node))
        .isCloseTo(recomputed.value(Quantity.SOUND_SPEED_SQUARED, node), withinPercentage(1));
  }
}
