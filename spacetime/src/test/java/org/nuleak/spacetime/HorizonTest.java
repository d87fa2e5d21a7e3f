package org.nuleak.spacetime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.nuleak.core.InputException;
import org.nuleak.mesh.Layout;
import org.nuleak.mesh.Mesh;
import org.nuleak.mesh.Region;
import org.nuleak.mesh.Symmetry;

class HorizonTest {
  @Test
  void recoversAKerrHoleOffCentreWithATiltedSpin() {
    Vector3 spin = new Vector3(0.3, -0.4, 0.6);
    Vector3 centre = new Vector3(0.4, -0.3, 0.25);
    FixedSpacetime kerr = new FixedSpacetime(BlackHoles.kerrSchild(1, spin).centredAt(centre));
    try (Mesh mesh = Grids.start(Layout.builder(Region.cube(2.7), 0.15), kerr)) {
      HorizonFinder finder = new HorizonFinder(kerr);
      ApparentHorizon horizon = finder.find(mesh).orElseThrow();
      double spinError = horizon.spin().minus(spin).norm() / spin.norm();
      Grids.report(
          "Kerr: errors of mass %.1e, spin %.1e, centre %.1e",
          horizon.mass() - 1, spinError, horizon.centre().minus(centre).norm());
      assertThat(horizon.mass()).isCloseTo(1, within(1e-3));
      assertThat(spinError).isLessThan(1e-3);
      assertThat(horizon.centre().minus(centre).norm()).isLessThan(1e-3);

      double polar = 1 + Math.sqrt(1 - spin.dot(spin));
      Vector3 axis = spin.times(1 / spin.norm());
      Vector3 across = new Vector3(0.8, 0.6, 0);
      assertThat(horizon.area()).isCloseTo(8 * Math.PI * polar, within(0.04));
      assertThat(horizon.radius(across)).isCloseTo(Math.sqrt(2 * polar), within(2e-3));
      assertThat(horizon.contains(centre)).isTrue();
      assertThat(horizon.contains(centre.plus(axis.times(0.99 * polar)))).isTrue();
      assertThat(horizon.contains(centre.plus(axis.times(1.01 * polar)))).isFalse();
      assertThat(horizon.contains(centre.plus(across.times(1.05 * polar)))).isTrue();
      assertThat(finder.find(mesh, horizon).orElseThrow().area()).isEqualTo(horizon.area());
      assertThat(finder.around(centre).withDegree(4).find(mesh).orElseThrow().mass())
          .isCloseTo(1, within(1e-3));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"BITANT", "HALF_TURN", "AXISYMMETRIC"})
  void findsARapidSpinUnderASymmetry(Symmetry symmetry) {
    FixedSpacetime kerr = new FixedSpacetime(BlackHoles.kerrSchild(1, new Vector3(0, 0, 0.9)));
    try (Mesh mesh = Grids.start(Layout.builder(Region.cube(2.2), 0.11).symmetry(symmetry), kerr)) {
      ApparentHorizon horizon = new HorizonFinder(kerr).find(mesh).orElseThrow();
      assertThat(horizon.mass()).isCloseTo(1, within(1e-3));
      assertThat(horizon.spin().z()).isCloseTo(0.9, within(9e-4));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"OCTANT", "SPHERICAL"})
  void findsAPunctureAndItsMass(Symmetry symmetry) {
    FixedSpacetime hole = new FixedSpacetime(BlackHoles.puncture(2));
    try (Mesh mesh = Grids.start(Grids.nested(symmetry, 0.1, 16, 2), hole)) {
      ApparentHorizon horizon = new HorizonFinder(hole).find(mesh).orElseThrow();
      assertThat(horizon.meanRadius()).isCloseTo(1, within(1e-3));
      assertThat(horizon.mass()).isCloseTo(2, within(2e-4));
      assertThat(horizon.spin().norm()).isLessThan(1e-12);
    }
  }

