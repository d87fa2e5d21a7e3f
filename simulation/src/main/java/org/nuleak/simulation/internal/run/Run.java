package org.nuleak.simulation.internal.run;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.nuleak.core.ComputationException;
import org.nuleak.core.InputException;
import org.nuleak.core.Units;
import org.nuleak.mesh.Checkpoints;
import org.nuleak.mesh.Communicator;
import org.nuleak.mesh.Mesh;
import org.nuleak.simulation.internal.OutputFiles;
import org.nuleak.simulation.internal.evolution.Evolution;
import org.nuleak.simulation.internal.evolution.InitialBaryons;
import org.nuleak.simulation.internal.model.Model;
import org.nuleak.simulation.internal.observer.Observer;
import org.nuleak.simulation.internal.observer.Observers;
import org.nuleak.simulation.internal.output.RunFolder;
import org.nuleak.simulation.internal.scenario.Keys;
import org.nuleak.simulation.internal.scenario.ScenarioReader;
import org.nuleak.simulation.internal.scenario.Settings;

/** Takes one model from its start, or its newest checkpoint, to its end. */
public final class Run {
  /** Whether a folder that already holds a run is refused or continued. */
  public enum Start {
    FRESH,
    RESUME
  }

  private final Evolution evolution;
  private final Mesh mesh;
  private final Settings settings;
  private final RunFolder folder;
  private final Execution execution;
  private final Checkpoints checkpoints;
  private final List<Observer> observers;
  private final Recorder recorder;
  private final long startNanos;
  private final List<String> resumeNotes = new ArrayList<>();
  private double earlierSeconds;
  private double checkpointSeconds;
  private double reportSeconds;
  private long checkpointIteration = -1;

  private Run(
      Evolution evolution,
      List<Observer> observers,
      RunFolder folder,
      Execution execution,
      long startNanos) {
    this.evolution = evolution;
    this.mesh = evolution.mesh();
    this.settings = evolution.model().settings();
    this.folder = folder;
    this.execution = execution;
    this.checkpoints = new Checkpoints(folder.checkpoints());
    this.observers = observers;
    this.recorder = new Recorder(evolution, observers, folder);
    this.startNanos = startNanos;
  }

  /** Runs a model and returns its summary. Collective. */
  public static ObjectNode execute(
      Model model, RunFolder folder, Execution execution, Start start) {
    return execute(model, folder, execution, start, Observers::of);
  }

  /** Runs a model with the observers that the given function chooses. */
  static ObjectNode execute(
      Model model,
      RunFolder folder,
      Execution execution,
      Start start,
      BiFunction<Evolution, RunFolder, List<Observer>> observers) {
    long startNanos = System.nanoTime();
    new Cost(model, execution).requireMemory();
    Optional<FolderLock> lock =
        execution.isRoot() ? Optional.of(new FolderLock(folder.path())) : Optional.empty();
    try {
      if (execution.isRoot()) {
        requireUsable(folder, model.settings(), start);
      }
      execution.communicator().barrier();
      try (Evolution evolution = new Evolution(model, execution.layout(model))) {
        Run run =
            new Run(evolution, observers.apply(evolution, folder), folder, execution, startNanos);
        run.begin(start);
        return run.toEnd();
      }
    } finally {
      lock.ifPresent(FolderLock::close);
    }
  }

  private static void requireUsable(RunFolder folder, Settings settings, Start start) {
    boolean isOurs = Files.exists(folder.scenario());
    if (start == Start.RESUME && isOurs) {
      RunState.requireSameRun(ScenarioReader.read(folder.scenario()), settings);
    } else if (folder.holdsOutput()
        && (start == Start.FRESH || !Files.exists(folder.checkpoints()))) {
      throw new InputException(
          folder.path()
              + " already holds the output of a run: choose another folder"
              + (isOurs ? ", or continue that run with --resume" : ""));
    }
  }

  private void begin(Start start) {
    Optional<RunState> saved =
        start == Start.RESUME
            ? checkpoints.restore(mesh, execution.progress()).map(RunState::fromBytes)
            : Optional.empty();
    saved.ifPresentOrElse(this::continueFrom, this::initialise);
    if (execution.isRoot()) {
      OutputFiles.write(folder.scenario(), settings.toYaml());
      OutputFiles.delete(folder.summary());
    }
    if (saved.isEmpty()) {
      recorder.start();
    } else {
      recorder.resume(saved.get().observers(), saved.get().lastRow());
    }
    checkpointSeconds = seconds();
    reportSeconds = checkpointSeconds;
  }

