package org.nuleak.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.nuleak.core.Progress;
import org.nuleak.core.Units;
import org.nuleak.core.internal.text.Column;
import org.nuleak.core.internal.text.ColumnTable;
import org.nuleak.core.internal.text.CsvWriter;
import org.nuleak.eos.BarotropeState;
import org.nuleak.equilibria.InitialDataPoint;

/** The points of {@code --at}, at which initial data are printed for another code's mesh. */
final class PointList {
  static final String HELP =
      "Prints instead, as CSV, the 3+1 data and the fluid at a file's points: columns x, y and z, in km.";

  private static final List<String> AXES = List.of("x", "y", "z");
  private static final List<Column> COORDINATES =
      AXES.stream().map(axis -> Column.number(axis, "km")).toList();

  private final List<double[]> kilometres;

  /** Initial data, as a function of Cartesian coordinates in code units. */
  interface Data {
    InitialDataPoint at(double x, double y, double z);
  }

  private record Quantity(String name, ToDoubleFunction<InitialDataPoint> value) {}

  PointList(Path file, Progress progress) {
    ColumnTable table = ColumnTable.read(file, COORDINATES, progress);
    kilometres = COORDINATES.stream().map(table::numbers).toList();
  }

  /**
   * Prints a row for each point. Temperature and Ye are there if a state of the matter has them.
   */
  void print(Data data, BarotropeState example, PrintWriter out) {
    List<Quantity> quantities = quantities(!Double.isNaN(example.electronFraction()));
    CsvWriter csv = new CsvWriter(out);
    AXES.forEach(axis -> csv.text(axis + "_km"));
    quantities.forEach(quantity -> csv.text(quantity.name()));
    csv.endRow();
    for (int row = 0; row < kilometres.get(0).length; row++) {
      double[] place = new double[3];
      for (int axis = 0; axis < 3; axis++) {
        csv.number(kilometres.get(axis)[row]);
        place[axis] = Units.lengthFromKm(kilometres.get(axis)[row]);
      }
      InitialDataPoint point = data.at(place[0], place[1], place[2]);
      quantities.forEach(quantity -> csv.number(quantity.value().applyAsDouble(point)));
      csv.endRow();
    }
    out.flush();
  }

  private static List<Quantity> quantities(boolean withComposition) {
    List<Quantity> all = new ArrayList<>();
    all.add(new Quantity("lapse", InitialDataPoint::lapse));
    addVector(all, "shift_%s", (point, i, j) -> point.shift(i));
    addTensor(all, "metric_%s", InitialDataPoint::metric);
    addTensor(
        all,
        "curvature_%s_per_km",
        (point, i, j) -> point.extrinsicCurvature(i, j) / Units.lengthToKm(1));
    addVector(all, "velocity_%s_c", (point, i, j) -> point.velocity(i));
    all.add(new Quantity("density_g_cm3", point -> Units.densityToCgs(point.density())));
    all.add(new Quantity("pressure_dyn_cm2", point -> Units.pressureToCgs(point.pressure())));
    all.add(new Quantity("specific_energy_c2", InitialDataPoint::specificEnergy));
    if (withComposition) {
      all.add(
          new Quantity(
              "temperature_mev",
              point -> point.matter().map(BarotropeState::temperature).orElse(0.0)));
      all.add(
          new Quantity(
              "electron_fraction",
              point -> point.matter().map(BarotropeState::electronFraction).orElse(0.0)));
    }
    return all;
  }

  private interface Component {
    double of(InitialDataPoint point, int i, int j);
  }

  private static void addVector(List<Quantity> all, String name, Component vector) {
    for (int i = 0; i < 3; i++) {
      all.add(component(String.format(Locale.ROOT, name, AXES.get(i)), vector, i, i));
    }
  }

  private static void addTensor(List<Quantity> all, String name, Component tensor) {
    for (int i = 0; i < 3; i++) {
      for (int j = i; j < 3; j++) {
        all.add(
            component(String.format(Locale.ROOT, name, AXES.get(i) + AXES.get(j)), tensor, i, j));
      }
    }
  }

  private static Quantity component(String name, Component component, int i, int j) {
    return new Quantity(name, point -> component.of(point, i, j));
  }
}
