package org.nuleak.core.internal.rows;

import java.util.function.IntFunction;

/** Index notation: free and summed indices that run over x, y and z. */
public final class Indices {
  private Indices() {}

  /** An expression with two indices. */
  @FunctionalInterface
  public interface OfTwo {
    Row at(int i, int j);
  }

  public static Row sum(IntFunction<Row> term) {
    return term.apply(0).plus(term.apply(1)).plus(term.apply(2));
  }

  public static Row sum(OfTwo term) {
    return sum(i -> sum(j -> term.at(i, j)));
  }

  public static Row[] vector(IntFunction<Row> component) {
    return new Row[] {component.apply(0), component.apply(1), component.apply(2)};
  }

  public static Row[][] matrix(OfTwo component) {
    Row[][] matrix = new Row[3][];
    for (int row = 0; row < 3; row++) {
      int i = row;
      matrix[i] = vector(j -> component.at(i, j));
    }
    return matrix;
  }

  /** Returns a symmetric tensor, of which only the components with i ≤ j are evaluated. */
  public static Row[][] symmetric(OfTwo component) {
    Row[][] tensor = new Row[3][3];
    for (int i = 0; i < 3; i++) {
      for (int j = i; j < 3; j++) {
        tensor[i][j] = component.at(i, j);
        tensor[j][i] = tensor[i][j];
      }
    }
    return tensor;
  }

  /** Returns an object with three indices, given its slices along the first. */
  public static Row[][][] stack(IntFunction<Row[][]> slice) {
    return new Row[][][] {slice.apply(0), slice.apply(1), slice.apply(2)};
  }

  /** Returns Σ aᵢ bᵢ. */
  public static Row dot(Row[] a, Row[] b) {
    return sum(i -> a[i].times(b[i]));
  }

  /** Returns Σ aᵢⱼ bᵢⱼ. */
  public static Row dot(Row[][] a, Row[][] b) {
    return sum(i -> dot(a[i], b[i]));
  }

  /** Returns Σⱼ mᵢⱼ vⱼ, which raises or lowers an index. */
  public static Row[] times(Row[][] m, Row[] v) {
    return vector(i -> dot(m[i], v));
  }

  /** Returns the cofactors of a symmetric tensor: its inverse, if its determinant is one. */
  public static Row[][] cofactors(Row[][] m) {
    return symmetric(
        (i, j) -> {
          Row[] next = m[(i + 1) % 3];
          Row[] last = m[(i + 2) % 3];
          return next[(j + 1) % 3]
              .times(last[(j + 2) % 3])
              .minus(next[(j + 2) % 3].times(last[(j + 1) % 3]));
        });
  }
}
