package org.nuleak.spacetime;

import java.util.Arrays;
import java.util.Objects;

/**
 * The Cartesian components of a symmetric 3 × 3 tensor at one point, in any unit. Indices are 0, 1
 * and 2 for x, y and z. Immutable and thread-safe.
 */
public final class SymmetricTensor {
  /** The tensor whose components are all zero. */
  public static final SymmetricTensor ZERO = of((i, j) -> 0);

  /** The Kronecker delta. */
  public static final SymmetricTensor IDENTITY = of((i, j) -> i == j ? 1 : 0);

  private final double[] components;

  private SymmetricTensor(double[] components) {
    this.components = components;
  }

  /** The components of a tensor as a function of its indices. */
  @FunctionalInterface
  public interface Components {
    /** Returns the component with these indices, where i ≤ j. */
    double at(int i, int j);
  }

  /** Returns the tensor with the given components. */
  public static SymmetricTensor of(Components c) {
    return new SymmetricTensor(
        new double[] {c.at(0, 0), c.at(0, 1), c.at(0, 2), c.at(1, 1), c.at(1, 2), c.at(2, 2)});
  }

  /** Returns the component with the given indices, in either order. */
  public double component(int i, int j) {
    return components[Objects.checkIndex(i, 3) + Objects.checkIndex(j, 3) + (i * j == 0 ? 0 : 1)];
  }

  /** Returns this + other. */
  public SymmetricTensor plus(SymmetricTensor other) {
    return of((i, j) -> component(i, j) + other.component(i, j));
  }

  /** Returns this × factor. */
  public SymmetricTensor times(double factor) {
    return of((i, j) -> factor * component(i, j));
  }

  /** Returns the vector Σⱼ Tᵢⱼ vⱼ. */
  public Vector3 times(Vector3 v) {
    return Vector3.of(
        i -> component(i, 0) * v.x() + component(i, 1) * v.y() + component(i, 2) * v.z());
  }

  /** Returns the double contraction Σᵢⱼ Tᵢⱼ Uᵢⱼ. */
  public double dot(SymmetricTensor other) {
    double[] t = components;
    double[] u = other.components;
    return t[0] * u[0] + t[3] * u[3] + t[5] * u[5] + 2 * (t[1] * u[1] + t[2] * u[2] + t[4] * u[4]);
  }

  /** Returns the determinant. */
  public double determinant() {
    return component(0, 0) * cofactor(0, 0)
        + component(0, 1) * cofactor(0, 1)
        + component(0, 2) * cofactor(0, 2);
  }

  /** Returns the inverse, which is not finite if the determinant is zero. */
  public SymmetricTensor inverse() {
    double determinant = determinant();
    return of((i, j) -> cofactor(i, j) / determinant);
  }

  boolean isPositiveDefinite() {
    return component(0, 0) > 0 && cofactor(2, 2) > 0 && determinant() > 0;
  }

  boolean isFinite() {
    return Double.isFinite(dot(ZERO));
  }

  private double cofactor(int i, int j) {
    return component((i + 1) % 3, (j + 1) % 3) * component((i + 2) % 3, (j + 2) % 3)
        - component((i + 1) % 3, (j + 2) % 3) * component((i + 2) % 3, (j + 1) % 3);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof SymmetricTensor tensor && Arrays.equals(components, tensor.components);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(components);
  }

  /** Lists the components in the order xx, xy, xz, yy, yz, zz. */
  @Override
  public String toString() {
    return Arrays.toString(components);
  }
}
