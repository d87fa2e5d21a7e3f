package org.nuleak.cli.paper;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BooleanSupplier;
import org.nuleak.core.ComputationException;
import org.nuleak.core.Progress;
import org.nuleak.mesh.Communicator;
import org.nuleak.simulation.RunSummary;
import org.nuleak.simulation.internal.model.EosCache;
import org.nuleak.simulation.internal.model.Model;
import org.nuleak.simulation.internal.output.RunFolder;
import org.nuleak.simulation.internal.run.Cost;
import org.nuleak.simulation.internal.run.Execution;
import org.nuleak.simulation.internal.run.Run;
import org.nuleak.simulation.internal.scenario.Keys;
import org.nuleak.simulation.internal.scenario.Settings;

/**
 * Carries out many runs, each in its own folder and from where it last stopped. Spherical runs go
 * side by side, one a thread and the longest first; a 3D run gets all threads.
 */
final class Campaign {
  private static final String TASK = "paper runs";
  private static final double CHECKPOINT_SECONDS = 30;

  private final Path folder;
  private final Execution execution;
  private final Map<String, Double> costs = new ConcurrentHashMap<>();
  private final Map<String, Double> fractions = new ConcurrentHashMap<>();
  private volatile boolean abandoned;

  Campaign(Path folder, Execution execution) {
    this.folder = folder;
    this.execution = execution;
  }

  /** Returns the results, or nothing if asked to stop. A run that fails is a result too. */
  Optional<Results> run(List<Settings> runs, EosCache cache) {
    List<Model> models =
        runs.stream()
            .map(
                settings ->
                    Model.of(settings.with(Keys.CHECKPOINT_EVERY, CHECKPOINT_SECONDS), cache))
            .toList();
    models.forEach(model -> costs.put(model.name(), new Cost(model, execution).coreSeconds()));
    runSideBySide(
        models.stream()
            .filter(Model::isOneDimensional)
            .sorted(Comparator.comparingDouble(model -> -cost(model.name())))
            .toList());
    models.stream()
        .filter(model -> !model.isOneDimensional())
        .forEach(model -> runOne(model, execution.threads()));
    if (execution.stopRequested().getAsBoolean()) {
      return Optional.empty();
    }
    execution.progress().update(TASK, 1);
    return Optional.of(
        new Results(
            models.stream()
                .map(
                    model ->
                        new Result(model, folderOf(model), RunSummary.read(folderOf(model).path())))
                .toList()));
  }

  private void runSideBySide(List<Model> models) {
    ExecutorService pool = Executors.newFixedThreadPool(execution.threads());
    try {
      List<CompletableFuture<Void>> runs = new ArrayList<>();
      models.forEach(model -> runs.add(CompletableFuture.runAsync(() -> runOne(model, 1), pool)));
      CompletableFuture.allOf(runs.toArray(CompletableFuture<?>[]::new)).join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    } finally {
      pool.shutdown();
    }
  }

  private void runOne(Model model, int threads) {
    BooleanSupplier stop = () -> abandoned || execution.stopRequested().getAsBoolean();
    RunFolder run = folderOf(model);
    if (stop.getAsBoolean()) {
      return;
    }
    Progress progress =
        new Progress() {
          @Override
          public void update(String task, double fraction) {
            report(model.name(), fraction);
          }

          @Override
          public void warn(String message) {
            execution.progress().warn(model.name() + ": " + message);
          }
        };
    try {
      Run.execute(
          model,
          run,
          new Execution(threads, Communicator.single(), progress, stop),
          Run.Start.RESUME);
    } catch (RuntimeException failure) {
      if (!(failure instanceof ComputationException && Files.exists(run.summary()))) {
        abandoned = true;
        throw failure;
      }
      progress.warn("failed: " + failure.getMessage());
    }
  }

  private void report(String name, double fraction) {
    if (fraction < 1 && fraction < fractions.getOrDefault(name, 0.0) + 0.01) {
      return;
    }
    fractions.put(name, fraction);
    double done =
        fractions.entrySet().stream()
            .mapToDouble(entry -> entry.getValue() * cost(entry.getKey()))
            .sum();
    double all = costs.values().stream().mapToDouble(Double::doubleValue).sum();
    execution.progress().update(TASK, Math.min(done / all, 0.999));
  }

  private double cost(String name) {
    return costs.getOrDefault(name, 0.0);
  }

  private RunFolder folderOf(Model model) {
    return new RunFolder(folder.resolve(model.name()));
  }
}
