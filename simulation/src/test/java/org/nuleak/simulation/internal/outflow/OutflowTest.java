package org.nuleak.simulation.internal.outflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.nuleak.simulation.internal.outflow.Criterion.BERNOULLI;
import static org.nuleak.simulation.internal.outflow.Criterion.GEODESIC;
import static org.nuleak.simulation.internal.outflow.ExactFlow.AGE;
import static org.nuleak.simulation.internal.outflow.ExactFlow.cube;
import static org.nuleak.simulation.internal.outflow.ExactFlow.moment;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.nuleak.mesh.Mesh;
import org.nuleak.mesh.Refinement;
import org.nuleak.mesh.Region;
import org.nuleak.mesh.Symmetry;
import org.nuleak.simulation.internal.evolution.FoundHorizon;
import org.nuleak.simulation.internal.evolution.Horizons;
import org.nuleak.spacetime.AdmVariables;
import org.nuleak.spacetime.SymmetricTensor;
import org.nuleak.spacetime.Vector3;

class OutflowTest {
  /** The sphere crosses the edge of the finer level. */
  @ParameterizedTest
  @EnumSource
  void theBallHasItsFluxAndMassUnderEverySymmetry(Symmetry symmetry) {
    double r = 0.6;
    try (ExactFlow flow = ExactFlow.ball(cube(symmetry, 1, 16).refine(1, Region.cube(0.5)))) {
      MassTally rate = new SphereFlux(symmetry, r).measure(flow.mesh(), flow.sampler());
      assertThat(rate.total())
          .isCloseTo(4 * Math.PI * r * r * Math.pow(1 - r * r, 2) * r / AGE, withinPercentage(1));
      assertThat(rate.mean(GEODESIC, Property.SPEED)).isCloseTo(r / AGE, withinPercentage(1));
      assertThat(rate.mean(GEODESIC, Property.ELECTRON_FRACTION))
          .isCloseTo(0.1 + 0.3 * r * r, withinPercentage(1));
      assertThat(shareAbove(rate, Property.POLAR_ANGLE, 12)).isCloseTo(0.5, within(0.003));

      MassTally inside = EnclosedMatter.of(flow.mesh(), flow.sampler(), r, Horizons.NONE).tally();
      double mass = moment(0, 0, r);
      assertThat(inside.unbound(GEODESIC)).isCloseTo(mass, withinPercentage(1));
      assertThat(inside.mean(GEODESIC, Property.SPEED))
          .isCloseTo(moment(1, 0, r) / mass / AGE, withinPercentage(1));
      assertThat(inside.mean(GEODESIC, Property.POLAR_ANGLE))
          .isCloseTo(Math.toDegrees(1), withinPercentage(1));
      assertThat(shareAbove(inside, Property.SPEED, 25))
          .isCloseTo(moment(0, 0.25 * AGE, r) / mass, within(0.02));
    }
  }

  private static double shareAbove(MassTally tally, Property property, int bin) {
    return Arrays.stream(tally.histogram(GEODESIC, property)).skip(bin).sum()
        / tally.unbound(GEODESIC);
  }

  @Test
  void whatCrossesASphereConvergesWhileABoxMoves() {
    double coarse = crossingError(16);
    double fine = crossingError(32);
    System.out.printf("mass through a sphere: errors %.2e, %.2e%n", coarse, fine);
    assertThat(fine).isLessThan(0.01).isLessThan(coarse / 2.5);
  }

