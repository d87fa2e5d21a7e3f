package org.nuleak.mesh;

import java.util.List;

/** Fields whose rates are zero. */
record Still(List<Field> fields) implements EvolutionSystem {
  @Override
  public void rightHandSide(Block block, Stage stage) {}
}
