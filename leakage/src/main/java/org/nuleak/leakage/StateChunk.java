package org.nuleak.leakage;

/**
 * A short list of states within the ranges of the EOS, in code units. The formulas pass over such a
 * list in many small loops, which the compiler vectorises and the processor overlaps. Scratch of
 * one thread.
 */
final class StateChunk {
  static final int CAPACITY = 128;

  final double[] density = new double[CAPACITY];
  final double[] temperature = new double[CAPACITY];
  final double[] electronFraction = new double[CAPACITY];

  /** Where each state came from, and where its results go. */
  final int[] origin = new int[CAPACITY];

  int count;

  void add(int from, double newDensity, double newTemperature, double ye) {
    origin[count] = from;
    density[count] = newDensity;
    temperature[count] = newTemperature;
    electronFraction[count++] = ye;
  }
}
