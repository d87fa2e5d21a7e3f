package org.nuleak.con2prim;

/**
 * One fluid state that can be filled, converted and read again and again without allocating. It
 * starts as zeros in flat space. Not thread-safe.
 */
public final class FluidState {
  private final FluidRows rows = new FluidRows(1);

  /** Creates the state. */
  public FluidState() {}

  /** Returns the value of a variable. */
  public double get(FluidVariable variable) {
    return rows.get(variable)[0];
  }

  /** Sets the value of a variable. */
  public FluidState set(FluidVariable variable, double value) {
    rows.get(variable)[0] = value;
    return this;
  }

  FluidRows rows() {
    return rows;
  }
}
