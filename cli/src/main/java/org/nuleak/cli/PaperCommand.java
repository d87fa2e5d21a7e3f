package org.nuleak.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.nuleak.cli.paper.Extra;
import org.nuleak.cli.paper.Paper;
import org.nuleak.core.InputException;
import org.nuleak.mesh.Communicator;
import org.nuleak.simulation.internal.run.Execution;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "paper",
    description =
        "Regenerates the paper's tables and figures, and prints the path of the report. If interrupted, the same command continues.",
    footer = "%nExample:%n  nuleak paper --out paper --with-3d")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class PaperCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for the runs and the report; by default runs/paper.")
  Path out = Path.of("runs", "paper");

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Runs at a time; by default one for each processor.")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(names = "--with-3d", description = "Adds NIC-As in three dimensions.")
  boolean threeDimensions;

  @Option(
      names = "--with-scan",
      description = "Adds NIC-As at three resolutions, and a scan of central densities.")
  boolean scan;

  @Override
  public Integer call() {
    try (Communicator ranks = Communicator.world()) {
      if (ranks.size() > 1) {
        throw new InputException(
            ("'paper' runs in one process, so each of these "
                    + ranks.size()
                    + " ranks would repeat")
                + " it; start it without a launcher, and with --threads");
      }
    }
    Set<Extra> extras = EnumSet.noneOf(Extra.class);
    if (threeDimensions) {
      extras.add(Extra.THREE_DIMENSIONS);
    }
    if (scan) {
      extras.add(Extra.COLLAPSE_SCAN);
    }
    PrintWriter err = spec.commandLine().getErr();
    return Interruption.guard(
        err,
        stopRequested -> {
          try (ConsoleProgress progress = new ConsoleProgress(err)) {
            Optional<Path> report =
                Paper.regenerate(
                    out,
                    extras,
                    new Execution(threads, Communicator.single(), progress, stopRequested));
            report.ifPresentOrElse(
                spec.commandLine().getOut()::println,
                () -> progress.warn("stopped; the same command continues from here"));
            return report.isPresent() ? 0 : Main.FAILED;
          }
        });
  }
}
