package org.nuleak.simulation;

import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import org.nuleak.core.ComputationException;
import org.nuleak.core.InputException;
import org.nuleak.core.Progress;
import org.nuleak.mesh.Communicator;
import org.nuleak.simulation.internal.model.EosCache;
import org.nuleak.simulation.internal.model.Model;
import org.nuleak.simulation.internal.output.RunFolder;
import org.nuleak.simulation.internal.run.Cost;
import org.nuleak.simulation.internal.run.Execution;
import org.nuleak.simulation.internal.run.Run;

/**
 * Evolves a {@link Scenario} and writes its output. Results are the same bit for bit on any number
 * of threads and ranks, and whether or not the run was resumed. Java must be started with {@code
 * --add-modules jdk.incubator.vector}. Immutable and thread-safe.
 *
 * <pre>{@code
 * Scenario scenario = Scenario.named("hot-star").with("grid.symmetry", "spherical");
 * double radiatedErg = Simulation.of(scenario).run(Path.of("star")).neutrinoEnergyErg();
 * }</pre>
 */
public final class Simulation {

  private final Scenario scenario;
  private final Execution execution;

  private Simulation(Scenario scenario, Execution execution) {
    this.scenario = scenario;
    this.execution = execution;
  }

  /** Returns a silent simulation on all processors of this process. */
  public static Simulation of(Scenario scenario) {
    int processors = Runtime.getRuntime().availableProcessors();
    return new Simulation(
        scenario, new Execution(processors, Communicator.single(), Progress.SILENT, () -> false));
  }

  /** Returns a copy that uses from 1 to 4096 threads in each rank. */
  public Simulation withThreads(int threads) {

    return new Simulation(
        scenario,
        new Execution(
            threads, execution.communicator(), execution.progress(), execution.stopRequested()));
  }

  /**
   * Returns a copy that shares the work among ranks, which must all make the same calls and see the
   * same output folder. After an exception, call {@link Communicator#abort}.
   */
  public Simulation withCommunicator(Communicator ranks) {
    return new Simulation(
        scenario,
        new Execution(execution.threads(), ranks, execution.progress(), execution.stopRequested()));
  }

  /** Returns a copy that reports its progress and warnings. */
  public Simulation withProgress(Progress progress) {
    return new Simulation(
        scenario,
        new Execution(
            execution.threads(), execution.communicator(), progress, execution.stopRequested()));
  }

  /** Returns a copy that asks before each step whether to write a checkpoint and stop early. */
  public Simulation withStopRequest(BooleanSupplier stopRequested) {
    return new Simulation(
        scenario,
        new Execution(
            execution.threads(), execution.communicator(), execution.progress(), stopRequested));
  }

  /**
   * Checks the scenario without evolving it, and describes its star, grid, memory and time for a
   * person to read.
   *
   * @throws InputException if the scenario cannot run
   */
  public String describe() {
    return new Cost(model(), execution).describe();
  }

  /**
   * Runs from the start into a folder, which is created if need be.
   *
   * @throws InputException if the scenario cannot run, or the folder holds another run's output
   * @throws ComputationException if the evolution fails; the folder then keeps the last checkpoint
   *     and gets a summary and a report
   */
  public RunSummary run(Path folder) {
    return new RunSummary(Run.execute(model(), new RunFolder(folder), execution, Run.Start.FRESH));
  }

  /**
   * Continues the run in a folder from its newest sound checkpoint, or from the start if it has
   * none. The end time and the output may differ from those of the earlier part.
   *
   * @throws InputException if the scenario differs in anything else
   * @throws ComputationException as {@link #run} does
   */
  public RunSummary resume(Path folder) {
    return new RunSummary(Run.execute(model(), new RunFolder(folder), execution, Run.Start.RESUME));
  }

  private Model model() {
    Model model = Model.of(scenario.settings(), new EosCache(execution.progress()));
    model.notes().forEach(execution.progress()::warn);
    return model;
  }
}
