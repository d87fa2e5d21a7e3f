package org.nuleak.eos.internal.nuclear;

/** A small dense system, factorised in place with partial pivoting and without allocation. */
final class LinearSystem {
  /** The matrix by rows, to be filled before each {@link #factorise}. */
  final double[][] rows;

  private final int size;
  private final int[] pivots;

  LinearSystem(int size) {
    this.size = size;
    rows = new double[size][size];
    pivots = new int[size];
  }

  /** Factorises the matrix and returns its determinant. */
  double factorise() {
    double determinant = 1;
    for (int k = 0; k < size; k++) {
      int pivot = k;
      for (int i = k + 1; i < size; i++) {
        pivot = Math.abs(rows[i][k]) > Math.abs(rows[pivot][k]) ? i : pivot;
      }
      pivots[k] = pivot;
      double[] top = rows[pivot];
      rows[pivot] = rows[k];
      rows[k] = top;
      determinant *= pivot == k ? top[k] : -top[k];
      top[k] = 1 / top[k];
      for (int i = k + 1; i < size; i++) {
        double[] row = rows[i];
        row[k] *= top[k];
        for (int j = k + 1; j < size; j++) {
          row[j] -= row[k] * top[j];
        }
      }
    }
    return determinant;
  }

  /** Replaces a right-hand side by the solution. */
  void solve(double[] vector) {
    for (int k = 0; k < size; k++) {
      double sum = vector[pivots[k]];
      vector[pivots[k]] = vector[k];
      for (int j = 0; j < k; j++) {
        sum -= rows[k][j] * vector[j];
      }
      vector[k] = sum;
    }
    for (int k = size - 1; k >= 0; k--) {
      for (int j = k + 1; j < size; j++) {
        vector[k] -= rows[k][j] * vector[j];
      }
      vector[k] *= rows[k][k];
    }
  }
}
