package org.nuleak.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.nuleak.core.InputException;
import org.nuleak.core.Progress;
import org.nuleak.mesh.Communicator;
import org.nuleak.simulation.RunSummary;
import org.nuleak.simulation.Scenario;
import org.nuleak.simulation.Simulation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "run",
    description = "Evolves a built-in scenario or a YAML or JSON file, and prints its summary.",
    footer =
        "%nExamples:%n  nuleak run hot-star%n  nuleak run hot-star --set eos=ls220 --set time.end_ms=1 --out ls220-star%n"
            + "  mpirun -np 4 nuleak run my-star.yaml --out my-star --resume%n"
            + "  NULEAK_MPI=off nuleak run hot-star    (alone, inside a Slurm allocation)")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class RunCommand implements Callable<Integer> {
  /** How long other ranks leave rank 0 to report a failure that all of them met. */
  private static final Duration COURTESY = Duration.ofSeconds(2);

  @Spec CommandSpec spec;

  @Parameters(paramLabel = "SCENARIO", description = "A name from 'nuleak scenarios', or a file.")
  String scenarioName;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for the output; by default a new one under runs/.")
  @Nullable Path out;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Changes a key of the scenario; may be repeated.")
  List<String> changes = new ArrayList<>();

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads in each rank; by default all processors.")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--resume",
      description =
          "Continues from the newest sound checkpoint, or from the start if there is none.")
  boolean resume;

  @Option(
      names = "--dry-run",
      description = "Prints the grid, the memory and the estimated time, and evolves nothing.")
  boolean dryRun;

  @Override
  public Integer call() {
    PrintWriter err = spec.commandLine().getErr();
    Communicator ranks = Communicator.world();
    return Interruption.guard(
        err,
        stopRequested -> {
          try {
            int status = execute(ranks, stopRequested);
            ranks.close();
            return status;
          } catch (RuntimeException failure) {
            if (ranks.rank() > 0) {
              LockSupport.parkNanos(COURTESY.toNanos());
            }
            int status = Main.report(failure, err);
            ranks.abort(status);
            return status;
          }
        });
  }

  private int execute(Communicator ranks, BooleanSupplier stopRequested) {
    Scenario scenario = scenario();
    boolean speaks = ranks.rank() == 0;
    PrintWriter results =
        speaks ? spec.commandLine().getOut() : new PrintWriter(Writer.nullWriter());
    try (ConsoleProgress console = new ConsoleProgress(spec.commandLine().getErr())) {
      Progress progress = speaks ? console : Progress.SILENT;
      Simulation simulation =
          Simulation.of(scenario)
              .withThreads(threads)
              .withCommunicator(ranks)
              .withProgress(progress)
              .withStopRequest(stopRequested);
      if (dryRun) {
        results.print(simulation.describe());
        results.flush();
        return 0;
      }
      Path folder = folder(scenario, ranks);
      RunSummary summary = resume ? simulation.resume(folder) : simulation.run(folder);
      results.println(summary);
      progress.warn(
          summary.isFinished()
              ? "the report is " + folder.resolve("report.html")
              : "stopped at "
                  + (float) summary.endMs()
                  + " ms with a checkpoint; continue with --out "
                  + folder
                  + " --resume");
      return summary.isFinished() ? 0 : Main.FAILED;
    }
  }

  private Scenario scenario() {
    Scenario scenario = Scenario.named(scenarioName);
    for (String change : changes) {
      String[] parts = change.split("=", 2);
      if (parts.length < 2) {
        throw new InputException("--set " + change + " must have the form KEY=VALUE");
      }
      try {
        scenario = scenario.with(parts[0], parts[1]);
      } catch (InputException e) {
        throw new InputException("--set: " + e.getMessage(), e);
      }
    }
    return scenario;
  }

  /**
   * Without --out: the first free one of runs/NAME, runs/NAME-2 and so on, or the last to resume.
   */
  private Path folder(Scenario scenario, Communicator ranks) {
    if (out != null) {
      return out;
    }
    String stem = scenario.name().replaceAll("[^A-Za-z0-9_-]+", "_");
    stem = stem.substring(0, Math.min(stem.length(), 80));
    Path latest = Path.of("runs", stem);
    Path free = latest;
    for (int number = 2; Files.exists(free); number++) {
      latest = free;
      free = Path.of("runs", stem + "-" + number);
    }
    byte[] chosen = (resume ? latest : free).toString().getBytes(StandardCharsets.UTF_8);
    return Path.of(new String(ranks.broadcast(chosen), StandardCharsets.UTF_8));
  }
}
