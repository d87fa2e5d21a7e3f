package org.nuleak.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nuleak.core.ComputationException;
import org.nuleak.core.InputException;

/** The mesh's promises to systems and callers, and its answers to bad input. */
class MeshTest {
  private static Layout.Builder cube() {
    return Layout.builder(Region.cube(4), 1);
  }

  /** du/dt = 4t³, which the method integrates exactly if it is told the right times. */
  private record Quartic(Field u, Field tally, Field clock) implements EvolutionSystem {
    @Override
    public List<Field> fields() {
      return List.of(u, tally, clock);
    }

    @Override
    public void rightHandSide(Block block, Stage stage) {
      double rate = 4 * Math.pow(stage.time(), 3);
      for (int i = 0; i < block.interior().size(0); i++) {
        stage.rate(u)[block.index(i, 0, 0)] += rate;
        block.values(tally)[block.index(i, 0, 0)] += rate * stage.weight() * stage.timeStep();
      }
    }

    @Override
    public void derive(Block block, Box cells, Stage stage) {
      cells.forEach((i, j, k) -> block.values(clock)[block.index(i, j, k)] = stage.time());
    }
  }

  @Test
  void stagesKnowTheirTimesAndWeightsOnEveryLevel() {
    Quartic system =
        new Quartic(
            Field.of("u", Field.Role.CONSERVED),
            Field.of("tally", Field.Role.LOCAL),
            Field.of("clock", Field.Role.DERIVED));
    Layout layout = cube().symmetry(Symmetry.SPHERICAL).refine(3, Region.cube(0.25)).build();
    try (Mesh mesh = new Mesh(layout, List.of(system))) {
      mesh.advanceTo(2);
      assertThat(mesh.iteration()).isEqualTo(8);
      assertThat(Cells.largestError(mesh, system.u, (x, y, z) -> 16)).isLessThan(1e-13);
      assertThat(Cells.largestError(mesh, system.clock, (x, y, z) -> 2)).isZero();
      assertThat(Cells.largestError(mesh, system.tally, (x, y, z) -> 16)).isLessThan(1e-13);
      mesh.evaluateRates(
          (block, stage) -> assertThat(stage.rate(system.u)[block.index(0, 0, 0)]).isEqualTo(32));
    }
  }

  @ParameterizedTest
  @CsvSource({"NONE,CELL", "BITANT,VERTEX", "OCTANT,CELL", "OCTANT,VERTEX", "SPHERICAL,CELL"})
  void reductionsCountEachRegionOnce(Symmetry symmetry, Centring centring) {
    Layout layout = cube().symmetry(symmetry).centring(centring).refine(1, Region.cube(2)).build();
    double cubeToShape = symmetry == Symmetry.SPHERICAL ? Math.PI / 6 : 1;
    try (Mesh mesh = new Mesh(layout, List.of(new Wave()))) {
      assertThat(mesh.integrate(block -> (i, j, k) -> 1))
          .isCloseTo(512 * cubeToShape, within(1e-11));
      assertThat(mesh.integrate(block -> (i, j, k) -> block.level()))
          .isCloseTo(64 * cubeToShape, within(1e-11));
      assertThat(mesh.maximum(block -> (i, j, k) -> block.isCovered(i, j, k) ? 5 : -1))
          .isEqualTo(-1);
      assertThat(mesh.minimum(block -> (i, j, k) -> block.spacing())).isEqualTo(0.5);
      assertThat(
              mesh.sumOverBlocks(
                  2, (block, sums) -> sums[block.level()] = (double) block.interior().cellCount()))
          .containsExactly(mesh.footprint().cellsByLevel().stream().mapToDouble(n -> n).toArray());
    }
  }

