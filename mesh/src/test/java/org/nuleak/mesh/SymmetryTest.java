package org.nuleak.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Reflections against the whole domain, and ghost cells against exact values. */
class SymmetryTest {
  private static final VectorField VECTOR = VectorField.of("v", Field.Role.SMOOTH);
  private static final TensorField TENSOR = TensorField.of("t", Field.Role.SMOOTH);

  /** Returns the evolved values of every cell, by level and position. */
  private static Map<List<Double>, double[]> evolve(Symmetry symmetry, Centring centring) {
    Layout layout =
        Layout.builder(Region.cube(8), 1)
            .symmetry(symmetry)
            .centring(centring)
            .boundary(Boundary.RADIATIVE)
            .refine(2, Region.cube(1))
            .build();
    Map<List<Double>, double[]> cells = new ConcurrentHashMap<>();
    List<Field> compared = List.of(Wave.U, Wave.VELOCITY, Flow.DENSITY, Flow.TRACER);
    try (Mesh mesh = new Mesh(layout, List.of(new Wave(), Flow.outward(7)))) {
      mesh.initialise(
          block -> {
            Cells.set(block, Wave.U, (x, y, z) -> 1 / (1 + x * x + 2 * y * y + 3 * z * z));
            Flow.impose(
                block, (x, y, z) -> x * x + y * y < 1 ? 1 : 0.1, (x, y, z) -> 0.5 / (1 + z * z));
          });
      mesh.advanceTo(1);
      mesh.forEachBlock(
          b ->
              b.interior()
                  .forEach(
                      (i, j, k) ->
                          cells.put(
                              List.of(
                                  b.spacing(),
                                  b.coordinate(0, i),
                                  b.coordinate(1, j),
                                  b.coordinate(2, k)),
                              compared.stream()
                                  .mapToDouble(f -> b.values(f)[b.index(i, j, k)])
                                  .toArray())));
    }
    return cells;
  }

  /** ∫ xᵢ exp(−r²) = 0 and ∫ xᵢxⱼ exp(−r²) = δᵢⱼ π^(3/2)/2. */
  @ParameterizedTest
  @EnumSource(Symmetry.class)
  void integralsOfComponentsCountTheSignsOfTheirImages(Symmetry symmetry) {
    Layout layout = Layout.builder(Region.cube(4), 0.25).symmetry(symmetry).build();
    try (Mesh mesh = new Mesh(layout, List.of(new Wave()))) {
      double[] first = new double[3];
      double[] second = new double[9];
      Arrays.setAll(first, i -> gaussianMoment(mesh, i));
      Arrays.setAll(second, n -> gaussianMoment(mesh, n / 3, n % 3));
      double diagonal = Math.pow(Math.PI, 1.5) / 2;
      assertThat(symmetry.average(first)).containsExactly(new double[3], within(1e-14));
      // The shells' volumes are exact, but x² at their centres is right only to second
      // order.
      // Over rings, the midpoint rule for ∫ x exp(−x²) dx is too large by Δ²/12.
      double zz = diagonal * (symmetry == Symmetry.AXISYMMETRIC ? 1 + 0.25 * 0.25 / 12 : 1);
      assertThat(symmetry.average(second))
          .containsExactly(new double[] {diagonal, 0, 0, 0, diagonal, 0, 0, 0, zz}, within(0.01));
    }
  }

  /** Integrates exp(−r²) times some coordinates. */
  private static double gaussianMoment(Mesh mesh, int... axes) {
    return mesh.integrate(
        block ->
            (i, j, k) -> {
              double[] x = {block.coordinate(0, i), block.coordinate(1, j), block.coordinate(2, k)};
              double value = Math.exp(-(x[0] * x[0] + x[1] * x[1] + x[2] * x[2]));
              for (int axis : axes) {
                value *= x[axis];
              }
              return value;
            });
  }

  @Test
  void aPointOnAMirrorIsItsOwnImage() {
    assertThat(Symmetry.OCTANT.mirrorImages(1, 0, 2))
        .containsExactlyInAnyOrder(
            new double[] {1, 0, 2}, new double[] {-1, 0, 2},
            new double[] {1, 0, -2}, new double[] {-1, 0, -2});
    assertThat(Symmetry.BITANT.mirrorImages(1, 2, 0)).containsExactly(new double[] {1, 2, 0});
  }