  @Test
  void findsAHorizonThatCrossesTheEdgeOfALevel() {
    FixedSpacetime kerr = new FixedSpacetime(BlackHoles.kerrSchild(0.64, new Vector3(0, 0, 0.8)));
    Layout.Builder layout =
        Layout.builder(Region.cube(3.2), 0.2).symmetry(Symmetry.BITANT).refine(1, Region.cube(1));
    try (Mesh mesh = Grids.start(layout, kerr)) {
      ApparentHorizon horizon = new HorizonFinder(kerr).find(mesh).orElseThrow();
      assertThat(horizon.mass()).isCloseTo(0.64, within(5e-4));
      assertThat(horizon.spin().z()).isCloseTo(0.8, within(1e-3));
    }
  }

  /** Each of two holes at rest has the mass m (1 + m/2d), up to terms in (m/d)⁶. */
  @Test
  void findsAHoleAndItsImageUnderAHalfTurn() {
    Vector3 place = new Vector3(1.6, 1.2, 0);
    FixedSpacetime pair =
        new FixedSpacetime(
            x ->
                AdmVariables.conformallyFlat(
                    1, 1 + 0.5 / x.minus(place).norm() + 0.5 / x.plus(place).norm()));
    Layout.Builder layout =
        Layout.builder(Region.cube(2.4).withRange(2, -0.8, 0.8), 0.05).symmetry(Symmetry.HALF_TURN);
    try (Mesh mesh = Grids.start(layout, pair)) {
      for (Vector3 guess : List.of(place, place.times(-1))) {
        ApparentHorizon horizon = new HorizonFinder(pair).around(guess).find(mesh).orElseThrow();
        assertThat(horizon.mass()).isCloseTo(1.125, within(1e-4));
        assertThat(horizon.centre().minus(guess).norm()).isLessThan(0.03);
      }
    }
  }

  /** Brill and Lindquist's two equal holes share a horizon below a separation of 1.532 m. */
  @Test
  void findsTheCommonHorizonOfTwoHolesOnlyWhereItExists() {
    assertThat(commonHorizon(1.52)).isPresent();
    assertThat(commonHorizon(1.55)).isEmpty();
  }

  private static Optional<ApparentHorizon> commonHorizon(double separation) {
    FixedSpacetime pair = new FixedSpacetime(BlackHoles.headOn(1, 1, separation));
    try (Mesh mesh = Grids.start(Grids.nested(Symmetry.OCTANT, 0.07, 26, 1), pair)) {
      return new HorizonFinder(pair).withDegree(12).find(mesh);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"OCTANT", "SPHERICAL"})
  void aStarHasAMassAndNoHorizon(Symmetry symmetry) {
    FixedSpacetime star =
        new FixedSpacetime(
            x ->
                AdmVariables.conformallyFlat(
                    1, x.norm() > 1 ? 1 + 0.5 / x.norm() : 1.75 - x.dot(x) / 4));
    try (Mesh mesh = Grids.start(Grids.nested(symmetry, 0.1, 16, 2), star)) {
      assertThat(new HorizonFinder(star).find(mesh)).isEmpty();
      assertThat(AdmMass.within(mesh, star, 2.5)).isCloseTo(1, within(1e-4));
    }
  }

  @Test
  void theMassIntegralIsAccurateFarFromASpinningHoleOffCentre() {
    InitialData data =
        BlackHoles.kerrSchild(1, new Vector3(0, 0, 0.6)).centredAt(new Vector3(0.3, 0.2, 0));
    FixedSpacetime kerr = new FixedSpacetime(data);
    try (Mesh mesh =
        Grids.start(Layout.builder(Region.cube(64), 4).symmetry(Symmetry.BITANT), kerr)) {
      double error = AdmMass.within(mesh, kerr, 40) - 1;
      Grids.report("ADM mass of Kerr at 40 M, 10 cells: error %.1e", error);
      assertThat(error).isCloseTo(0, within(1e-4));
      assertThatThrownBy(() -> AdmMass.within(mesh, kerr, 70))
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll("70.0", "at most");
    }
  }
}