  @Test
  void blocksAreVisitedInOrderAndKnowTheirOuterFaces() {
    Layout layout =
        Layout.builder(Region.cube(24), 1)
            .symmetry(Symmetry.OCTANT)
            .boundary(Boundary.RADIATIVE)
            .build();
    try (Mesh mesh = new Mesh(layout, List.of(new Wave()))) {
      List<Block> blocks = new ArrayList<>();
      mesh.visitBlocks(List.of(), blocks::add);
      assertThat(blocks).map(Block::number).containsExactly(0, 1, 2, 3);
      assertThat(blocks).allMatch(block -> block.interior().size(0) == 24);
      assertThat(blocks.get(0).boundary(2, Side.LOWER)).contains(Boundary.REFLECTING);
      assertThat(blocks.get(0).boundary(2, Side.UPPER)).isEqualTo(Optional.empty());
      assertThat(blocks.get(3).boundary(2, Side.UPPER)).contains(Boundary.RADIATIVE);
    }
  }

  @Test
  void localFieldsAreInterpolatedWithoutGhosts() {
    Field local = Field.of("local", Field.Role.LOCAL);
    Cells.Profile exact = (x, y, z) -> x * y * z + z * z;
    try (Mesh mesh = new Mesh(cube().blockSize(4).build(), List.of(new Still(List.of(local))))) {
      mesh.initialise(block -> Cells.set(block, local, exact));
      double[][] point = {{3.9, 0.1, -0.2}};
      assertThat(mesh.interpolate(List.of(local), point, 5)[0][0])
          .isCloseTo(exact.at(3.9, 0.1, -0.2), within(1e-12));
    }
  }