  /** Sets the initial data, and checks them before anything is written. */
  private void initialise() {
    evolution.initialise();
    InitialBaryons baryons = InitialBaryons.of(evolution);
    baryons.requireClose();
    baryons.note().ifPresent(execution.progress()::warn);
  }

  private void continueFrom(RunState state) {
    Settings earlier = ScenarioReader.parse("the checkpoint's scenario", state.scenario());
    RunState.requireSameRun(earlier, settings);
    if (mesh.iteration() > evolution.model().grid().stepsToReach(settings.get(Keys.END))) {
      throw new InputException(
          Keys.END
              + " is "
              + settings.get(Keys.END)
              + " but the run has already reached "
              + (float) Units.timeToMs(mesh.time())
              + " ms");
    }
    resumeNotes.addAll(state.notes());
    new StoredPressure(evolution)
        .check(earlier.get(Keys.EOS))
        .filter(note -> !resumeNotes.contains(note))
        .ifPresent(resumeNotes::add);
    resumeNotes.forEach(execution.progress()::warn);
    earlierSeconds = state.wallSeconds();
    checkpointIteration = mesh.iteration();
  }

  private ObjectNode toEnd() {
    try {
      boolean finished = evolve();
      checkpoint();
      recorder.finish();
      ObjectNode summary = summary(finished ? "finished" : "interrupted");
      summary.put("state_sha256", mesh.stateSha256());
      if (execution.isRoot()) {
        publish(summary);
      }
      return summary;
    } catch (ComputationException | UncheckedIOException failure) {
      if (execution.isRoot()) {
        reportFailure(failure);
      }
      throw failure;
    }
  }

  /** Steps to the end, and returns false if asked to stop before it. */
  private boolean evolve() {
    Communicator ranks = execution.communicator();
    String task = evolution.model().name();
    while (mesh.iteration() < lastStep()) {
      execution.progress().update(task, (double) mesh.iteration() / lastStep());
      if (ranks.any(execution.stopRequested().getAsBoolean())) {
        return false;
      }
      recorder.step();
      if (ranks.any(seconds() - checkpointSeconds >= settings.get(Keys.CHECKPOINT_EVERY))) {
        checkpoint();
      }
      if (execution.isRoot() && seconds() - reportSeconds >= settings.get(Keys.REPORT_EVERY)) {
        refreshReport();
      }
    }
    execution.progress().update(task, 1);
    return true;
  }

  /** A report that cannot be written is no reason to lose the run. */
  private void refreshReport() {
    try {
      recorder.flush();
      RunReport.write(folder, evolution.model(), observers, summary("running"));
    } catch (ComputationException | UncheckedIOException | InputException failure) {
      execution.progress().warn("the report was not refreshed: " + failure.getMessage());
    }
    reportSeconds = seconds();
  }

  private long lastStep() {
    double endMs =
        observers.stream().mapToDouble(Observer::endMs).reduce(settings.get(Keys.END), Math::min);
    return evolution.model().grid().stepsToReach(endMs);
  }

  /** Saves the state, unless it is saved already; a state that is not finite is never saved. */
  private void checkpoint() {
    if (mesh.iteration() != checkpointIteration) {
      mesh.requireFinite();
      recorder.flush();
      RunState state =
          new RunState(
              settings.toYaml(), recorder.lastRow(), seconds(), recorder.save(), resumeNotes);
      checkpoints.write(mesh, state.toBytes());
      checkpointIteration = mesh.iteration();
      checkpointSeconds = seconds();
    }
  }

  /** Writes what rank 0 knows without asking the others, which may not have met the failure. */
  private void reportFailure(RuntimeException failure) {
    try {
      recorder.flush();
      publish(summary("failed").put("error", failure.getMessage()));
    } catch (ComputationException | UncheckedIOException | InputException alsoFailed) {
      failure.addSuppressed(alsoFailed);
    }
  }

  private ObjectNode summary(String status) {
    ObjectNode summary = SummaryFile.of(status, evolution, observers, seconds());
    resumeNotes.forEach(summary.withArrayProperty("notes")::add);
    return summary;
  }

  private void publish(ObjectNode summary) {
    OutputFiles.write(folder.summary(), summary.toPrettyString() + "\n");
    RunReport.write(folder, evolution.model(), observers, summary);
  }

  private double seconds() {
    return earlierSeconds + 1e-9 * (double) (System.nanoTime() - startNanos);
  }
}
