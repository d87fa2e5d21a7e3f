package org.nuleak.simulation.internal.observer;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.nuleak.core.Units;
import org.nuleak.mesh.Mesh;
import org.nuleak.simulation.internal.evolution.Evolution;
import org.nuleak.simulation.internal.outflow.Criterion;
import org.nuleak.simulation.internal.outflow.FluidSampler;
import org.nuleak.simulation.internal.outflow.TracerLog;
import org.nuleak.simulation.internal.outflow.TracerSeeds;
import org.nuleak.simulation.internal.outflow.Tracers;
import org.nuleak.simulation.internal.outflow.TrajectoryFiles;
import org.nuleak.simulation.internal.output.RunFolder;
import org.nuleak.simulation.internal.report.HtmlReport;
import org.nuleak.simulation.internal.report.Numbers;
import org.nuleak.simulation.internal.scenario.Keys;
import org.nuleak.simulation.internal.scenario.Settings;

/**
 * Releases tracer particles, moves them after every coarse step, and logs what they meet with each
 * row of the time series. Their trajectories are written when the run ends or is stopped.
 */
final class TracerObserver implements Observer {
  private final Evolution evolution;
  private final Mesh mesh;
  private final Settings settings;
  private final Path folder;
  private final FluidSampler sampler;
  private boolean isReleased;
  private Tracers tracers = Tracers.NONE;

  /** Only rank 0 has one, once there are tracers. */
  private Optional<TracerLog> log = Optional.empty();

  private long loggedIteration = -1;
  private String note = "";

  TracerObserver(Evolution evolution, RunFolder run) {
    this.evolution = evolution;
    mesh = evolution.mesh();
    settings = evolution.model().settings();
    folder = run.path().resolve("tracers");
    sampler = new FluidSampler(evolution.hydro());
  }

  @Override
  public String name() {
    return "tracers";
  }

  @Override
  public void start(JsonNode saved) {
    if (!saved.has("particles")) {
      releaseIfDue();
      return;
    }
    isReleased = true;
    tracers = Tracers.of(SavedNumbers.read(saved.path("particles")));
    loggedIteration = saved.path("loggedIteration").asLong();
    note = saved.path("note").asText();
    int rows = saved.path("rows").asInt();
    openLog(rows);
    if (log.filter(kept -> kept.rows() < rows).isPresent()) {
      note =
          "the tracers' log was missing or short when the run was resumed, so their trajectories"
              + " lack rows before "
              + nowMs();
    }
  }

  @Override
  public void afterStep() {
    if (isReleased) {
      tracers =
          tracers.advanced(
              mesh, sampler, evolution.model().grid().timeStep(), evolution.horizons());
    } else {
      releaseIfDue();
    }
  }

  private void releaseIfDue() {
    if (mesh.iteration() < evolution.model().grid().stepsToReach(settings.get(Keys.TRACER_START))) {
      return;
    }
    double densest =
        settings.find(Keys.TRACER_DENSITY).map(Units::densityFromCgs).orElse(Double.MAX_VALUE);
    isReleased = true;
    tracers =
        new TracerSeeds(mesh, sampler, evolution.horizons(), densest)
            .place(settings.get(Keys.TRACERS));
    if (tracers.count() == 0) {
      note = "there are no tracers: at " + nowMs() + " no matter was below " + Keys.TRACER_DENSITY;
    }
    openLog(0);
    addRow();
  }

  private String nowMs() {
    return Numbers.significant(Units.timeToMs(mesh.time()), 4) + " ms";
  }

  private void openLog(int keptRows) {
    if (evolution.isRoot() && tracers.count() > 0) {
      log = Optional.of(new TracerLog(folder.resolve("log.bin"), tracers.count(), keptRows));
    }
  }

  @Override
  public void measure(Map<String, Double> row) {
    addRow();
  }

  private void addRow() {
    if (isReleased && mesh.iteration() > loggedIteration) {
      log.ifPresent(open -> open.add(mesh.time(), tracers));
      loggedIteration = mesh.iteration();
    }
  }

  @Override
  public void writeFiles(boolean isFirstOrLast) {
    if (isFirstOrLast && mesh.iteration() > 0) {
      double baryonMassMev = evolution.hydro().recovery().eos().baryonMassMev();
      log.ifPresent(open -> new TrajectoryFiles(folder, baryonMassMev).write(tracers, open));
    }
  }

  @Override
  public void save(ObjectNode state) {
    if (isReleased) {
      log.ifPresent(TracerLog::force);
      state
          .put("particles", SavedNumbers.write(tracers.toArray()))
          .put("rows", log.map(TracerLog::rows).orElse(0))
          .put("loggedIteration", loggedIteration)
          .put("note", note);
    }
  }

  @Override
  public void summarise(ObjectNode summary) {
    ObjectNode entry = describe(tracers, summary.putObject("tracers"));
    for (Criterion criterion : Criterion.values()) {
      describe(tracers.unbound(criterion), entry.putObject(criterion.key()));
    }
    String text =
        isReleased ? note : "there are no tracers yet: " + Keys.TRACER_START + " is later";
    if (!text.isEmpty()) {
      summary.withArrayProperty("notes").add(text);
    }
  }

  private static ObjectNode describe(Tracers some, ObjectNode entry) {
    return entry.put("count", some.count()).put("mass_msun", some.mass());
  }

  @Override
  public void report(HtmlReport html, RunFolder run, JsonNode summary) {
    if (tracers.count() > 0) {
      html.heading("Tracers")
          .paragraph(
              tally(tracers)
                  + " were released. Of them, "
                  + tally(tracers.unbound(Criterion.GEODESIC))
                  + " are unbound by the geodesic criterion, and "
                  + tally(tracers.unbound(Criterion.BERNOULLI))
                  + " by Bernoulli's. Their trajectories are in the folder tracers.");
    }
  }

  private static String tally(Tracers some) {
    return some.count() + " tracers with " + Numbers.significant(some.mass(), 3) + " M☉";
  }
}
