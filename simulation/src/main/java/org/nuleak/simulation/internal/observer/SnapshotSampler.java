package org.nuleak.simulation.internal.observer;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.nuleak.core.Units;
import org.nuleak.hydro.Hydro;
import org.nuleak.hydro.Primitives;
import org.nuleak.leakage.PointRows;
import org.nuleak.leakage.Species;
import org.nuleak.leakage.SpeciesRows;
import org.nuleak.mesh.Field;
import org.nuleak.radiation.internal.PointSampler;
import org.nuleak.simulation.internal.evolution.Evolution;
import org.nuleak.simulation.internal.model.Model;
import org.nuleak.simulation.internal.output.Snapshot;
import org.nuleak.simulation.internal.output.Snapshot.Value;

/** Takes snapshots of an evolution. Its calls are collective. */
final class SnapshotSampler {
  private static final int MOST_ALONG_LINE = 2000;
  private static final int MOST_ALONG_PLANE = 96;

  private final Evolution evolution;
  private final PointRows points;
  private final Map<Value, double[]> columns = new EnumMap<>(Value.class);

  private SnapshotSampler(Evolution evolution, PointRows points) {
    this.evolution = evolution;
    this.points = points;
  }

  /** Samples the positive x axis at the centres of the finest cells, continued outward. */
  static Snapshot line(Evolution evolution) {
    Model model = evolution.model();
    double spacing = Math.max(model.grid().spacing(), model.reach() / MOST_ALONG_LINE);
    PointRows points = PointRows.ofLength((int) (model.reach() / spacing));
    Arrays.setAll(points.x(), n -> (n + 0.5) * spacing);
    return new SnapshotSampler(evolution, points).take();
  }

  /** Samples a square of the plane z = 0 with x, y > 0 around all bodies, x fastest. */
  static Snapshot plane(Evolution evolution) {
    Model model = evolution.model();
    double width = Math.min(1.3 * model.initial().outerRadius(), model.reach());
    double spacing = Math.max(model.grid().spacing(), width / MOST_ALONG_PLANE);
    int side = (int) Math.ceil(width / spacing);
    PointRows points = PointRows.ofLength(side * side);
    Arrays.setAll(points.x(), n -> (n % side + 0.5) * spacing);
    Arrays.setAll(points.y(), n -> points.x()[n / side]);
    return new SnapshotSampler(evolution, points).take();
  }

  private Snapshot take() {
    Hydro hydro = evolution.hydro();
    Primitives fluid = hydro.primitives();
    List<Field> fields =
        List.of(
            fluid.density(),
            fluid.temperature(),
            fluid.electronFraction(),
            fluid.entropy(),
            hydro.geometry().lapse(),
            hydro.conserved().mass(),
            hydro.conserved().energy());
    double[][] values = new PointSampler(evolution.mesh(), points).sample(fields);
    double[] lapse = values[4];
    double[] mass = values[5];
    put(Value.TIME_MS, n -> Units.timeToMs(evolution.mesh().time()));
    put(Value.X_KM, n -> Units.lengthToKm(points.x()[n]));
    put(Value.Y_KM, n -> Units.lengthToKm(points.y()[n]));
    put(Value.DENSITY_G_CM3, n -> Units.densityToCgs(values[0][n]));
    put(Value.TEMPERATURE_MEV, n -> values[1][n]);
    put(Value.YE, n -> values[2][n]);
    put(Value.ENTROPY_KB, n -> values[3][n]);
    put(Value.LAPSE, n -> lapse[n]);
    put(Value.MASS_DENSITY_G_CM3, n -> Units.densityToCgs(mass[n]));
    put(Value.TAU_ERG_CM3, n -> Units.pressureToCgs(values[6][n]));
    SpeciesRows losses =
        evolution
            .physics()
            .neutrinos()
            .map(scheme -> scheme.energyLosses(evolution.mesh(), points))
            .orElseGet(() -> SpeciesRows.ofLength(points.length()));
    for (Species species : Species.values()) {
      double[] loss = losses.of(species);
      put(
          Value.emissivity(species),
          n -> Units.pressureToCgs(lapse[n] * mass[n] * loss[n]) / Units.TIME_S);
    }
    return new Snapshot(columns);
  }

  private void put(Value value, IntToDoubleFunction atPoint) {
    columns.put(value, IntStream.range(0, points.length()).mapToDouble(atPoint).toArray());
  }
}
