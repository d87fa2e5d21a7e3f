package org.nuleak.hydro.internal;

import org.nuleak.eos.EosRows;

/** Scattered cells of a block, collected so that the EOS gets them in one batch. */
final class PackedCells {
  static final int CAPACITY = 128;

  final EosRows states = new EosRows(CAPACITY);
  private final int[] cells = new int[CAPACITY];
  private final BlockArrays arrays;
  private final Runnable work;
  private int count;

  /** {@code work} is run whenever the batch is full or flushed. */
  PackedCells(BlockArrays arrays, Runnable work) {
    this.arrays = arrays;
    this.work = work;
  }

  /** Adds a cell with its ρ, T and Ye. */
  void add(int cell) {
    cells[count] = cell;
    states.density()[count] = arrays.density.values[cell];
    states.temperature()[count] = arrays.temperature.values[cell];
    states.electronFraction()[count] = arrays.electronFraction.values[cell];
    if (++count == cells.length) {
      flush();
    }
  }

  void flush() {
    if (count > 0) {
      work.run();
      count = 0;
    }
  }

  /** Forgets the cells that a failed call left behind. */
  void clear() {
    count = 0;
  }

  int count() {
    return count;
  }

  int cell(int n) {
    return cells[n];
  }
}
