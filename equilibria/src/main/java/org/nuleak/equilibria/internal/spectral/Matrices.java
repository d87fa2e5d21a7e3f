package org.nuleak.equilibria.internal.spectral;

import java.util.Arrays;

/** Small dense matrices, as arrays of rows, in loops that the JIT vectorises. */
public final class Matrices {
  private Matrices() {}

  /** Returns a b. Runs of zeros in a cost nothing. */
  public static double[][] product(double[][] a, double[][] b) {
    double[][] result = new double[a.length][];
    for (int i = 0; i < a.length; i++) {
      result[i] = product(a[i], b);
    }
    return result;
  }

  /** Returns the row vector a times b. */
  public static double[] product(double[] a, double[][] b) {
    return product(a, b, 0);
  }

  /** Returns the row vector a times the rows of b from a given one on. */
  public static double[] product(double[] a, double[][] b, int firstRow) {
    double[] sum = new double[b[0].length];
    int k = 0;
    for (; k + 3 < a.length; k += 4) {
      double a0 = a[k];
      double a1 = a[k + 1];
      double a2 = a[k + 2];
      double a3 = a[k + 3];
      if (a0 != 0 || a1 != 0 || a2 != 0 || a3 != 0) {
        double[] b0 = b[firstRow + k];
        double[] b1 = b[firstRow + k + 1];
        double[] b2 = b[firstRow + k + 2];
        double[] b3 = b[firstRow + k + 3];
        for (int j = 0; j < sum.length; j++) {
          sum[j] += (a0 * b0[j] + a1 * b1[j]) + (a2 * b2[j] + a3 * b3[j]);
        }
      }
    }
    for (; k < a.length; k++) {
      addMultiple(sum, a[k], b[firstRow + k]);
    }
    return sum;
  }

  /** Adds factor × x to sum. */
  public static void addMultiple(double[] sum, double factor, double[] x) {
    for (int j = 0; j < sum.length; j++) {
      sum[j] += factor * x[j];
    }
  }

  public static double dot(double[] a, double[] b) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int k = 0;
    for (; k + 3 < a.length; k += 4) {
      s0 += a[k] * b[k];
      s1 += a[k + 1] * b[k + 1];
      s2 += a[k + 2] * b[k + 2];
      s3 += a[k + 3] * b[k + 3];
    }
    for (; k < a.length; k++) {
      s0 += a[k] * b[k];
    }
    return (s0 + s1) + (s2 + s3);
  }

  public static void scale(double[] row, double factor) {
    for (int j = 0; j < row.length; j++) {
      row[j] *= factor;
    }
  }

  public static double[][] transposed(double[][] a) {
    double[][] result = new double[a[0].length][a.length];
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < result.length; j++) {
        result[j][i] = a[i][j];
      }
    }
    return result;
  }

  public static double[][] copy(double[][] a) {
    double[][] result = new double[a.length][];
    Arrays.setAll(result, i -> a[i].clone());
    return result;
  }

  /** Inverts by Gauss-Jordan elimination with row pivoting. A singular matrix gives NaN. */
  public static double[][] inverse(double[][] matrix) {
    int n = matrix.length;
    double[][] rows = new double[n][];
    for (int i = 0; i < n; i++) {
      rows[i] = Arrays.copyOf(matrix[i], 2 * n);
      rows[i][n + i] = 1;
    }
    for (int k = 0; k < n; k++) {
      int largest = k;
      for (int i = k + 1; i < n; i++) {
        if (Math.abs(rows[i][k]) > Math.abs(rows[largest][k])) {
          largest = i;
        }
      }
      double[] pivot = rows[largest];
      rows[largest] = rows[k];
      rows[k] = pivot;
      scale(pivot, 1 / pivot[k]);
      for (int i = 0; i < n; i++) {
        if (i != k && rows[i][k] != 0) {
          addMultiple(rows[i], -rows[i][k], pivot);
        }
      }
    }
    Arrays.setAll(rows, i -> Arrays.copyOfRange(rows[i], n, 2 * n));
    return rows;
  }
}
