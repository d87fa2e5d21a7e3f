package org.nuleak.spacetime.internal.grid;

import java.util.function.Consumer;
import org.nuleak.core.internal.rows.RowProgram;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.Box;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.Stage;

/** One thread's compiled formulas for one kind of block, which it runs batch by batch. */
final class Sweep {
  /** Points in a batch: enough to pay for the calls, few enough to keep the rows in cache. */
  private static final int POINTS = 256;

  private final Batch batch = new Batch(POINTS);
  private final RowProgram program;
  private final Field[] fields;
  private final Port[] ports;
  private final Field[] evolved;
  private final Port[] rates;

  Sweep(Consumer<Cells> formulas, boolean spherical) {
    Cells cells = new Cells(batch, spherical);
    formulas.accept(cells);
    program = cells.program.build(POINTS);
    fields = cells.fields.keySet().toArray(Field[]::new);
    ports = cells.fields.values().toArray(Port[]::new);
    evolved = cells.rates.keySet().toArray(Field[]::new);
    rates = cells.rates.values().toArray(Port[]::new);
  }

  int operationsPerPoint() {
    return program.operationsPerPoint();
  }

  void run(Block block, Box box, Stage stage) {
    for (int n = 0; n < fields.length; n++) {
      ports[n].bind(block.values(fields[n]));
    }
    for (int n = 0; n < evolved.length; n++) {
      rates[n].bind(stage.rate(evolved[n]));
    }
    batch.begin(block, box, stage.timeStep());
    // Memory order matters: cache-sized tiles lose more in prefetching than they gain.
    for (int k = box.lower(2); k < box.upper(2); k++) {
      for (int j = box.lower(1); j < box.upper(1); j++) {
        addLine(block, box, j, k);
      }
    }
    flush();
  }

  private void addLine(Block block, Box box, int j, int k) {
    for (int i = box.lower(0); i < box.upper(0); i += Batch.LANES) {
      batch.add(block, i, j, k, Math.min(Batch.LANES, box.upper(0) - i));
      if (batch.isFull()) {
        flush();
      }
    }
  }

  private void flush() {
    if (batch.chunks > 0) {
      batch.pad();
      program.run(batch.chunks * Batch.LANES);
      batch.chunks = 0;
    }
  }
}