  @Test
  void regriddingInterpolatesGivenFields() {
    Field given = Field.of("given", Field.Role.GIVEN);
    Cells.Profile exact = (x, y, z) -> x * x * y * y - z * z;
    Layout layout = Layout.builder(Region.cube(10), 1).symmetry(Symmetry.OCTANT).build();
    try (Mesh mesh = new Mesh(layout, List.of(new Still(List.of(given))))) {
      mesh.initialise(block -> Cells.set(block, given, exact));
      mesh.regrid(List.of(new Refinement(1, Region.cube(2))));
      mesh.regrid(List.of(new Refinement(1, Region.cube(3))));
      mesh.forEachBlock(
          block ->
              block
                  .allCells()
                  .forEach(
                      (i, j, k) ->
                          assertThat(block.values(given)[block.index(i, j, k)])
                              .isCloseTo(exact.at(block, i, j, k), within(1e-11))));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void aFailureInAnyThreadReachesTheCaller(int threads) {
    for (int block = 0; block < 4; block++) {
      try (Mesh mesh =
          new Mesh(cube().blockSize(4).threads(threads).build(), List.of(new FailsIn(block)))) {
        assertThatThrownBy(mesh::step)
            .isInstanceOf(ComputationException.class)
            .hasMessage("Block " + block + " fails.");
      }
    }
  }

  @Test
  void aCallFromInsideACallbackIsRefused() {
    try (Mesh mesh = new Mesh(cube().blockSize(4).threads(2).build(), List.of(new Wave()))) {
      assertThatThrownBy(() -> mesh.forEachBlock(block -> mesh.maximum(Wave.U)))
          .isInstanceOf(IllegalStateException.class);
      assertThat(mesh.maximum(Wave.U)).isZero();
    }
  }

  @Test
  void aValueThatIsNotFiniteIsNamedWithItsPlace() {
    try (Mesh mesh = new Mesh(cube().refine(1, Region.cube(1)).build(), List.of(new Wave()))) {
      mesh.step();
      mesh.requireFinite();
      mesh.forEachBlock(
          block ->
              Cells.set(
                  block,
                  Wave.VELOCITY,
                  (x, y, z) -> x == 0.75 && y == 0.25 && z == -0.25 ? Double.NaN : 0));
      assertThat(mesh.maximum(Wave.VELOCITY)).isNaN();
      assertThatThrownBy(mesh::requireFinite)
          .isInstanceOf(ComputationException.class)
          .hasMessageContainingAll(
              "du/dt is NaN", "(0.750000, 0.250000, -0.250000)", "level 1", "time 0.25");
    }
  }

  @Test
  void theDomainGrowsToWholeCellsSymmetrically() {
    assertThat(Layout.builder(Region.cube(3.2), 0.5).build().domain()).isEqualTo(Region.cube(3.5));
    assertThat(Layout.builder(Region.cube(3.2), 0.5).symmetry(Symmetry.BITANT).build().domain())
        .isEqualTo(Region.cube(3.5).withRange(2, 0, 3.5));
  }

  @Test
  void fullGeneralRelativityTakesUnderTwoKilobytesACell() {
    List<Field> fields =
        IntStream.range(0, 75)
            .mapToObj(
                n ->
                    Field.of(
                        "f" + n,
                        n < 25
                            ? Field.Role.SMOOTH
                            : n < 30 ? Field.Role.CONSERVED : Field.Role.DERIVED))
            .toList();
    Layout layout =
        Layout.builder(Region.cube(48), 1)
            .symmetry(Symmetry.OCTANT)
            .threads(2)
            .refine(1, Region.cube(24))
            .refine(2, Region.cube(12))
            .build();
    Footprint footprint = Mesh.footprint(layout, List.of(new Still(fields)));
    assertThat(footprint.cellsByLevel()).containsOnly(48L * 48 * 48).hasSize(3);
    assertThat(footprint.cellUpdatesPerStep()).isEqualTo(7L * 48 * 48 * 48);
    assertThat(Figures.show("bytes a cell", (double) footprint.bytes() / footprint.cells()))
        .isLessThan(2000);
  }

  private static void assertRefused(String words, ThrowingCallable action) {
    assertThatThrownBy(action).isInstanceOf(InputException.class).hasMessageContaining(words);
  }

  private static void assertRefused(String words, Layout.Builder layout) {
    assertRefused(words, () -> new Mesh(layout.build(), List.of(new Wave())).close());
  }

  @Test
  void badLayoutsAreRefusedWithTheReason() {
    assertRefused("spacing is NaN", () -> Layout.builder(Region.cube(1), Double.NaN));
    assertRefused("lower below upper", () -> Region.cube(-1));
    assertRefused("threads is 0", () -> cube().threads(0));
    assertRefused("level 0 is outside", () -> cube().refine(0, Region.cube(1)));
    assertRefused("both or neither", cube().boundary(1, Side.LOWER, Boundary.PERIODIC));
    assertRefused("whole number", Layout.builder(Region.cube(1), 0.3).boundary(Boundary.PERIODIC));
    assertRefused("cell-centred", cube().symmetry(Symmetry.SPHERICAL).centring(Centring.VERTEX));
    assertRefused(
        "outside the evolved domain", cube().refine(1, Region.cube(1).centredAt(9, 0, 0)));
    assertRefused("2.0 cells wide", Layout.builder(Region.cube(2), 1).symmetry(Symmetry.OCTANT));
    assertRefused("Java heap is limited", Layout.builder(Region.cube(1), 1e-4));
    assertRefused("Java heap is limited", Layout.builder(Region.cube(1), 1e-8));
    assertRefused("Java heap is limited", cube().refine(20, Region.cube(3)));
  }

  @Test
  void badFieldsAndArgumentsAreRefusedWithTheReason() {
    Field twin = Field.of("u", Field.Role.LOCAL);
    assertRefused(
        "named u", () -> new Mesh(cube().build(), List.of(new Wave(), new Still(List.of(twin)))));
    assertRefused("needs a conserved scalar", () -> Field.tracer("t", Wave.U));
    try (Mesh mesh = new Mesh(cube().build(), List.of(new Wave()))) {
      assertRefused("lists the field D", () -> mesh.maximum(Flow.DENSITY));
      assertRefused("time step is -1.0", () -> mesh.step(-1));
      assertRefused("end time is -1.0", () -> mesh.advanceTo(-1));
      assertRefused("from 1 to 5", () -> mesh.interpolate(List.of(Wave.U), new double[1][3], 6));
      assertRefused("3 coordinates", () -> mesh.interpolate(List.of(Wave.U), new double[1][2], 1));
      assertRefused(
          "not conserved", () -> mesh.evaluateRates((block, stage) -> stage.flux(Wave.U)));
    }
  }
}
