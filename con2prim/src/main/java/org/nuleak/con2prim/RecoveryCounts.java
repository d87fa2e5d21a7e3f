package org.nuleak.con2prim;

import java.util.Arrays;

/** What a {@link Con2PrimWorker} has done. Immutable and thread-safe. */
public final class RecoveryCounts {
  /** Nothing yet. */
  public static final RecoveryCounts NONE = new Tally().snapshot();

  private final long[] counts;

  RecoveryCounts(long[] counts) {
    this.counts = counts;
  }

  /** Returns the number of states that it was given. */
  public long states() {
    return counts[Tally.STATES];
  }

  /** Returns the number of states whose recovery failed. */
  public long failures() {
    return counts[Tally.FAILURES];
  }

  /** Returns the number of EOS evaluations spent on finding roots. */
  public long eosCalls() {
    return counts[Tally.EOS_CALLS];
  }

  /** Returns the number of states in which this condition was corrected. */
  public long corrections(Condition condition) {
    return counts[Tally.CORRECTIONS + condition.slot()];
  }

  /** Returns the number of states that failed with this condition. */
  public long failures(Condition condition) {
    return counts[Tally.REFUSALS + condition.slot()];
  }

  /** Returns the sum with the counts of another worker. */
  public RecoveryCounts plus(RecoveryCounts other) {
    long[] sum = new long[counts.length];
    Arrays.setAll(sum, i -> counts[i] + other.counts[i]);
    return new RecoveryCounts(sum);
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(states() + " states, " + failures() + " failed");
    for (Condition condition : Condition.values()) {
      if (corrections(condition) + failures(condition) > 0) {
        text.append("; ").append(condition).append(": ").append(corrections(condition));
        text.append(" corrected, ").append(failures(condition)).append(" refused");
      }
    }
    return text.toString();
  }
}
