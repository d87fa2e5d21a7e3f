package org.nuleak.hydro.internal;

import java.util.Locale;
import org.nuleak.con2prim.Atmosphere;
import org.nuleak.core.InputException;
import org.nuleak.core.internal.rows.GridArray;
import org.nuleak.eos.EosState;
import org.nuleak.hydro.InitialState;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.internal.symmetry.SymmetryGroup;

/**
 * Sets initial primitives in two steps. The first needs no metric, which an evolved spacetime has
 * yet to derive: it stores v^i in place of W v^i. The second, at the next recovery, finds W.
 */
public final class InitialData {
  private InitialData() {}

  public static void set(Setup setup, Block block, InitialState.Profile profile) {
    BlockArrays arrays = new BlockArrays(setup);
    arrays.bind(block);
    SymmetryGroup symmetry = SymmetryGroup.of(block.symmetry());
    boolean[] vanishes = new boolean[3];
    for (int axis = 0; axis < 3; axis++) {
      vanishes[axis] =
          symmetry.independent(setup.primitives().scaledVelocity().component(axis)).isEmpty();
    }
    Atmosphere atmosphere = setup.recovery().atmosphere();
    block
        .interior()
        .forEach(
            (i, j, k) -> {
              InitialState state =
                  profile.at(
                      block.coordinate(0, i), block.coordinate(1, j), block.coordinate(2, k));
              EosState matter = state.matter().orElse(atmosphere.state());
              if (matter.density() < atmosphere.cutDensity()) {
                matter = atmosphere.state();
                state = InitialState.vacuum();
              }
              int cell = block.index(i, j, k);
              arrays.density.values[cell] = matter.density();
              arrays.temperature.values[cell] = matter.temperature();
              arrays.electronFraction.values[cell] = matter.electronFraction();
              for (int axis = 0; axis < 3; axis++) {
                arrays.scaledVelocity[axis].values[cell] =
                    vanishes[axis] ? 0 : state.velocity(axis);
              }
              arrays.repairedMass.values[cell] = 0;
              arrays.repairedEnergy.values[cell] = 0;
              arrays.marks.values[cell] = EntropySwitch.INITIAL;
            });
  }

  /** Turns the stored v^i of a cell into W v^i. */
  static void scaleVelocity(BlockArrays arrays, Block block, int i, int j, int k) {
    int cell = block.index(i, j, k);
    GridArray[] velocity = arrays.scaledVelocity;
    double squared = 0;
    for (int a = 0; a < 3; a++) {
      for (int b = 0; b < 3; b++) {
        squared +=
            arrays.metric[a][b].values[cell] * velocity[a].values[cell] * velocity[b].values[cell];
      }
    }
    if (!(squared < 1)) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "The initial speed %s is %.9g c: it must be below 1.",
              RecoveryFailure.place(block, i, j, k),
              Math.sqrt(squared)));
    }
    for (GridArray component : velocity) {
      component.values[cell] /= Math.sqrt(1 - squared);
    }
  }
}
