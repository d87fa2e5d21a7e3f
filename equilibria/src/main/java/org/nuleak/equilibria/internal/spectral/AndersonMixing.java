package org.nuleak.equilibria.internal.spectral;

import java.util.Arrays;

/**
 * Accelerates a fixed-point iteration x → G(x) by the method of Anderson (1965): the next x is the
 * combination of recent G(x) whose residuals G(x) − x combine to the least norm.
 */
public final class AndersonMixing {
  /** Keeps the normal equations solvable when the residuals are nearly dependent. */
  private static final double RIDGE = 1e-11;

  private final double[][] residualSteps;
  private final double[][] imageSteps;
  private final double[][] overlaps;
  private double[] lastResidual = {};
  private double[] lastImage = {};
  private int steps;

  /** Remembers so many steps. */
  public AndersonMixing(int depth) {
    residualSteps = new double[depth][];
    imageSteps = new double[depth][];
    overlaps = new double[depth][depth];
  }

  /** Returns the next x from G(x) and G(x) − x, and keeps both arrays. */
  public double[] next(double[] image, double[] residual) {
    if (lastImage.length > 0) {
      remember(image, residual);
    }
    lastImage = image;
    lastResidual = residual;
    int count = Math.min(steps, overlaps.length);
    double[] mixed = image.clone();
    if (count > 0) {
      double[][] normal = new double[count][];
      double[] projections = new double[count];
      for (int k = 0; k < count; k++) {
        normal[k] = Arrays.copyOf(overlaps[k], count);
        normal[k][k] += RIDGE;
        projections[k] = Matrices.dot(residualSteps[k], residual);
      }
      double[] weights = Matrices.product(projections, Matrices.inverse(normal));
      Matrices.addMultiple(mixed, -1, Matrices.product(weights, imageSteps));
    }
    return mixed;
  }

  private void remember(double[] image, double[] residual) {
    Matrices.addMultiple(lastResidual, -1, residual);
    Matrices.addMultiple(lastImage, -1, image);
    double norm = Math.sqrt(Matrices.dot(lastResidual, lastResidual));
    if (norm > 0) {
      Matrices.scale(lastResidual, 1 / norm);
      Matrices.scale(lastImage, 1 / norm);
      int slot = steps++ % overlaps.length;
      residualSteps[slot] = lastResidual;
      imageSteps[slot] = lastImage;
      for (int k = 0; k < Math.min(steps, overlaps.length); k++) {
        overlaps[slot][k] = Matrices.dot(lastResidual, residualSteps[k]);
        overlaps[k][slot] = overlaps[slot][k];
      }
    }
  }
}
