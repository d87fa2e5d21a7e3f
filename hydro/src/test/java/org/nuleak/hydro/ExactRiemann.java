package org.nuleak.hydro;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * The exact solution for a Γ-law gas at rest with the higher pressure on the left: a rarefaction, a
 * contact and a shock. It uses the Riemann invariant and the Taub adiabat, and nothing of the code
 * under test.
 */
final class ExactRiemann {
  static final double GAMMA = 5.0 / 3;

  final double starPressure;
  final double starVelocity;
  final double leftStarDensity;
  final double rightStarDensity;
  final double shockSpeed;
  final Gas left;
  final Gas right;

  record Gas(double density, double pressure) {
    double enthalpy() {
      return 1 + GAMMA / (GAMMA - 1) * pressure / density;
    }

    double energyDensity() {
      return density * enthalpy() - pressure;
    }

    double soundSpeed() {
      return Math.sqrt(GAMMA * pressure / (density * enthalpy()));
    }

    Gas expandedTo(double p) {
      return new Gas(density * Math.pow(p / pressure, 1 / GAMMA), p);
    }

    /** Solves h² − h₀² = (h/ρ + h₀/ρ₀)(p − p₀) for h. */
    Gas shockedTo(double p) {
      double a = (GAMMA - 1) * (p - pressure) / (GAMMA * p);
      double c = enthalpy() * (enthalpy() + (p - pressure) / density);
      double h = (-a + Math.sqrt(a * a + 4 * (1 - a) * c)) / (2 * (1 - a));
      return new Gas(GAMMA * p / ((GAMMA - 1) * (h - 1)), p);
    }
  }

  ExactRiemann(Gas left, Gas right) {
    this.left = left;
    this.right = right;
    starPressure = root(p -> fanVelocity(p) - shockedVelocity(p), right.pressure, left.pressure);
    starVelocity = fanVelocity(starPressure);
    leftStarDensity = left.expandedTo(starPressure).density;
    rightStarDensity = right.shockedTo(starPressure).density;
    double mass = rightStarDensity / Math.sqrt(1 - starVelocity * starVelocity);
    shockSpeed = mass * starVelocity / (mass - right.density);
  }

  /** The density at x/t. */
  double density(double speed) {
    if (speed > starVelocity) {
      return speed > shockSpeed ? right.density : rightStarDensity;
    }
    if (speed >= fanSpeed(starPressure)) {
      return leftStarDensity;
    }
    if (speed <= fanSpeed(left.pressure)) {
      return left.density;
    }
    return left.expandedTo(root(p -> fanSpeed(p) - speed, starPressure, left.pressure)).density;
  }

  private double fanVelocity(double p) {
    double g = Math.sqrt(GAMMA - 1);
    return Math.tanh(
        2 / g * (atanh(left.soundSpeed() / g) - atanh(left.expandedTo(p).soundSpeed() / g)));
  }

  private double fanSpeed(double p) {
    return Math.tanh(atanh(fanVelocity(p)) - atanh(left.expandedTo(p).soundSpeed()));
  }

  private double shockedVelocity(double p) {
    double behind = right.shockedTo(p).energyDensity();
    double ahead = right.energyDensity();
    return Math.sqrt(
        Math.abs(
            (p - right.pressure) * (behind - ahead) / ((ahead + p) * (behind + right.pressure))));
  }

  private static double atanh(double x) {
    return 0.5 * Math.log((1 + x) / (1 - x));
  }

  private static double root(DoubleUnaryOperator f, double from, double to) {
    return new BrentSolver(1e-14, 1e-16).solve(500, f::applyAsDouble, from, to);
  }
}
