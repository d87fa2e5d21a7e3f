package org.nuleak.core.internal.rows;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The vector shape of all loops over the grid. No result may depend on its width. Loading this
 * class needs the Vector API.
 */
@SuppressWarnings("exports") // Every module that may see this one requires the Vector API itself.
public final class Lanes {
  public static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  public static final int WIDTH = SPECIES.length();

  private Lanes() {}

  /** Small enough that the JIT always inlines it, which keeps the vector in a register. */
  public static DoubleVector load(double[] values, int index) {
    return DoubleVector.fromArray(SPECIES, values, index);
  }
}
