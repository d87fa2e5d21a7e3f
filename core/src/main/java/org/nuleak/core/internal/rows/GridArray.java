package org.nuleak.core.internal.rows;

/** Points to the array that holds one quantity on the block at hand. */
public final class GridArray {
  /** Set it before {@link GridPoints#moveTo}. */
  public double[] values = {};

  /** Returns the quantity at each point. */
  public Row here() {
    return at(Offset.NONE);
  }

  /** Returns the quantity at a fixed offset from each point. */
  public Row at(Offset offset) {
    return new Row.Load(new Place(this, offset));
  }

  /** Returns the instruction to replace the quantity at each point. */
  public Store set(Row value) {
    return new Store(this, Operation.SET, value);
  }

  /** Returns the instruction to add to the quantity at each point. */
  public Store add(Row value) {
    return new Store(this, Operation.ADD_TO, value);
  }

  record Place(GridArray array, Offset offset) {}
}
