package org.nuleak.eos.internal.table;

/** The three axes of a table, and the order of its nodes: density fastest, Ye slowest. */
public record TableGrid(GridAxis densities, GridAxis temperatures, GridAxis electronFractions) {
  /** Checks the axes of the table of this name, and makes its grid. */
  public static TableGrid of(
      String name, double[] densities, double[] temperatures, double[] electronFractions) {
    return new TableGrid(
        GridAxis.logarithmic(name + ": the density axis", densities),
        GridAxis.logarithmic(name + ": the temperature axis", temperatures),
        GridAxis.fraction(name + ": the Ye axis", electronFractions));
  }

  public int nodeCount() {
    return densities.size() * temperatures.size() * electronFractions.size();
  }

  public int index(int density, int temperature, int electronFraction) {
    return density + densities.size() * (temperature + temperatures.size() * electronFraction);
  }

  public int densityIndex(int node) {
    return node % densities.size();
  }

  public int temperatureIndex(int node) {
    return node / densities.size() % temperatures.size();
  }

  public int electronFractionIndex(int node) {
    return node / (densities.size() * temperatures.size());
  }
}
