package org.nuleak.eos;

/** The three axes of a table, and the order of its nodes: density fastest, Ye slowest. */
record TableGrid(TableAxis densities, TableAxis temperatures, TableAxis electronFractions) {
  int nodeCount() {
    return densities.size() * temperatures.size() * electronFractions.size();
  }

  int index(int density, int temperature, int electronFraction) {
    return density + densities.size() * (temperature + temperatures.size() * electronFraction);
  }

  int densityIndex(int node) {
    return node % densities.size();
  }

  int temperatureIndex(int node) {
    return node / densities.size() % temperatures.size();
  }

  int electronFractionIndex(int node) {
    return node / (densities.size() * temperatures.size());
  }
}
