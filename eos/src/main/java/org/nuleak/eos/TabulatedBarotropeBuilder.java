package org.nuleak.eos;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.nuleak.core.Constants;
import org.nuleak.core.InputException;
import org.nuleak.core.Units;
import org.nuleak.eos.internal.barotrope.BarotropeRow;
import org.nuleak.eos.internal.barotrope.FirstLaw;
import org.nuleak.eos.internal.barotrope.Interpolant;
import org.nuleak.eos.internal.barotrope.RowNames;
import org.nuleak.eos.internal.barotrope.RowRepair;

/**
 * Collects the columns of a {@link TabulatedBarotrope}, in code units. It needs P, and e or ρ; the
 * rest is optional. Rows may run either way. Placeholders, padding and stray rows are dropped, the
 * others made monotone, and the barotrope's notes name them. Dense matter whose P rises through 0
 * is self-bound, and starts there. Arrays are copied. Not thread-safe.
 */
public final class TabulatedBarotropeBuilder {
  private enum Column {
    DENSITY,
    ENERGY_DENSITY,
    PRESSURE,
    TEMPERATURE,
    ELECTRON_FRACTION,
    FROZEN_SOUND_SPEED_SQUARED;

    String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }

  /** A star that ends at a greater density is noticeably smaller than one with a whole crust. */
  private static final double DENSEST_SURFACE = Units.densityFromCgs(1e10);

  /** An energy per baryon below this is a placeholder or a fault. */
  private static final double LEAST_BARYON_MASS_MEV = 750;

  private final String name;
  private final Map<Column, double[]> columns = new EnumMap<>(Column.class);
  private final List<String> notes = new ArrayList<>();
  private double baryonMassMev = Constants.ATOMIC_MASS_UNIT_MEV;
  private boolean fitBaryonMass;
  private boolean forceRepair;
  private int @Nullable [] lines;

  TabulatedBarotropeBuilder(String name) {
    this.name = name;
  }

  /**
   * Sets the total energy densities e = ρ(1 + ε), in code units. Without it e comes from the first
   * law, with ε = 0 in the first row.
   */
  public TabulatedBarotropeBuilder energyDensities(double[] values) {
    return set(Column.ENERGY_DENSITY, values);
  }

  /** Sets the pressures, in code units. */
  public TabulatedBarotropeBuilder pressures(double[] values) {
    return set(Column.PRESSURE, values);
  }

  /**
   * Sets ρ = m_b n_b, in code units. Without it ρ comes from the first law, with ε = 0 in the first
   * row.
   */
  public TabulatedBarotropeBuilder densities(double[] values) {
    return set(Column.DENSITY, values);
  }

  /** Sets the temperatures, MeV; 0 unless set. */
  public TabulatedBarotropeBuilder temperatures(double[] values) {
    return set(Column.TEMPERATURE, values);
  }

  /** Sets the electron fractions. */
  public TabulatedBarotropeBuilder electronFractions(double[] values) {
    return set(Column.ELECTRON_FRACTION, values);
  }

  /** Sets the squares of the sound speed at fixed composition, in c². */
  public TabulatedBarotropeBuilder frozenSoundSpeedsSquared(double[] values) {
    return set(Column.FROZEN_SOUND_SPEED_SQUARED, values);
  }

  /** States m_b in MeV; the atomic mass unit unless set. */
  public TabulatedBarotropeBuilder baryonMassMev(double value) {
    baryonMassMev = Validity.above(name, "the baryon mass in MeV", value, 0);
    return this;
  }

  /**
   * If ε would be negative, lowers m_b to the least energy per baryon, rounded down to a keV, and ρ
   * with it. Rows that are dropped have no say.
   */
  public TabulatedBarotropeBuilder fitBaryonMass() {
    fitBaryonMass = true;
    return this;
  }

  /** Accepts a table even if a large share of its rows needs repair. */
  public TabulatedBarotropeBuilder forceRepair() {
    forceRepair = true;
    return this;
  }

  /** Sets the line of each row in its file, by which messages then name it. */
  public TabulatedBarotropeBuilder lineNumbers(int[] values) {
    lines = values.clone();
    return this;
  }

  /** Adds a sentence to the notes. */
  public TabulatedBarotropeBuilder note(String sentence) {
    notes.add(sentence);
    return this;
  }

