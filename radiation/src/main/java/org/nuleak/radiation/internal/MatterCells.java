package org.nuleak.radiation.internal;

import java.util.Arrays;
import org.nuleak.hydro.Primitives;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.Box;
import org.nuleak.mesh.Field;

/**
 * Gathers the cells that hold matter into dense rows, so that the atmosphere and a black hole's
 * interior cost nothing. One per thread.
 */
public final class MatterCells {
  public static final int CAPACITY = 256;

  /** Where each gathered cell is in the block's arrays, and its indices. */
  private final int[] cells = new int[CAPACITY];

  private final int[][] indices = new int[3][CAPACITY];
  private final Primitives fluid;
  private final double cutoffDensity;
  private int count;

  public MatterCells(Primitives fluid, double cutoffDensity) {
    this.fluid = fluid;
    this.cutoffDensity = cutoffDensity;
  }

  /** Calls the action for one row after another, none of which is empty. */
  public void forEachRow(Block block, Box box, CellMask excluded, Runnable action) {
    double[] density = block.values(fluid.density());
    count = 0;
    for (int k = box.lower(2); k < box.upper(2); k++) {
      for (int j = box.lower(1); j < box.upper(1); j++) {
        int line = block.index(0, j, k);
        for (int i = box.lower(0); i < box.upper(0); i++) {
          if (density[line + i] > cutoffDensity && !excluded.contains(block, i, j, k)) {
            cells[count] = line + i;
            indices[0][count] = i;
            indices[1][count] = j;
            indices[2][count] = k;
            if (++count == CAPACITY) {
              action.run();
              count = 0;
            }
          }
        }
      }
    }
    if (count > 0) {
      action.run();
    }
  }

  public int count() {
    return count;
  }

  /** Returns the place in the block's arrays of the nth cell of the row. */
  public int cell(int n) {
    return cells[n];
  }

  public int index(int axis, int n) {
    return indices[axis][n];
  }

  public double integrationWeight(Block block, int n) {
    return block.integrationWeight(indices[0][n], indices[1][n], indices[2][n]);
  }

  /** Copies ρ, T and Ye into rows. */
  public void gatherState(Block block, double[] density, double[] temperature, double[] ye) {
    gather(block.values(fluid.density()), density);
    gather(block.values(fluid.temperature()), temperature);
    gather(block.values(fluid.electronFraction()), ye);
  }

  public void gather(double[] field, double[] row) {
    for (int n = 0; n < count; n++) {
      row[n] = field[cells[n]];
    }
  }

  public void scatter(double[] row, double[] field) {
    for (int n = 0; n < count; n++) {
      field[cells[n]] = row[n];
    }
  }

  /** Sets a field to zero on a box. */
  public static void clear(Block block, Box box, Field field) {
    double[] values = block.values(field);
    for (int k = box.lower(2); k < box.upper(2); k++) {
      for (int j = box.lower(1); j < box.upper(1); j++) {
        int first = block.index(box.lower(0), j, k);
        Arrays.fill(values, first, first + box.size(0), 0);
      }
    }
  }
}
