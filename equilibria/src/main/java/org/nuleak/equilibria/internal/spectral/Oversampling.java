package org.nuleak.equilibria.internal.spectral;

/**
 * Evaluates a rough function of a smooth one on finer nodes, and projects it back on the
 * polynomials in the least-squares sense. Integrals of the result against smooth functions are then
 * as accurate as on the fine nodes, whereas sampling a kink on the coarse ones would alias.
 * Immutable.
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

  public double[][] refine(double[][] coarse) {
    return Matrices.product(refinement, coarse);
  }

  public double[][] project(double[][] fine) {
    return Matrices.product(projection, fine);
  }
}
