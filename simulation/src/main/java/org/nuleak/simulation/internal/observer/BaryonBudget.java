package org.nuleak.simulation.internal.observer;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.nuleak.hydro.Conserved;
import org.nuleak.simulation.internal.evolution.Evolution;
import org.nuleak.simulation.internal.evolution.Horizons;
import org.nuleak.simulation.internal.report.Numbers;

/**
 * Where a run's baryon mass is. Each part is measured on its own, so their total tests the scheme.
 *
 * @param outside on the grid and outside the horizons, atmosphere included
 * @param swallowed inside the horizons, with what repairs have removed there
 * @param escaped through the edge of the domain
 * @param repaired what repairs have added outside the horizons
 */
record BaryonBudget(double outside, double swallowed, double escaped, double repaired) {
  /** Measures the parts that are on the grid. Collective. */
  static BaryonBudget of(Evolution evolution, double escaped) {
    Conserved fields = evolution.hydro().conserved();
    Horizons horizons = evolution.horizons();
    double[] parts =
        evolution
            .mesh()
            .sumOverBlocks(
                3,
                (block, sums) -> {
                  double[] mass = block.values(fields.mass());
                  double[] added = block.values(fields.repairedMass());
                  block
                      .interior()
                      .forEach(
                          (i, j, k) -> {
                            int cell = block.index(i, j, k);
                            double volume = block.integrationWeight(i, j, k);
                            if (horizons.contains(block, i, j, k)) {
                              sums[1] += volume * (mass[cell] - added[cell]);
                            } else {
                              sums[0] += volume * mass[cell];
                              sums[2] += volume * added[cell];
                            }
                          });
                });
    return new BaryonBudget(parts[0], parts[1], escaped, parts[2]);
  }

  /** Returns what the fluxes conserve. */
  double total() {
    return outside + swallowed + escaped - repaired;
  }

  void describe(ObjectNode entry) {
    entry
        .put("outside_horizons_msun", outside)
        .put("swallowed_msun", swallowed)
        .put("escaped_msun", escaped)
        .put("repaired_msun", repaired);
  }

  List<List<String>> rows() {
    return List.of(
        List.of("On the grid, outside any horizon", Numbers.significant(outside, 7)),
        List.of("Swallowed by black holes", Numbers.significant(swallowed, 7)),
        List.of("Escaped from the domain", Numbers.significant(escaped, 3)),
        List.of("Added by the atmosphere and other repairs", Numbers.significant(repaired, 3)));
  }
}
