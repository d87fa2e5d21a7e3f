package org.nuleak.eos;

import java.util.Arrays;
import java.util.Locale;
import org.nuleak.core.Units;

/**
 * The constant-pressure extension of Galeazzi et al. (2013, Sec. VI C). The coldest pressure P̄
 * stays at its value at the table's edge ρ_m, so that ε̄ = ε̄(ρ_m) + P̄ (1/ρ_m − 1/ρ); and P is
 * constant along lines of constant ε − ε̄, which are therefore the isotherms.
 */
final class HighDensityExtension {
  /** With these nodes, interpolation misses ε̄ by under 1e-3 of its whole rise. */
  private static final int NEW_NODES = 24;

  /** The true cs² is zero in the cold limit, where a Riemann solver needs some signal speed. */
  private static final double LEAST_SOUND_SPEED_SQUARED = 1e-4;

  private static final double GREATEST_SOUND_SPEED_SQUARED = 0.999;

  private final EosTable table;
  private final int oldSize;
  private final double[] densities;

  HighDensityExtension(EosTable table, double greatestDensity) {
    this.table = table;
    oldSize = table.densities().size();
    double edge = table.densities().range().max();
    // Equal steps in 1/√ρ spread the error of interpolating 1/ρ in ln ρ evenly.
    double span = 1 - Math.sqrt(edge / greatestDensity);
    int count = (int) Math.ceil(NEW_NODES * span);
    densities = Arrays.copyOf(table.densities().nodes(), oldSize + count);
    for (int n = 1; n < count; n++) {
      double root = 1 - span * n / count;
      densities[oldSize + n - 1] = edge / (root * root);
    }
    densities[densities.length - 1] = greatestDensity;
  }

  EosTable build() {
    EosTableBuilder builder = TablePlanes.derivedFrom(table).densities(densities);
    int lines = table.nodeCount() / oldSize;
    double[] extended = new double[lines * densities.length];
    for (Quantity quantity : table.quantities()) {
      for (int line = 0; line < lines; line++) {
        for (int i = 0; i < oldSize; i++) {
          extended[line * densities.length + i] = table.value(quantity, line * oldSize + i);
        }
        for (int i = oldSize; i < densities.length; i++) {
          extended[line * densities.length + i] = value(quantity, line, densities[i]);
        }
      }
      builder.set(quantity, extended);
    }
    return builder
        .note(
            String.format(
                Locale.ROOT,
                "extended at constant pressure from %.4g to %.4g g/cm^3, with cs2 at least %.0e",
                Units.densityToCgs(densities[oldSize - 1]),
                Units.densityToCgs(densities[densities.length - 1]),
                LEAST_SOUND_SPEED_SQUARED))
        .build();
  }

  /** The value at a new density, on the line of one T and Ye. */
  private double value(Quantity quantity, int line, double density) {
    return switch (quantity) {
      case SPECIFIC_ENERGY ->
          atEdge(quantity, line) + coldPressure(line) * (1 / densities[oldSize - 1] - 1 / density);
      case SOUND_SPEED_SQUARED -> soundSpeedSquared(line, density);
      default -> atEdge(quantity, line);
    };
  }

  /** With P a function of ε − ε̄ alone, h cs² = (P − P̄)/ρ² ∂P/∂ε. */
  private double soundSpeedSquared(int line, double density) {
    int temperatures = table.temperatures().size();
    int colder = line % temperatures > 0 ? line - 1 : line;
    int hotter = line % temperatures < temperatures - 1 ? line + 1 : line;
    double pressureByEnergy =
        (atEdge(Quantity.PRESSURE, hotter) - atEdge(Quantity.PRESSURE, colder))
            / (atEdge(Quantity.SPECIFIC_ENERGY, hotter) - atEdge(Quantity.SPECIFIC_ENERGY, colder));
    double pressure = atEdge(Quantity.PRESSURE, line);
    double enthalpy = 1 + value(Quantity.SPECIFIC_ENERGY, line, density) + pressure / density;
    double squared =
        (pressure - coldPressure(line)) * pressureByEnergy / (density * density * enthalpy);
    return Math.max(LEAST_SOUND_SPEED_SQUARED, Math.min(squared, GREATEST_SOUND_SPEED_SQUARED));
  }

  private double coldPressure(int line) {
    return atEdge(Quantity.PRESSURE, line - line % table.temperatures().size());
  }

  private double atEdge(Quantity quantity, int line) {
    return table.value(quantity, (line + 1) * oldSize - 1);
  }
}
