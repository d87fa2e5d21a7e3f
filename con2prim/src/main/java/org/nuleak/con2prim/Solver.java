package org.nuleak.con2prim;

/** Finds the roots of the waiting {@link Problems}, and hands each to the {@link Outcomes}. */
interface Solver {
  /** Returns the number of EOS calls that it took. */
  int solve();
}
