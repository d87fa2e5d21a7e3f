package org.nuleak.eos.internal.format;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.nuleak.core.InputException;
import org.nuleak.core.Units;
import org.nuleak.eos.Barotrope;
import org.nuleak.eos.TabulatedBarotrope;
import org.nuleak.eos.TabulatedBarotropeBuilder;

/**
 * The columns of a one-parameter table on their way to a barotrope. Checks that they can be what
 * they are taken for, and picks the formal baryon mass.
 */
final class ColdColumns {
  /** Below this, in MeV, an energy per baryon is a placeholder or in a wrong unit. */
  private static final double LEAST_ENERGY_PER_BARYON = 750;

  private static final double GREATEST_ENERGY_PER_BARYON = 1e5;

  /** The largest P/e of any table lies between these; a wrong unit moves it by 1e21. */
  private static final double LEAST_STIFFNESS = 1e-9;

  private static final double GREATEST_STIFFNESS = 10;

  private final String name;
  private final double[] energyDensities;
  private final TabulatedBarotropeBuilder builder;

  /** Takes P and e in code units. */
  ColdColumns(String name, double[] pressures, double[] energyDensities) {
    this.name = name;
    this.energyDensities = energyDensities;
    builder =
        TabulatedBarotrope.builder(name).pressures(pressures).energyDensities(energyDensities);
    int densest =
        IntStream.range(0, pressures.length)
            .reduce((a, b) -> energyDensities[b] > energyDensities[a] ? b : a)
            .orElseThrow(() -> new InputException(name + ": the table has no rows"));
    double stiffness = pressures[densest] / energyDensities[densest];
    if (stiffness < LEAST_STIFFNESS || stiffness > GREATEST_STIFFNESS) {
      throw wrongUnits("in the densest row P/e is %.3g, which no matter has", stiffness);
    }
  }

  /** Sets n_b in fm⁻³, and the baryon mass in MeV that is kept unless it leaves ε negative. */
  void baryonDensities(double[] baryons, double sourceMassMev) {
    double[] energies = new double[baryons.length];
    Arrays.setAll(energies, row -> Units.pressureToMevFm3(energyDensities[row]) / baryons[row]);
    double[] plausible =
        Arrays.stream(energies)
            .filter(e -> e > LEAST_ENERGY_PER_BARYON && e < GREATEST_ENERGY_PER_BARYON)
            .sorted()
            .toArray();
    if (2 * plausible.length <= baryons.length) {
      throw wrongUnits(
          "the energy per baryon is %.3g MeV, but should be near 930",
          energies[baryons.length / 2]);
    }
    double least = plausible[0];
    double mass = least >= sourceMassMev ? sourceMassMev : Math.floor(least * 1000) / 1000;
    builder.baryonMassMev(mass);
    builder.densities(Arrays.stream(baryons).map(n -> Units.densityFromBaryons(n, mass)).toArray());
    if (mass != sourceMassMev) {
      note(
          String.format(
              Locale.ROOT,
              "the baryon mass is %.3f MeV in place of %.3f, so that eps is not negative",
              mass,
              sourceMassMev));
    }
  }

  void temperatures(double[] values) {
    builder.temperatures(values);
  }

  void electronFractions(double[] values) {
    builder.electronFractions(values);
  }

  void note(String sentence) {
    builder.note(sentence);
  }

  Barotrope toBarotrope() {
    return builder.build();
  }

  private InputException wrongUnits(String fault, double value) {
    return new InputException(
        (name + ": " + String.format(Locale.ROOT, fault, value) + "; check the columns, and in")
            + " a text table state the units, as in nb[1/fm^3], e[MeV/fm^3], P[MeV/fm^3]");
  }
}
