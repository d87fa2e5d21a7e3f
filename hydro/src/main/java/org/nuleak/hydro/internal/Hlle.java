package org.nuleak.hydro.internal;

import org.nuleak.core.internal.rows.Row;

/**
 * The approximate Riemann solver of Harten, Lax and van Leer (1983, SIAM Rev. 25, 35), in the form
 * of Einfeldt (1988, SIAM J. Numer. Anal. 25, 294), for fluxes F = wU + P. The speeds a⁻ ≤ 0 ≤ a⁺
 * are the extreme eigenvalues of the two states, as in Davis (1988, SIAM J. Sci. Stat. Comput. 9,
 * 445). Then, by Eq. (10.21) of Toro (2009, Riemann Solvers and Numerical Methods for Fluid
 * Dynamics),
 *
 * <pre>
 * F = (a⁺F_L − a⁻F_R + a⁺a⁻ (U_R − U_L)) / (a⁺ − a⁻).
 * </pre>
 */
final class Hlle {
  /** Stands in for a speed of zero, so that two motionless states of dust do not give 0/0. */
  private static final Row LEAST_SPEED = Row.constant(1e-100);

  /** The factors of P_L and P_R: a⁺ and −a⁻, over a⁺ − a⁻. */
  private final Sides ofPressure;

  /** The factors of U_L and U_R: those of P times w, and ∓a⁺a⁻/(a⁺ − a⁻). */
  private final Sides ofDensity;

  Hlle(Sides slowestWave, Sides fastestWave, Sides advectionSpeed) {
    Row forth = fastestWave.left().max(fastestWave.right()).max(LEAST_SPEED);
    Row back = slowestWave.left().min(slowestWave.right()).times(-1).max(LEAST_SPEED);
    Row perFan = forth.plus(back).reciprocal();
    ofPressure = new Sides(forth.times(perFan), back.times(perFan));
    Row diffusion = forth.times(back).times(perFan).rounded();
    Sides carried = ofPressure.times(advectionSpeed);
    ofDensity = new Sides(carried.left().plus(diffusion), carried.right().minus(diffusion));
  }

  /** The flux of U when it is only advected. */
  Row flux(Sides density) {
    return sumOfSides(ofDensity.times(density));
  }

  /** The flux of U with the pressure term P. */
  Row flux(Sides density, Sides pressure) {
    return flux(density).plus(sumOfSides(ofPressure.times(pressure)));
  }

  /** The value on the side that a flux comes from: it is not mixed where nothing moves. */
  static Row upwind(Row flux, Sides value) {
    return flux.isBelow(Row.ZERO).select(value.right(), value.left());
  }

  /**
   * Both sides are rounded alike, so mirror images get the same bits, and a wall no flux of mass.
   */
  private static Row sumOfSides(Sides terms) {
    return terms.left().rounded().plus(terms.right().rounded()).rounded();
  }
}
