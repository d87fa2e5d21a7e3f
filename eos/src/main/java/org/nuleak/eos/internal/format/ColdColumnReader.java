package org.nuleak.eos.internal.format;

import static org.nuleak.core.Constants.ATOMIC_MASS_UNIT_MEV;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.nuleak.core.InputException;
import org.nuleak.core.Progress;
import org.nuleak.core.Units;
import org.nuleak.core.internal.text.Column;
import org.nuleak.core.internal.text.ColumnTable;
import org.nuleak.core.internal.text.HeaderSearch;
import org.nuleak.core.internal.text.TextFile;
import org.nuleak.eos.internal.barotrope.FirstLaw;

/**
 * Reads a cold table whose header names its columns: P, and e or a density or both. Without e, the
 * energy comes from eps, or else from the first law.
 */
final class ColdColumnReader {
  static final Column PRESSURE =
      Column.number("P", "dyn/cm^2").alsoNamed("pressure", "press", "pres", "pr");
  static final Column DENSITY =
      Column.number("rho", "g/cm^3")
          .alsoNamed("rho_b", "rho0", "density", "mass density", "rest-mass density")
          .dispensable();
  static final Column BARYON_DENSITY =
      Column.number("nb", "1/fm^3")
          .alsoNamed("n", "number density", "baryon density", "baryon number density")
          .dispensable();
  static final Column ENERGY_DENSITY =
      Column.number("e", "g/cm^3")
          .alsoNamed("energy density", "edens", "ed", "energy")
          .dispensable();

  /** Nuclear physicists write ε for the energy density and ρ for n; the unit tells. */
  private static final Column EPSILON_AS_DENSITY =
      Column.number("eps", "g/cm^3").alsoNamed("epsilon", "ε").dispensable();

  static final Column RHO_AS_BARYONS =
      Column.number("rho", "1/fm^3").alsoNamed("rho_b", "density").dispensable();

  private static final Column SPECIFIC_ENERGY =
      Column.number("eps", "c^2").alsoNamed("epsilon", "ε", "specific energy").dispensable();
  private static final Column TEMPERATURE =
      Column.number("T", "MeV").alsoNamed("temperature").allowingNonFinite().dispensable();
  private static final Column ELECTRON_FRACTION =
      Column.number("Ye", "1").alsoNamed("electron fraction").allowingNonFinite().dispensable();
  static final List<Column> COLUMNS =
      List.of(
          PRESSURE,
          DENSITY,
          BARYON_DENSITY,
          RHO_AS_BARYONS,
          ENERGY_DENSITY,
          SPECIFIC_ENERGY,
          EPSILON_AS_DENSITY,
          TEMPERATURE,
          ELECTRON_FRACTION);

  /** An eps above this, with no unit stated, is in erg/g and not in c². */
  private static final double LARGEST_PURE_ENERGY = 1e6;

  /** The spread of rho / nb that rounding can explain. */
  private static final double ROUNDING = 2e-3;

  private final String name;
  private final ColumnTable table;
  private final Set<Column> withUnit;
  private final Column baryonColumn;
  private final Progress progress;
  private final double[] pressures;

  private ColdColumnReader(String name, HeaderSearch header, Progress progress) {
    this.name = name;
    this.progress = progress;
    table = ColumnTable.read(header, progress);
    withUnit = header.statedUnits().keySet();
    baryonColumn = table.has(BARYON_DENSITY) ? BARYON_DENSITY : RHO_AS_BARYONS;
    if (!table.has(ENERGY_DENSITY) && !table.has(EPSILON_AS_DENSITY)) {
      // What the file says of the energy is not to be replaced by the first law.
      table.requireFitUnits(ENERGY_DENSITY, SPECIFIC_ENERGY, DENSITY);
      if (!table.has(baryonColumn)) {
        table.requireOneOf(ENERGY_DENSITY, EPSILON_AS_DENSITY, DENSITY, BARYON_DENSITY);
      }
    }
    table.warnOfUnfitUnits(progress);
    pressures = Arrays.stream(table.numbers(PRESSURE)).map(Units::pressureFromCgs).toArray();
  }

  /** Whether a header names columns of a cold table, and no temperature. */
  static boolean hasColdHeader(TextFile file) {
    return HeaderSearch.of(file, COLUMNS).namesColumns()
        && !HeaderSearch.of(file, List.of(TEMPERATURE, PRESSURE)).namesColumns();
  }

  static ColdColumns read(String name, HeaderSearch header, Progress progress) {
    ColdColumnReader reader = new ColdColumnReader(name, header, progress);
    ColdColumns columns = reader.columns();
    columns.lineNumbers(reader.table.lineNumbers());
    reader.optional(TEMPERATURE).ifPresent(columns::temperatures);
    reader.optional(ELECTRON_FRACTION).ifPresent(columns::electronFractions);
    return columns;
  }

