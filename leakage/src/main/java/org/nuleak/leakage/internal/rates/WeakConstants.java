package org.nuleak.leakage.internal.rates;

import org.nuleak.core.Constants;

/** The constants of the paper's Appendix A, in cgs and MeV. */
final class WeakConstants {
  static final double C = Constants.SPEED_OF_LIGHT_CM_S;

  /** (hc)³, MeV³ cm³. */
  static final double HC_CUBED = Constants.HC_MEV_CM * Constants.HC_MEV_CM * Constants.HC_MEV_CM;

  /** σ₀ / m_e², cm²/MeV². */
  static final double CROSS_SECTION =
      1.705e-44 / (Constants.ELECTRON_MASS_MEV * Constants.ELECTRON_MASS_MEV);

  /** 1 + 3 g_A², with g_A = 1.23. */
  static final double NUCLEON_COUPLING = 1 + 3 * 1.23 * 1.23;

  /** C_V, the electron's vector coupling. */
  static final double VECTOR = 0.962;

  /** C_A, the electron's axial coupling. */
  static final double AXIAL = 0.5;

  /** The fine-structure constant, rounded as in the paper. */
  static final double FINE_STRUCTURE = 1 / 137.036;

  /** γ₀, the scale of the plasma frequency in units of T. */
  static final double PLASMA_FREQUENCY = 5.565e-2;

  /** 𝓓, the geometric factor of the diffusion time. */
  static final double DIFFUSION_GEOMETRY = 3;

  private WeakConstants() {}
}
