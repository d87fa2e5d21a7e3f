package org.nuleak.eos;

import org.nuleak.eos.internal.table.GridAxis;

/**
 * The strictly rising nodes along one direction of an {@link EosTable}, in the unit that the table
 * states for it. They may be unevenly spaced. Immutable and thread-safe.
 */
public final class TableAxis {
  private final GridAxis axis;
  private final Range range;

  TableAxis(GridAxis axis) {
    this.axis = axis;
    range = new Range(axis.node(0), axis.node(axis.size() - 1));
  }

  /** Returns the number of nodes, at least 2. */
  public int size() {
    return axis.size();
  }

  /** Returns the value at a node, whose index is from 0 to {@code size() - 1}. */
  public double node(int index) {
    return axis.node(index);
  }

  /** Returns a copy of all nodes. */
  public double[] nodes() {
    return axis.nodes();
  }

  /** Returns the interval from the first to the last node. */
  public Range range() {
    return range;
  }
}
