package org.nuleak.hydro.internal;

import org.nuleak.mesh.Block;
import org.nuleak.mesh.Box;
import org.nuleak.mesh.CellFunction;
import org.nuleak.mesh.Field;

/** Books what a recovery changes of the angular momentum of interior cells. One per thread. */
public final class AngularMomentumRepairs {
  private final Setup setup;
  private final Field repaired;

  /** The angular momentum of each cell before the recovery; NaN where initial data will set it. */
  private double[] before = {};

  public AngularMomentumRepairs(Setup setup, Field repaired) {
    this.setup = setup;
    this.repaired = repaired;
  }

  public void around(Block block, Box cells, Runnable recovery) {
    if (before.length < block.arrayLength()) {
      before = new double[block.arrayLength()];
    }
    CellFunction.Values present = setup.conserved().angularMomentum().on(block);
    double[] marks = block.values(setup.marks());
    double[] booked = block.values(repaired);
    cells.forEach(
        (i, j, k) -> {
          int cell = block.index(i, j, k);
          before[cell] = marks[cell] == EntropySwitch.INITIAL ? Double.NaN : present.at(i, j, k);
        });
    recovery.run();
    cells.forEach(
        (i, j, k) -> {
          int cell = block.index(i, j, k);
          booked[cell] =
              Double.isNaN(before[cell]) ? 0 : booked[cell] + (present.at(i, j, k) - before[cell]);
        });
  }
}
