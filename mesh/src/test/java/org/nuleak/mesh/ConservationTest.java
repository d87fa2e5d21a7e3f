package org.nuleak.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Conserved fields through refinement boundaries and regridding. */
class ConservationTest {
  private static final Cells.Profile BALL = (x, y, z) -> x * x + y * y + z * z < 4 ? 1 : 1e-6;

  /** The totals of a flow at one time. */
  private record Totals(double mass, double tracer) {
    static Totals of(Mesh mesh) {
      return new Totals(mesh.integrate(Flow.DENSITY), mesh.integrate(Flow.TRACER));
    }

    double drift(Mesh mesh) {
      Totals now = of(mesh);
      return Math.max(Math.abs(now.mass / mass - 1), Math.abs(now.tracer / tracer - 1));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"BITANT", "OCTANT", "AXISYMMETRIC", "SPHERICAL"})
  void aFrontCrossesTwoRefinementBoundaries(Symmetry symmetry) {
    Layout layout =
        Layout.builder(Region.cube(8), 1)
            .symmetry(symmetry)
            .refine(1, Region.cube(4))
            .refine(2, Region.cube(2))
            .build();
    try (Mesh mesh = new Mesh(layout, List.of(Flow.outward(7)))) {
      mesh.initialise(block -> Flow.impose(block, BALL, (x, y, z) -> x * x < 1 ? 0.1 : 0.4));
      Totals start = Totals.of(mesh);
      mesh.advanceTo(4);
      assertThat(Figures.show("drift of totals, " + symmetry, start.drift(mesh))).isLessThan(1e-14);
      double[][] outside = {{4.6, 0, 0}};
      assertThat(mesh.interpolate(List.of(Flow.DENSITY), outside, 1)[0][0]).isGreaterThan(0.01);
    }
  }

  @Test
  void aBlobOfUniformCompositionSurvivesTwentyRegrids() {
    Layout layout = Layout.builder(Region.cube(8), 1).boundary(Boundary.PERIODIC).build();
    try (Mesh mesh = new Mesh(layout, List.of(Flow.uniform(0.9, 0.5, -0.3)))) {
      mesh.initialise(block -> Flow.impose(block, BALL, (x, y, z) -> 0.3));
      Totals start = Totals.of(mesh);
      for (int n = 0; n < 20; n++) {
        Region box = Region.cube(1.5).centredAt(0.6 * n - 2, 0.3 * n - 1, -0.2 * n);
        mesh.regrid(List.of(new Refinement(n % 5 == 4 ? 1 : 2, box)));
        mesh.step();
      }
      assertThat(Figures.show("drift over 20 regrids", start.drift(mesh))).isLessThan(1e-13);
      double error = Cells.largestError(mesh, Flow.FRACTION, (x, y, z) -> 0.3);
      assertThat(Figures.show("error of a uniform ratio", error)).isLessThan(1e-14);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"OCTANT", "AXISYMMETRIC", "SPHERICAL"})
  void aCriterionFollowsAFront(Symmetry symmetry) {
    Layout layout = Layout.builder(Region.cube(16), 1).symmetry(symmetry).build();
    CellFunction dense =
        block -> {
          CellFunction.Values density = CellFunction.of(Flow.DENSITY).on(block);
          return (i, j, k) -> density.at(i, j, k) - 0.2;
        };
    try (Mesh mesh = new Mesh(layout, List.of(Flow.outward(5)))) {
      mesh.initialise(block -> Flow.impose(block, BALL, (x, y, z) -> 0.3));
      Totals start = Totals.of(mesh);
      mesh.regrid(dense, 2);
      assertThat(mesh.levels()).isEqualTo(2);
      for (int n = 0; n < 4; n++) {
        mesh.step();
        mesh.regrid(dense, 2);
        CellFunction denseAndCoarse =
            block -> block.level() < 2 ? dense.on(block) : (i, j, k) -> -1;
        assertThat(mesh.maximum(denseAndCoarse)).isNegative();
      }
      mesh.regrid(block -> (i, j, k) -> 0, 2);
      assertThat(mesh.levels()).as("levels when nothing is flagged").isEqualTo(1);
      assertThat(start.drift(mesh)).isLessThan(1e-14);
    }
  }

  @ParameterizedTest
  @EnumSource(Centring.class)
  void refiningRoughDataMakesNoNewExtrema(Centring centring) {
    Random random = new Random(2);
    Layout layout = Layout.builder(Region.cube(4), 1).centring(centring).build();
    try (Mesh mesh = new Mesh(layout, List.of(Flow.uniform(0, 0, 0)))) {
      mesh.initialise(
          block -> {
            double[] density = block.values(Flow.DENSITY);
            for (int n = 0; n < density.length; n++) {
              density[n] = Math.pow(10, random.nextDouble(-10, 0));
              block.values(Flow.TRACER)[n] = density[n] * random.nextDouble(0.05, 0.5);
            }
          });
      mesh.regrid(List.of(new Refinement(2, Region.cube(3))));
      assertThat(mesh.minimum(Flow.DENSITY)).isGreaterThan(1e-10);
      assertThat(mesh.maximum(Flow.DENSITY)).isLessThan(1);
      assertThat(mesh.minimum(Flow.FRACTION)).isGreaterThan(0.05);
      assertThat(mesh.maximum(Flow.FRACTION)).isLessThan(0.5);
    }
  }

  private static List<Refinement> randomBoxes(Random random) {
    List<Refinement> boxes = new ArrayList<>();
    for (int n = 0; n < 3; n++) {
      Region box =
          Region.cube(random.nextDouble(0.3, 1.5))
              .centredAt(
                  random.nextDouble(-4, 4), random.nextDouble(-4, 4), random.nextDouble(-4, 4));
      boxes.add(new Refinement(1 + n / 2, box));
    }
    return boxes;
  }

  @Property(tries = 8, seed = "7")
  void anyBoxesKeepTheTotalsAndCountEachRegionOnce(@ForAll long seed, @ForAll Centring centring) {
    Random random = new Random(seed);
    Layout layout =
        Layout.builder(Region.cube(5), 1)
            .boundary(Boundary.PERIODIC)
            .boundary(random.nextInt(3), Boundary.REFLECTING)
            .centring(centring)
            .blockSize(random.nextInt(5, 12))
            .build();
    double[] wind = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      wind[axis] = layout.boundary(axis, Side.LOWER) == Boundary.PERIODIC ? 0.7 - 0.6 * axis : 0;
    }
    try (Mesh mesh = new Mesh(layout, List.of(Flow.uniform(wind[0], wind[1], wind[2])))) {
      mesh.initialise(block -> Flow.impose(block, (x, y, z) -> 6 + x, (x, y, z) -> 0.3 + y / 20));
      Totals start = Totals.of(mesh);
      for (int n = 0; n < 2; n++) {
        mesh.regrid(randomBoxes(random));
        mesh.step();
        assertThat(mesh.integrate(block -> (i, j, k) -> 1)).isCloseTo(1000, within(1e-10));
        assertThat(start.drift(mesh)).isLessThan(centring == Centring.CELL ? 1e-14 : 0.05);
      }
    }
  }
}
