package org.nuleak.eos.internal.format;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.nuleak.eos.internal.math.Slopes;
import org.nuleak.eos.internal.math.TableSlopes;
import org.nuleak.eos.internal.table.TableGrid;

/** Recovers the negative pressures of baryons, which a file that stores log P cannot hold. */
final class NegativePressures {
  private NegativePressures() {}

  /**
   * Sets P = ρ ∂f/∂ln ρ, with f = ε − Ts/m_b, wherever P is NaN or zero, and returns the number of
   * such nodes. Without the entropy, or if that P is positive, it is set to zero.
   */
  static int recover(
      TableGrid grid,
      double baryonMassMev,
      double[] pressure,
      double[] energy,
      double @Nullable [] entropy) {
    int lost = (int) Arrays.stream(pressure).filter(value -> !(value > 0)).count();
    if (lost == 0) {
      return 0;
    }
    double[] free = new double[pressure.length];
    if (entropy != null) {
      Arrays.setAll(
          free,
          node ->
              energy[node]
                  - grid.temperatures().node(grid.temperatureIndex(node))
                      * entropy[node]
                      / baryonMassMev);
    }
    double[] slopes =
        new TableSlopes(grid.densities().nodes(), grid.temperatures().nodes())
            .byLogDensity(free, Slopes::steffen);
    for (int node = 0; node < pressure.length; node++) {
      if (!(pressure[node] > 0)) {
        double density = grid.densities().node(grid.densityIndex(node));
        pressure[node] = slopes[node] < 0 ? density * slopes[node] : 0;
      }
    }
    return lost;
  }
}
