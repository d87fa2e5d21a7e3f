package org.nuleak.leakage.internal.paper;

import org.nuleak.core.Constants;

/** The constants that the reactions share, as the paper rounds them, in cgs and MeV. */
final class WeakConstants {
  static final double C = Constants.SPEED_OF_LIGHT_CM_S;

  /** σ₀ / m_e², in cm²/MeV², from below Eq. (A6). */
  static final double CROSS_SECTION =
      1.705e-44 / (Constants.ELECTRON_MASS_MEV * Constants.ELECTRON_MASS_MEV);

  /** 1 + 3 g_A² with g_A = 1.23, which the paper calls α in Eq. (A6). */
  static final double NUCLEON_COUPLING = 1 + 3 * 1.23 * 1.23;

  /** C_V, the electron's vector coupling in Eq. (A14). */
  static final double VECTOR = 0.962;

  /** C_A, the electron's axial coupling in Eq. (A14). */
  static final double AXIAL = 0.5;

  private WeakConstants() {}
}
