package org.nuleak.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nuleak.core.InputException;
import org.nuleak.core.Units;
import org.nuleak.eos.Range;

/** Checks the options of a sequence and of its plots, which several commands take. */
final class SequenceOptions {
  private SequenceOptions() {}

  /** Returns the values of {@code --rho-c-range} in code units, if it was given. */
  static Optional<Range> densities(double[] cgs) {
    if (cgs.length == 0) {
      return Optional.empty();
    } else if (!(cgs.length == 2 && cgs[0] < cgs[1])) {
      throw new InputException("--rho-c-range takes two densities, the lower first");
    }
    return Optional.of(new Range(Units.densityFromCgs(cgs[0]), Units.densityFromCgs(cgs[1])));
  }

  static void checkPlots(@Nullable Path folder) {
    if (folder != null && Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new InputException("--plots needs a folder, but " + folder + " is a file");
    }
  }
}
