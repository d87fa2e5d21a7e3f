package org.nuleak.eos.internal.format;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.nuleak.core.InputException;
import org.nuleak.core.Units;
import org.nuleak.eos.Barotrope;
import org.nuleak.eos.TabulatedBarotrope;
import org.nuleak.eos.TabulatedBarotropeBuilder;
import org.nuleak.eos.internal.barotrope.RowRepair;

/**
 * The columns of a one-parameter table on their way to a barotrope. Checks that they can be what
 * they are taken for.
 */
final class ColdColumns {
  /** Below this, in MeV, an energy per baryon is a placeholder or in a wrong unit. */
  private static final double LEAST_ENERGY_PER_BARYON = 750;

  private static final double GREATEST_ENERGY_PER_BARYON = 1e5;

  /** P/e in the densest rows of any table is above this; a wrong unit moves it by 1e21. */
  private static final double LEAST_STIFFNESS = 1e-9;

  /** P/e at the end of a neutron star's crust is above this. */
  private static final double LEAST_CORE_STIFFNESS = 1e-3;

  /** So many of the densest rows are tried, since one may be damaged. */
  private static final int DENSEST_ROWS = 3;

  private final String name;
  private final double[] energyDensities;
  private final TabulatedBarotropeBuilder builder;
  private boolean derivesEnergies;

  /** Takes P and e in code units. */
  ColdColumns(String name, double[] pressures, double[] energyDensities) {
    this.name = name;
    this.energyDensities = energyDensities;
    builder = TabulatedBarotrope.builder(name).pressures(pressures);
    if (pressures.length == 0) {
      throw new InputException(name + ": the table has no rows");
    }
    double[] stiffness =
        IntStream.range(0, pressures.length)
            .boxed()
            .sorted((a, b) -> Double.compare(energyDensities[b], energyDensities[a]))
            .limit(DENSEST_ROWS)
            .mapToDouble(row -> pressures[row] / energyDensities[row])
            .toArray();
    if (Arrays.stream(stiffness).allMatch(ColdColumns::isImpossible)) {
      double lightSquared = Units.SPECIFIC_ENERGY_ERG_G;
      double ifSwapped = 1 / (stiffness[0] * lightSquared * lightSquared);
      boolean swapped = ifSwapped > LEAST_CORE_STIFFNESS && !isImpossible(ifSwapped);
      throw wrongUnits(
          "in the densest row P/e is %.3g, which no matter has"
              + (swapped ? ", but it would fit if e and P were swapped" : ""),
          stiffness[0]);
    }
  }

  private static boolean isImpossible(double stiffness) {
    return stiffness < LEAST_STIFFNESS || stiffness > RowRepair.GREATEST_STIFFNESS;
  }

  /** Sets n_b in fm⁻³, and the baryon mass in MeV that is kept unless it leaves ε negative. */
  void baryonDensities(double[] baryons, double sourceMassMev) {
    double[] energies = new double[baryons.length];
    Arrays.setAll(energies, row -> Units.pressureToMevFm3(energyDensities[row]) / baryons[row]);
    // Padding repeats a row, and must not outvote the others.
    double[] distinct =
        IntStream.range(0, baryons.length)
            .filter(row -> row == 0 || baryons[row] != baryons[row - 1])
            .mapToDouble(row -> energies[row])
            .toArray();
    long plausible =
        Arrays.stream(distinct)
            .filter(e -> e > LEAST_ENERGY_PER_BARYON && e < GREATEST_ENERGY_PER_BARYON)
            .count();
    if (2 * plausible <= distinct.length) {
      throw wrongUnits(
          "the energy per baryon is %.3g MeV, but should be near 930",
          distinct[distinct.length / 2]);
    }
    builder.baryonMassMev(sourceMassMev).fitBaryonMass();
    builder.densities(
        Arrays.stream(baryons).map(n -> Units.densityFromBaryons(n, sourceMassMev)).toArray());
  }

  /** The energies are only an estimate: they are to come from the rows that survive repair. */
  void deriveEnergies() {
    derivesEnergies = true;
  }

  void temperatures(double[] values) {
    builder.temperatures(values);
  }

  void electronFractions(double[] values) {
    builder.electronFractions(values);
  }

  void lineNumbers(int[] lines) {
    builder.lineNumbers(lines);
  }

  void note(String sentence) {
    builder.note(sentence);
  }

  Barotrope toBarotrope(boolean forceRepair) {
    if (!derivesEnergies) {
      builder.energyDensities(energyDensities);
    }
    return (forceRepair ? builder.forceRepair() : builder).build();
  }

  private InputException wrongUnits(String fault, double value) {
    return new InputException(
        (name + ": " + String.format(Locale.ROOT, fault, value) + "; check the columns, and in")
            + " a text table state the units, as in nb[1/fm^3], e[MeV/fm^3], P[MeV/fm^3]");
  }
}
