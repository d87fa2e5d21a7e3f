package org.nuleak.equilibria.internal.spectral;

/**
 * Evaluates a rough function of a smooth one on finer nodes, and projects it back by the adjoint of
 * the interpolation. Integrals of the result against smooth functions are then as accurate as on
 * the fine nodes, whereas sampling a kink on the coarse ones would alias. Immutable.
 */
public final class Oversampling {
  private final double[][] refinement;
  private final double[][] projection;

  Oversampling(RadauBasis coarse, int factor) {
    RadauBasis fine = new RadauBasis(factor * coarse.size());
    refinement = new double[fine.size()][];
    projection = new double[coarse.size()][fine.size()];
    for (int k = 0; k < fine.size(); k++) {
      refinement[k] = coarse.cardinals(fine.node(k));
      for (int i = 0; i < coarse.size(); i++) {
        projection[i][k] = refinement[k][i] * fine.weight(k) / coarse.weight(i);
      }
    }
  }

  /**
   * Uses cubic interpolation between the middles of equal cells, each of which it splits by a
   * factor. Functions are even about both ends.
   */
  public Oversampling(int cells, int factor) {
    refinement = new double[factor * cells][cells];
    for (int k = 0; k < refinement.length; k++) {
      double place = (k + 0.5) / factor - 0.5;
      int first = (int) Math.floor(place) - 1;
      for (int i = first; i < first + 4; i++) {
        double weight = 1;
        for (int other = first; other < first + 4; other++) {
          weight *= other == i ? 1 : (place - other) / (i - other);
        }
        refinement[k][i < 0 ? -1 - i : Math.min(i, 2 * cells - 1 - i)] += weight;
      }
    }
    projection = Matrices.transposed(refinement);
    for (double[] row : projection) {
      Matrices.scale(row, 1.0 / factor);
    }
  }

  public double[][] refine(double[][] coarse) {
    return Matrices.product(refinement, coarse);
  }

  public double[][] project(double[][] fine) {
    return Matrices.product(projection, fine);
  }
}
