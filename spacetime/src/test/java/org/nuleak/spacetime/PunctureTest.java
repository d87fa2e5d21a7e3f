package org.nuleak.spacetime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.Layout;
import org.nuleak.mesh.Mesh;
import org.nuleak.mesh.Symmetry;

class PunctureTest {
  /** The lapse at the horizon of the stationary 1+log slice. */
  private static final double TRUMPET_LAPSE = 0.376179;

  private final Bssn bssn = Bssn.builder().shift(ShiftCondition.gammaDriver(2)).build();

  @Test
  void settlesToTheTrumpetInSphericalSymmetry() {
    assertTrumpet("spherical, M/16", Grids.nested(Symmetry.SPHERICAL, 1.0 / 16, 58, 6));
  }

  @Test
  @Tag("validation")
  void settlesToTheTrumpetInAnOctant() {
    assertTrumpet("octant, M/8", Grids.nested(Symmetry.OCTANT, 1.0 / 8, 16, 6).courantFactor(0.45));
  }

  private void assertTrumpet(String grid, Layout.Builder layout) {
    try (Mesh mesh = Grids.start(layout, bssn, BlackHoles.puncture(1))) {
      HorizonFinder finder = new HorizonFinder(bssn);
      ApparentHorizon horizon = finder.find(mesh).orElseThrow();
      double drift = 0;
      for (int time = 10; time <= 100; time += 10) {
        mesh.advanceTo(time);
        horizon = finder.find(mesh, horizon).orElseThrow();
        drift = Math.max(drift, Math.abs(horizon.mass() - 1));
      }
      Vector3 direction = new Vector3(0.48, 0.6, 0.64);
      double lapse = Grids.valueAt(mesh, bssn.lapse(), direction.times(horizon.radius(direction)));
      Grids.report("puncture, %s: mass within %.1e, horizon lapse %.4f", grid, drift, lapse);
      assertThat(drift).isLessThan(0.01);
      assertThat(lapse).isCloseTo(TRUMPET_LAPSE, withinPercentage(2));
    }
  }

  @Test
  void anOctantOnTwoThreadsEqualsTheFullDomain() {
    InitialData hole = BlackHoles.puncture(1);
    Layout.Builder eighth = Grids.nested(Symmetry.OCTANT, 0.4, 7, 1).threads(2).blockSize(4);
    try (Mesh octant = Grids.start(eighth, bssn, hole);
        Mesh full = Grids.start(Grids.nested(Symmetry.NONE, 0.4, 7, 1), bssn, hole)) {
      octant.advanceTo(1);
      full.advanceTo(1);
      List<Field> fields = bssn.fields().stream().filter(f -> f.role().isEvolved()).toList();
      double[][] points = {{0.2, 0.2, 0.2}, {-0.6, 0.2, -1}, {2.6, -1.4, 0.6}};
      double[][] expected = full.interpolate(fields, points, 1);
      double[][] actual = octant.interpolate(fields, points, 1);
      for (int n = 0; n < fields.size(); n++) {
        assertThat(actual[n]).as(fields.get(n).name()).containsExactly(expected[n], within(1e-12));
      }
    }
  }
}
