package org.nuleak.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.nuleak.core.InputException;
import org.nuleak.core.Progress;
import org.nuleak.core.Units;
import org.nuleak.core.internal.text.Column;
import org.nuleak.core.internal.text.ColumnTable;
import org.nuleak.leakage.Leakage;
import org.nuleak.radiation.internal.profile.RadialProfile;

/** Reads a user's radial profile, and refuses it at the first row that cannot be used. */
final class ProfileFile {
  private static final Column RADIUS =
      Column.number("r", "km").alsoNamed("radius", "rad", "areal radius");
  private static final Column LAPSE = Column.number("lapse", "1").alsoNamed("alpha", "alp");
  private static final Column RADIAL_METRIC = Column.number("g_rr", "1");

  /** The gravitational mass inside r, as {@code nuleak tov --profile} writes it. */
  private static final Column MASS = Column.number("enclosed_mass", "Msun").dispensable();

  /** Wider or narrower than this, in km, a profile is no star: its radii are in another unit. */
  private static final double WIDEST = 1e6;

  private static final double NARROWEST = 1e-3;

  private final StateList list;
  private final ColumnTable table;

  ProfileFile(Path file, Progress progress) {
    list = StateList.read(file, List.of(RADIUS, LAPSE, RADIAL_METRIC, MASS), progress);
    table = list.table();
    table.requireOneOf(RADIUS);
    table.requireOneOf(StateList.ELECTRON_FRACTION);
    if (list.size() < 2) {
      throw new InputException(file + ": a profile needs at least 2 rows, not " + list.size());
    }
    for (int row = 0; row < list.size(); row++) {
      checkPlace(row);
    }
    int last = list.size() - 1;
    double end = table.number(RADIUS, last);
    require(
        end >= NARROWEST && end <= WIDEST,
        last,
        "the profile ends at r = "
            + end
            + " km, which is no star's size; name the unit in the header, as in r[cm]");
  }

  private void checkPlace(int row) {
    double radius = table.number(RADIUS, row);
    require(radius >= 0, row, "r is " + radius + " km; it must be at least 0");
    double lapse = numberOrOne(LAPSE, row);
    require(
        lapse > 0 && lapse <= 1,
        row,
        "the lapse is " + lapse + "; it must be above 0 and at most 1, its value at infinity");
    double metric = radialMetric(row);
    require(
        metric > 0 && Double.isFinite(metric),
        row,
        table.has(RADIAL_METRIC)
            ? "g_rr is " + metric + "; it must be above 0"
            : "the enclosed mass puts r inside a black hole");
    if (row > 0) {
      double before = table.number(RADIUS, row - 1);
      require(
          radius > before,
          row,
          "r is " + radius + " km after " + before + " km; the radii must rise from row to row");
    }
  }

  /** Returns the profile, once every state is found in the EOS. */
  RadialProfile on(Leakage leakage) {
    List<RadialProfile.Shell> shells = new ArrayList<>();
    for (int row = 0; row < list.size(); row++) {
      double density = Units.densityFromCgs(list.densityCgs(row, leakage.eos().baryonMassMev()));
      try {
        leakage.matter(density, list.temperature(row), list.electronFraction(row));
      } catch (InputException e) {
        throw new InputException(table.place(row) + ": " + e.getMessage(), e);
      }
      shells.add(
          new RadialProfile.Shell(
              Units.lengthFromKm(table.number(RADIUS, row)),
              density,
              list.temperature(row),
              list.electronFraction(row),
              numberOrOne(LAPSE, row),
              radialMetric(row)));
    }
    return new RadialProfile(shells);
  }

  /** As given, or else 1/(1 − 2m/r), or else 1. */
  private double radialMetric(int row) {
    double radius = Units.lengthFromKm(table.number(RADIUS, row));
    return table.has(RADIAL_METRIC) || !table.has(MASS) || radius == 0
        ? numberOrOne(RADIAL_METRIC, row)
        : 1 / (1 - 2 * table.number(MASS, row) / radius);
  }

  private double numberOrOne(Column column, int row) {
    return table.has(column) ? table.number(column, row) : 1;
  }

  private void require(boolean holds, int row, String fault) {
    if (!holds) {
      throw new InputException(table.place(row) + ": " + fault);
    }
  }
}