  /**
   * Returns the barotrope.
   *
   * @throws InputException if a column is missing or of another length, a value is negative or not
   *     finite, too few rows are usable, or a large share of them needs repair
   */
  public TabulatedBarotrope build() {
    List<String> allNotes = new ArrayList<>(notes);
    List<BarotropeRow> rows = RowRepair.repaired(name, rows(), rowNames(), forceRepair, allNotes);
    double mass = baryonMassMev;
    if (!columns.containsKey(Column.DENSITY)) {
      rows = FirstLaw.withDensities(rows);
      allNotes.add("the rest-mass density comes from the first law, with eps = 0 in the first row");
    } else if (!columns.containsKey(Column.ENERGY_DENSITY)) {
      rows = FirstLaw.withEnergies(rows);
      allNotes.add("the energy comes from the first law, with eps = 0 at the lowest density");
    } else if (fitBaryonMass) {
      mass = fittedMass(rows, allNotes);
      double factor = mass / baryonMassMev;
      rows = rows.stream().map(row -> row.withDensity(factor * row.density())).toList();
    }
    if (rows.get(0).pressure() > 0 && rows.get(0).density() > DENSEST_SURFACE) {
      allNotes.add(
          String.format(
              Locale.ROOT,
              "the table starts at %.4g g/cm3, so it lacks the crust below that",
              Units.densityToCgs(rows.get(0).density())));
    }
    return new TabulatedBarotrope(name, mass, rows, Interpolant.fitting(rows), allNotes);
  }

  private double fittedMass(List<BarotropeRow> rows, List<String> allNotes) {
    double least =
        rows.stream()
            .mapToDouble(row -> baryonMassMev * row.energyDensity() / row.density())
            .filter(energy -> energy > LEAST_BARYON_MASS_MEV)
            .min()
            .orElse(baryonMassMev);
    if (least >= baryonMassMev) {
      return baryonMassMev;
    }
    double mass = Math.floor(least * 1000) / 1000;
    allNotes.add(
        String.format(
            Locale.ROOT,
            "the baryon mass is %.3f MeV in place of %.3f, so that eps is not negative",
            mass,
            baryonMassMev));
    return mass;
  }

  private RowNames rowNames() {
    int[] numbers = lines;
    return numbers == null ? RowNames.COUNTED : new RowNames("line", row -> numbers[row]);
  }

  private TabulatedBarotropeBuilder set(Column column, double[] values) {
    columns.put(column, values.clone());
    return this;
  }

  private List<BarotropeRow> rows() {
    double[] pressures = columns.get(Column.PRESSURE);
    // Without e, the rows are repaired with ρ in its place.
    double[] energies = columns.getOrDefault(Column.ENERGY_DENSITY, columns.get(Column.DENSITY));
    if (pressures == null || energies == null) {
      throw new InputException(
          name
              + ": a barotrope needs energy densities and pressures, or rest-mass densities and pressures");
    }
    if (lines != null && lines.length != pressures.length) {
      throw new InputException(
          name + " has " + pressures.length + " pressures, but " + lines.length + " line numbers");
    }
    columns.forEach((column, values) -> check(column, values, pressures.length));
    List<BarotropeRow> rows = new ArrayList<>();
    for (int i = 0; i < pressures.length; i++) {
      rows.add(
          new BarotropeRow(
              value(Column.DENSITY, i, Double.NaN),
              energies[i],
              pressures[i],
              value(Column.TEMPERATURE, i, 0),
              value(Column.ELECTRON_FRACTION, i, Double.NaN),
              value(Column.FROZEN_SOUND_SPEED_SQUARED, i, Double.NaN)));
    }
    return rows;
  }

  private void check(Column column, double[] values, int length) {
    if (values.length != length) {
      throw new InputException(
          name
              + " has "
              + length
              + " pressures, but "
              + values.length
              + " values of the "
              + column.label());
    }
    for (int i = 0; i < length; i++) {
      // A negative pressure is left to the rules for placeholders and for falling pressures.
      if (!Double.isFinite(values[i]) || (values[i] < 0 && column != Column.PRESSURE)) {
        throw new InputException(
            name
                + ": the "
                + column.label()
                + " in "
                + rowNames().of(List.of(i))
                + " is "
                + values[i]
                + ", but must be finite and not negative");
      }
    }
  }

  private double value(Column column, int row, double otherwise) {
    double[] values = columns.get(column);
    return values == null ? otherwise : values[row];
  }
}
