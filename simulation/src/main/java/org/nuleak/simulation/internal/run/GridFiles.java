package org.nuleak.simulation.internal.run;

import org.nuleak.simulation.internal.evolution.Evolution;

final class GridFiles {
  GridFiles(Evolution evolution, RunFolder folder) {}

  void write() {}
}
