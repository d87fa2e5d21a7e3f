package org.nuleak.eos.internal.table;

/** The cell of a table around one state, and linear interpolation in it. Not thread-safe. */
public final class TableCell {
  private final GridAxis densities;
  private final GridAxis temperatures;
  private final GridAxis electronFractions;
  private final int row;
  private final int plane;
  private int node;
  private double densityWeight;
  private double temperatureWeight;
  private double electronFractionWeight;

  public TableCell(TableGrid grid) {
    densities = grid.densities();
    temperatures = grid.temperatures();
    electronFractions = grid.electronFractions();
    row = grid.index(0, 1, 0);
    plane = grid.index(0, 0, 1);
  }

  /** Moves to ρ (code units), T (MeV) and Ye, or to the nearest state in the grid. */
  public void moveTo(double density, double temperature, double electronFraction) {
    double x = densities.place(density);
    double y = temperatures.place(temperature);
    double z = electronFractions.place(electronFraction);
    int i = (int) x;
    int j = (int) y;
    int k = (int) z;
    node = i + j * row + k * plane;
    densityWeight = x - i;
    temperatureWeight = y - j;
    electronFractionWeight = z - k;
  }

  /**
   * Interpolates values, given at all nodes in the order of {@link org.nuleak.eos.EosTable#index},
   * linearly in ln ρ, ln T and Ye.
   */
  public double interpolate(double[] nodeValues) {
    return blend(
        inPlane(nodeValues, node), inPlane(nodeValues, node + plane), electronFractionWeight);
  }

  private double inPlane(double[] values, int corner) {
    return blend(
        blend(values[corner], values[corner + 1], densityWeight),
        blend(values[corner + row], values[corner + row + 1], densityWeight),
        temperatureWeight);
  }

  private static double blend(double low, double high, double weight) {
    return low + weight * (high - low);
  }
}
