package org.nuleak.con2prim;

/**
 * A chunk of states that wait for their roots, in the variables of the paper's Appendix C: q = τ/D,
 * r = S/D and k = r/(1 + q).
 */
final class Problems {
  static final int CAPACITY = 128;

  int count;

  /** Where each state lies in the rows. */
  final int[] index = new int[CAPACITY];

  /** The bits of the conditions met so far. */
  final int[] conditions = new int[CAPACITY];

  /** D, without the factor √γ. */
  final double[] density = new double[CAPACITY];

  final double[] q = new double[CAPACITY];
  final double[] kSquared = new double[CAPACITY];

  // S^i / D, index up.
  final double[] rX = new double[CAPACITY];
  final double[] rY = new double[CAPACITY];
  final double[] rZ = new double[CAPACITY];

  final double[] electronFraction = new double[CAPACITY];
  final double[] temperatureGuess = new double[CAPACITY];

  // The latest trial of the root finder.
  final double[] zSquared = new double[CAPACITY];
  final double[] lorentzFactor = new double[CAPACITY];

  /** ε̃, which may lie outside the range of the EOS. */
  final double[] energy = new double[CAPACITY];
}
