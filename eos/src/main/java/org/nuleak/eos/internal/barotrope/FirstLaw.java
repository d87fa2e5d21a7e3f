package org.nuleak.eos.internal.barotrope;

import java.util.ArrayList;
import java.util.List;

/**
 * Finds the column that a cold table lacks from d ln ρ = de/(e + P), with ε = 0 in its first row.
 */
public final class FirstLaw {
  private FirstLaw() {}

  /** Returns monotone rows with their ρ, since (e + P)/ρ grows as exp H. */
  public static List<BarotropeRow> withDensities(List<BarotropeRow> rows) {
    BarotropeRow first = rows.get(0);
    double surfaceEnthalpy = 1 + first.pressure() / first.energyDensity();
    double[] enthalpies = Interpolant.pseudoEnthalpies(rows);
    List<BarotropeRow> result = new ArrayList<>(List.of(first.withDensity(first.energyDensity())));
    for (int i = 1; i < rows.size(); i++) {
      BarotropeRow row = rows.get(i);
      double density =
          (row.energyDensity() + row.pressure()) / (surfaceEnthalpy * Math.exp(enthalpies[i]));
      result.add(row.withDensity(Math.max(density, Math.nextUp(result.get(i - 1).density()))));
    }
    return result;
  }

  /** Returns monotone rows with their e. */
  public static List<BarotropeRow> withEnergies(List<BarotropeRow> rows) {
    double[] energies =
        specificEnergies(
            rows.stream().mapToDouble(BarotropeRow::density).toArray(),
            rows.stream().mapToDouble(BarotropeRow::pressure).toArray());
    List<BarotropeRow> result = new ArrayList<>();
    for (int i = 0; i < energies.length; i++) {
      result.add(rows.get(i).withEnergyDensity(rows.get(i).density() * (1 + energies[i])));
    }
    return result;
  }

  /**
   * Integrates dε = (P/ρ) d ln ρ, with P/ρ a power of ρ in each interval where it is positive. The
   * rows may run either way.
   */
  public static double[] specificEnergies(double[] densities, double[] pressures) {
    double[] energies = new double[densities.length];
    for (int row = 1; row < densities.length; row++) {
      double before = pressures[row - 1] / densities[row - 1];
      double after = pressures[row] / densities[row];
      double growth = StrictMath.log(after / before);
      boolean isPower = Double.isFinite(growth) && Math.abs(growth) > 1e-6;
      double mean = isPower ? (after - before) / growth : 0.5 * (before + after);
      double step = mean * StrictMath.log(densities[row] / densities[row - 1]);
      energies[row] = energies[row - 1] + (Double.isFinite(step) ? step : 0);
    }
    double least = Math.min(0, energies[energies.length - 1]);
    for (int row = 0; row < energies.length; row++) {
      energies[row] -= least;
    }
    return energies;
  }
}
