package org.nuleak.simulation.internal.observer;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import org.nuleak.core.Units;
import org.nuleak.simulation.internal.evolution.Evolution;
import org.nuleak.simulation.internal.evolution.MovingGrid;
import org.nuleak.simulation.internal.output.Figures;
import org.nuleak.simulation.internal.output.RunFolder;
import org.nuleak.simulation.internal.output.Series;
import org.nuleak.simulation.internal.report.HtmlReport;
import org.nuleak.simulation.internal.report.LinePlot;
import org.nuleak.spacetime.Vector3;

/** The places of bodies that move, and what the grid that follows them remembers. */
public final class BodyObserver implements Observer {
  private final Evolution evolution;
  private final MovingGrid grid;
  private final boolean moves;

  BodyObserver(Evolution evolution) {
    this.evolution = evolution;
    grid = evolution.grid();
    moves = evolution.model().initial().moves();
  }

  /** Returns the name of the series of one coordinate; bodies count from 0. */
  public static String series(int body, int axis) {
    return "body_" + (body + 1) + "_" + "xyz".charAt(axis) + ".";
  }

  @Override
  public String name() {
    return "bodies";
  }

  @Override
  public void start(JsonNode saved) {
    if (!saved.isMissingNode()) {
      grid.restore(
          new MovingGrid.State(
              read(saved.path("centres")),
              read(saved.path("displacements")),
              saved.path("addedLevels").asInt()));
    }
  }

  private static List<Vector3> read(JsonNode saved) {
    return saved
        .valueStream()
        .map(vector -> Vector3.of(axis -> vector.path(axis).asDouble()))
        .toList();
  }

  @Override
  public void save(ObjectNode state) {
    write(grid.state().centres(), state.putArray("centres"));
    write(grid.state().displacements(), state.putArray("displacements"));
    state.put("addedLevels", grid.state().addedLevels());
  }

  private static void write(List<Vector3> vectors, ArrayNode saved) {
    vectors.forEach(vector -> saved.addArray().add(vector.x()).add(vector.y()).add(vector.z()));
  }

  @Override
  public void measure(Map<String, Double> row) {
    for (int body = 0; moves && body < grid.centres().size(); body++) {
      for (int axis = 0; axis < 3; axis++) {
        row.put(series(body, axis), grid.centres().get(body).component(axis));
      }
    }
  }

  @Override
  public void summarise(ObjectNode summary) {
    if (grid.state().addedLevels() > 0) {
      summary.put("added_levels", grid.state().addedLevels());
    }
  }

  @Override
  public void report(HtmlReport html, RunFolder folder, JsonNode summary) {
    if (!moves) {
      return;
    }
    LinePlot places = new LinePlot(Figures.TIME, "coordinate [km]");
    for (int body = 0; body < grid.centres().size(); body++) {
      for (int axis = 0; axis < 3; axis++) {
        Series place = folder.series(series(body, axis)).map(Units::lengthToKm);
        if (place.map(Math::abs).maximum() > 1e-3) {
          Figures.add(places, "xyz".charAt(axis) + " of body " + (body + 1), place);
        }
      }
    }
    html.heading("Motion")
        .figure(places, "The centres of the bodies, which the finest boxes follow.");
    if (grid.centres().size() > 1 && evolution.model().initial().angularMomentum() != 0) {
      html.figure(orbit(folder), "The orbit, in the coordinates of the grid.");
    }
  }

  private LinePlot orbit(RunFolder folder) {
    double reach = Units.lengthToKm(evolution.model().initial().outerRadius());
    LinePlot orbit =
        new LinePlot("x [km]", "y [km]").sameScales().xRange(-reach, reach).yRange(-reach, reach);
    for (int body = 0; body < grid.centres().size(); body++) {
      orbit.line(
          "body " + (body + 1),
          folder.series(series(body, 0)).map(Units::lengthToKm).values(),
          folder.series(series(body, 1)).map(Units::lengthToKm).values());
    }
    return orbit;
  }
}
