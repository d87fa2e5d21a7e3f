package org.nuleak.simulation.internal.run;

import java.util.function.BooleanSupplier;
import org.nuleak.core.InputException;
import org.nuleak.core.Progress;
import org.nuleak.mesh.Communicator;
import org.nuleak.mesh.Layout;
import org.nuleak.simulation.internal.model.Model;

/** How a run is carried out. None of it changes the results. */
public record Execution(
    int threads, Communicator communicator, Progress progress, BooleanSupplier stopRequested) {
  private static final int MOST_THREADS = 4096;

  public Execution {
    if (threads < 1 || threads > MOST_THREADS) {
      throw new InputException(
          "the number of threads is " + threads + " but must be from 1 to " + MOST_THREADS);
    }
  }

  public boolean isRoot() {
    return communicator.rank() == 0;
  }

  public Layout layout(Model model) {
    return model
        .grid()
        .layout(model.settings())
        .threads(threads)
        .communicator(communicator)
        .build();
  }
}
