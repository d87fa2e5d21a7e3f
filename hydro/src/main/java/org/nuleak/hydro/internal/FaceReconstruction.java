package org.nuleak.hydro.internal;

/**
 * Finds the values of one variable on both sides of a batch of faces.
 *
 * <p>An implementation must keep each value inside the range of the EOS, no further from an end of
 * it than {@link OutflowLimit#LARGEST_FACE_RATIO} times its cell's value is, and treat both
 * directions alike to the last bit.
 */
@FunctionalInterface
interface FaceReconstruction {
  /**
   * Returns the formula for the face values. The departure of each side from its cell's value is
   * multiplied by that side's {@code steepness}: 1 in smooth flow, 0 for first order.
   */
  Sides reconstruct(FaceStencil variable, Sides steepness);
}
