package org.nuleak.eos;

import org.nuleak.core.InputException;

/**
 * A relativistic mean-field interaction of the σ-ω-ρ kind. The nucleon's effective mass is M + g_σ
 * σ, and the scalar potential is m_σ²σ²/2 + g₂σ³/3 + g₃σ⁴/4. Immutable and thread-safe.
 *
 * @param nucleonMassMev M
 * @param sigma the scalar meson
 * @param omega the vector meson
 * @param rho the isovector meson; its coupling multiplies τ₃, so halve one that multiplies τ₃/2
 * @param cubicPerFm g₂, fm⁻¹
 * @param quartic g₃
 */
public record MeanFieldForce(
    double nucleonMassMev, Meson sigma, Meson omega, Meson rho, double cubicPerFm, double quartic) {

  /** NL3 of Lalazissis, König and Ring (1997). */
  public static final MeanFieldForce NL3 =
      new MeanFieldForce(
          939,
          new Meson(508.194, 10.217),
          new Meson(782.501, 12.868),
          new Meson(763, 4.474),
          -10.431,
          -28.885);

  private static final String OWNER = "mean-field force";

  /** Refuses values that are not finite, and a mass or σ coupling that is not positive. */
  public MeanFieldForce {
    Validity.above(OWNER, "the nucleon mass in MeV", nucleonMassMev, 0);
    Validity.above(OWNER, "the sigma coupling", sigma.coupling(), 0);
    if (!Double.isFinite(cubicPerFm) || !Double.isFinite(quartic)) {
      throw new InputException(
          OWNER + ": g2 = " + cubicPerFm + " and g3 = " + quartic + " must be finite");
    }
  }

  /**
   * A meson.
   *
   * @param massMev its mass, above 0
   * @param coupling its dimensionless coupling to the nucleon, 0 or more
   */
  public record Meson(double massMev, double coupling) {
    /** Refuses values out of range. */
    public Meson {
      Validity.above(OWNER, "a meson's mass in MeV", massMev, 0);
      Validity.within(OWNER, "meson coupling", coupling, Range.NON_NEGATIVE);
    }
  }
}
