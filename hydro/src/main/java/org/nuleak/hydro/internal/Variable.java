package org.nuleak.hydro.internal;

/** Points to the array that holds one quantity on the block at hand. */
final class Variable {
  private static final double[] UNBOUND = {};

  double[] values = UNBOUND;
}