  @ParameterizedTest
  @EnumSource(Centring.class)
  void fineBoxesOnMirrorsEqualTheWholeDomain(Centring centring) {
    Map<List<Double>, double[]> whole = evolve(Symmetry.NONE, centring);
    for (Symmetry symmetry : List.of(Symmetry.BITANT, Symmetry.OCTANT)) {
      double largest = 0;
      for (var cell : evolve(symmetry, centring).entrySet()) {
        for (int n = 0; n < cell.getValue().length; n++) {
          largest = Math.max(largest, Math.abs(cell.getValue()[n] - whole.get(cell.getKey())[n]));
        }
      }
      assertThat(Figures.show(symmetry + " against whole, " + centring, largest)).isLessThan(1e-15);
    }
  }

  /** Shows each component of a spherically symmetric vector and tensor with its exact value. */
  private static void forEachComponent(BiConsumer<Field, Cells.Profile> action) {
    for (int a = 0; a < 3; a++) {
      int i = a;
      action.accept(
          VECTOR.component(i),
          (x, y, z) -> new double[] {x, y, z}[i] * (1 + x * x + y * y + z * z));
      for (int b = a; b < 3; b++) {
        int j = b;
        action.accept(
            TENSOR.component(j, i),
            (x, y, z) -> new double[] {x, y, z}[i] * new double[] {x, y, z}[j] + (i == j ? 2 : 0));
      }
    }
  }

  private static Mesh polynomials(Symmetry symmetry, Centring centring) {
    List<Field> fields = new ArrayList<>(VECTOR.components());
    fields.addAll(TENSOR.components());
    Layout layout =
        Layout.builder(Region.cube(8), 1)
            .symmetry(symmetry)
            .centring(centring)
            .refine(2, Region.cube(1))
            .build();
    Mesh mesh = new Mesh(layout, List.of(new Still(fields)));
    mesh.initialise(block -> forEachComponent((field, exact) -> Cells.set(block, field, exact)));
    return mesh;
  }

  @ParameterizedTest
  @CsvSource({"OCTANT,CELL", "BITANT,VERTEX", "SPHERICAL,CELL"})
  void everyGhostOfAFineLevelHoldsACubicExactly(Symmetry symmetry, Centring centring) {
    try (Mesh mesh = polynomials(symmetry, centring)) {
      mesh.step();
      double[] largest = {0};
      mesh.forEachBlock(
          block ->
              forEachComponent(
                  (field, exact) -> {
                    double[] values = block.values(field);
                    Box cells = block.level() > 0 ? block.allCells() : block.interior();
                    cells.forEach(
                        (i, j, k) ->
                            largest[0] =
                                Math.max(
                                    largest[0],
                                    Math.abs(
                                        values[block.index(i, j, k)] - exact.at(block, i, j, k))));
                  }));
      assertThat(largest[0]).isLessThan(1e-11);
    }
  }

  @ParameterizedTest
  @CsvSource({"OCTANT,CELL,3", "OCTANT,VERTEX,4", "BITANT,CELL,5", "SPHERICAL,CELL,3"})
  void interpolationReflectsAndRotatesComponents(Symmetry symmetry, Centring centring, int order) {
    double[][] points = {
      {0, 0, 0}, {0.1, -0.7, 0.3}, {-1, 2, -2.5}, {-3, -4, 5}, {0, 0, -8}, {9, 0, 0}
    };
    try (Mesh mesh = polynomials(symmetry, centring)) {
      forEachComponent(
          (field, exact) -> {
            double[] values = mesh.interpolate(List.of(field), points, order)[0];
            for (int p = 0; p < points.length - 1; p++) {
              assertThat(values[p])
                  .as("%s at point %d", field, p)
                  .isCloseTo(exact.at(points[p][0], points[p][1], points[p][2]), within(1e-10));
            }
            assertThat(values[points.length - 1]).as("outside the domain").isNaN();
          });
    }
  }
}
