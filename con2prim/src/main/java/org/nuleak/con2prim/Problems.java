package org.nuleak.con2prim;

import org.nuleak.eos.EosRows;

/**
 * A chunk of states that wait for their roots, in the variables of the paper's Appendix C: q = τ/D,
 * r = S/D and k = r/(1 + q). Those still open are kept at the front, in their original order.
 */
final class Problems {
  /** Not a power of two, which would put the same index of every array in one cache set. */
  static final int CAPACITY = 200;

  int count;

  // What the root finder needs, at the problem's present place.

  /** Where the problem was when it was posed. */
  final int[] origin = new int[CAPACITY];

  /** D, without the factor √γ. */
  final double[] density = new double[CAPACITY];

  final double[] q = new double[CAPACITY];
  final double[] kSquared = new double[CAPACITY];

  // The latest trial, at the same place.

  /** ρ̃ and Ye, and what the EOS has made of them. */
  final EosRows trials = new EosRows(CAPACITY);

  final double[] zSquared = new double[CAPACITY];
  final double[] lorentzFactor = new double[CAPACITY];

  /** ε̃, which may lie outside the range of the EOS. */
  final double[] energy = new double[CAPACITY];

  /** â, the ratio P/(ρ(1 + ε)) at the nearest valid state. */
  final double[] pressureRatio = new double[CAPACITY];

  // What only the outcome needs, at the problem's origin.

  /** Where the state lies in the rows. */
  final int[] index = new int[CAPACITY];

  /** The bits of the conditions met so far. */
  final int[] conditions = new int[CAPACITY];

  // S^i / D, index up.
  final double[] rX = new double[CAPACITY];
  final double[] rY = new double[CAPACITY];
  final double[] rZ = new double[CAPACITY];

  /** Moves an open problem forward, with its temperature as the next guess. */
  void move(int from, int to) {
    origin[to] = origin[from];
    density[to] = density[from];
    q[to] = q[from];
    kSquared[to] = kSquared[from];
    trials.electronFraction()[to] = trials.electronFraction()[from];
    trials.temperature()[to] = trials.temperature()[from];
  }
}
