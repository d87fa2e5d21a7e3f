package org.nuleak.simulation.internal.run;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.nuleak.mesh.Mesh;
import org.nuleak.simulation.internal.evolution.Evolution;
import org.nuleak.simulation.internal.observer.Observer;
import org.nuleak.simulation.internal.output.RunFolder;
import org.nuleak.simulation.internal.output.SeriesFiles;
import org.nuleak.simulation.internal.scenario.Keys;

/**
 * Calls a run's observers as their output falls due, and writes their time series. All ranks
 * measure, and rank 0 writes.
 */
final class Recorder {
  private static final long FLUSH_NANOS = 2_000_000_000L;

  private final Evolution evolution;
  private final Mesh mesh;
  private final List<Observer> observers;
  private final SeriesFiles series;
  private long lastRow = -1;
  private boolean isMeasured;
  private long flushNanos = System.nanoTime();

  Recorder(Evolution evolution, List<Observer> observers, RunFolder folder) {
    this.evolution = evolution;
    this.mesh = evolution.mesh();
    this.observers = observers;
    this.series = new SeriesFiles(folder);
  }

  /** Records the initial data. */
  void start() {
    resume(MissingNode.getInstance(), -1);
    addRow();
    observers.forEach(observer -> observer.writeFiles(true));
  }

  /** Hands the observers their saved states, and cuts the series back to the given row. */
  void resume(JsonNode states, long rowIteration) {
    lastRow = rowIteration;
    observers.forEach(observer -> observer.start(states.path(observer.name())));
    evolution.prepareStep();
    if (evolution.isRoot()) {
      series.cutAfter(lastRow);
    }
  }

  /** Takes a step, and records what is due after it. */
  void step() {
    isMeasured = false;
    evolution.step(this::afterStep);
    if (evolution.isDue(Keys.SERIES_EVERY)) {
      addRow();
    }
    observers.forEach(observer -> observer.writeFiles(false));
  }

  private void afterStep() {
    if (evolution.isDue(Keys.SERIES_EVERY)) {
      mesh.requireFinite();
    }
    observers.forEach(Observer::afterStep);
  }

  /** Records the last step, whether or not that is due. */
  void finish() {
    if (!isMeasured) {
      addRow();
    }
    series.flush(SeriesFiles.Durability.VISIBLE);
    if (mesh.iteration() > 0) {
      observers.forEach(observer -> observer.writeFiles(true));
    }
  }

  /** Puts the series so far on the disk. It asks nothing of other ranks. */
  void flush() {
    series.flush(SeriesFiles.Durability.ON_DISK);
  }

  /** Returns the iteration of the last row of the series. */
  long lastRow() {
    return lastRow;
  }

  /** Returns the observers' parts of a checkpoint, by their names. */
  ObjectNode save() {
    ObjectNode states = JsonNodeFactory.instance.objectNode();
    observers.forEach(observer -> observer.save(states.putObject(observer.name())));
    return states;
  }

  /** Measures the present state, and writes the row unless an earlier part of the run has. */
  private void addRow() {
    Map<String, Double> row = new LinkedHashMap<>();
    observers.forEach(observer -> observer.measure(row));
    isMeasured = true;
    if (evolution.isRoot() && mesh.iteration() > lastRow) {
      series.add(mesh.iteration(), mesh.time(), row);
    }
    lastRow = mesh.iteration();
    if (System.nanoTime() - flushNanos > FLUSH_NANOS) {
      series.flush(SeriesFiles.Durability.VISIBLE);
      flushNanos = System.nanoTime();
    }
  }
}
