package org.nuleak.core.internal.rows;

/** What one instruction of a fused loop does. */
enum Operation {
  CONSTANT,
  UNIFORM,
  READ_ROW,
  LOAD,
  ADD,
  SUBTRACT,
  MULTIPLY,
  /** a × b + c, rounded once. */
  MULTIPLY_ADD,
  DIVIDE,
  SQRT,
  ABS,
  /** a &lt; b ? c : d. */
  SELECT_BELOW,
  /** Whichever of a and b is nearer to zero, or zero if their signs differ. */
  MINMOD,
  /** Its argument; it only keeps a sum from being merged into another. */
  ROUND,
  WRITE_ROW,
  SET,
  ADD_TO;

  /** Returns whether it has no operands, and so is cheaper to repeat than to keep. */
  boolean isInput() {
    return compareTo(LOAD) <= 0;
  }

  boolean isOutput() {
    return compareTo(WRITE_ROW) >= 0;
  }

  /**
   * Returns how much code it makes before the Vector API is compiled away, in units of an
   * addition's.
   */
  int size() {
    return switch (this) {
      case ABS -> 2;
      case READ_ROW, LOAD, WRITE_ROW -> 3;
      case SELECT_BELOW, MINMOD -> 7;
      case SET, ADD_TO -> 12;
      default -> 1;
    };
  }

  /** Returns its additions and multiplications. */
  int flops() {
    return switch (this) {
      case ADD, SUBTRACT, MULTIPLY -> 1;
      case MULTIPLY_ADD -> 2;
      default -> 0;
    };
  }
}
