package org.nuleak.radiation.internal;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.nuleak.leakage.Species;
import org.nuleak.leakage.SpeciesValues;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.Mesh;

/** The {@link NeutrinoTotals} of one block, as they are added up. Not thread-safe. */
public final class Tally {
  private static final int SPECIES = 3;
  private static final int LIMITED = 3 * SPECIES;
  private static final int NEGATIVE = LIMITED + 1;

  private final double[] terms = new double[NEGATIVE + 1];

  public void add(Species species, double atSource, double atInfinity, double number) {
    int place = place(species);
    terms[place] += atSource;
    terms[SPECIES + place] += atInfinity;
    terms[2 * SPECIES + place] += number;
  }

  private static int place(Species species) {
    return switch (species) {
      case ELECTRON_NEUTRINO -> 0;
      case ELECTRON_ANTINEUTRINO -> 1;
      case HEAVY_LEPTON -> 2;
    };
  }

  public void addLimited(int cells) {
    terms[LIMITED] += cells;
  }

  public void addNegative(int cells) {
    terms[NEGATIVE] += cells;
  }

  /** Returns the sum of all blocks' tallies, and clears them. Collective. */
  public static NeutrinoTotals collect(Mesh mesh, Function<Block, Tally> tallies) {
    double[] sums =
        mesh.sumOverBlocks(
            NEGATIVE + 1,
            (block, result) -> {
              double[] terms = tallies.apply(block).terms;
              System.arraycopy(terms, 0, result, 0, terms.length);
              Arrays.fill(terms, 0);
            });
    IntFunction<SpeciesValues> from =
        first -> new SpeciesValues(sums[first], sums[first + 1], sums[first + 2]);
    return new NeutrinoTotals(
        new NeutrinoEnergy(from.apply(0), from.apply(SPECIES), from.apply(2 * SPECIES)),
        (long) sums[LIMITED],
        (long) sums[NEGATIVE]);
  }

  /** The tallies of all blocks. Thread-safe. */
  public static final class OfBlocks {
    private final Map<Integer, Tally> tallies = new ConcurrentHashMap<>();

    /** Made on first use, since a block may arrive from another rank at any time between steps. */
    public Tally of(Block block) {
      return tallies.computeIfAbsent(block.number(), number -> new Tally());
    }

    /** Returns their sum, and clears them. Collective. */
    public NeutrinoTotals collect(Mesh mesh) {
      return Tally.collect(mesh, this::of);
    }
  }
}
