package org.nuleak.mesh;

import java.util.Arrays;
import org.nuleak.core.InputException;

/**
 * A box in space with faces along the axes, in the unit of the {@link Layout}. In spherical
 * symmetry only its range along x counts, as a range of radii; in axisymmetry only those along x
 * and z. Immutable and thread-safe.
 */
public final class Region {
  private final double[] lower;
  private final double[] upper;

  private Region(double[] lower, double[] upper) {
    boolean valid = lower.length == 3 && upper.length == 3;
    for (int axis = 0; valid && axis < 3; axis++) {
      valid = lower[axis] < upper[axis] && Double.isFinite(upper[axis] - lower[axis]);
    }
    this.lower = lower;
    this.upper = upper;
    if (!valid) {
      throw new InputException(
          "The region " + this + " needs 3 finite coordinates a corner, each lower below upper.");
    }
  }

  /** Returns the region between two corners, each given as x, y, z. */
  public static Region between(double[] lower, double[] upper) {
    return new Region(lower.clone(), upper.clone());
  }

  /** Returns the cube about the origin that reaches the given positive distance along each axis. */
  public static Region cube(double halfWidth) {
    return new Region(
        new double[] {-halfWidth, -halfWidth, -halfWidth},
        new double[] {halfWidth, halfWidth, halfWidth});
  }

  /** Returns this region with its range along one axis (0, 1 or 2) replaced. */
  public Region withRange(int axis, double from, double to) {
    double[] newLower = lower.clone();
    double[] newUpper = upper.clone();
    newLower[axis] = from;
    newUpper[axis] = to;
    return new Region(newLower, newUpper);
  }

  /** Returns a region of the same size with its centre at the given point. */
  public Region centredAt(double x, double y, double z) {
    double[] centre = {x, y, z};
    Region moved = this;
    for (int axis = 0; axis < 3; axis++) {
      double half = (upper[axis] - lower[axis]) / 2;
      moved = moved.withRange(axis, centre[axis] - half, centre[axis] + half);
    }
    return moved;
  }

  /** Returns the smallest coordinate along an axis. */
  public double lower(int axis) {
    return lower[axis];
  }

  /** Returns the largest coordinate along an axis. */
  public double upper(int axis) {
    return upper[axis];
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Region region
        && Arrays.equals(lower, region.lower)
        && Arrays.equals(upper, region.upper);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(lower) + Arrays.hashCode(upper);
  }

  @Override
  public String toString() {
    return Arrays.toString(lower) + " to " + Arrays.toString(upper);
  }
}
