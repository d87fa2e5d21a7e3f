package org.nuleak.equilibria.internal.harmonics;

/** How a function behaves under z → −z, which is φ → −φ about the x axis. */
public enum Parity {
  /** A series in cos mφ. */
  EVEN,
  /** A series in sin mφ. */
  ODD
}
