package org.nuleak.mesh;

/** One of the two ends of an axis. */
public enum Side {
  /** The end with the smaller coordinate. */
  LOWER,
  /** The end with the larger coordinate. */
  UPPER
}
