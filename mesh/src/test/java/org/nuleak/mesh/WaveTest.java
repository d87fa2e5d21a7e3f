package org.nuleak.mesh;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Accuracy and stability for smooth fields, against exact solutions of the wave equation. */
class WaveTest {
  private static double error(Layout.Builder layout, Wave.Solution solution, double time) {
    try (Mesh mesh = new Mesh(layout.build(), List.of(new Wave()))) {
      mesh.initialise(solution::impose);
      mesh.advanceTo(time);
      return solution.error(mesh);
    }
  }

  @ParameterizedTest
  @CsvSource({"CELL,0,1", "CELL,0,3", "CELL,1,2", "CELL,2,2", "VERTEX,0,3", "VERTEX,2,2"})
  void planeWaveConvergesAtFourthOrder(Centring centring, int axis, int levels) {
    Wave.Solution wave = (t, x, y, z) -> Math.sin(2 * Math.PI * (new double[] {x, y, z}[axis] - t));
    double[] errors = new double[2];
    for (int n = 0; n < 2; n++) {
      Layout.Builder layout = Cells.line(axis, 32 << n).centring(centring);
      for (int level = 1; level < levels; level++) {
        // The boxes straddle the periodic face.
        layout.refine(level, Cells.slab(axis, -0.25 / level, 0.25 / level));
      }
      errors[n] = error(layout, wave, 0.75);
    }
    String what = "plane wave along " + axis + ", " + centring + ", " + levels + " level(s)";
    assertThat(Figures.order(what, errors[0], errors[1])).isBetween(3.8, 4.5);
    assertThat(errors[1]).isLessThan(1e-5);
  }

  @ParameterizedTest
  @EnumSource(Centring.class)
  void pulseLeavesARefinedCubeAtFourthOrder(Centring centring) {
    double[] errors = new double[2];
    for (int n = 0; n < 2; n++) {
      Layout.Builder layout =
          Layout.builder(Region.cube(5), 0.25 / (1 << n))
              .symmetry(Symmetry.OCTANT)
              .centring(centring)
              .refine(1, Region.cube(1));
      errors[n] = error(layout, Wave.PULSE, 1.25);
    }
    assertThat(Figures.order("3D pulse, " + centring, errors[0], errors[1])).isGreaterThan(3.6);
  }

  private static Layout.Builder sphere(double spacing) {
    return Layout.builder(Region.cube(10), spacing)
        .symmetry(Symmetry.SPHERICAL)
        .boundary(Boundary.RADIATIVE)
        .refine(1, Region.cube(3))
        .refine(2, Region.cube(1));
  }

  @Test
  void sphericalPulseConvergesAtFourthOrder() {
    double coarse = error(sphere(0.1), Wave.PULSE, 4);
    double fine = error(sphere(0.05), Wave.PULSE, 4);
    assertThat(Figures.order("spherical pulse, 3 levels", coarse, fine)).isBetween(3.7, 4.5);
  }

  @Test
  void levelsThatShareALimitedTimeStepKeepTheOrder() {
    assertThat(sphere(0.1).maximumTimeStep(0.013).build().timeStep(0)).isEqualTo(0.0125);
    double coarse = error(sphere(0.1).maximumTimeStep(0.013), Wave.PULSE, 4);
    double fine = error(sphere(0.05).maximumTimeStep(0.0065), Wave.PULSE, 4);
    assertThat(coarse / fine).isGreaterThan(13);
  }

  @Test
  void pulseLeavesThroughARadiativeBoundary() {
    assertThat(Figures.show("left of a unit pulse, spherical", error(sphere(0.05), Wave.PULSE, 30)))
        .isLessThan(5e-4);
    Layout.Builder cube =
        Layout.builder(Region.cube(6), 1.0 / 3)
            .symmetry(Symmetry.OCTANT)
            .boundary(Boundary.RADIATIVE);
    assertThat(Figures.show("left of a unit pulse, 3D", error(cube, Wave.PULSE, 40)))
        .isLessThan(5e-4);
  }

  @ParameterizedTest
  @CsvSource({"SPHERICAL,CELL", "NONE,CELL", "OCTANT,VERTEX"})
  void staticTailStaysPutAtARadiativeBoundary(Symmetry symmetry, Centring centring) {
    Field potential = Field.smooth("potential", Falloff.to(1).atSpeed(1.4));
    Cells.Profile tail = (x, y, z) -> 1 - 2 / Math.max(0.1, Math.sqrt(x * x + y * y + z * z));
    Layout layout =
        Layout.builder(Region.cube(8), 1)
            .symmetry(symmetry)
            .centring(centring)
            .boundary(Boundary.RADIATIVE)
            .build();
    try (Mesh mesh = new Mesh(layout, List.of(new Still(List.of(potential))))) {
      mesh.initialise(block -> Cells.set(block, potential, tail));
      mesh.advanceTo(20);
      assertThat(Cells.largestError(mesh, potential, tail)).isLessThan(1e-14);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"SPHERICAL", "OCTANT"})
  void inverseSquareTailDoesNotDriveADrift(Symmetry symmetry) {
    Cells.Profile tail = (x, y, z) -> 144 / (x * x + y * y + z * z);
    Layout layout =
        Layout.builder(Region.cube(16), 1).symmetry(symmetry).boundary(Boundary.RADIATIVE).build();
    try (Mesh mesh = new Mesh(layout, List.of(new Still(List.of(Wave.U))))) {
      mesh.initialise(block -> Cells.set(block, Wave.U, tail));
      mesh.advanceTo(10);
      // Sommerfeld's condition alone would turn it into a 1/r tail, a change of 0.14 or more.
      assertThat(Cells.largestError(mesh, Wave.U, tail)).isLessThan(0.005);
    }
  }

  @ParameterizedTest
  @EnumSource(Centring.class)
  void noiseDiesOutOnRefinedGrids(Centring centring) {
    Layout layout =
        Layout.builder(Region.cube(12), 1)
            .symmetry(Symmetry.OCTANT)
            .centring(centring)
            .boundary(Boundary.RADIATIVE)
            .courantFactor(0.5)
            .refine(1, Region.cube(4))
            .build();
    try (Mesh mesh = new Mesh(layout, List.of(new Wave()))) {
      Random random = new Random(1);
      mesh.initialise(block -> Cells.set(block, Wave.U, (x, y, z) -> random.nextDouble(-1, 1)));
      mesh.advanceTo(200);
      assertThat(Cells.largestError(mesh, Wave.U, (x, y, z) -> 0)).isLessThan(1e-3);
    }
  }
}
