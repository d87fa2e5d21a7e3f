package org.nuleak.spacetime;

import org.nuleak.core.InputException;

/**
 * The 3+1 variables at one point, in Cartesian coordinates and with G = c = M☉ = 1. Immutable and
 * thread-safe.
 *
 * @param lapse α, zero or more
 * @param shift βⁱ
 * @param metric γᵢⱼ, positive definite
 * @param curvature Kᵢⱼ = −(∂ₜ − ℒ_β) γᵢⱼ/2α, in 1/M☉
 */
public record AdmVariables(
    double lapse, Vector3 shift, SymmetricTensor metric, SymmetricTensor curvature) {
  /** Minkowski space in inertial coordinates. */
  public static final AdmVariables FLAT = conformallyFlat(1, 1);

  /** Checks that all values are finite and in their ranges. */
  public AdmVariables {
    if (!(lapse >= 0 && Double.isFinite(lapse + shift.norm()) && curvature.isFinite())) {
      throw new InputException(
          "The lapse %s, shift %s and extrinsic curvature %s must be finite, and the lapse >= 0."
              .formatted(lapse, shift, curvature));
    }
    if (!metric.isFinite() || !metric.isPositiveDefinite()) {
      throw new InputException("The metric " + metric + " must be finite and positive definite.");
    }
  }

  /**
   * Returns γᵢⱼ = ψ⁴δᵢⱼ with no shift and no extrinsic curvature, as in a static star in isotropic
   * coordinates.
   */
  public static AdmVariables conformallyFlat(double lapse, double psi) {
    SymmetricTensor metric = SymmetricTensor.IDENTITY.times(psi * psi * psi * psi);
    return new AdmVariables(lapse, Vector3.ZERO, metric, SymmetricTensor.ZERO);
  }
}
