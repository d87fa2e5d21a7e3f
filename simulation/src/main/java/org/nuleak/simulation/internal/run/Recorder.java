package org.nuleak.simulation.internal.run;

import java.util.Optional;
import org.nuleak.mesh.Mesh;
import org.nuleak.mesh.output.GridOutput;
import org.nuleak.radiation.internal.NeutrinoEnergy;
import org.nuleak.simulation.internal.diagnostics.Probe;
import org.nuleak.simulation.internal.diagnostics.Scalars;
import org.nuleak.simulation.internal.diagnostics.Snapshot;
import org.nuleak.simulation.internal.evolution.Evolution;
import org.nuleak.simulation.internal.run.SeriesFiles.Durability;
import org.nuleak.simulation.internal.scenario.Key;
import org.nuleak.simulation.internal.scenario.Keys;

/**
 * Writes a run's output as it falls due. All ranks measure, and rank 0 writes. The last step gets
 * output too, but leaves no trace in what follows, so a resumed run equals an unbroken one.
 */
final class Recorder {
  private static final long FLUSH_NANOS = 2_000_000_000L;

  private final Evolution evolution;
  private final Mesh mesh;
  private final RunFolder folder;
  private final SeriesFiles series;
  private final Optional<GridOutput> gridOutput;
  private final boolean writes;
  private RunState.Row lastRow = new RunState.Row(0, 0, NeutrinoEnergy.ZERO);
  private long flushNanos = System.nanoTime();

  Recorder(Evolution evolution, RunFolder folder) {
    this.evolution = evolution;
    this.mesh = evolution.mesh();
    this.folder = folder;
    this.series = new SeriesFiles(folder);
    this.gridOutput = GridFiles.of(evolution, folder);
    this.writes = mesh.layout().communicator().rank() == 0;
  }

  void start() {
    discardAfter(-1, -1);
    addRow(evolution.luminosities());
    writeProfile();
    writeGrid();
  }

  void continueFrom(RunState.Row row) {
    lastRow = row;
    discardAfter(row.iteration(), mesh.iteration());
  }

  private void discardAfter(long row, long iteration) {
    gridOutput.ifPresent(output -> output.discardLaterThan(mesh));
    if (writes) {
      series.cutAfter(row);
      folder.deleteSnapshotsAfter(iteration);
    }
  }

  /** Records what is due after a step, and returns whether that was a row of the time series. */
  boolean afterStep() {
    boolean rowDue = isDue(Keys.SERIES_EVERY);
    if (rowDue) {
      mesh.requireFinite();
      evolution.searchHorizon();
      addMeanRow();
      lastRow = new RunState.Row(mesh.iteration(), mesh.time(), evolution.radiated());
    }
    if (isDue(Keys.PROFILES_EVERY)) {
      writeProfile();
    }
    if (isDue(Keys.GRID_EVERY)) {
      writeGrid();
    }
    return rowDue;
  }

  void finish() {
    if (mesh.iteration() > lastRow.iteration()) {
      addMeanRow();
    }
    series.flush(Durability.VISIBLE);
    if (mesh.iteration() > 0) {
      writeProfile();
      writeGrid();
    }
  }

  void flush() {
    series.flush(Durability.ON_DISK);
  }

  RunState.Row lastRow() {
    return lastRow;
  }

  private boolean isDue(Key<Double> interval) {
    return evolution
        .model()
        .settings()
        .find(interval)
        .map(
            milliseconds ->
                mesh.iteration() % evolution.model().grid().stepsNearest(milliseconds) == 0)
        .orElse(false);
  }

  /** Adds a row whose luminosities are the energies removed since the last, over the interval. */
  private void addMeanRow() {
    addRow(evolution.radiated().rateSince(lastRow.radiated(), mesh.time() - lastRow.time()));
  }

  private void addRow(NeutrinoEnergy luminosities) {
    var row = Scalars.measure(evolution, luminosities);
    if (writes) {
      series.add(mesh.iteration(), mesh.time(), row);
    }
    if (System.nanoTime() - flushNanos > FLUSH_NANOS) {
      series.flush(Durability.VISIBLE);
      flushNanos = System.nanoTime();
    }
  }

  private void writeProfile() {
    Snapshot profile = Probe.line(evolution);
    if (writes) {
      profile.write(folder.profile(mesh.iteration()));
    }
  }

  private void writeGrid() {
    Snapshot plane = Probe.plane(evolution);
    if (writes) {
      plane.write(folder.plane(mesh.iteration()));
    }
    gridOutput.ifPresent(output -> output.write(mesh));
  }
}
