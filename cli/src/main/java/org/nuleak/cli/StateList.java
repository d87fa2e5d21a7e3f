package org.nuleak.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.nuleak.core.InputException;
import org.nuleak.core.Progress;
import org.nuleak.core.Units;
import org.nuleak.core.internal.text.Column;
import org.nuleak.core.internal.text.ColumnTable;

/** A user's list of states: density or baryon number density, temperature and electron fraction. */
final class StateList {
  static final Column ID = Column.text("id");
  static final Column DENSITY =
      Column.number("rho", "g/cm^3")
          .alsoNamed(
              "rho_b", "dens", "density", "matter density", "mass density", "rest-mass density")
          .dispensable();
  static final Column BARYON_DENSITY =
      Column.number("nb", "1/fm^3")
          .alsoNamed("baryon number density", "number density")
          .dispensable();
  static final Column TEMPERATURE = Column.number("T", "MeV").alsoNamed("temp", "temperature");
  static final Column ELECTRON_FRACTION =
      Column.number("Ye", "1").alsoNamed("electron fraction", "Yq");

  private final ColumnTable table;

  private StateList(ColumnTable table) {
    this.table = table;
  }

  /** Reads the states, their labels if any, and those of the further columns that the file has. */
  static StateList read(Path file, List<Column> further, Progress progress) {
    List<Column> wanted =
        new ArrayList<>(List.of(ID, DENSITY, BARYON_DENSITY, TEMPERATURE, ELECTRON_FRACTION));
    wanted.addAll(further);
    ColumnTable table = ColumnTable.read(file, wanted, progress);
    Column density = table.requireOneOf(DENSITY, BARYON_DENSITY);
    table.warnOfUnfitUnits(progress);
    table.requireOneOf(TEMPERATURE);
    for (int row = 0; row < table.rowCount(); row++) {
      double value = table.number(density, row);
      require(value > 0, table, density, row, "above 0");
      require(table.number(TEMPERATURE, row) >= 0, table, TEMPERATURE, row, "at least 0");
      if (table.has(ELECTRON_FRACTION)) {
        double fraction = table.number(ELECTRON_FRACTION, row);
        require(fraction >= 0 && fraction <= 1, table, ELECTRON_FRACTION, row, "from 0 to 1");
      }
    }
    return new StateList(table);
  }

  int size() {
    return table.rowCount();
  }

  /** The columns as read, for the labels, the further columns and the place of a row. */
  ColumnTable table() {
    return table;
  }

  /** ρ in g/cm³: as given, or else from n_b and the baryon mass in MeV. */
  double densityCgs(int row, double baryonMassMev) {
    return table.has(DENSITY)
        ? table.number(DENSITY, row)
        : Units.densityToCgs(
            Units.densityFromBaryons(table.number(BARYON_DENSITY, row), baryonMassMev));
  }

  /** T in MeV. */
  double temperature(int row) {
    return table.number(TEMPERATURE, row);
  }

  /** Ye; refuses the file if it has no such column. */
  double electronFraction(int row) {
    return table.number(ELECTRON_FRACTION, row);
  }

  private static void require(
      boolean holds, ColumnTable table, Column column, int row, String allowed) {
    if (!holds) {
      throw new InputException(
          (table.place(row) + ": " + column.heading() + " is " + table.number(column, row))
              + ("; it must be " + allowed));
    }
  }
}
