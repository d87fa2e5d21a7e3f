package org.nuleak.mesh.internal.grid;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The vector shape of the mesh's loops. They use no fused operations, and their scalar tails repeat
 * the lanes' arithmetic, so that the bits do not depend on the width.
 */
public final class Lanes {
  public static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  public static final int WIDTH = SPECIES.length();

  private Lanes() {}

  public static DoubleVector load(double[] values, int index) {
    return DoubleVector.fromArray(SPECIES, values, index);
  }
}