  /** A column on which no star depends is skipped if it has gaps. */
  private Optional<double[]> optional(Column column) {
    if (!table.has(column)) {
      return Optional.empty();
    }
    double[] values = table.numbers(column);
    for (int row = 0; row < values.length; row++) {
      if (!(values[row] >= 0 && Double.isFinite(values[row]))) {
        progress.warn(
            table.place(row)
                + ": "
                + column.name()
                + " is "
                + values[row]
                + "; that column is skipped");
        return Optional.empty();
      }
    }
    return Optional.of(values);
  }

  private ColdColumns columns() {
    Column energy = table.has(ENERGY_DENSITY) ? ENERGY_DENSITY : EPSILON_AS_DENSITY;
    boolean densityIsEnergy = !table.has(energy) && densityOutgrowsBaryons();
    if (densityIsEnergy) {
      energy = DENSITY;
    }
    boolean hasRestMass = table.has(DENSITY) && !densityIsEnergy;
    if (!hasRestMass && !table.has(baryonColumn)) {
      return new ColdColumns(name, pressures, inCodeUnits(energy));
    }
    double mass = hasRestMass && table.has(baryonColumn) ? statedMass() : ATOMIC_MASS_UNIT_MEV;
    double[] baryons =
        table.has(baryonColumn)
            ? table.numbers(baryonColumn)
            : Arrays.stream(inCodeUnits(DENSITY))
                .map(d -> Units.densityToBaryons(d, mass))
                .toArray();
    double[] energies = table.has(energy) ? inCodeUnits(energy) : energyDensities(baryons, mass);
    ColdColumns columns = new ColdColumns(name, pressures, energies);
    columns.baryonDensities(baryons, mass);
    if (densityIsEnergy) {
      columns.note("rho is not proportional to nb, so it is taken as the energy density");
    } else if (!table.has(energy) && !table.has(SPECIFIC_ENERGY)) {
      columns.deriveEnergies();
      if (!table.has(baryonColumn)) {
        progress.warn(
            name
                + ": rho is taken as the rest-mass density; if it is the energy density, name it e");
      }
    }
    return columns;
  }

  /** LORENE and others write rho for e/c². */
  private boolean densityOutgrowsBaryons() {
    if (!table.has(DENSITY) || !table.has(baryonColumn) || table.has(SPECIFIC_ENERGY)) {
      return false;
    }
    double[] masses = massesPerBaryon();
    return masses.length > 0 && masses[masses.length - 1] > (1 + ROUNDING) * masses[0];
  }

  private double statedMass() {
    double[] masses = massesPerBaryon();
    double mass = masses.length == 0 ? Double.NaN : masses[masses.length / 2];
    if (!(mass > 900 && mass < 950)) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "%s: rho / nb is %.4g MeV, but must be a baryon's mass; state the units of both",
              name,
              mass));
    }
    return mass;
  }

  private double[] massesPerBaryon() {
    double[] masses = inCodeUnits(DENSITY);
    Arrays.setAll(
        masses, row -> Units.pressureToMevFm3(masses[row]) / table.number(baryonColumn, row));
    return Arrays.stream(masses).filter(Double::isFinite).sorted().toArray();
  }

  private double[] energyDensities(double[] baryons, double mass) {
    double[] densities =
        Arrays.stream(baryons).map(n -> Units.densityFromBaryons(n, mass)).toArray();
    double[] firstLaw = FirstLaw.specificEnergies(densities, pressures);
    double[] specific = table.has(SPECIFIC_ENERGY) ? statedEnergies(firstLaw) : firstLaw;
    Arrays.setAll(densities, row -> densities[row] * (1 + specific[row]));
    return densities;
  }

  /** The column eps in c². Without a unit it is checked against the first law. */
  private double[] statedEnergies(double[] firstLaw) {
    double[] energies = table.numbers(SPECIFIC_ENERGY);
    if (withUnit.contains(SPECIFIC_ENERGY)) {
      return energies;
    }
    if (Arrays.stream(energies).anyMatch(value -> Math.abs(value) > LARGEST_PURE_ENERGY)) {
      Arrays.setAll(energies, row -> energies[row] / Units.SPECIFIC_ENERGY_ERG_G);
    }
    int last = energies.length - 1;
    double ratio = (energies[last] - energies[0]) / (firstLaw[last] - firstLaw[0]);
    if (!(ratio > 0.5 && ratio < 2)) {
      throw new InputException(
          (name + ": eps does not fit the first law as a specific energy; state its unit, as in")
              + " eps[erg/g] or eps[c^2], or for an energy density eps[MeV/fm^3]");
    }
    return energies;
  }

  private double[] inCodeUnits(Column density) {
    return Arrays.stream(table.numbers(density)).map(Units::densityFromCgs).toArray();
  }
}
