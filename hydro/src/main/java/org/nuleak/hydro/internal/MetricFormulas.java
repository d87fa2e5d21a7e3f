package org.nuleak.hydro.internal;

import java.util.function.Function;
import java.util.function.IntFunction;
import org.nuleak.core.internal.rows.Row;

/**
 * The 3+1 metric on a batch of cells or faces, as formulas. In spherical symmetry the components
 * that vanish on the x axis are zero by construction, so the general equations cost no more than
 * radial ones.
 */
final class MetricFormulas {
  /** α. */
  final Row lapse;

  /** β^i. */
  final Row[] shift;

  /** γ_ij. */
  final Row[][] lower;

  /** γ^ij. */
  final Row[][] upper = new Row[3][3];

  /** √γ. */
  final Row volume;

  /** Takes each component from {@code sample}. */
  MetricFormulas(BlockArrays arrays, int dimensions, Function<Variable, Row> sample) {
    lapse = sample.apply(arrays.lapse);
    shift = vector(arrays.shift, dimensions, sample);
    lower = tensor(arrays.metric, dimensions, sample);
    Row[][] cofactor = new Row[3][3];
    for (int i = 0; i < 3; i++) {
      for (int j = i; j < 3; j++) {
        Row along = lower[(i + 1) % 3][(j + 1) % 3].times(lower[(i + 2) % 3][(j + 2) % 3]);
        Row across = lower[(i + 1) % 3][(j + 2) % 3].times(lower[(i + 2) % 3][(j + 1) % 3]);
        cofactor[i][j] = along.minus(across);
      }
    }
    Row determinant = contract(lower[0], cofactor[0]);
    Row inverse = determinant.reciprocal();
    for (int i = 0; i < 3; i++) {
      for (int j = i; j < 3; j++) {
        upper[i][j] = cofactor[i][j].times(inverse);
        upper[j][i] = upper[i][j];
      }
    }
    volume = Batch.sqrt(determinant);
  }

  /** v_i = γ_ij v^j. */
  Row[] lowerIndex(Row[] vector) {
    return vector(i -> contract(lower[i], vector));
  }

  /** a_i b^i. */
  static Row contract(Row[] a, Row[] b) {
    return a[0].times(b[0]).plus(a[1].times(b[1])).plus(a[2].times(b[2]));
  }

  /** a^ij b_ij of symmetric tensors. */
  static Row contract(Row[][] a, Row[][] b) {
    Row sum = Row.ZERO;
    for (int i = 0; i < 3; i++) {
      for (int j = i; j < 3; j++) {
        sum = sum.plus(a[i][j].times(b[i][j]).times(i == j ? 1 : 2));
      }
    }
    return sum;
  }

  static Row[] vector(IntFunction<Row> component) {
    return new Row[] {component.apply(0), component.apply(1), component.apply(2)};
  }

  /** Samples a vector, which is radial if there is one dimension. */
  static Row[] vector(Variable[] components, int dimensions, Function<Variable, Row> sample) {
    return vector(i -> i < dimensions ? sample.apply(components[i]) : Row.ZERO);
  }

  /** Samples a symmetric tensor, which is diagonal if there is one dimension. */
  static Row[][] tensor(Variable[][] components, int dimensions, Function<Variable, Row> sample) {
    Row[][] tensor = new Row[3][3];
    for (int i = 0; i < 3; i++) {
      for (int j = i; j < 3; j++) {
        tensor[i][j] = i == j || dimensions > 1 ? sample.apply(components[i][j]) : Row.ZERO;
        tensor[j][i] = tensor[i][j];
      }
    }
    return tensor;
  }
}
