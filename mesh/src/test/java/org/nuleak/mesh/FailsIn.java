package org.nuleak.mesh;

import java.util.List;
import org.nuleak.core.ComputationException;

/** A system that throws in the middle of a step, in the block of the given number. */
record FailsIn(int number) implements EvolutionSystem {
  @Override
  public List<Field> fields() {
    return List.of();
  }

  @Override
  public void rightHandSide(Block block, Stage stage) {
    if (block.number() == number && stage.index() == 1) {
      throw new ComputationException("Block " + number + " fails.");
    }
  }
}
