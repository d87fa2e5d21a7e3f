package org.nuleak.eos.internal.nuclear;

import static org.nuleak.core.Constants.FINE_STRUCTURE;
import static org.nuleak.core.Constants.HBAR_C_MEV_FM;
import static org.nuleak.core.Constants.NEUTRON_MASS_MEV;

import org.nuleak.eos.NuclearSurface;

/**
 * The surface, Coulomb and translational free energy of liquid drops, per volume of liquid, with
 * its gradient and Hessian (Lattimer and Swesty 1991, Nucl. Phys. A 535, 331, Sec. 2). The drop
 * radius is already at its optimum, where the surface energy is twice the Coulomb energy:
 *
 * <pre>
 * g = β 𝒟(u)/u + (1 − u) n h T (ln(u (1 − u) n / (n_Q A₀^(5/2))) − 1) / A₀
 * β = 9 (π e²/15)^(1/3) (x n σ)^(2/3)
 * </pre>
 *
 * <p>Here u is the share of the volume that the liquid fills, n its density and x its proton
 * fraction. Both terms are products, so they are differentiated through their logarithms.
 */
final class FiniteSizeEnergy {
  static final int LOG_FILLING = 0;
  static final int DENSITY = 1;
  static final int PROTON_FRACTION = 2;
  static final int TEMPERATURE = 3;

  private static final int VARIABLES = 4;
  private static final double TYPICAL_MASS_NUMBER = 60;
  private static final double BETA_SCALE =
      9 * Math.cbrt(Math.PI * FINE_STRUCTURE * HBAR_C_MEV_FM / 15);

  /** n_Q A₀^(5/2) at T = 1 MeV. */
  private static final double QUANTUM_DENSITY =
      Math.exp(FermiGas.logQuantumDensity(NEUTRON_MASS_MEV, 1))
          * Math.pow(TYPICAL_MASS_NUMBER, 2.5);

  final double[] gradient = new double[VARIABLES];
  final double[][] hessian = new double[VARIABLES][VARIABLES];
  double value;

  /** The radius of a drop, or of a bubble where u is near 1, fm. */
  double radius;

  private final NuclearSurface surface;
  private final Derivatives logCooling = new Derivatives();
  private final Derivatives logFactor = new Derivatives();
  private final Derivatives logPhaseSpace = new Derivatives();

  FiniteSizeEnergy(NuclearSurface surface) {
    this.surface = surface;
  }

  /** Sets all results, unless the liquid is too hot to have a surface: then it returns false. */
  boolean evaluate(Filling filling, double density, double x, double temperature) {
    double ratio = temperature / (4 * x * (1 - x) * surface.criticalTemperatureMev());
    if (!(ratio > 0 && ratio < 1)) {
      return false;
    }
    double cooling = cooling(ratio * ratio, x, temperature);
    setSurfaceAndCoulomb(filling, density, x, cooling);
    addTranslation(filling, density, temperature, cooling);
    return true;
  }

  /** Returns h = (1 − w)², with w = (T/T_c(x))², and sets the derivatives of ln h. */
  private double cooling(double w, double x, double temperature) {
    double first = -2 * w / (1 - w);
    double second = first / (1 - w);
    double logByX = 2 / (1 - x) - 2 / x;
    double logByT = 2 / temperature;
    logCooling.set(
        PROTON_FRACTION,
        first * logByX,
        second * logByX * logByX + 2 * first * (1 / (x * x) + 1 / ((1 - x) * (1 - x))));
    logCooling.set(TEMPERATURE, first * logByT, (second - first / 2) * logByT * logByT);
    logCooling.mixed = second * logByX * logByT;
    return (1 - w) * (1 - w);
  }

