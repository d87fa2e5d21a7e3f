package org.nuleak.eos.internal.processing;

import org.nuleak.eos.internal.math.TableSlopes;
import org.nuleak.eos.internal.table.TableGrid;

/**
 * The sound speed at fixed composition from limited derivatives, as in Galeazzi et al. (2013, Sec.
 * IV).
 */
public final class SteffenSoundSpeed {
  private SteffenSoundSpeed() {}

  /** h cs² = ∂P/∂ρ + (P/ρ² − ∂ε/∂ρ) (∂P/∂T) / (∂ε/∂T), for P &gt; 0 and ε rising with T. */
  public static double[] of(TableGrid grid, double[] pressure, double[] energy) {
    TableSlopes slopes = new TableSlopes(grid.densities().nodes(), grid.temperatures().nodes());
    double[] shifted = TableSlopes.shiftedEnergy(energy);
    double[] pressureByLogDensity = slopes.byLogDensity(pressure, TableSlopes.LIMITED);
    double[] pressureByLogTemperature = slopes.byLogTemperature(pressure, TableSlopes.LIMITED);
    double[] energyByLogDensity = slopes.byLogDensity(shifted, TableSlopes.LIMITED);
    double[] energyByLogTemperature = slopes.heating(shifted);
    double[] result = new double[pressure.length];
    for (int node = 0; node < result.length; node++) {
      double density = grid.densities().node(grid.densityIndex(node));
      double ratio = pressure[node] / density;
      double adiabaticWarming = (ratio - energyByLogDensity[node]) / energyByLogTemperature[node];
      result[node] =
          (pressureByLogDensity[node] + pressureByLogTemperature[node] * adiabaticWarming)
              / (density * (1 + energy[node] + ratio));
    }
    return result;
  }
}
