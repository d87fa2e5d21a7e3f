package org.nuleak.con2prim.internal.recovery;

import java.util.Arrays;

/** The running counts of one worker. Conditions are bits of {@link StatusCodes}. */
public final class Counters {
  private static final int CONDITIONS = StatusCodes.index(StatusCodes.FAILED);

  private long states;
  private long failures;
  private long eosCalls;
  private final long[] corrections = new long[CONDITIONS];
  private final long[] refusals = new long[CONDITIONS];

  public long states() {
    return states;
  }

  public long failures() {
    return failures;
  }

  public long eosCalls() {
    return eosCalls;
  }

  public long corrections(int condition) {
    return corrections[StatusCodes.index(condition)];
  }

  public long refusals(int condition) {
    return refusals[StatusCodes.index(condition)];
  }

  /** Returns new counters that hold the sum. */
  public Counters plus(Counters other) {
    Counters sum = new Counters();
    sum.states = states + other.states;
    sum.failures = failures + other.failures;
    sum.eosCalls = eosCalls + other.eosCalls;
    Arrays.setAll(sum.corrections, i -> corrections[i] + other.corrections[i]);
    Arrays.setAll(sum.refusals, i -> refusals[i] + other.refusals[i]);
    return sum;
  }

  public Counters copy() {
    return plus(new Counters());
  }

  public void reset() {
    states = 0;
    failures = 0;
    eosCalls = 0;
    Arrays.fill(corrections, 0);
    Arrays.fill(refusals, 0);
  }

  void addBatch(int stateCount, int eosCallCount) {
    states += stateCount;
    eosCalls += eosCallCount;
  }

  /** Counts so many states of one status code. */
  void addStatus(int code, int count) {
    boolean failed = code >= StatusCodes.FAILED;
    failures += failed ? count : 0;
    for (int bits = code & ~StatusCodes.FAILED; bits != 0; bits &= bits - 1) {
      (failed ? refusals : corrections)[StatusCodes.index(bits)] += count;
    }
  }
}
