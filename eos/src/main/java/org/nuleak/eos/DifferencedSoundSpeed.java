package org.nuleak.eos;

/** The sound speed of a table that comes without one, from centred differences. */
final class DifferencedSoundSpeed {
  private DifferencedSoundSpeed() {}

  /** h cs² = (∂P/∂ρ)_T + T (∂P/∂T)² / (ρ² ∂ε/∂T), which needs no entropy. */
  static double[] of(TableGrid grid, double[] pressure, double[] energy) {
    double[] result = new double[pressure.length];
    TableAxis densities = grid.densities();
    TableAxis temperatures = grid.temperatures();
    for (int node = 0; node < result.length; node++) {
      int i = grid.densityIndex(node);
      int j = grid.temperatureIndex(node);
      int thinner = i > 0 ? 1 : 0;
      int denser = i < densities.size() - 1 ? 1 : 0;
      double densityExponent =
          Math.log(pressure[node + denser] / pressure[node - thinner])
              / (densities.coordinate(i + denser) - densities.coordinate(i - thinner));
      int colder = Math.max(j - 1, 0);
      int hotter = Math.min(j + 1, temperatures.size() - 1);
      int below = node + (colder - j) * densities.size();
      int above = node + (hotter - j) * densities.size();
      double temperatureExponent =
          Math.log(pressure[above] / pressure[below])
              / (temperatures.coordinate(hotter) - temperatures.coordinate(colder));
      double grueneisen =
          (pressure[above] - pressure[below])
              / (densities.node(i) * (energy[above] - energy[below]));
      double ratio = pressure[node] / densities.node(i);
      result[node] =
          ratio * (densityExponent + temperatureExponent * grueneisen) / (1 + energy[node] + ratio);
    }
    return result;
  }
}
