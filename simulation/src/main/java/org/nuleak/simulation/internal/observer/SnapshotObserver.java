package org.nuleak.simulation.internal.observer;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.nuleak.core.Units;
import org.nuleak.mesh.Mesh;
import org.nuleak.mesh.output.GridOutput;
import org.nuleak.simulation.internal.evolution.Evolution;
import org.nuleak.simulation.internal.output.Figures;
import org.nuleak.simulation.internal.output.RunFolder;
import org.nuleak.simulation.internal.output.Snapshot;
import org.nuleak.simulation.internal.report.HtmlReport;
import org.nuleak.simulation.internal.report.Numbers;
import org.nuleak.simulation.internal.scenario.Keys;

/** Writes the state itself: profiles along x, planes, and the fields of the grid. */
final class SnapshotObserver implements Observer {
  private final Evolution evolution;
  private final Mesh mesh;
  private final RunFolder folder;
  private final Optional<GridOutput> gridOutput;

  SnapshotObserver(Evolution evolution, RunFolder folder) {
    this.evolution = evolution;
    this.mesh = evolution.mesh();
    this.folder = folder;
    this.gridOutput = GridFiles.of(evolution, folder);
  }

  @Override
  public String name() {
    return "snapshots";
  }

  /** Removes what an earlier part of the run wrote beyond its checkpoint. */
  @Override
  public void start(JsonNode saved) {
    gridOutput.ifPresent(output -> output.discardLaterThan(mesh));
    if (evolution.isRoot()) {
      folder.deleteSnapshotsAfter(mesh.iteration());
    }
  }

  @Override
  public void writeFiles(boolean isFirstOrLast) {
    if (isFirstOrLast || evolution.isDue(Keys.PROFILES_EVERY)) {
      write(SnapshotSampler.line(evolution), folder.profile(mesh.iteration()));
    }
    if (isFirstOrLast || evolution.isDue(Keys.GRID_EVERY)) {
      write(SnapshotSampler.plane(evolution), folder.plane(mesh.iteration()));
      if (evolution.model().showsMeridionalPlane()) {
        write(SnapshotSampler.meridionalPlane(evolution), folder.meridionalPlane(mesh.iteration()));
      }
      gridOutput.ifPresent(output -> output.write(mesh));
    }
  }

  private void write(Snapshot snapshot, Path file) {
    if (evolution.isRoot()) {
      snapshot.write(file);
    }
  }

  @Override
  public void report(HtmlReport html, RunFolder run, JsonNode summary) {
    reportLast(html, "meridional", run.meridionalPlanes());
    if (!evolution.model().isAxisymmetric()) {
      reportLast(html, "equatorial", run.planes());
    }
  }

  private void reportLast(HtmlReport html, String name, List<Path> planes) {
    if (planes.isEmpty()) {
      return;
    }
    Snapshot plane = Snapshot.read(planes.get(planes.size() - 1));
    html.heading("The " + name + " plane at " + Numbers.significant(plane.timeMs(), 3) + " ms")
        .paragraph("Lengths are coordinate lengths. The atmosphere is grey." + insideHorizon())
        .figure(
            Figures.slice(plane, "ρ [g/cm³]", plane.get(Snapshot.Value.DENSITY_G_CM3))
                .logarithmic(7),
            "Density.")
        .figure(
            Figures.slice(plane, "T [MeV]", plane.get(Snapshot.Value.TEMPERATURE_MEV)),
            "Temperature.")
        .figure(Figures.slice(plane, "Ye", plane.get(Snapshot.Value.YE)), "Electron fraction.");
    if (evolution.model().initial().angularMomentum() != 0) {
      html.figure(
          Figures.slice(plane, "spin [Hz]", plane.get(Snapshot.Value.SPIN_HZ)),
          "Ω/2π, as seen from infinity.");
    }
    if (evolution.physics().neutrinos().isPresent()) {
      html.figure(
          Figures.slice(plane, "emissivity [erg/(cm³ s)]", plane.totalEmissivity()).logarithmic(6),
          "Emissivity of all species.");
    }
  }

  private String insideHorizon() {
    return evolution
        .horizons()
        .heaviest()
        .map(horizon -> Numbers.significant(Units.lengthToKm(horizon.radius()), 3))
        .map(
            km ->
                " The maps include the inside of the horizon, of radius "
                    + km
                    + " km, from which nothing escapes.")
        .orElse("");
  }
}
