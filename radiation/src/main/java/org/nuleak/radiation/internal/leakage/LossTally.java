package org.nuleak.radiation.internal.leakage;

import java.util.function.Function;
import org.nuleak.leakage.Species;
import org.nuleak.leakage.SpeciesRows;
import org.nuleak.leakage.SpeciesValues;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.Mesh;
import org.nuleak.radiation.internal.NeutrinoEnergy;
import org.nuleak.radiation.internal.NeutrinoTotals;

/** The losses of one block, added up since they were last collected. Not thread-safe. */
final class LossTally {
  private static final int SOURCE = 0;
  private static final int INFINITY = 1;

  /** Three energies at the source, three at infinity, and the count. */
  private static final int TERMS = 7;

  private SpeciesRows energies = SpeciesRows.ofLength(2);
  private long limited;

  void addEnergy(Species species, double atSource, double atInfinity) {
    double[] sums = energies.of(species);
    sums[SOURCE] += atSource;
    sums[INFINITY] += atInfinity;
  }

  void addLimited(int cells) {
    limited += cells;
  }

  /** Returns the sum of all blocks' tallies, and clears them. Collective. */
  static NeutrinoTotals collect(Mesh mesh, Function<Block, LossTally> tallies) {
    double[] sums = mesh.sumOverBlocks(TERMS, (block, terms) -> tallies.apply(block).moveTo(terms));
    return new NeutrinoTotals(
        new NeutrinoEnergy(
            new SpeciesValues(sums[0], sums[1], sums[2]),
            new SpeciesValues(sums[3], sums[4], sums[5])),
        (long) sums[6]);
  }

  private void moveTo(double[] terms) {
    int next = 0;
    for (int place = SOURCE; place <= INFINITY; place++) {
      for (Species species : Species.values()) {
        terms[next++] = energies.of(species)[place];
      }
    }
    terms[next] = (double) limited;
    energies = SpeciesRows.ofLength(2);
    limited = 0;
  }
}
