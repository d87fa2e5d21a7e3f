package org.nuleak.simulation.internal.observer;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import org.nuleak.core.Units;
import org.nuleak.simulation.internal.evolution.Evolution;
import org.nuleak.simulation.internal.output.Figures;
import org.nuleak.simulation.internal.output.RunFolder;
import org.nuleak.simulation.internal.output.Series;
import org.nuleak.simulation.internal.output.Snapshot;
import org.nuleak.simulation.internal.report.HtmlReport;
import org.nuleak.simulation.internal.report.LinePlot;
import org.nuleak.simulation.internal.report.Numbers;

/** The fluid's angular momentum about the z axis, how well it is kept, and the rotation profile. */
public final class RotationObserver implements Observer {
  public static final String ANGULAR_MOMENTUM = "angular_momentum.";
  public static final String REPAIRED = "repaired_angular_momentum.";

  private static final int MOST_PROFILES_SHOWN = 6;

  private final Evolution evolution;
  private double initial;
  private double present;

  RotationObserver(Evolution evolution) {
    this.evolution = evolution;
  }

  @Override
  public String name() {
    return "rotation";
  }

  @Override
  public void start(JsonNode saved) {
    present = integral();
    initial = saved.path("initialAngularMomentum").asDouble(present);
  }

  @Override
  public void measure(Map<String, Double> row) {
    present = integral();
    row.put(ANGULAR_MOMENTUM, present);
    evolution
        .hydro()
        .repairedAngularMomentum()
        .ifPresent(repaired -> row.put(REPAIRED, evolution.mesh().integrate(repaired)));
  }

  private double integral() {
    return evolution.mesh().integrate(evolution.hydro().conserved().angularMomentum());
  }

  @Override
  public void save(ObjectNode state) {
    state.put("initialAngularMomentum", initial);
  }

  private boolean rotates() {
    return evolution.model().initial().angularMomentum() != 0;
  }

  /** A hole's angular momentum is no longer the fluid's, and is no drift. */
  private boolean hasDrift() {
    return rotates() && evolution.horizons().isEmpty();
  }

  private double drift() {
    return Math.abs(present / initial - 1);
  }

  @Override
  public void summarise(ObjectNode summary) {
    if (hasDrift()) {
      summary.put("angular_momentum_drift", drift());
    }
  }

  @Override
  public void addOverview(Map<String, Double> rows) {
    if (hasDrift()) {
      rows.put("Relative drift of the fluid's angular momentum", drift());
    }
  }

  @Override
  public void report(HtmlReport html, RunFolder folder, JsonNode summary) {
    if (!rotates()) {
      return;
    }
    LinePlot change = new LinePlot(Figures.TIME, "relative change of J");
    Figures.add(change, "on the grid", folder.series(ANGULAR_MOMENTUM).map(j -> j / initial - 1));
    if (folder.hasSeries(REPAIRED)) {
      Series repaired = folder.series(REPAIRED).times(1 / initial);
      change.dashed("by repairs", repaired.timesMs(), repaired.values());
    }
    html.heading("Rotation")
        .figure(
            profilePlot(folder.profiles()),
            "Rotation profile: Ω/2π in the equatorial plane, as seen from infinity.")
        .figure(
            change,
            "Angular momentum of the fluid. Neutrinos and outflow carry some away, and repairs remove what falls into a hole.");
  }

  private LinePlot profilePlot(List<Snapshot> profiles) {
    double radiusKm = Units.lengthToKm(evolution.model().initial().outerRadius());
    LinePlot plot = new LinePlot("x [km]", "spin [Hz]").xRange(0, 1.3 * radiusKm);
    int shown = Math.min(MOST_PROFILES_SHOWN, profiles.size());
    for (int n = 0; n < shown; n++) {
      Snapshot profile = profiles.get(n * (profiles.size() - 1) / Math.max(1, shown - 1));
      plot.line(
          Numbers.significant(profile.timeMs(), 3) + " ms",
          profile.get(Snapshot.Value.X_KM),
          Figures.whereMatterIs(profile, profile.get(Snapshot.Value.SPIN_HZ)));
    }
    return plot;
  }
}
