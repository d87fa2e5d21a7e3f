package org.nuleak.con2prim;

import java.util.Arrays;

/** The running counts of one worker. */
final class Tally {
  static final int STATES = 0;
  static final int FAILURES = 1;
  static final int EOS_CALLS = 2;
  static final int CORRECTIONS = 3;
  static final int REFUSALS = CORRECTIONS + Condition.values().length;

  private final long[] counts = new long[REFUSALS + Condition.values().length];

  void add(int counter, int amount) {
    counts[counter] += amount;
  }

  long get(int counter) {
    return counts[counter];
  }

  void addStatus(int code) {
    boolean failed = code >= Status.FAILED;
    counts[FAILURES] += failed ? 1 : 0;
    for (int bits = code & ~Status.FAILED; bits != 0; bits &= bits - 1) {
      counts[(failed ? REFUSALS : CORRECTIONS) + Integer.numberOfTrailingZeros(bits)]++;
    }
  }

  void reset() {
    Arrays.fill(counts, 0);
  }

  RecoveryCounts snapshot() {
    return new RecoveryCounts(counts.clone());
  }
}
