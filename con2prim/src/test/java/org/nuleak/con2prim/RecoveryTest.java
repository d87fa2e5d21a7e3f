package org.nuleak.con2prim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.nuleak.con2prim.FluidVariable.CONSERVED_DENSITY;
import static org.nuleak.con2prim.FluidVariable.CONSERVED_ENERGY;
import static org.nuleak.con2prim.FluidVariable.DENSITY;
import static org.nuleak.con2prim.FluidVariable.FOUR_VELOCITY_X;
import static org.nuleak.con2prim.FluidVariable.FOUR_VELOCITY_Y;
import static org.nuleak.con2prim.FluidVariable.METRIC_XX;
import static org.nuleak.con2prim.FluidVariable.METRIC_XY;
import static org.nuleak.con2prim.FluidVariable.METRIC_YY;
import static org.nuleak.con2prim.FluidVariable.METRIC_ZZ;
import static org.nuleak.con2prim.FluidVariable.MOMENTUM_X;
import static org.nuleak.con2prim.FluidVariable.MOMENTUM_Y;
import static org.nuleak.con2prim.FluidVariable.SPECIFIC_ENERGY;
import static org.nuleak.con2prim.FluidVariable.TEMPERATURE;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.nuleak.core.Constants;
import org.nuleak.core.InputException;
import org.nuleak.eos.HybridEos;
import org.nuleak.eos.IdealGas;
import org.nuleak.eos.Range;
import org.nuleak.eos.TabulatedBarotrope;
import org.nuleak.eos.ThermalEos;

class RecoveryTest {
  /** For Γ = 2 this temperature gives ε = 1. */
  private static final double UNIT_ENERGY = Constants.ATOMIC_MASS_UNIT_MEV;

  private static final Range SPEEDS = new Range(1e-4, 100);

  private static Con2PrimWorker worker(ThermalEos eos, RootFinder finder) {
    return Con2Prim.of(eos).withRootFinder(finder).worker();
  }

  private static void assertComesBack(Con2PrimWorker worker, FluidState state, double tolerance) {
    double[] primitive = Matter.values(state, Matter.PRIMITIVE);
    double[] conserved = Matter.values(state, Matter.CONSERVED);
    Matter.PRIMITIVE.forEach(variable -> state.set(variable, Double.NaN));
    assertThat(worker.recover(state)).isSameAs(Status.VALID);
    assertThat(Matter.values(state, Matter.CONSERVED)).isEqualTo(conserved);
    double[] recovered = Matter.values(state, Matter.PRIMITIVE);
    for (int v = 0; v < primitive.length; v++) {
      double scale = primitive[v] == 0 ? 1e-5 : Math.abs(primitive[v]);
      assertThat(recovered[v]).isCloseTo(primitive[v], within(tolerance * scale));
    }
  }

  @ParameterizedTest
  @EnumSource(RootFinder.class)
  void matchesTheTextbookDefinitionsInACurvedSpace(RootFinder finder) {
    Con2PrimWorker worker = worker(new IdealGas(2), finder);
    double conformal = Math.pow(1.5, 4);
    for (double shear : new double[] {0, 0.4}) {
      FluidState state = new FluidState().set(DENSITY, 2).set(TEMPERATURE, UNIT_ENERGY);
      state.set(METRIC_XX, conformal).set(METRIC_YY, conformal).set(METRIC_ZZ, conformal);
      state.set(METRIC_XY, shear * conformal);
      worker.toConserved(state.set(FOUR_VELOCITY_X, 0.3).set(FOUR_VELOCITY_Y, -0.2));
      // Here P = 2 and ρh = 6.
      double w = Math.sqrt(1 + conformal * (0.13 - 0.12 * shear));
      double volume = Math.pow(1.5, 6) * Math.sqrt(1 - shear * shear);
      assertThat(state.get(CONSERVED_DENSITY)).isCloseTo(volume * 2 * w, within(1e-13));
      assertThat(state.get(CONSERVED_ENERGY))
          .isCloseTo(volume * (6 * w * w - 2 - 2 * w), within(1e-12));
      assertThat(state.get(MOMENTUM_X))
          .isCloseTo(volume * 6 * w * conformal * (0.3 - 0.2 * shear), within(1e-12));
      assertThat(state.get(MOMENTUM_Y))
          .isCloseTo(volume * 6 * w * conformal * (0.3 * shear - 0.2), within(1e-12));
      assertComesBack(worker, state, 1e-11);
    }
  }

  @ParameterizedTest
  @EnumSource(RootFinder.class)
  void keepsItsDigitsInTheNewtonianLimit(RootFinder finder) {
    Con2PrimWorker worker = worker(new IdealGas(2), finder);
    FluidState state = Matter.moving(worker, 1, 1e-12 * UNIT_ENERGY, 1e-6);
    assertThat(state.get(CONSERVED_ENERGY)).isCloseTo(1.5e-12, withinPercentage(1e-8));
    assertComesBack(worker, state, 1e-10);
  }

  @ParameterizedTest
  @EnumSource(RootFinder.class)
  void isAsAccurateAtAnyDensityAndAtRest(RootFinder finder) {
    Con2PrimWorker worker = worker(new IdealGas(5.0 / 3), finder);
    for (double density : new double[] {1e-3, 1e-13, 1e-40, 1e20}) {
      assertComesBack(worker, Matter.moving(worker, density, 30, 0.7), 1e-11);
      assertComesBack(worker, Matter.moving(worker, density, 30, 0), 1e-14);
    }
  }

