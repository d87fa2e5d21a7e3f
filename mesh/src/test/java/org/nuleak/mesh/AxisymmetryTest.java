package org.nuleak.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/**
 * The half plane of axisymmetry: signs across the axis, rotation to points, and angular momentum.
 */
class AxisymmetryTest {
  private static final VectorField VECTOR = VectorField.of("v", Field.Role.SMOOTH);
  private static final TensorField TENSOR = TensorField.of("t", Field.Role.SMOOTH);
  private static final VectorField MOMENTUM = VectorField.of("s", Field.Role.CONSERVED);
  private static final Field AZIMUTHAL = MOMENTUM.component(1);

  private static Layout.Builder halfPlane() {
    return Layout.builder(Region.cube(16), 1).symmetry(Symmetry.AXISYMMETRIC);
  }

  /** A vector that twists about the axis, so that no component vanishes or is a mirror's. */
  private static double twisted(int i, double x, double y, double z) {
    return new double[] {x - 2 * y, y + 2 * x, 3 * z}[i];
  }

  private static void forEachComponent(BiConsumer<Field, Cells.Profile> action) {
    for (Field field : VECTOR.components()) {
      action.accept(field, (x, y, z) -> twisted(field.indices().get(0), x, y, z) * (1 + z * z));
    }
    for (Field field : TENSOR.components()) {
      int i = field.indices().get(0);
      int j = field.indices().get(1);
      action.accept(
          field, (x, y, z) -> twisted(i, x, y, z) * twisted(j, x, y, z) + (i == j ? 1 : 0));
    }
  }

  private static Mesh polynomials() {
    List<Field> fields = new ArrayList<>(VECTOR.components());
    fields.addAll(TENSOR.components());
    Mesh mesh = new Mesh(halfPlane().refine(2, Region.cube(2)).build(), List.of(new Still(fields)));
    mesh.initialise(block -> forEachComponent((field, exact) -> Cells.set(block, field, exact)));
    mesh.step();
    return mesh;
  }

  @Test
  void ghostsAcrossTheAxisAreTheGridTurnedByHalfACircle() {
    try (Mesh mesh = polynomials()) {
      mesh.forEachBlock(
          block ->
              forEachComponent(
                  (field, exact) ->
                      (block.level() > 0 ? block.allCells() : block.interior())
                          .forEach(
                              (i, j, k) ->
                                  assertThat(block.values(field)[block.index(i, j, k)])
                                      .isCloseTo(exact.at(block, i, j, k), within(1e-10)))));
    }
  }

  @Test
  void interpolationTurnsComponentsToAnyAzimuth() {
    double[][] points = {{0, 0, 0}, {0, 0, -3}, {0.1, -0.7, 0.3}, {-1, 2, -2.5}, {-3, -4, 5}};
    try (Mesh mesh = polynomials()) {
      forEachComponent(
          (field, exact) ->
              assertThat(mesh.interpolate(List.of(field), points, 3)[0])
                  .as("%s", field)
                  .containsExactly(
                      Arrays.stream(points).mapToDouble(p -> exact.at(p[0], p[1], p[2])).toArray(),
                      within(1e-10)));
      assertThat(
              mesh.interpolate(List.of(VECTOR.component(2)), new double[][] {{12, 12, 0}}, 1)[0][0])
          .isNaN();
    }
  }

  /** Carries S_y outward with upwind fluxes, by a wind that dies out before the boundary. */
  private record Wind() implements EvolutionSystem {
    @Override
    public List<Field> fields() {
      return MOMENTUM.components();
    }

    @Override
    public void rightHandSide(Block block, Stage stage) {
      double[] flux = stage.flux(AZIMUTHAL);
      for (int axis : block.symmetry().axes()) {
        Box faces = block.interior().withRange(axis, 0, block.interior().upper(axis) + 1);
        faces.forEach(
            (i, j, k) -> {
              double place = block.coordinate(axis, axis == 0 ? i : k) - block.spacing() / 2;
              int face = block.index(i, j, k);
              flux[face] =
                  place * (16 - place) / 64 * block.values(AZIMUTHAL)[face - block.stride(axis)];
            });
        stage.addFluxDivergence(AZIMUTHAL, axis, flux);
      }
    }
  }

  private static double angularMomentum(Mesh mesh) {
    return mesh.integrate(
        block ->
            (i, j, k) -> {
              double x = block.coordinate(0, i);
              return (x + block.spacing() * block.spacing() / (4 * x))
                  * block.values(AZIMUTHAL)[block.index(i, j, k)];
            });
  }

  @Property(tries = 10, seed = "16")
  void anyBoxesKeepTheAngularMomentum(@ForAll long seed) {
    Random random = new Random(seed);
    try (Mesh mesh =
        new Mesh(halfPlane().blockSize(random.nextInt(4, 12)).build(), List.of(new Wind()))) {
      mesh.initialise(block -> Cells.set(block, AZIMUTHAL, (x, y, z) -> x * (2 + Math.cos(x * z))));
      double start = angularMomentum(mesh);
      for (int n = 0; n < 4; n++) {
        Region box =
            Region.cube(random.nextDouble(1, 3))
                .centredAt(random.nextDouble(8), 0, random.nextDouble(8));
        mesh.regrid(List.of(new Refinement(1 + n % 2, box)));
        mesh.step();
        assertThat(angularMomentum(mesh) / start).isCloseTo(1, within(1e-14));
      }
    }
  }

  /** For S_y = x in the cylinder of radius and half-height R, J = πR⁵. */
  @Test
  void rigidRotationIsExactOnEveryLevel() {
    try (Mesh mesh = new Mesh(halfPlane().build(), List.of(new Wind()))) {
      mesh.initialise(block -> Cells.set(block, AZIMUTHAL, (x, y, z) -> x));
      mesh.regrid(List.of(new Refinement(2, Region.cube(2))));
      mesh.synchronise();
      assertThat(Cells.largestError(mesh, AZIMUTHAL, (x, y, z) -> x)).isLessThan(1e-14);
      mesh.regrid(List.of());
      assertThat(Cells.largestError(mesh, AZIMUTHAL, (x, y, z) -> x)).isLessThan(1e-14);
      assertThat(angularMomentum(mesh)).isCloseTo(Math.PI * Math.pow(16, 5), within(1e-8));
    }
  }
}
