package org.nuleak.mesh.internal.parallel;

import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.nuleak.core.ComputationException;
import org.nuleak.core.InputException;

/**
 * Holds back a failure on one rank until all ranks can throw it together. Meanwhile the failed rank
 * goes on exchanging messages, so that no other waits for it for ever.
 */
public final class SharedFailure {
  private final Transport transport;
  private @Nullable RuntimeException failure;
  private long phase;
  private long failedPhase;

  public SharedFailure(Transport transport) {
    this.transport = transport;
  }

  /** Runs an action on every rank, and throws on every rank if it fails on one. Collective. */
  public static void onAnyRank(Transport transport, Runnable action) {
    SharedFailure shared = new SharedFailure(transport);
    try {
      action.run();
    } catch (RuntimeException thrown) {
      shared.hold(thrown);
    }
    shared.throwIfAny();
  }

  /** Marks a point that all ranks pass, so that a failure can be told from its consequences. */
  public void nextPhase() {
    phase++;
  }

  public boolean isHeld() {
    return failure != null;
  }

  /** Keeps a failure for later; a rank that is alone throws it at once. */
  public void hold(RuntimeException thrown) {
    if (transport.size() == 1) {
      throw thrown;
    }
    failure = thrown;
    failedPhase = phase;
  }

  /** Throws the earliest failure of any rank, if there is one, on all ranks. Collective. */
  public void throwIfAny() {
    if (transport.size() == 1) {
      return;
    }
    RuntimeException own = failure;
    failure = null;
    phase = 0;
    double[] phases = new double[transport.size()];
    phases[transport.rank()] = own == null ? 0 : failedPhase + 1;
    phases = transport.merge(phases);
    int first = -1;
    for (int rank = 0; rank < phases.length; rank++) {
      if (phases[rank] > 0 && (first < 0 || phases[rank] < phases[first])) {
        first = rank;
      }
    }
    if (first >= 0) {
      byte[] bytes = transport.broadcast(describe(own).getBytes(StandardCharsets.UTF_8), first);
      throw own != null && first == transport.rank()
          ? own
          : revive(new String(bytes, StandardCharsets.UTF_8));
    }
  }

  private static String describe(@Nullable RuntimeException thrown) {
    if (thrown instanceof InputException) {
      return "I" + thrown.getMessage();
    }
    return "C" + (thrown instanceof ComputationException ? thrown.getMessage() : thrown);
  }

  private static RuntimeException revive(String description) {
    String message = description.substring(1);
    return description.startsWith("I")
        ? new InputException(message)
        : new ComputationException(message);
  }
}
