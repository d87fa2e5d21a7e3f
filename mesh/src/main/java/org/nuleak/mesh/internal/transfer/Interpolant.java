package org.nuleak.mesh.internal.transfer;

/**
 * A rule that makes fine values from coarse ones along one axis. It works on runs of neighbouring
 * numbers, in which the fields of a point lie side by side, so that even a thin slab fills vector
 * lanes. A rule may read and write up to one vector beyond the end of a run.
 */
interface Interpolant {
  /** Returns how many coarse points it reads on either side. */
  int reach();

  /** Changes coarse values, so many in all, into the form that {@link #refine} works on. */
  default void begin(double[] values, int length) {}

  /** Changes fine values back from that form. */
  default void finish(double[] values, int length) {}

  /**
   * Computes the run of one fine index.
   *
   * @param axis the axis of the grid along which it refines
   * @param index the fine index along the axis, whose parent is {@code index >> 1}
   * @param parent where the parent's run starts in {@code coarse}
   * @param run the length of a run, which is also the distance to the next parent's
   */
  void refine(int axis, int index, double[] coarse, int parent, int run, double[] fine, int start);
}
