package org.nuleak.equilibria.internal.binary;

/**
 * The masses and momenta of a binary, or one star's part of them.
 *
 * @param admMass ∫ ψ⁵(E + Q/16π) d³x
 * @param komarMass ∫ ψ⁶[α(E + S) − 2βⁱSᵢ] d³x
 * @param angularMomentum ∫ ψ⁶[(x − x_cm)S_y − ySₓ] d³x
 * @param momentumX ∫ ψ⁶Sₓ d³x
 * @param momentumY ∫ ψ⁶S_y d³x
 */
public record Charges(
    double admMass, double komarMass, double angularMomentum, double momentumX, double momentumY) {
  Charges plus(Charges other) {
    return new Charges(
        admMass + other.admMass,
        komarMass + other.komarMass,
        angularMomentum + other.angularMomentum,
        momentumX + other.momentumX,
        momentumY + other.momentumY);
  }

  Charges halfTurned() {
    return new Charges(admMass, komarMass, angularMomentum, -momentumX, -momentumY);
  }

  /** Returns |1 − M_Komar/M_ADM|, which the virial theorem makes 0 on a circular orbit. */
  public double virialError() {
    return Math.abs(1 - komarMass / admMass);
  }
}
