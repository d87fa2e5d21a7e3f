package org.nuleak.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class ImplicitStepTest {
  /** A uniform field that decays in {@code derive} alone, so that its rates say nothing. */
  @Test
  void fineGhostsFollowAFieldThatChangesWithoutRates() {
    Field u = Field.of("u", Field.Role.CONSERVED);
    List<Double> lags = new ArrayList<>();
    EvolutionSystem decay =
        new EvolutionSystem() {
          @Override
          public List<Field> fields() {
            return List.of(u);
          }

          @Override
          public boolean stepsImplicitly(Field field) {
            return true;
          }

          @Override
          public void rightHandSide(Block block, Stage stage) {
            if (block.level() == 1) {
              lags.add(
                  block.values(u)[block.index(block.interior().upper(0), 0, 0)]
                      - (10 - stage.time()));
            }
          }

          @Override
          public void derive(Block block, Box cells, Stage stage) {
            if (stage.cause() == Stage.Cause.UPDATE && stage.index() == 3) {
              cells.forEach((i, j, k) -> block.values(u)[block.index(i, j, k)] -= stage.timeStep());
            }
          }
        };
    Layout layout =
        Layout.builder(Region.cube(16), 1)
            .symmetry(Symmetry.SPHERICAL)
            .refine(1, Region.cube(4))
            .build();
    try (Mesh mesh = new Mesh(layout, List.of(decay))) {
      mesh.initialise(block -> Arrays.fill(block.values(u), 10));
      mesh.advanceTo(1);
    }
    assertThat(lags).hasSize(32).allSatisfy(lag -> assertThat(lag).isCloseTo(0, within(1e-13)));
  }
}
