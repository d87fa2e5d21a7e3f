package org.nuleak.equilibria.internal.spectral;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;

/**
 * Inverts r²Δ_d, the flat Laplacian in d dimensions, on a grid whose surface is a sphere. That
 * separates into one radial matrix for each eigenvalue of the angular part. The two rows at ξ = 1
 * hold the matching conditions of {@link FittedGrid}. Immutable.
 */
final class SphericalPoisson {
  private final double[][] angular;
  private final double[][] toModes;
  private final double[][] fromModes;

  /** Indexed by mode, then source node, then node of the solution. */
  private final double[][][] radialInverses;

  /** In two dimensions the mode that does not depend on θ; otherwise −1. */
  private final int logarithmicMode;

  SphericalPoisson(RadialBasis radial, AngularBasis angles, int dimensions) {
    angular = angles.laplacian(dimensions);
    EigenDecomposition modes = new EigenDecomposition(new Array2DRowRealMatrix(angular));
    // Crowding pairs a few high eigenvalues off the real axis. Their real parts serve, since only
    // the speed of an iteration depends on this inverse.
    toModes = modes.getV().getData();
    fromModes = Matrices.inverse(toModes);
    double[][] d = radial.logDerivative();
    double[][] radialPart = Matrices.product(d, d);
    for (int i = 0; i < d.length; i++) {
      Matrices.addMultiple(radialPart[i], dimensions - 2, d[i]);
    }
    radialInverses = new double[angles.size()][][];
    double[] eigenvalues = modes.getRealEigenvalues();
    logarithmicMode =
        IntStream.range(0, eigenvalues.length)
            .filter(l -> dimensions == 2 && eigenvalues[l] > -1)
            .findFirst()
            .orElse(-1);
    Arrays.setAll(
        radialInverses, l -> invert(radial, radialPart, eigenvalues[l], l != logarithmicMode));
  }

  private static double[][] invert(
      RadialBasis radial, double[][] radialPart, double eigenvalue, boolean matchFlux) {
    double[][] matrix = Matrices.copy(radialPart);
    for (int i = 0; i < matrix.length; i++) {
      matrix[i][i] += eigenvalue;
    }
    int inner = radial.innerSize() - 1;
    int outer = radial.size() - 1;
    double[] flux = radial.logDerivative()[inner].clone();
    Matrices.addMultiple(flux, -1, radial.logDerivative()[outer]);
    Matrices.addMultiple(flux, -radial.logWeight(inner), matrix[inner]);
    Matrices.addMultiple(flux, -radial.logWeight(outer), matrix[outer]);
    if (matchFlux) {
      matrix[outer] = flux;
    }
    matrix[inner] = new double[matrix.length];
    matrix[inner][inner] = 1;
    matrix[inner][outer] = -1;
    return Matrices.transposed(Matrices.inverse(matrix));
  }

  /** Returns the angular part's matrix, which the caller must not change. */
  double[][] angular() {
    return angular;
  }

  /**
   * Solves for a source whose rows at ξ = 1 are the jumps of the value and of the flux.
   *
   * <p>In two dimensions the flux of the mode without θ cannot be matched: that is a condition on
   * the source, which otherwise brings ln r. The equation just outside the surface takes its place.
   */
  double[][] solve(double[][] source, double[] justOutside) {
    double[][] modes = Matrices.transposed(Matrices.product(source, toModes));
    if (logarithmicMode >= 0) {
      modes[logarithmicMode][source.length - 1] =
          Matrices.product(justOutside, toModes)[logarithmicMode];
    }
    for (int l = 0; l < modes.length; l++) {
      modes[l] = Matrices.product(modes[l], radialInverses[l]);
    }
    return Matrices.product(Matrices.transposed(modes), fromModes);
  }
}
