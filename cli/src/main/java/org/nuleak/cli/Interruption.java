package org.nuleak.cli;

import java.io.PrintWriter;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.ToIntFunction;

/**
 * Turns SIGTERM and Ctrl-C into a request to stop, and holds the exit until the work has obeyed.
 */
final class Interruption {
  private final CompletableFuture<Integer> status = new CompletableFuture<>();
  private volatile boolean requested;

  private Interruption() {}

  /** Runs work that polls the request and returns an exit status, and reports its failures. */
  static int guard(PrintWriter err, ToIntFunction<BooleanSupplier> work) {
    Interruption interruption = new Interruption();
    Thread hook = new Thread(interruption::stopAndWait, "nuleak-stop");
    Runtime.getRuntime().addShutdownHook(hook);
    int result = Main.FAILED;
    try {
      result = work.applyAsInt(() -> interruption.requested);
    } catch (RuntimeException failure) {
      result = Main.report(failure, err);
    } finally {
      interruption.status.complete(result);
    }
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      // The hook is running, and ends the process with the same status.
    }
    return result;
  }

  private void stopAndWait() {
    requested = true;
    Runtime.getRuntime().halt(status.join());
  }
}
