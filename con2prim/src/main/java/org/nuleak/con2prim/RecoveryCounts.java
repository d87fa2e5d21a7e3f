package org.nuleak.con2prim;

import org.nuleak.con2prim.internal.recovery.Counters;

/** What a {@link Con2PrimWorker} has done. Immutable and thread-safe. */
public final class RecoveryCounts {
  /** Nothing yet. */
  public static final RecoveryCounts NONE = new RecoveryCounts(new Counters());

  private final Counters counts;

  RecoveryCounts(Counters running) {
    counts = running.copy();
  }

  /** Returns the number of states that it was given. */
  public long states() {
    return counts.states();
  }

  /** Returns the number of states whose recovery failed. */
  public long failures() {
    return counts.failures();
  }

  /** Returns the number of EOS evaluations spent on finding roots. */
  public long eosCalls() {
    return counts.eosCalls();
  }

  /** Returns the number of states in which this condition was corrected. */
  public long corrections(Condition condition) {
    return counts.corrections(condition.bit());
  }

  /** Returns the number of states that failed with this condition. */
  public long failures(Condition condition) {
    return counts.refusals(condition.bit());
  }

  /** Returns the sum with the counts of another worker. */
  public RecoveryCounts plus(RecoveryCounts other) {
    return new RecoveryCounts(counts.plus(other.counts));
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
