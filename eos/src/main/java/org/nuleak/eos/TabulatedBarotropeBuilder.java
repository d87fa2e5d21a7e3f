package org.nuleak.eos;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.nuleak.core.Constants;
import org.nuleak.core.InputException;
import org.nuleak.eos.internal.Validity;
import org.nuleak.eos.internal.barotrope.BarotropeCleaning;
import org.nuleak.eos.internal.barotrope.BarotropeRow;
import org.nuleak.eos.internal.barotrope.BarotropeSegment;

/**
 * Collects the columns of a {@link TabulatedBarotrope}, in code units. It needs e and P; the rest
 * is optional. Rows may run either way. Placeholder rows at the low end are dropped, the others
 * made monotone, and the barotrope's notes say so. Arrays are copied. Not thread-safe.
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

  private final String name;
  private final Map<Column, double[]> columns = new EnumMap<>(Column.class);
  private final List<String> notes = new ArrayList<>();
  private double baryonMassMev = Constants.ATOMIC_MASS_UNIT_MEV;

  TabulatedBarotropeBuilder(String name) {
    this.name = name;
  }

  /** Sets the total energy densities e = ρ(1 + ε), in code units. */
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

  /** Adds a sentence to the notes. */
  public TabulatedBarotropeBuilder note(String sentence) {
    notes.add(sentence);
    return this;
  }

  /**
   * Returns the barotrope.
   *
   * @throws InputException if a column is missing or of another length, a value is negative or not
   *     finite, or too few rows are usable
   */
  public TabulatedBarotrope build() {
    List<BarotropeRow> rows = rows();
    List<String> allNotes = new ArrayList<>(notes);
    int first = 0;
    while (first < rows.size() && isPlaceholder(rows, first)) {
      first++;
    }
    if (first > 0) {
      allNotes.add("placeholder rows at the lowest density are left out: " + first);
    }
    List<BarotropeRow> real = rows.subList(first, rows.size());
    if (real.size() < 2) {
      throw new InputException(name + " has " + real.size() + " usable rows, but needs at least 2");
    }
    List<BarotropeRow> kept = BarotropeCleaning.monotone(real, allNotes);
    if (2 * kept.size() < real.size()) {
      throw new InputException(
          name
              + ": the density must rise from row to row, but does so in only "
              + kept.size()
              + " of "
              + real.size()
              + " rows");
    }
    if (!columns.containsKey(Column.DENSITY)) {
      kept = withFirstLawDensities(kept);
      allNotes.add("the rest-mass density comes from the first law, with eps = 0 in the first row");
    }
    return new TabulatedBarotrope(name, baryonMassMev, kept, allNotes);
  }

  private TabulatedBarotropeBuilder set(Column column, double[] values) {
    columns.put(column, values.clone());
    return this;
  }

  private List<BarotropeRow> rows() {
    double[] pressures = columns.get(Column.PRESSURE);
    double[] energies = columns.get(Column.ENERGY_DENSITY);
    if (pressures == null || energies == null) {
      throw new InputException(name + ": a barotrope needs energy densities and pressures");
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
    if (rows.size() > 1 && energies[0] > energies[energies.length - 1]) {
      Collections.reverse(rows);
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
                + " in row "
                + (i + 1)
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

  /** A row of zeros, or one whose energy per baryon is absurd while that of the next is not. */
  private static boolean isPlaceholder(List<BarotropeRow> rows, int index) {
    BarotropeRow row = rows.get(index);
    if (row.pressure() <= 0 || row.energyDensity() <= 0 || row.density() <= 0) {
      return true;
    }
    return index + 1 < rows.size() && excess(row) > 0.5 && excess(rows.get(index + 1)) < 0.1;
  }

  private static double excess(BarotropeRow row) {
    return Math.abs(Math.log(row.energyDensity() / row.density()));
  }

  /** At zero temperature (e + P)/ρ grows as exp H. */
  private static List<BarotropeRow> withFirstLawDensities(List<BarotropeRow> rows) {
    BarotropeRow first = rows.get(0);
    double surfaceEnthalpy = 1 + first.pressure() / first.energyDensity();
    List<BarotropeRow> result = new ArrayList<>(List.of(first.withDensity(first.energyDensity())));
    double enthalpy = 0;
    for (int i = 1; i < rows.size(); i++) {
      BarotropeRow row = rows.get(i);
      enthalpy = new BarotropeSegment(rows.get(i - 1), row, enthalpy).endEnthalpy();
      double density =
          (row.energyDensity() + row.pressure()) / (surfaceEnthalpy * Math.exp(enthalpy));
      result.add(row.withDensity(Math.max(density, Math.nextUp(result.get(i - 1).density()))));
    }
    return result;
  }
}
