package org.nuleak.hydro.internal;

import static org.nuleak.hydro.internal.Batch.LANES;
import static org.nuleak.hydro.internal.Batch.load;

import jdk.incubator.vector.DoubleVector;
import org.nuleak.core.internal.rows.Row;

/**
 * The approximate Riemann solver of Harten, Lax, van Leer and Einfeldt for fluxes of the form F = w
 * U + P. With the extreme wave speeds a⁻ ≤ 0 ≤ a⁺, the flux is (a⁺F_L − a⁻F_R + a⁺a⁻(U_R − U_L)) /
 * (a⁺ − a⁻). Products are not fused, so mirror images get the same bits and a wall no flux of mass.
 */
final class Hlle {
  /** Stands in for a speed of zero, so that two motionless states of dust do not give 0/0. */
  private static final double LEAST_SPEED = 1e-100;

  /** The factors of U and of P on each side. */
  private final Sides ofDensity;

  private final Sides ofPressure;

  /** Each array holds the slowest and the fastest wave of its side. */
  Hlle(Row[] leftWaves, Row[] rightWaves, Sides advectionSpeed) {
    Row[] weights =
        Row.resultsOf(Hlle::weights, 3, leftWaves[0], rightWaves[0], leftWaves[1], rightWaves[1]);
    ofPressure = new Sides(weights[0], weights[1]);
    ofDensity =
        new Sides(
            weights[0].times(advectionSpeed.left()).plus(weights[2]),
            weights[1].times(advectionSpeed.right()).minus(weights[2]));
  }

  /** The flux of U when it is only advected. */
  Row flux(Sides density) {
    return weighted(ofDensity, density);
  }

  /** The flux of U with the pressure term P. */
  Row flux(Sides density, Sides pressure) {
    return flux(density).plus(weighted(ofPressure, pressure));
  }

  /** The value on the side that the flux comes from: it is not mixed where nothing moves. */
  static Row upwind(Row flux, Sides value) {
    return Row.computedBy(Hlle::select, flux, value.left(), value.right());
  }

  private static void select(double[] rows, int[] in, int[] out, int length) {
    for (int n = 0; n < length; n += LANES) {
      load(rows, in[1] + n)
          .blend(load(rows, in[2] + n), load(rows, in[0] + n).lt(0.0))
          .intoArray(rows, out[0] + n);
    }
  }

  private static Row weighted(Sides weight, Sides value) {
    return value.left().isZero()
        ? Row.ZERO
        : Row.computedBy(
            Hlle::weightedSum, weight.left(), value.left(), weight.right(), value.right());
  }

  /** Gives a⁺, −a⁻ and −a⁺a⁻, each over a⁺ − a⁻. */
  private static void weights(double[] rows, int[] in, int[] out, int length) {
    for (int n = 0; n < length; n += LANES) {
      DoubleVector slowLeft = load(rows, in[0] + n);
      DoubleVector slowRight = load(rows, in[1] + n);
      DoubleVector fastLeft = load(rows, in[2] + n);
      DoubleVector fastRight = load(rows, in[3] + n);
      DoubleVector back = slowLeft.blend(slowRight, slowRight.lt(slowLeft)).neg();
      DoubleVector forth = fastLeft.blend(fastRight, fastLeft.lt(fastRight));
      back = back.blend(LEAST_SPEED, back.lt(LEAST_SPEED));
      forth = forth.blend(LEAST_SPEED, forth.lt(LEAST_SPEED));
      DoubleVector fan = forth.add(back);
      DoubleVector left = forth.div(fan);
      DoubleVector right = back.div(fan);
      left.intoArray(rows, out[0] + n);
      right.intoArray(rows, out[1] + n);
      left.mul(right).mul(fan).intoArray(rows, out[2] + n);
    }
  }

  private static void weightedSum(double[] rows, int[] in, int[] out, int length) {
    for (int n = 0; n < length; n += LANES) {
      DoubleVector left = load(rows, in[0] + n).mul(load(rows, in[1] + n));
      left.add(load(rows, in[2] + n).mul(load(rows, in[3] + n))).intoArray(rows, out[0] + n);
    }
  }
}
