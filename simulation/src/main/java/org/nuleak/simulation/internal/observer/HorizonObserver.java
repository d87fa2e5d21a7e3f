package org.nuleak.simulation.internal.observer;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nuleak.core.Units;
import org.nuleak.mesh.Mesh;
import org.nuleak.simulation.internal.evolution.Evolution;
import org.nuleak.simulation.internal.evolution.FoundHorizon;
import org.nuleak.simulation.internal.evolution.Horizons;
import org.nuleak.simulation.internal.evolution.Physics;
import org.nuleak.simulation.internal.output.Figures;
import org.nuleak.simulation.internal.output.RunFolder;
import org.nuleak.simulation.internal.output.Series;
import org.nuleak.simulation.internal.report.HtmlReport;
import org.nuleak.simulation.internal.scenario.Keys;
import org.nuleak.spacetime.HorizonFinder;
import org.nuleak.spacetime.Vector3;

/**
 * Looks for apparent horizons at each row of the time series, or after every step if the bodies
 * move, around each of them, and tells the physics of them. Its series and summary are those of the
 * heaviest hole.
 */
public final class HorizonObserver implements Observer {
  public static final String MASS = "horizon_mass.";
  public static final String RADIUS = "horizon_radius.";
  public static final String SPIN = "horizon_spin.";

  /** With 1+log slicing the lapse at the centre is far below this when a horizon appears. */
  private static final double COLLAPSED_LAPSE = 0.2;

  private final Evolution evolution;
  private final Physics physics;

  HorizonObserver(Evolution evolution) {
    this.evolution = evolution;
    this.physics = evolution.physics();
  }

  @Override
  public String name() {
    return "horizons";
  }

  @Override
  public void start(JsonNode saved) {
    physics.setHorizons(
        new Horizons(saved.path("found").valueStream().map(HorizonObserver::read).toList()));
  }

  @Override
  public void afterStep() {
    Mesh mesh = evolution.mesh();
    if (evolution.model().evolvesSpacetime()
        && (evolution.isDue(Keys.SERIES_EVERY) || evolution.model().initial().moves())
        && mesh.minimum(physics.spacetime().lapse()) < COLLAPSED_LAPSE) {
      HorizonFinder finder = new HorizonFinder(physics.spacetime());
      List<FoundHorizon> found = new ArrayList<>();
      for (Vector3 centre : evolution.grid().centres().stream().distinct().toList()) {
        finder
            .around(centre)
            .find(mesh)
            .ifPresent(horizon -> found.add(FoundHorizon.of(horizon, mesh.time())));
      }
      physics.setHorizons(physics.horizons().updatedWith(found));
    }
  }

  @Override
  public void measure(Map<String, Double> row) {
    if (evolution.model().evolvesSpacetime()) {
      Optional<FoundHorizon> heaviest = physics.horizons().heaviest();
      row.put(MASS, heaviest.map(FoundHorizon::mass).orElse(0.0));
      row.put(RADIUS, heaviest.map(FoundHorizon::radius).orElse(0.0));
      row.put(SPIN, heaviest.map(FoundHorizon::spin).orElse(0.0));
    }
  }

  @Override
  public void save(ObjectNode state) {
    ArrayNode found = state.putArray("found");
    for (FoundHorizon horizon : physics.horizons().all()) {
      found
          .addObject()
          .put("formationTime", horizon.formationTime())
          .put("mass", horizon.mass())
          .put("spin", horizon.spin())
          .put("radius", horizon.radius())
          .putObject("centre")
          .put("x", horizon.centre().x())
          .put("y", horizon.centre().y())
          .put("z", horizon.centre().z());
    }
  }

  private static FoundHorizon read(JsonNode saved) {
    JsonNode centre = saved.path("centre");
    return new FoundHorizon(
        saved.path("formationTime").asDouble(),
        saved.path("mass").asDouble(),
        saved.path("spin").asDouble(),
        new Vector3(
            centre.path("x").asDouble(), centre.path("y").asDouble(), centre.path("z").asDouble()),
        saved.path("radius").asDouble());
  }

  @Override
  public double endMs() {
    double delay =
        evolution.model().settings().find(Keys.AFTER_HORIZON).orElse(Double.POSITIVE_INFINITY);
    return Units.timeToMs(physics.horizons().firstTime()) + delay;
  }

  @Override
  public void summarise(ObjectNode summary) {
    summary.putNull("horizon");
    physics
        .horizons()
        .heaviest()
        .ifPresent(
            horizon ->
                summary
                    .putObject("horizon")
                    .put("time_ms", Units.timeToMs(horizon.formationTime()))
                    .put("mass_msun", horizon.mass())
                    .put("spin", horizon.spin()));
  }

  @Override
  public void addOverview(Map<String, Double> rows) {
    physics
        .horizons()
        .heaviest()
        .ifPresent(
            horizon -> {
              rows.put("Horizon found at [ms]", Units.timeToMs(horizon.formationTime()));
              rows.put("Black-hole mass [M☉]", horizon.mass());
              if (rotates()) {
                rows.put("Black-hole spin J/M²", horizon.spin());
              }
            });
  }

  @Override
  public void report(HtmlReport html, RunFolder folder, JsonNode summary) {
    if (!physics.horizons().isEmpty()) {
      Series mass = folder.series(MASS).map(value -> value > 0 ? value : Double.NaN);
      html.figure(Figures.against("horizon mass [M☉]", mass), "Mass of the apparent horizon.");
      if (rotates()) {
        Series spin = folder.series(SPIN).map(value -> value > 0 ? value : Double.NaN);
        html.figure(Figures.against("horizon spin J/M²", spin), "Spin of the apparent horizon.");
      }
    }
  }

  private boolean rotates() {
    return evolution.model().initial().angularMomentum() != 0;
  }
}
