package org.nuleak.mesh.internal.rows;

import static org.nuleak.core.internal.rows.Lanes.WIDTH;

import java.util.function.Consumer;
import org.nuleak.core.internal.rows.RowProgram;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.Box;
import org.nuleak.mesh.Stage;

/** One thread's compiled formulas, which it runs batch by batch on lines of cells along x. */
public final class Sweep {
  /** Tiles that are cut along y as well lose more in prefetching than they gain. */
  private static final int PLANES_SHARING_STENCILS = 4;

  private final FieldArrays arrays;
  private final Batch batch;
  private final RowProgram program;
  private final Consumer<RowProgram> evaluation;

  /** Compiles what has been written on some cells. */
  public Sweep(Cells cells) {
    this(cells, RowProgram::run);
  }

  /** Does the same; {@code evaluation} runs the program on each batch, as often as it needs. */
  public Sweep(Cells cells, Consumer<RowProgram> evaluation) {
    this.evaluation = evaluation;
    arrays = cells.arrays;
    batch = cells.batch;
    program = cells.program.build(batch.points);
  }

  /** Returns the additions and multiplications a cell. */
  public int operationsPerCell() {
    return program.operationsPerPoint();
  }

  /** Evaluates the formulas on a box. */
  public void run(Block block, Box box, Stage stage) {
    run(block, box, stage, 1);
  }

  /** Does the same in an order that suits formulas which read their neighbours. */
  public void runStencils(Block block, Box box, Stage stage) {
    run(block, box, stage, PLANES_SHARING_STENCILS);
  }

  private void run(Block block, Box box, Stage stage, int planes) {
    begin(block, stage);
    for (int first = box.lower(2); first < box.upper(2); first += planes) {
      int end = Math.min(first + planes, box.upper(2));
      for (int j = box.lower(1); j < box.upper(1); j++) {
        for (int k = first; k < end; k++) {
          addLine(box.lower(0), box.upper(0), j, k);
        }
      }
    }
    finish();
  }

  /** Moves to a block. Arrays that are no fields must already point to the block's. */
  public void begin(Block block, Stage stage) {
    arrays.bind(block);
    arrays.bindRates(block, stage);
    batch.moveTo(block, stage.timeStep());
  }

  /** Has the formulas evaluated, now or by {@link #finish}, on a range of x indices. */
  public void addLine(int from, int to, int j, int k) {
    int line = batch.block().index(0, j, k);
    for (int i = from; i < to; i += WIDTH) {
      batch.add(line + i, i, j, k, Math.min(WIDTH, to - i));
      if (batch.points.isFull()) {
        finish();
      }
    }
  }

  public void finish() {
    if (batch.points.chunks() > 0) {
      evaluation.accept(program);
      batch.points.clear();
    }
  }
}
