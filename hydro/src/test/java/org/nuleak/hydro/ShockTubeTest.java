package org.nuleak.hydro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nuleak.hydro.ExactRiemann.Gas;

class ShockTubeTest {
  static final ExactRiemann MILD = new ExactRiemann(new Gas(10, 40.0 / 3), new Gas(1, 2e-6 / 3));
  private static final ExactRiemann BLAST = new ExactRiemann(new Gas(1, 1000), new Gas(1, 0.01));
  private static final double END = 0.4;

  @Test
  void exactSolverGivesThePublishedStates() {
    check(MILD, 1.447944, 0.714021, 2.639294, 5.070782, 0.828398);
    check(BLAST, 18.597079, 0.960410, 0.0915518, 10.415582, 0.986804);
  }

  @ParameterizedTest
  @CsvSource({
    "PPM, mild, 0.1, 0.8",
    "PPM, blast, 0.2, 0.45",
    "WENO_Z, mild, 0.11, 0.75",
    "WENO_Z, blast, 0.22, 0.45"
  })
  void convergesAlikeAlongAllAxes(
      Reconstruction kind, String name, double bound, double leastOrder) {
    ExactRiemann tube = name.equals("mild") ? MILD : BLAST;
    double coarse = error(tube, 0, 100, kind);
    double fine = error(tube, 0, 200, kind);
    assertThat(coarse).isLessThan(bound);
    assertThat(Math.log(coarse / fine) / Math.log(2)).isGreaterThan(leastOrder);
    for (int axis = 1; axis < 3; axis++) {
      assertThat(error(tube, axis, 100, kind)).isCloseTo(coarse, withinPercentage(1e-6));
    }
  }

  @ParameterizedTest
  @Tag("validation")
  @CsvSource({"PPM, mild, 0.8", "PPM, blast, 0.6", "WENO_Z, mild, 0.8", "WENO_Z, blast, 0.6"})
  void convergesOnFineGridsAlongAllAxes(Reconstruction kind, String name, double leastOrder) {
    ExactRiemann tube = name.equals("mild") ? MILD : BLAST;
    for (int axis = 0; axis < 3; axis++) {
      double coarse = error(tube, axis, 100, kind);
      double fine = error(tube, axis, 800, kind);
      double order = Math.log(coarse / fine) / Math.log(8);
      System.out.printf(
          "%s, %s tube, axis %d: errors %.4f, %.4f; order %.2f%n",
          kind, name, axis, coarse, fine, order);
      assertThat(order).isGreaterThan(leastOrder);
    }
  }

  @Test
  void linearReconstructionConvergesToo() {
    double coarse = error(MILD, 0, 100, Reconstruction.LINEAR);
    assertThat(error(MILD, 0, 200, Reconstruction.LINEAR)).isLessThan(coarse / 1.6);
  }

  @Test
  void shockLeavesTheExactStateBehindWithoutAnyRepair() {
    try (Flow flow = Flow.flat(Flow.tube(0, 400), initial(MILD, 0))) {
      flow.mesh().advanceTo(END);
      checkShell(flow);
      assertThat(flow.mesh().minimum(flow.primitives().electronFraction())).isGreaterThan(0.0999);
      assertThat(flow.mesh().maximum(flow.primitives().electronFraction())).isLessThan(0.5001);
      assertThat(flow.hydro().corrections()).containsEntry("energy_from_entropy", 0L);
      assertThat(flow.mesh().integrate(flow.conserved().repairedMass())).isZero();
    }
  }

  /**
   * Weak gravity makes the cold gas ahead follow its entropy; the shock must heat it all the same.
   */
  @Test
  void shockHeatsGasThatFollowedItsEntropy() {
    Hydro hydro = Hydro.builder(Flow.RECOVERY, Geometry.given()).build();
    try (Flow flow =
        Flow.curved(Flow.tube(0, 400), hydro, Flow.tilt(hydro, 1, 1e-3), initial(MILD, 0))) {
      flow.mesh().advanceTo(END);
      assertThat(hydro.corrections().get("energy_from_entropy")).isGreaterThan(100_000);
      checkShell(flow);
    }
  }

  @Test
  void energyIsKeptWhileTheEntropyIsSuspended() {
    AtomicBoolean suspended = new AtomicBoolean(true);
    Hydro hydro =
        Hydro.builder(Flow.RECOVERY, Geometry.given()).keepEnergyWhile(suspended::get).build();
    try (Flow flow =
        Flow.curved(Flow.tube(0, 32), hydro, Flow.tilt(hydro, 1, 1e-3), initial(MILD, 0))) {
      flow.mesh().advanceTo(0.05);
      assertThat(flow.mesh().integrate(flow.conserved().repairedEnergy())).isZero();
      suspended.set(false);
      flow.mesh().step();
      assertThat(hydro.corrections().get("energy_from_entropy")).isPositive();
    }
  }

  private static void checkShell(Flow flow) {
    double shell = END * (MILD.starVelocity + MILD.shockSpeed) / 2;
    assertThat(flow.at(flow.primitives().density(), shell, 0, 0))
        .isCloseTo(MILD.rightStarDensity, withinPercentage(2));
    assertThat(flow.at(flow.primitives().pressure(), shell, 0, 0))
        .isCloseTo(MILD.starPressure, withinPercentage(1));
  }

  static InitialState.Profile initial(ExactRiemann tube, int axis) {
    InitialState left =
        InitialState.atRest(Flow.gas(tube.left.density(), tube.left.pressure(), 0.1));
    InitialState right =
        InitialState.atRest(Flow.gas(tube.right.density(), tube.right.pressure(), 0.5));
    return (x, y, z) -> new double[] {x, y, z}[axis] < 0 ? left : right;
  }

  private static double error(ExactRiemann tube, int axis, int cells, Reconstruction kind) {
    try (Flow flow =
        Flow.flat(
            Flow.tube(axis, cells),
            Flow.RECOVERY,
            builder -> builder.reconstruction(kind),
            initial(tube, axis))) {
      flow.mesh().advanceTo(END);
      return flow.error(
          flow.primitives().density(),
          (x, y, z) -> tube.density(new double[] {x, y, z}[axis] / END));
    }
  }

  private static void check(ExactRiemann tube, double... expected) {
    double[] found = {
      tube.starPressure,
      tube.starVelocity,
      tube.leftStarDensity,
      tube.rightStarDensity,
      tube.shockSpeed
    };
    for (int n = 0; n < found.length; n++) {
      assertThat(found[n]).isCloseTo(expected[n], withinPercentage(1e-4));
    }
  }
}