  private static double crossingError(int cells) {
    double r = 0.9;
    try (ExactFlow flow = ExactFlow.ball(cube(Symmetry.AXISYMMETRIC, 2, cells))) {
      Mesh mesh = flow.mesh();
      OutflowSphere sphere = OutflowSphere.start(mesh, flow.sampler(), r);
      for (int step = 0; step < 2 * cells; step++) {
        mesh.regrid(List.of(new Refinement(1, Region.cube(0.5).centredAt(mesh.time() / 2, 0, 0))));
        mesh.step();
        sphere = sphere.advanced(mesh, flow.sampler());
      }
      double last = r * AGE / (AGE + mesh.time());
      double exact = moment(0, last, r);
      assertThat(sphere.crossed().mean(GEODESIC, Property.ELECTRON_FRACTION))
          .isCloseTo(0.1 + 0.3 * moment(2, last, r) / exact, withinPercentage(3));
      return Math.abs(sphere.crossed().unbound(GEODESIC) / exact - 1);
    }
  }

  /**
   * A static observer at a black hole sees matter with W = −u_t/√(1 − 2M/r). The normal observers
   * of Painlevé-Gullstrand coordinates fall past that one at √(2M/r), which is also their shift.
   */
  @ParameterizedTest
  @CsvSource({
    "1.25, 1, 1, 0.6, 0.6",
    "0.99, 1, 1, NaN, NaN",
    "0.96, 1.302083333333, 1, NaN, 0.6",
    "1.25, 1, -1, NaN, NaN"
  })
  void criteriaFindTheSpeedAtInfinity(
      double energy, double enthalpy, int direction, double geodesic, double bernoulli) {
    try (ExactFlow flow =
        ExactFlow.of(
            cube(Symmetry.SPHERICAL, 20, 200),
            at ->
                new AdmVariables(
                    1,
                    at.times(infall(at) / at.norm()),
                    SymmetricTensor.IDENTITY,
                    SymmetricTensor.ZERO),
            at -> {
              double fall = infall(at);
              double v =
                  direction * Math.sqrt(Math.max(0, 1 - (1 - fall * fall) / (energy * energy)));
              return ExactFlow.gas(
                  1, 0.6 * (enthalpy - 1), 0.3, at.times((v + fall) / (1 + v * fall) / at.norm()));
            })) {
      MassTally rate = new SphereFlux(Symmetry.SPHERICAL, 10).measure(flow.mesh(), flow.sampler());
      assertThat(rate.mean(GEODESIC, Property.SPEED)).isCloseTo(geodesic, within(1e-4));
      assertThat(rate.mean(BERNOULLI, Property.SPEED)).isCloseTo(bernoulli, within(1e-4));
      // In areal coordinates the flux is 4πr²ρuʳ, with (uʳ)² = u_t² − 1 + 2M/r.
      assertThat(rate.total())
          .isCloseTo(
              direction * 400 * Math.PI * Math.sqrt(energy * energy - 0.8), withinPercentage(0.01));
    }
  }

  /** √(2M/r) for M = 1, and constant inside r = 5. */
  private static double infall(Vector3 at) {
    return Math.sqrt(2 / Math.max(5, at.norm()));
  }

  @Test
  void theDiskIsTheBoundMatterOutsideTheStarOrTheHole() {
    double thin = 1e-6;
    try (ExactFlow flow =
        ExactFlow.of(
            cube(Symmetry.SPHERICAL, 4, 40),
            at -> AdmVariables.conformallyFlat(0.9, 1.1),
            at ->
                ExactFlow.gas(
                    at.norm() < 2 ? 1e-3 : thin,
                    0.01,
                    0.3,
                    at.times(at.norm() < 3 ? 0 : 0.6 / at.norm())))) {
      double volume = 4 * Math.PI / 3 * Math.pow(1.1, 6);
      assertThat(EnclosedMatter.of(flow.mesh(), flow.sampler(), 3.5, Horizons.NONE).diskMass())
          .isCloseTo(volume * thin * (27 - 8), withinPercentage(1e-6));
      Horizons hole = new Horizons(List.of(new FoundHorizon(0, 1, 0, Vector3.ZERO, 1)));
      assertThat(EnclosedMatter.of(flow.mesh(), flow.sampler(), 3.5, hole).diskMass())
          .isCloseTo(volume * (thin * (27 - 8) + 1e-3 * (8 - 1)), withinPercentage(1e-6));
    }
  }
}
