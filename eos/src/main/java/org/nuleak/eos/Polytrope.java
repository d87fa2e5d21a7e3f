package org.nuleak.eos;

import org.nuleak.eos.internal.barotrope.ColdCurve;
import org.nuleak.eos.internal.barotrope.PolytropicPiece;

/**
 * The polytrope P = Kρ^Γ, ε = Kρ^(Γ−1)/(Γ − 1), in code units. It is defined at every density; for
 * Γ &gt; 2 its sound speed exceeds that of light at high ones. Immutable and thread-safe.
 */
public final class Polytrope implements Barotrope {
  private final PolytropicPiece piece;
  private final String name;

  /** Creates the polytrope with the constant K &gt; 0, in code units, and the exponent Γ &gt; 1. */
  public Polytrope(double constant, double gamma) {
    piece =
        new PolytropicPiece(
            Validity.above("polytrope", "K", constant, 0),
            Validity.above("polytrope", "gamma", gamma, 1),
            0);
    name = "polytrope:K=" + constant + ",gamma=" + gamma;
  }

  /** Returns K, in code units. */
  public double constant() {
    return piece.constant();
  }

  /** Returns Γ. */
  public double gamma() {
    return piece.gamma();
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String toString() {
    return name();
  }

  @Override
  public Range densityRange() {
    return Range.NON_NEGATIVE;
  }

  @Override
  public Range pseudoEnthalpyRange() {
    return Range.NON_NEGATIVE;
  }

  @Override
  public BarotropeState atDensity(double density) {
    return piece.atDensity(Validity.density(name, density, Range.NON_NEGATIVE));
  }

  @Override
  public BarotropeState atPseudoEnthalpy(double pseudoEnthalpy) {
    return piece.atPseudoEnthalpy(
        Validity.within(name, "pseudo-enthalpy", pseudoEnthalpy, Range.NON_NEGATIVE));
  }

  ColdCurve curve() {
    return piece::fill;
  }
}