  private void setSurfaceAndCoulomb(Filling filling, double density, double x, double cooling) {
    double p = 1 / x;
    double n = 1 / (1 - x);
    double softening = p * p * p + surface.asymmetryStiffness() + n * n * n;
    double slope = 3 * (n * n * n * n - p * p * p * p) / softening;
    double curvature = 12 * (n * n * n * n * n + p * p * p * p * p) / softening - slope * slope;
    double tension =
        surface.tensionMevFm2() * cooling * (16 + surface.asymmetryStiffness()) / softening;
    double root = Math.cbrt(x * density * tension);
    value = BETA_SCALE * root * root * filling.shape();
    radius = 4.5 * tension * filling.vapour() / value;

    double power = 2.0 / 3;
    logFactor.set(LOG_FILLING, filling.logShapeSlope(), filling.logShapeCurvature());
    logFactor.set(DENSITY, power / density, -power / (density * density));
    logFactor.set(PROTON_FRACTION, power * (p - slope), -power * (p * p + curvature));
    logFactor.set(TEMPERATURE, 0, 0);
    logFactor.mixed = 0;
    logFactor.add(power, logCooling);
    for (int a = 0; a < VARIABLES; a++) {
      gradient[a] = value * logFactor.first[a];
      for (int b = 0; b < VARIABLES; b++) {
        hessian[a][b] = value * logFactor.exponentialSecond(a, b);
      }
    }
  }

  private void addTranslation(Filling filling, double density, double temperature, double cooling) {
    double odds = filling.liquid() / filling.vapour();
    double factor = filling.vapour() * density * cooling * temperature / TYPICAL_MASS_NUMBER;
    double quantumDensity = QUANTUM_DENSITY * temperature * Math.sqrt(temperature);
    double phaseSpace =
        Math.log(filling.liquid() * filling.vapour() * density / quantumDensity) - 1;
    logFactor.set(LOG_FILLING, -odds, -odds / filling.vapour());
    logFactor.set(DENSITY, 1 / density, -1 / (density * density));
    logFactor.set(PROTON_FRACTION, 0, 0);
    logFactor.set(TEMPERATURE, 1 / temperature, -1 / (temperature * temperature));
    logFactor.mixed = 0;
    logFactor.add(1, logCooling);
    logPhaseSpace.set(LOG_FILLING, 1 - odds, -odds / filling.vapour());
    logPhaseSpace.set(DENSITY, 1 / density, -1 / (density * density));
    logPhaseSpace.set(TEMPERATURE, -1.5 / temperature, 1.5 / (temperature * temperature));
    value += factor * phaseSpace;
    for (int a = 0; a < VARIABLES; a++) {
      gradient[a] += factor * (logFactor.first[a] * phaseSpace + logPhaseSpace.first[a]);
      for (int b = 0; b < VARIABLES; b++) {
        hessian[a][b] +=
            factor
                * (logFactor.exponentialSecond(a, b) * phaseSpace
                    + logFactor.first[a] * logPhaseSpace.first[b]
                    + logFactor.first[b] * logPhaseSpace.first[a]
                    + logPhaseSpace.second(a, b));
      }
    }
  }

  /** The derivatives of a function in which only x and T are entangled. */
  private static final class Derivatives {
    final double[] first = new double[VARIABLES];
    final double[] diagonal = new double[VARIABLES];
    double mixed;

    void set(int variable, double slope, double curvature) {
      first[variable] = slope;
      diagonal[variable] = curvature;
    }

    void add(double weight, Derivatives other) {
      for (int a = 0; a < VARIABLES; a++) {
        first[a] += weight * other.first[a];
        diagonal[a] += weight * other.diagonal[a];
      }
      mixed += weight * other.mixed;
    }

    double second(int a, int b) {
      return a == b ? diagonal[a] : a + b == PROTON_FRACTION + TEMPERATURE ? mixed : 0;
    }

    /** Returns the second derivative of the function's exponential, over that exponential. */
    double exponentialSecond(int a, int b) {
      return first[a] * first[b] + second(a, b);
    }
  }
}
