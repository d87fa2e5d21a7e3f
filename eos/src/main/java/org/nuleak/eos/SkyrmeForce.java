package org.nuleak.eos;

import org.nuleak.core.InputException;

/**
 * A Skyrme interaction in its standard form, as far as uniform matter feels it. Immutable and
 * thread-safe.
 *
 * @param contact t₀ in MeV fm³, and x₀
 * @param sWave t₁ in MeV fm⁵, and x₁
 * @param pWave t₂ in MeV fm⁵, and x₂
 * @param densityDependent t₃ in MeV fm^(3 + 3σ), and x₃
 * @param densityExponent σ > 0, the power of the density in the t₃ term
 */
public record SkyrmeForce(
    Term contact, Term sWave, Term pWave, Term densityDependent, double densityExponent) {

  /**
   * The force of Lattimer and Swesty (1991) with K = 220 MeV. Its potential energy density is (a +
   * 4b x(1 − x)) n² + c n^(1 + δ), with proton fraction x.
   */
  public static final SkyrmeForce LS220 = local(-711.0105, -107.0621, 934.6305, 1.260282);

  /** Refuses an exponent that is not positive. */
  public SkyrmeForce {
    Validity.above("Skyrme force", "the density exponent", densityExponent, 0);
  }

  /** Inverts a = t₀(1 − x₀)/4, b = t₀(1 + 2x₀)/8 and c = t₃/16 at x₃ = −1/2. */
  private static SkyrmeForce local(double a, double b, double c, double delta) {
    double contact = 8 * (a + b) / 3;
    return new SkyrmeForce(
        new Term(contact, 1 - 4 * a / contact),
        Term.NONE,
        Term.NONE,
        new Term(16 * c, -0.5),
        delta - 1);
  }

  /**
   * One term, t (1 + x P_σ).
   *
   * @param strength t
   * @param spinExchange x
   */
  public record Term(double strength, double spinExchange) {
    /** A term that is absent. */
    public static final Term NONE = new Term(0, 0);

    /** Refuses values that are not finite. */
    public Term {
      if (!Double.isFinite(strength) || !Double.isFinite(spinExchange)) {
        throw new InputException(
            "Skyrme force: t = " + strength + " and x = " + spinExchange + " must be finite");
      }
    }
  }
}
