package org.nuleak.hydro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.nuleak.mesh.CellFunction;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.Layout;
import org.nuleak.mesh.Mesh;
import org.nuleak.mesh.Region;
import org.nuleak.mesh.Symmetry;

/** A fluid on the half plane of axisymmetry. */
class AxisymmetryTest {
  private static Layout.Builder halfPlane(int cells) {
    return Layout.builder(Region.cube(1), 1.0 / cells).symmetry(Symmetry.AXISYMMETRIC);
  }

  @Test
  void uniformPressureStaysAtRestToTheLastBit() {
    try (Flow flow =
        Flow.flat(halfPlane(12), (x, y, z) -> InitialState.atRest(Flow.gas(1, 0.3, 0.5)))) {
      flow.mesh().advanceTo(0.3);
      for (Field component : flow.conserved().momentum().components()) {
        assertThat(flow.error(component, (x, y, z) -> 0)).isZero();
      }
    }
  }

  /** A gas of uniform entropy in rigid rotation is in equilibrium if h is in proportion to W. */
  private static InitialState rigid(double x, double y, double z) {
    double spin = 0.5;
    double gamma = Flow.GAS.gamma();
    double enthalpy = 1.5 / Math.sqrt(1 - spin * spin * (x * x + y * y));
    double density = Math.pow(2 * (enthalpy - 1), 1 / (gamma - 1));
    return InitialState.moving(
        Flow.gas(density, density * (enthalpy - 1) * (gamma - 1) / gamma, 0.5),
        new double[] {-spin * y, spin * x, 0});
  }

  /** Returns the mean errors of ρ and of vʸ/x near the axis, before the boundary is felt there. */
  private static double[] errorsOfRigidRotation(int cells) {
    try (Flow flow = Flow.flat(halfPlane(cells), AxisymmetryTest::rigid)) {
      flow.mesh().advanceTo(0.5);
      double[] errors = new double[2];
      for (int i = 0; i < cells / 2; i++) {
        double x = (i + 0.5) / cells;
        double speed =
            flow.at(flow.primitives().scaledVelocity().component(1), x, 0, 0)
                / flow.at(flow.primitives().lorentzFactor(), x, 0, 0);
        errors[0] +=
            Math.abs(
                    flow.at(flow.primitives().density(), x, 0, 0)
                        - rigid(x, 0, 0).matter().orElseThrow().density())
                * 2
                / cells;
        errors[1] += Math.abs(speed / x - 0.5) * 2 / cells;
      }
      return errors;
    }
  }

  @Test
  void rigidRotationIsKeptAtSecondOrder() {
    double[] coarse = errorsOfRigidRotation(24);
    double[] fine = errorsOfRigidRotation(48);

    for (int n = 0; n < 2; n++) {
      assertThat(fine[n]).isLessThan(1e-4);
      assertThat(Math.log(coarse[n] / fine[n]) / Math.log(2)).isGreaterThan(1.7);
    }
  }

  @Test
  @Tag("validation")
  void aSphericalPulseConvergesToThatOfSphericalSymmetry() {
    try (Flow line = pulse(Flow.ball(800));
        Flow coarse = pulse(halfPlane(40));
        Flow fine = pulse(halfPlane(80))) {
      Field pressure = line.primitives().pressure();
      double[][] radii =
          IntStream.range(0, 15_000)
              .mapToObj(n -> new double[] {Math.min(0.99, n / 1e4), 0, 0})
              .toArray(double[][]::new);
      double[] profile = line.mesh().interpolate(List.of(pressure), radii, 1)[0];
      Flow.Exact spherical = (x, y, z) -> profile[(int) Math.round(1e4 * Math.hypot(x, z))];
      double error = fine.error(fine.primitives().pressure(), spherical);
      assertThat(error).isLessThan(1e-4);
      assertThat(coarse.error(coarse.primitives().pressure(), spherical) / error).isGreaterThan(3);
    }
  }

  private static Flow pulse(Layout.Builder layout) {
    Flow flow =
        Flow.flat(
            layout,
            (x, y, z) ->
                InitialState.atRest(
                    Flow.gas(1, 0.1 + 0.1 * Math.exp(-20 * (x * x + y * y + z * z)), 0.5)));
    flow.mesh().advanceTo(0.6);
    return flow;
  }

  private static Flow spinningCloud(Layout.Builder layout) {
    return Flow.flat(
        layout.refine(1, Region.cube(0.3)),
        Flow.RECOVERY,
        Hydro.Builder::countRepairedAngularMomentum,
        (x, y, z) ->
            x * x + 2 * z * z < 0.06
                ? InitialState.moving(
                    Flow.gas(1, 0.05, 0.5), new double[] {0, 2 * x * (1 - 3 * z), 0})
                : InitialState.vacuum());
  }

  @Test
  void aCloudThatFliesApartThroughARefinementBoundaryKeepsItsAngularMomentum() {
    try (Flow flow = spinningCloud(halfPlane(24).blockSize(4));
        Flow split = spinningCloud(halfPlane(24).blockSize(4).threads(2))) {
      Mesh mesh = flow.mesh();
      CellFunction angularMomentum = flow.conserved().angularMomentum();
      double start = mesh.integrate(angularMomentum);
      double mass = mesh.integrate(flow.conserved().mass());
      mesh.advanceTo(0.4);
      split.mesh().advanceTo(0.4);
      double repaired = mesh.integrate(flow.hydro().repairedAngularMomentum().orElseThrow());
      assertThat(flow.at(flow.primitives().density(), 0.4, 0, 0)).isGreaterThan(0.01);
      assertThat((mesh.integrate(angularMomentum) - repaired) / start).isCloseTo(1, within(1e-14));
      assertThat(
              (mesh.integrate(flow.conserved().mass())
                      - mesh.integrate(flow.conserved().repairedMass()))
                  / mass)
          .isCloseTo(1, within(1e-14));
      assertThat(split.mesh().stateSha256()).isEqualTo(mesh.stateSha256());
    }
  }
}
