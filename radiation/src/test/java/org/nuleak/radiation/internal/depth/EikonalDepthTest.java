package org.nuleak.radiation.internal.depth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.nuleak.hydro.Geometry;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.Boundary;
import org.nuleak.mesh.Box;
import org.nuleak.mesh.EvolutionSystem;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.Layout;
import org.nuleak.mesh.Mesh;
import org.nuleak.mesh.Refinement;
import org.nuleak.mesh.Region;
import org.nuleak.mesh.Side;
import org.nuleak.mesh.Stage;
import org.nuleak.mesh.Symmetry;

class EikonalDepthTest {
  private final Geometry geometry = Geometry.given();
  private final Field opacity = Field.of("zeta", Field.Role.DERIVED);
  private final EikonalDepth solver = new EikonalDepth("chi", opacity, geometry);
  private ToDoubleFunction<double[]> cloud = point -> gaussian(point, 0, 1);

  private static double gaussian(double[] point, double centre, double width) {
    return Math.exp(
        -(Math.pow(point[0] - centre, 2) + point[1] * point[1] + point[2] * point[2])
            / (width * width));
  }

  /** (√π/2) erfc r. */
  private static double gaussianDepth(double radius) {
    return IntStream.range(0, 6000)
        .mapToDouble(n -> 1e-3 * Math.exp(-Math.pow(radius + 1e-3 * (n + 0.5), 2)))
        .sum();
  }

  private Mesh solved(Layout.Builder layout) {
    EvolutionSystem matter =
        new EvolutionSystem() {
          @Override
          public List<Field> fields() {
            return List.of(opacity);
          }

          @Override
          public void rightHandSide(Block block, Stage stage) {}

          @Override
          public void derive(Block block, Box cells, Stage stage) {
            double[] zeta = block.values(opacity);
            cells.forEach(
                (i, j, k) ->
                    zeta[block.index(i, j, k)] =
                        cloud.applyAsDouble(
                            new double[] {
                              block.coordinate(0, i), block.coordinate(1, j), block.coordinate(2, k)
                            }));
          }
        };
    Mesh mesh = new Mesh(layout.build(), List.of(geometry.flatSpace(), matter, solver));
    mesh.synchronise();
    EikonalDepth.solve(mesh, List.of(solver));
    return mesh;
  }

  private double depth(Mesh mesh, double x, double y, double z) {
    return mesh.interpolate(List.of(solver.depth()), new double[][] {{x, y, z}}, 3)[0][0];
  }

  @ParameterizedTest
  @EnumSource(
      value = Symmetry.class,
      names = {"OCTANT", "AXISYMMETRIC", "SPHERICAL"})
  void aGaussianCloudOnTheAxisAndTheDiagonal(Symmetry symmetry) {
    try (Mesh mesh =
        solved(Layout.builder(Region.cube(4), 0.125).symmetry(symmetry).blockSize(16))) {
      double diagonal = 1.5 / Math.sqrt(3);
      System.out.printf(
          "Local depth, %s: %.3f of the exact one on the axis, %.3f on the diagonal%n",
          symmetry,
          depth(mesh, 1.5, 0, 0) / gaussianDepth(1.5),
          depth(mesh, diagonal, diagonal, diagonal) / gaussianDepth(1.5));
      assertThat(depth(mesh, 1.5, 0, 0)).isCloseTo(gaussianDepth(1.5), withinPercentage(5));
      assertThat(depth(mesh, diagonal, diagonal, diagonal))
          .isCloseTo(gaussianDepth(1.5), withinPercentage(5));
    }
  }

  /** A ray from the origin would cross the whole of a sphere to leave from its inner side. */
  @Test
  void twoSpheresSideBySideEachHaveTheirOwnWayOut() {
    cloud = point -> gaussian(point, 4, 1) + 3 * gaussian(point, -4, 1);
    Region half = Region.cube(8).withRange(1, 0, 4).withRange(2, 0, 4);
    Layout.Builder layout =
        Layout.builder(half, 0.25)
            .boundary(1, Side.LOWER, Boundary.REFLECTING)
            .boundary(2, Side.LOWER, Boundary.REFLECTING)
            .refine(1, Region.cube(2).withRange(0, 2, 6))
            .refine(1, Region.cube(2).withRange(0, -6, -2));
    try (Mesh mesh = solved(layout)) {
      for (double x : new double[] {2.5, 5.5}) {
        assertThat(depth(mesh, x, 0, 0)).isCloseTo(gaussianDepth(1.5), withinPercentage(5));
        assertThat(depth(mesh, -x, 0, 0)).isCloseTo(3 * gaussianDepth(1.5), withinPercentage(5));
      }
      assertThat(depth(mesh, 4, 0, 1.5)).isCloseTo(gaussianDepth(1.5), withinPercentage(5));
    }
  }

  /** The blocks set the order of the sweeps, which must not show in the solution. */
  @Test
  void theDepthOfRandomClumpsScalesWithTheOpacityOnAnyBlocks() {
    Random random = new Random(18);
    for (int trial = 0; trial < 5; trial++) {
      double[] c = random.doubles(4, 0.5, 2).toArray();
      ToDoubleFunction<double[]> clumps =
          p ->
              gaussian(p, c[0], c[1])
                  * (1.01 + Math.sin(3 * c[2] * p[0]) * Math.cos(3 * c[3] * p[2]));
      Layout.Builder layout = Layout.builder(Region.cube(6), 0.25).symmetry(Symmetry.AXISYMMETRIC);
      cloud = clumps;
      double expected;
      try (Mesh mesh = solved(layout)) {
        expected = 7 * mesh.integrate(solver.depth());
      }
      cloud = p -> 7 * clumps.applyAsDouble(p);
      try (Mesh mesh = solved(layout.blockSize(4 + trial))) {
        assertThat(mesh.integrate(solver.depth()))
            .isPositive()
            .isCloseTo(expected, withinPercentage(0.01));
      }
    }
  }

  @Test
  void theHollowOfAShellLiesBehindTheWholeShell() {
    cloud = point -> Math.abs(Math.hypot(point[0], point[2]) - 2) < 0.5 ? 1 : 0;
    try (Mesh mesh = solved(Layout.builder(Region.cube(4), 0.05).symmetry(Symmetry.AXISYMMETRIC))) {
      assertThat(depth(mesh, 0.3, 0, 0.3)).isCloseTo(1, withinPercentage(10));
      assertThat(depth(mesh, 3, 0, 1)).isCloseTo(0, within(1e-20));
    }
  }

  @Test
  void stepsFollowMatterThatThickensAndABoxThatMoves() {
    Layout.Builder layout =
        Layout.builder(Region.cube(4), 0.125)
            .symmetry(Symmetry.AXISYMMETRIC)
            .refine(1, Region.cube(1));
    try (Mesh mesh = solved(layout)) {
      cloud = point -> 2 * gaussian(point, 0, 1);
      mesh.regrid(List.of(new Refinement(1, Region.cube(2))));
      mesh.advanceTo(4);
      assertThat(depth(mesh, 1.5, 0, 0)).isCloseTo(2 * gaussianDepth(1.5), withinPercentage(3));
      assertThat(depth(mesh, 0.3, 0, 0.4)).isCloseTo(2 * gaussianDepth(0.5), withinPercentage(3));
    }
  }
}
