package org.nuleak.hydro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.nuleak.mesh.Boundary;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.Layout;
import org.nuleak.mesh.Region;
import org.nuleak.mesh.Symmetry;

/** The fluid does not notice how the mesh is cut, mirrored or refined. */
class DecompositionTest {
  private static final int CELLS = 10;

  @ParameterizedTest
  @EnumSource(names = {"PPM", "WENO_Z"})
  void octantEqualsTheFullDomain(Reconstruction kind) {
    try (Flow full = explosion(kind, box());
        Flow octant = explosion(kind, box().symmetry(Symmetry.OCTANT))) {
      assertThat(largestDifference(full, octant)).isLessThan(1e-13);
      assertThat(full.hydro().corrections().get("energy_from_entropy"))
          .isPositive()
          .isEqualTo(8 * octant.hydro().corrections().get("energy_from_entropy"));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"PPM", "WENO_Z"})
  void blocksAndThreadsChangeNoBit(Reconstruction kind) {
    try (Flow whole = explosion(kind, box().symmetry(Symmetry.OCTANT));
        Flow cut = explosion(kind, box().symmetry(Symmetry.OCTANT).blockSize(4).threads(2))) {
      assertThat(largestDifference(whole, cut)).isZero();
      assertThat(cut.hydro().corrections()).isEqualTo(whole.hydro().corrections());
    }
  }

  @Test
  void shockCrossesRefinementBoundariesWithMassAndElectronsKept() {
    Layout.Builder layout =
        Flow.tube(0, 100)
            .boundary(0, Boundary.REFLECTING)
            .refine(1, Region.cube(1).withRange(0, 0.1, 0.2));
    try (Flow flow = Flow.flat(layout, ShockTubeTest.initial(ShockTubeTest.MILD, 0));
        Flow uniform = Flow.flat(Flow.tube(0, 100), ShockTubeTest.initial(ShockTubeTest.MILD, 0))) {
      double mass = flow.mesh().integrate(flow.conserved().mass());
      double electrons = flow.mesh().integrate(flow.conserved().electrons());
      flow.mesh().advanceTo(0.4);
      uniform.mesh().advanceTo(0.4);
      double massDrift = flow.mesh().integrate(flow.conserved().mass()) / mass - 1;
      double electronDrift = flow.mesh().integrate(flow.conserved().electrons()) / electrons - 1;
      System.out.printf("refined tube: D drifts %.1e, D Ye %.1e%n", massDrift, electronDrift);
      assertThat(massDrift).isCloseTo(0, within(1e-13));
      assertThat(electronDrift).isCloseTo(0, within(1e-13));
      Flow.Exact exact = (x, y, z) -> ShockTubeTest.MILD.density(x / 0.4);
      assertThat(flow.error(flow.primitives().density(), exact))
          .isLessThan(1.1 * uniform.error(uniform.primitives().density(), exact));
    }
  }

  /** Gas leaves through all faces, also where a finer level touches them. */
  @ParameterizedTest
  @EnumSource(names = {"NONE", "OCTANT", "AXISYMMETRIC", "SPHERICAL"})
  void escapedMassClosesTheBudget(Symmetry symmetry) {
    Layout.Builder layout =
        Layout.builder(Region.cube(1), 0.25)
            .symmetry(symmetry)
            .boundary(Boundary.OUTFLOW)
            .courantFactor(0.3)
            .refine(1, Region.cube(0.5).withRange(0, 0.5, 1));
    try (Flow flow =
        Flow.flat(
            layout,
            (x, y, z) ->
                InitialState.moving(Flow.gas(1, 0.1, 0.3), new double[] {x / 2, y / 2, z / 3}))) {
      double initial = flow.mesh().integrate(flow.conserved().mass());
      flow.mesh().advanceTo(0.2);
      double escaped = flow.hydro().takeEscapedMass(flow.mesh());
      assertThat(escaped).isGreaterThan(0.1 * initial);
      assertThat(flow.mesh().integrate(flow.conserved().mass()) + escaped)
          .isCloseTo(initial, within(1e-13 * initial));
      assertThat(flow.hydro().takeEscapedMass(flow.mesh())).isZero();
    }
  }

  private static Layout.Builder box() {
    return Layout.builder(Region.cube(1), 1.0 / CELLS).courantFactor(0.3);
  }

  /**
   * A hot ellipsoid in a cold, fast shell in vacuum, in a potential well. WENO-Z takes its surface
   * to move.
   */
  private static Flow explosion(Reconstruction kind, Layout.Builder layout) {
    Geometry geometry = Geometry.given();
    Flow flow =
        Flow.curved(
            layout,
            Hydro.builder(Flow.RECOVERY, geometry)
                .reconstruction(kind)
                .surfaceFlattening(
                    kind == Reconstruction.PPM
                        ? SurfaceFlattening.AT_REST
                        : SurfaceFlattening.MOVING)
                .build(),
            block -> {
              double[] lapse = block.values(geometry.lapse());
              block
                  .allCells()
                  .forEach(
                      (i, j, k) -> {
                        double r =
                            radius(
                                block.coordinate(0, i),
                                block.coordinate(1, j),
                                block.coordinate(2, k));
                        lapse[block.index(i, j, k)] = 1 - 0.3 / (1 + r * r);
                      });
            },
            (x, y, z) -> {
              double r = radius(x, y, z);
              if (r > 0.62) {
                return InitialState.vacuum();
              }
              return r < 0.33
                  ? InitialState.atRest(Flow.gas(1, 2, 0.1))
                  : InitialState.moving(Flow.gas(0.1, 1e-4, 0.5), new double[] {x, y, -z});
            });
    flow.mesh().advanceTo(0.3);
    return flow;
  }

  /** Rounded, so that mirror cells get the same data whatever the last bit of their coordinates. */
  private static double radius(double x, double y, double z) {
    return (float) Math.sqrt(x * x + 1.3 * y * y + 0.8 * z * z);
  }

  private static double largestDifference(Flow a, Flow b) {
    double[] ours = octantValues(a);
    double[] theirs = octantValues(b);
    return IntStream.range(0, ours.length)
        .mapToDouble(n -> Math.abs(ours[n] - theirs[n]))
        .max()
        .orElseThrow();
  }

  private static double[] octantValues(Flow flow) {
    List<Field> fields = flow.conserved().fields();
    double[] values = new double[fields.size() * CELLS * CELLS * CELLS];
    flow.mesh()
        .forEachBlock(
            block ->
                block
                    .interior()
                    .forEach(
                        (i, j, k) -> {
                          int x = (int) Math.floor(block.coordinate(0, i) * CELLS);
                          int y = (int) Math.floor(block.coordinate(1, j) * CELLS);
                          int z = (int) Math.floor(block.coordinate(2, k) * CELLS);
                          for (int f = 0; f < fields.size() && (x | y | z) >= 0; f++) {
                            values[((f * CELLS + z) * CELLS + y) * CELLS + x] =
                                block.values(fields.get(f))[block.index(i, j, k)];
                          }
                        }));
    return values;
  }
}