  @ParameterizedTest
  @EnumSource(RootFinder.class)
  void copesWithAnEnthalpyBelowOne(RootFinder finder) {
    Con2PrimWorker table = worker(Matter.TABLE, finder);
    assertComesBack(table, Matter.moving(table, 1e-8, 0.5, 0.3), 1e-10);

    // A cold table keeps its own baryon mass, so here ε and τ really are negative.
    ThermalEos bound =
        new HybridEos(
            TabulatedBarotrope.builder("bound")
                .densities(new double[] {1e-9, 1e-7})
                .energyDensities(new double[] {0.991e-9, 0.9911e-7})
                .pressures(new double[] {1e-14, 5e-12})
                .build(),
            1.5);
    Con2PrimWorker worker = worker(bound, finder);
    FluidState state = Matter.moving(worker, 1e-8, 0.5, 0.05);
    assertThat(state.get(SPECIFIC_ENERGY)).isNegative();
    assertThat(state.get(CONSERVED_ENERGY)).isNegative();
    assertComesBack(worker, state, 1e-10);
  }

  @ParameterizedTest
  @EnumSource(RootFinder.class)
  void givesTheSameBitsAloneInBatchesOnThreadsAndFromAnyGuess(RootFinder finder) {
    Con2Prim con2prim = Con2Prim.of(Matter.TABLE).withRootFinder(finder);
    RoundTrips source = new RoundTrips(con2prim, 1);
    source.draw(SPEEDS);
    FluidRows rows = source.rows;
    IntStream.range(0, 4).parallel().forEach(n -> con2prim.worker().recover(rows, 250 * n, 250));
    Con2PrimWorker worker = con2prim.worker();
    FluidState state = new FluidState();
    for (int i = 0; i < 1000; i++) {
      for (FluidVariable variable : FluidVariable.values()) {
        state.set(variable, Matter.PRIMITIVE.contains(variable) ? i % 50 : rows.get(variable)[i]);
      }
      assertThat(worker.recover(state)).isSameAs(rows.status(i));
      int index = i;
      assertThat(Matter.values(state, Matter.PRIMITIVE))
          .isEqualTo(Matter.PRIMITIVE.stream().mapToDouble(v -> rows.get(v)[index]).toArray());
    }
  }

  @Test
  void worksInTheCallersArraysAndOnlyInTheGivenRange() {
    FluidRows rows = FluidRows.unbound();
    Matter.CONSERVED.forEach(variable -> rows.bind(variable, new double[3]));
    Matter.PRIMITIVE.forEach(variable -> rows.bind(variable, new double[3]));
    double[] density = {-1, -1, -1};
    rows.bind(DENSITY, density).bind(CONSERVED_DENSITY, new double[] {1, 2, 3});
    Con2PrimWorker worker = Con2Prim.of(new IdealGas(2)).worker();
    assertThat(worker.recover(rows, 1, 1)).isZero();
    assertThat(density).containsExactly(-1, 2, -1);
    assertThatThrownBy(() -> worker.recover(rows, 2, 2))
        .isInstanceOf(InputException.class)
        .hasMessage("the row of CONSERVED_DENSITY has 3 values, but the call needs 4");
    assertThatThrownBy(() -> worker.recover(rows.bind(METRIC_XX, new double[3]), 0, 1))
        .hasMessageContaining("METRIC_XY has 0 values");
  }

  @ParameterizedTest
  @EnumSource(RootFinder.class)
  void allocatesNothingEvenWhenItCorrects(RootFinder finder) {
    Con2Prim con2prim =
        Con2Prim.of(Matter.TABLE).withRootFinder(finder).withPolicy(ErrorPolicy.lenient());
    Con2PrimWorker worker = con2prim.worker();
    RoundTrips source = new RoundTrips(con2prim, 1);
    FluidState state = new FluidState();
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long least = Long.MAX_VALUE;
    for (int pass = 0; pass < 4; pass++) {
      source.draw(SPEEDS);
      Arrays.fill(source.rows.get(CONSERVED_ENERGY), 0, 300, 0);
      long before = threads.getCurrentThreadAllocatedBytes();
      worker.recover(source.rows, 0, 1000);
      worker.recover(state);
      least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
    }
    assertThat(least).isZero();
    assertThat(worker.counts().corrections(Condition.SPEED_TOO_HIGH)).isPositive();
  }

  @Test
  void refusesBadSettings() {
    Con2Prim con2prim = Con2Prim.of(Matter.TABLE);
    assertThatThrownBy(() -> con2prim.withMaxLorentzFactor(1e4)).hasMessageContaining("to 1000");
    assertThatThrownBy(() -> con2prim.withTolerance(0)).hasMessageContaining("tolerance is 0.0");
    assertThatThrownBy(() -> ErrorPolicy.standard(Double.NaN, 0)).hasMessageContaining("NaN");
    assertThatThrownBy(() -> new Atmosphere(con2prim.atmosphere().state(), 1e-20))
        .hasMessageContaining("density <= cut");
    assertThatThrownBy(() -> con2prim.withAtmosphere(Atmosphere.thinnest(new IdealGas(2))))
        .hasMessageContaining("below the valid range");
  }
}
