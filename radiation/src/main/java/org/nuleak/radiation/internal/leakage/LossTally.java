package org.nuleak.radiation.internal.leakage;

import java.util.Arrays;
import java.util.function.Function;
import org.nuleak.leakage.Species;
import org.nuleak.leakage.SpeciesValues;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.Mesh;
import org.nuleak.radiation.internal.NeutrinoEnergy;
import org.nuleak.radiation.internal.NeutrinoTotals;

/** The losses of one block, added up since they were last collected. Not thread-safe. */
final class LossTally {
  private static final int SOURCE = 0;
  private static final int INFINITY = 3;
  private static final int LIMITED = 6;
  private static final int LENGTH = 7;

  private final double[] sums = new double[LENGTH];

  void addEnergy(Species species, double atSource, double atInfinity) {
    sums[SOURCE + species.ordinal()] += atSource;
    sums[INFINITY + species.ordinal()] += atInfinity;
  }

  void addLimited(int cells) {
    sums[LIMITED] += cells;
  }

  /** Returns the sum of all blocks' tallies, and clears them. Collective. */
  static NeutrinoTotals collect(Mesh mesh, Function<Block, LossTally> tallies) {
    double[] total =
        mesh.sumOverBlocks(
            LENGTH,
            (block, terms) -> {
              double[] sums = tallies.apply(block).sums;
              System.arraycopy(sums, 0, terms, 0, LENGTH);
              Arrays.fill(sums, 0);
            });
    return new NeutrinoTotals(
        new NeutrinoEnergy(bySpecies(total, SOURCE), bySpecies(total, INFINITY)),
        (long) total[LIMITED]);
  }

  private static SpeciesValues bySpecies(double[] sums, int first) {
    return new SpeciesValues(sums[first], sums[first + 1], sums[first + 2]);
  }
}
