package org.nuleak.eos.internal.barotrope;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.nuleak.core.Units;

/** Makes the rows of a barotrope monotone, and says how. */
public final class BarotropeCleaning {
  private BarotropeCleaning() {}

  /**
   * Returns rows in which ρ and e rise and P does not fall. A row that fails the first is dropped.
   * Where P falls it is held at its level, which makes that stretch a density jump.
   */
  public static List<BarotropeRow> monotone(List<BarotropeRow> rows, List<String> notes) {
    List<BarotropeRow> kept = new ArrayList<>(List.of(rows.get(0)));
    List<BarotropeRow> dropped = new ArrayList<>();
    for (BarotropeRow row : rows.subList(1, rows.size())) {
      BarotropeRow last = kept.get(kept.size() - 1);
      boolean stalls =
          row.energyDensity() <= last.energyDensity() || row.density() <= last.density();
      (stalls ? dropped : kept).add(row);
    }
    if (!dropped.isEmpty()) {
      notes.add("the density does not rise at " + where(dropped) + "; these are left out");
    }
    return levelled(kept, notes, held -> where(held.stream().map(kept::get).toList()));
  }

  /**
   * Returns the rows with P held at its level wherever it falls.
   *
   * @param naming words the indices of the rows that were changed
   */
  static List<BarotropeRow> levelled(
      List<BarotropeRow> rows, List<String> notes, Function<List<Integer>, String> naming) {
    List<BarotropeRow> result = new ArrayList<>(rows);
    List<Integer> held = new ArrayList<>();
    double deepestFall = 0;
    for (int i = 1; i < rows.size(); i++) {
      double level = result.get(i - 1).pressure();
      if (rows.get(i).pressure() < level) {
        held.add(i);
        deepestFall = Math.max(deepestFall, 1 - rows.get(i).pressure() / level);
        result.set(i, rows.get(i).withPressure(level));
      }
    }
    if (!held.isEmpty()) {
      notes.add(
          String.format(
              Locale.ROOT,
              "the pressure falls, by up to %.2g%%, at %s; it is held level there, as in a phase"
                  + " transition",
              100 * deepestFall,
              naming.apply(held)));
    }
    return result;
  }

  static String where(List<BarotropeRow> rows) {
    double first = densityInCgs(rows.get(0));
    double last = densityInCgs(rows.get(rows.size() - 1));
    String count = rows.size() == 1 ? "1 point" : rows.size() + " points";
    return first == last
        ? String.format(Locale.ROOT, "%s, %.4g g/cm3", count, first)
        : String.format(Locale.ROOT, "%s from %.4g to %.4g g/cm3", count, first, last);
  }

  private static double densityInCgs(BarotropeRow row) {
    return Units.densityToCgs(Double.isNaN(row.density()) ? row.energyDensity() : row.density());
  }
}
