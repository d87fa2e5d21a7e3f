package org.nuleak.simulation.internal.observer;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.nuleak.core.Units;
import org.nuleak.hydro.Hydro;
import org.nuleak.hydro.Primitives;
import org.nuleak.leakage.PointRows;
import org.nuleak.leakage.Species;
import org.nuleak.leakage.SpeciesRows;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.VectorField;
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

  /**
   * Samples a square of the plane z = 0 around all bodies, x fastest. Of bodies that stay in place
   * it takes the quarter with x, y > 0.
   */
  static Snapshot plane(Evolution evolution) {
    return square(evolution, PointRows::y);
  }

  /** Does the same in the plane y = 0. */
  static Snapshot meridionalPlane(Evolution evolution) {
    return square(evolution, PointRows::z);
  }

  private static Snapshot square(Evolution evolution, Function<PointRows, double[]> secondAxis) {
    Model model = evolution.model();
    double reach =
        model.initial().speed() > 0
            ? model.reach()
            : Math.min(1.3 * model.initial().outerRadius(), model.reach());
    double width = model.initial().moves() ? 2 * reach : reach;
    double spacing = Math.max(model.grid().spacing(), width / MOST_ALONG_PLANE);
    int side = (model.initial().moves() ? 2 : 1) * (int) Math.ceil(reach / spacing);
    double first = model.initial().moves() ? 0.5 - side / 2.0 : 0.5;
    PointRows points = PointRows.ofLength(side * side);
    Arrays.setAll(points.x(), n -> (n % side + first) * spacing);
    Arrays.setAll(secondAxis.apply(points), n -> points.x()[n / side]);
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
    put(Value.Z_KM, n -> Units.lengthToKm(points.z()[n]));
    putSpin(lapse);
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

  /** Ω = (x wʸ − y wˣ)/(x² + y²), with the coordinate velocity wⁱ = αvⁱ − βⁱ. */
  private void putSpin(double[] lapse) {
    Primitives fluid = evolution.hydro().primitives();
    VectorField shift = evolution.hydro().geometry().shift();
    double[][] values =
        new PointSampler(evolution.mesh(), points)
            .sample(
                List.of(
                    fluid.scaledVelocity().component(0),
                    fluid.scaledVelocity().component(1),
                    shift.component(0),
                    shift.component(1),
                    fluid.lorentzFactor()));
    put(
        Value.SPIN_HZ,
        n -> {
          double x = points.x()[n];
          double y = points.y()[n];
          double alongX = lapse[n] * values[0][n] / values[4][n] - values[2][n];
          double alongY = lapse[n] * values[1][n] / values[4][n] - values[3][n];
          return (x * alongY - y * alongX) / (x * x + y * y) / (2 * Math.PI * Units.TIME_S);
        });
  }

  private void put(Value value, IntToDoubleFunction atPoint) {
    columns.put(value, IntStream.range(0, points.length()).mapToDouble(atPoint).toArray());
  }
}
