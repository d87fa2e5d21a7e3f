package org.nuleak.spacetime;

import java.util.function.IntToDoubleFunction;

/**
 * Three Cartesian components: a position, a shift or a spin. Immutable and thread-safe.
 *
 * @param x the component along x
 * @param y the component along y
 * @param z the component along z
 */
public record Vector3(double x, double y, double z) {
  /** The zero vector, or the origin. */
  public static final Vector3 ZERO = new Vector3(0, 0, 0);

  /** Returns the vector whose components are a function of the axis: 0, 1 or 2. */
  public static Vector3 of(IntToDoubleFunction component) {
    return new Vector3(
        component.applyAsDouble(0), component.applyAsDouble(1), component.applyAsDouble(2));
  }

  /** Returns the component along an axis: 0, 1 or 2. */
  public double component(int axis) {
    return switch (axis) {
      case 0 -> x;
      case 1 -> y;
      case 2 -> z;
      default -> throw new IndexOutOfBoundsException(axis);
    };
  }

  /** Returns this + other. */
  public Vector3 plus(Vector3 other) {
    return new Vector3(x + other.x, y + other.y, z + other.z);
  }

  /** Returns this − other. */
  public Vector3 minus(Vector3 other) {
    return new Vector3(x - other.x, y - other.y, z - other.z);
  }

  /** Returns this × factor. */
  public Vector3 times(double factor) {
    return new Vector3(factor * x, factor * y, factor * z);
  }

  /** Returns the sum of the products of the components. */
  public double dot(Vector3 other) {
    return x * other.x + y * other.y + z * other.z;
  }

  /** Returns the cross product, with the flat metric. */
  public Vector3 cross(Vector3 other) {
    return new Vector3(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  /** Returns the length, with the flat metric. */
  public double norm() {
    return Math.sqrt(dot(this));
  }
}
