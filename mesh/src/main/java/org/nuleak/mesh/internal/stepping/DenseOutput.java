package org.nuleak.mesh.internal.stepping;

/**
 * Predicts from one coarse Runge-Kutta step the values that a fine step would have at each of its
 * stages. Those are not the solution at the stage's time: they carry the method's own low-order
 * errors, and ghost cells must carry the same ones or the boundary spoils the order.
 *
 * <p>With θ the fraction of the coarse step H, the cubic u(θ) = u₀ + H Σ bᵢ(θ) kᵢ gives u and its
 * derivatives at the start of a fine step h. Expanding the stages in h, with J = ∂f/∂u,
 *
 * <pre>
 * U₂ = u + h u'/2
 * U₃ = u + h u'/2 + h² u''/4 + h³ (u''' − J u'')/16
 * U₄ = u + h u'   + h² u''/2 + h³ (u''' + J u'')/8,    J u'' = 4 (k₃ − k₂)/H².
 * </pre>
 */
final class DenseOutput {
  /** The coefficients of θ, θ² and θ³ in each bᵢ. */
  private static final double[][] CUBICS = {
    {1, -3.0 / 2, 2.0 / 3}, {0, 1, -2.0 / 3}, {0, 1, -2.0 / 3}, {0, -1.0 / 2, 2.0 / 3}
  };

  private static final double[] JACOBIAN_TERM = {0, -4, 4, 0};

  /** The coefficients of h u', h² u'', h³ u''' and h³ J u'' after each stage's update. */
  private static final double[][] EXPANSIONS = {
    {1.0 / 2, 0, 0, 0},
    {1.0 / 2, 1.0 / 4, 1.0 / 16, -1.0 / 16},
    {1, 1.0 / 2, 1.0 / 8, 1.0 / 8},
    {1, 1.0 / 2, 1.0 / 6, 0}
  };

  private DenseOutput() {}

  /**
   * Computes the weights of the four coarse rates in the values that follow a fine stage's update.
   *
   * @param substep which of the {@code substeps} fine steps is being taken
   */
  static void weights(int stage, int substep, int substeps, double coarseStep, double[] weights) {
    double ratio = 1.0 / substeps;
    double theta = substep * ratio;
    double[] terms = EXPANSIONS[stage];
    for (int i = 0; i < weights.length; i++) {
      double[] b = CUBICS[i];
      double value = theta * (b[0] + theta * (b[1] + theta * b[2]));
      double first = b[0] + theta * (2 * b[1] + 3 * theta * b[2]);
      double second = 2 * b[1] + 6 * theta * b[2];
      double third = terms[2] * 6 * b[2] + terms[3] * JACOBIAN_TERM[i];
      weights[i] =
          coarseStep
              * (value + ratio * (terms[0] * first + ratio * (terms[1] * second + ratio * third)));
    }
  }
}
