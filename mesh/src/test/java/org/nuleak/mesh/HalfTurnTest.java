package org.nuleak.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nuleak.core.InputException;

/** A quarter of the domain against the half that it stands for. */
class HalfTurnTest {
  /**
   * Conserved, and carried like the density, so that its components cross the turned face with
   * their signs.
   */
  private static final VectorField MOMENTUM = VectorField.of("momentum", Field.Role.CONSERVED);

  private static final List<Field> COMPARED =
      List.of(
          Wave.U,
          Wave.VELOCITY,
          Flow.DENSITY,
          Flow.TRACER,
          MOMENTUM.component(0),
          MOMENTUM.component(1),
          MOMENTUM.component(2));

  /** Carries the momentum with the wind, by central fluxes. */
  private static final class Momentum implements EvolutionSystem {
    @Override
    public List<Field> fields() {
      return MOMENTUM.components();
    }

    @Override
    public void rightHandSide(Block block, Stage stage) {
      for (Field field : fields()) {
        double[] values = block.values(field);
        double[] flux = stage.flux(field);
        for (int axis = 0; axis < 3; axis++) {
          double[] wind = block.values(Flow.WIND.component(axis));
          int stride = block.stride(axis);
          block
              .interior()
              .withRange(axis, 0, block.interior().upper(axis) + 1)
              .forEach(
                  (i, j, k) -> {
                    int at = block.index(i, j, k);
                    flux[at] =
                        (wind[at] * values[at] + wind[at - stride] * values[at - stride]) / 2;
                  });
          stage.addFluxDivergence(field, axis, flux);
        }
      }
    }
  }

  private static List<Refinement> pair(double x, double y) {
    return List.of(
        new Refinement(2, Region.cube(1).centredAt(x, y, 0)),
        new Refinement(2, Region.cube(1).centredAt(-x, -y, 0)));
  }

  private static Mesh mesh(
      Symmetry symmetry, List<Refinement> boxes, int blockSize, Boundary alongX) {
    Layout.Builder layout =
        Layout.builder(Region.cube(9), 1)
            .symmetry(symmetry)
            .boundary(Boundary.RADIATIVE)
            .boundary(0, alongX)
            .blockSize(blockSize);
    boxes.forEach(box -> layout.refine(box.level(), box.region()));
    Mesh mesh = new Mesh(layout.build(), List.of(new Wave(), Flow.whirling(7), new Momentum()));
    mesh.initialise(
        block -> {
          Cells.Profile bump = (x, y, z) -> 1 / (1 + 0.1 * (x * x + x * y + 2 * y * y + z * z));
          Cells.set(block, Wave.U, bump);
          Flow.impose(block, bump, (x, y, z) -> 0.5 / (1 + 0.1 * (x - y) * (x - y)));
          Cells.set(block, MOMENTUM.component(0), (x, y, z) -> (x + y) * bump.at(x, y, z));
          Cells.set(block, MOMENTUM.component(1), (x, y, z) -> x * bump.at(x, y, z));
          Cells.set(block, MOMENTUM.component(2), (x, y, z) -> z * bump.at(x, y, z));
        });
    return mesh;
  }

  /**
   * The boxes straddle the turned face, end on it, reach one cell across it, and keep clear of it.
   * Then they overlap their own images, and cross the face where it meets the domain's edge.
   */
  @ParameterizedTest
  @CsvSource({
    "3,0,32,RADIATIVE",
    "3,1,32,RADIATIVE",
    "-2.5,0.5,6,RADIATIVE",
    "1,2.5,8,RADIATIVE",
    "0.5,-0.5,32,RADIATIVE",
    "8.5,-0.5,32,OUTFLOW",
    "8.5,-0.5,32,REFLECTING",
    "8.5,-0.5,32,PERIODIC",
    "7,0,8,RADIATIVE"
  })
  void equalsTheHalfDomainThroughStepsAndARegrid(
      double x, double y, int blockSize, Boundary alongX) {
    Random random = new Random(1);
    double[][] points =
        Stream.generate(() -> random.doubles(3, -1, 1).map(r -> 8.5 * r * Math.abs(r)).toArray())
            .limit(2000)
            .toArray(double[][]::new);
    try (Mesh half = mesh(Symmetry.BITANT, pair(x, y), blockSize, alongX);
        Mesh quarter = mesh(Symmetry.HALF_TURN, pair(x, y).subList(1, 2), blockSize, alongX)) {
      double mass = quarter.integrate(Flow.DENSITY);
      for (Mesh mesh : List.of(half, quarter)) {
        mesh.step();
        mesh.regrid(pair(x - 0.5, y + 1));
        mesh.step();
      }
      double[][] expected = half.interpolate(COMPARED, points, 3);
      double[][] actual = quarter.interpolate(COMPARED, points, 3);
      for (int n = 0; n < COMPARED.size(); n++) {
        assertThat(actual[n]).as("%s", COMPARED.get(n)).containsExactly(expected[n], within(1e-13));
      }
      assertThat(quarter.integrate(Flow.DENSITY))
          .isCloseTo(mass, within(1e-13 * mass))
          .isCloseTo(half.integrate(Flow.DENSITY), within(1e-13 * mass));
    }
  }

  @Test
  void keepsTheAngularMomentumAboutItsAxisAndHasOneImageOfAStar() {
    assertThat(Symmetry.HALF_TURN.average(1, 2, 3, 4, 5, 6, 7, 8, 9))
        .containsExactly(1, 2, 0, 4, 5, 0, 0, 0, 9);
    assertThat(Symmetry.HALF_TURN.mirrorImages(2, 0, 0))
        .containsExactly(new double[] {2, 0, 0}, new double[] {-2, 0, 0});
  }

  @Test
  void refusesADomainThatIsNotItsOwnImage() {
    Layout.Builder lopsided =
        Layout.builder(Region.cube(4).withRange(0, -2, 4), 1).symmetry(Symmetry.HALF_TURN);
    assertThatThrownBy(lopsided::build)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("equally far to both sides along x");
    Layout.Builder vertices =
        Layout.builder(Region.cube(4), 1).symmetry(Symmetry.HALF_TURN).centring(Centring.VERTEX);
    assertThatThrownBy(vertices::build)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("cell-centred");
  }
}
