package org.nuleak.tov;

import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;

/**
 * A star of layers in which e is linear in P, from the equations as they are usually printed: r, m
 * and y against the pressure, from a small starting radius, with y stepped at each density jump.
 */
final class TextbookStar {
  private final double[] state = new double[3];
  private double pressure;

  TextbookStar(double centralPressure) {
    pressure = centralPressure;
  }

  /** Integrates through a layer down to a pressure, and crosses to the next density. */
  TextbookStar through(double density, double endPressure, double nextDensity) {
    return through(density, 0, endPressure, nextDensity);
  }

  /** Does the same for a layer with e = endDensity + softness · (P − endPressure). */
  TextbookStar through(double endDensity, double softness, double endPressure, double nextDensity) {
    Layer layer = new Layer(endDensity - softness * endPressure, softness);
    if (radius() == 0) {
      double density = layer.density(pressure);
      double start = 1e-4;
      state[0] = start;
      state[1] = 4 * Math.PI / 3 * density * Math.pow(start, 3);
      state[2] = 2;
      pressure -= 2 * Math.PI * (density + pressure) * (density / 3 + pressure) * start * start;
    }
    new DormandPrince853Integrator(0, 1, 1e-30, 1e-13)
        .integrate(layer, pressure, state, endPressure, state);
    pressure = endPressure;
    double volume = 4 * Math.PI * Math.pow(radius(), 3);
    state[2] -= volume * (endDensity - nextDensity) / (mass() + volume * pressure);
    return this;
  }

  double radius() {
    return state[0];
  }

  double mass() {
    return state[1];
  }

  double loveNumber() {
    double c = mass() / radius();
    double y = state[2];
    double common = (1 - 2 * c) * (1 - 2 * c) * (2 - y + 2 * c * (y - 1));
    double denominator =
        2 * c * (6 - 3 * y + 3 * c * (5 * y - 8))
            + 4 * c * c * c * (13 - 11 * y + c * (3 * y - 2) + 2 * c * c * (1 + y))
            + 3 * common * Math.log(1 - 2 * c);
    return 1.6 * Math.pow(c, 5) * common / denominator;
  }

  private record Layer(double intercept, double softness)
      implements FirstOrderDifferentialEquations {
    double density(double pressure) {
      return intercept + softness * pressure;
    }

    @Override
    public int getDimension() {
      return 3;
    }

    @Override
    public void computeDerivatives(double p, double[] state, double[] rates) {
      double density = density(p);
      double r = state[0];
      double y = state[2];
      double metric = 1 / (1 - 2 * state[1] / r);
      double gravity = metric * (state[1] + 4 * Math.PI * r * r * r * p) / (r * r);
      double f = metric * (1 + 4 * Math.PI * r * r * (p - density));
      double q =
          metric * (4 * Math.PI * (5 * density + 9 * p + softness * (density + p)) - 6 / (r * r))
              - 4 * gravity * gravity;
      rates[0] = -1 / ((density + p) * gravity);
      rates[1] = 4 * Math.PI * r * r * density * rates[0];
      rates[2] = -(y * y + y * f + r * r * q) / r * rates[0];
    }
  }
}
