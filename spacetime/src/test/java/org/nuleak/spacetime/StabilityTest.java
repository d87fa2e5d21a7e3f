package org.nuleak.spacetime;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.nuleak.mesh.Boundary;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.Layout;
import org.nuleak.mesh.Mesh;
import org.nuleak.mesh.Region;
import org.nuleak.mesh.Symmetry;

/** Noise on flat space, in every evolved field, must not grow. */
class StabilityTest {
  private static final double NOISE = 1e-10;

  private static Layout.Builder periodicCube(int cells) {
    return Layout.builder(Region.cube(0.5), 1.0 / cells).boundary(Boundary.PERIODIC);
  }

  private static Layout.Builder radialLine() {
    return Grids.nested(Symmetry.SPHERICAL, 0.1, 56, 1);
  }

  @Test
  void inAPeriodicBox() {
    assertNoiseDecays("3D, Courant 0.45", periodicCube(8).courantFactor(0.45), 200);
  }

  @Test
  @Tag("validation")
  void inAPeriodicBoxForAThousandCrossings() {
    assertNoiseDecays("3D, Courant 0.45", periodicCube(8).courantFactor(0.45), 17_800);
  }

  @Test
  @Tag("validation")
  void acrossRefinementAndRadiativeBoundaries() {
    assertNoiseDecays("octant, two levels", Grids.nested(Symmetry.OCTANT, 0.25, 12, 2), 600);
  }

  @Test
  void atTheSphericalOrigin() {
    assertNoiseDecays("spherical, Courant 0.45", radialLine().courantFactor(0.45), 2000);
  }

  @Test
  @Tag("validation")
  void atTheSphericalOriginForAHundredThousandSteps() {
    assertNoiseDecays("spherical, Courant 0.3", radialLine(), 100_000);
  }

  @Test
  void onTheAxis() {
    assertNoiseDecays(
        "axisymmetric, Courant 0.5",
        Grids.nested(Symmetry.AXISYMMETRIC, 0.25, 16, 1).courantFactor(0.5),
        400);
  }

  @Test
  @Tag("validation")
  void onTheAxisAcrossRefinementBoundaries() {
    assertNoiseDecays(
        "axisymmetric, two levels, Courant 0.5",
        Grids.nested(Symmetry.AXISYMMETRIC, 0.25, 16, 2).courantFactor(0.5),
        10_000);
  }

  private static void assertNoiseDecays(String grid, Layout.Builder layout, int steps) {
    assertNoiseDecays(grid, layout, steps, Bssn.builder().build());
    assertNoiseDecays(grid + ", Z4c", layout, steps, Bssn.builder().buildZ4c(0.02, 0));
  }

  private static void assertNoiseDecays(
      String grid, Layout.Builder layout, int steps, EvolvedSpacetime bssn) {
    try (Mesh mesh = Grids.start(layout, bssn, InitialData.flat())) {
      addNoise(mesh);
      double first = violation(mesh, bssn);
      double last = first;
      for (int quarter = 0; quarter < 4; quarter++) {
        for (int step = 0; step < steps / 4; step++) {
          mesh.step();
        }
        last = violation(mesh, bssn);
        assertThat(last).isLessThan(first);
      }
      double metric = Grids.largestError(mesh, bssn.metric().component(0, 0), x -> 1);
      Grids.report(
          "noise, %s, %d steps: Hamiltonian %.1e to %.1e, metric off by %.1e",
          grid, steps, first, last, metric);
      assertThat(last).isLessThan(first / 5);
    }
  }

  private static void addNoise(Mesh mesh) {
    boolean spherical = mesh.layout().symmetry() == Symmetry.SPHERICAL;
    mesh.initialise(
        block -> {
          Random random = new Random(block.number());
          for (Field field : mesh.fields()) {
            boolean vanishes = spherical && (field.isOdd(1) || field.isOdd(2));
            double[] u = block.values(field);
            for (int p = 0; field.role().isEvolved() && !vanishes && p < u.length; p++) {
              u[p] += NOISE * (2 * random.nextDouble() - 1);
            }
          }
        });
  }

  private static double violation(Mesh mesh, EvolvedSpacetime bssn) {
    bssn.computeConstraints(mesh);
    return Grids.largestError(mesh, bssn.hamiltonianConstraint(), x -> 0);
  }
}
