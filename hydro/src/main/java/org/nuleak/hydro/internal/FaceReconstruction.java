package org.nuleak.hydro.internal;

/**
 * Finds the values of one variable on both sides of a batch of faces.
 *
 * <p>An implementation must keep each value between those of the two cells at the face, which is
 * what keeps face states physical, and treat both directions alike to the last bit.
 */
@FunctionalInterface
interface FaceReconstruction {
  /**
   * Returns the formula for the face values. The departure of each side from its cell's value is
   * multiplied by that side's {@code steepness}: 1 in smooth flow, 0 for first order.
   */
  Sides reconstruct(FaceStencil variable, Sides steepness);
}
