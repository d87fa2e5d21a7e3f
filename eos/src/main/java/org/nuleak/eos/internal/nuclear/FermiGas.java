package org.nuleak.eos.internal.nuclear;

import static org.nuleak.core.Constants.HBAR_C_MEV_FM;

/**
 * An ideal gas of spin-½ fermions without antiparticles, at any degeneracy. Results are per
 * particle and leave out the rest mass; the density is kept as a logarithm, since the vapour around
 * cold nuclei is thinner than the smallest double.
 */
final class FermiGas {
  /** The relation between kinetic energy and momentum. */
  enum Dispersion {
    NEWTONIAN,
    RELATIVISTIC
  }

  static final double HBAR_C_CUBED = HBAR_C_MEV_FM * HBAR_C_MEV_FM * HBAR_C_MEV_FM;

  /** A mismatch in ln n below this is removed to first order, which leaves its square. */
  static final double LINEAR_RANGE = 1e-6;

  private static final int MAX_ITERATIONS = 60;
  private static final double PI_SQUARED = Math.PI * Math.PI;
  private static final double PHASE_SPACE = 1 / (PI_SQUARED * HBAR_C_CUBED);

  /** The moments of −∂f/∂x of order 0, 2, 4 and 6 about the Fermi level. */
  private static final double[] SOMMERFELD = {
    1, PI_SQUARED / 3, 7 * Math.pow(Math.PI, 4) / 15, 31 * Math.pow(Math.PI, 6) / 21
  };

  private final boolean relativistic;
  private final double[] taylor = new double[2 * SOMMERFELD.length];
  private double mass;
  private double temperature = Double.NaN;

  double logDensity;

  /** The chemical potential less the mass. */
  double potential;

  /** P/n. */
  double pressure;

  double entropy;

  /** T ∂s/∂T at fixed density. */
  double heatCapacity;

  /** ∂μ/∂ln n at fixed T. */
  double potentialByLogDensity;

  /** ∂μ/∂T at fixed n. */
  double potentialByTemperature;

  FermiGas(Dispersion dispersion) {
    relativistic = dispersion == Dispersion.RELATIVISTIC;
  }

  /** Returns the momentum at the Fermi surface of a cold gas, MeV. */
  static double fermiMomentum(double density) {
    return Math.cbrt(3 * density / PHASE_SPACE);
  }

  /** Returns ln of the quantum concentration (mT / 2πħ²)^(3/2). */
  static double logQuantumDensity(double mass, double temperature) {
    return 1.5 * Math.log(mass * temperature / (2 * Math.PI * HBAR_C_MEV_FM * HBAR_C_MEV_FM));
  }

  /** Sets the state by its density. The results are NaN if that cannot be done. */
  void setDensity(double newLogDensity, double newMass, double newTemperature) {
    double next = guess(newLogDensity, newMass, newTemperature);
    // ln n is concave in μ, so Newton's method converges from any start.
    for (int i = 0; i < MAX_ITERATIONS; i++) {
      setPotential(next, newMass, newTemperature);
      double mismatch = newLogDensity - logDensity;
      next = potential + potentialByLogDensity * mismatch;
      if (!(Math.abs(mismatch) >= LINEAR_RANGE)) {
        entropy += entropyByLogDensity() * mismatch;
        pressure += (potentialByLogDensity - pressure) * mismatch;
        potential = next;
        logDensity = newLogDensity;
        return;
      }
    }
    potential = Double.NaN;
  }

  private double guess(double newLogDensity, double newMass, double newTemperature) {
    double change = newLogDensity - logDensity;
    if (Math.abs(change) < 0.5
        && Math.abs(newTemperature - temperature) < 0.3 * temperature
        && Math.abs(newMass - mass) < 0.2 * mass
        && Double.isFinite(potential)) {
      return potential
          + potentialByLogDensity * change
          + potentialByTemperature * (newTemperature - temperature)
          + potentialByMass() * (newMass - mass);
    }
    double classical = newLogDensity - Math.log(2) - logQuantumDensity(newMass, newTemperature);
    if (classical < 1) {
      return classical * newTemperature;
    }
    double momentum = fermiMomentum(Math.exp(newLogDensity));
    return momentum * momentum / (newMass + Math.hypot(newMass, relativistic ? momentum : 0));
  }

  /** Sets the state by its chemical potential less the mass. */
  void setPotential(double newPotential, double newMass, double newTemperature) {
    potential = newPotential;
    mass = newMass;
    temperature = newTemperature;
    double eta = potential / temperature;
    if (eta < FermiQuadrature.MAX_DEGENERACY) {
      integrate(eta);
    } else {
      expandAboutFermiLevel();
    }
  }

  private void integrate(double eta) {
    FermiQuadrature rule = FermiQuadrature.forDegeneracy(eta);
    double theta = relativistic ? temperature / mass : 0;
    double fugacity = Math.exp(eta);
    double end = Math.max(eta, 0) + FermiQuadrature.TAIL;
    double number = 0;
    double energy = 0;
    double work = 0;
    // Moments of the kinetic energy over the states that respond, f (1 − f).
    double response = 0;
    double firstMoment = 0;
    double secondMoment = 0;
    for (int j = 0; rule.energy[j] < end; j++) {
      double x = rule.energy[j];
      double stretch = 1 + 0.5 * theta * x;
      double occupation = 1 / (rule.expEnergy[j] + fugacity);
      double shell = rule.weight[j] * Math.sqrt(stretch) * occupation;
      double particles = shell * (1 + theta * x);
      double responding = particles * rule.expEnergy[j] * occupation;
      number += particles;
      energy += particles * x;
      work += shell * stretch * x;
      response += responding;
      firstMoment += responding * x;
      secondMoment += responding * x * x;
    }
    double thermal = 2 * mass * temperature;
    logDensity = eta + Math.log(PHASE_SPACE * thermal * Math.sqrt(thermal) * number);
    pressure = temperature * (2.0 / 3) * work / number;
    entropy = energy / number + pressure / temperature - eta;
    potentialByLogDensity = temperature * number / response;
    potentialByTemperature = eta - firstMoment / response;
    heatCapacity = (secondMoment - firstMoment * firstMoment / response) / number;
  }

  /** Sommerfeld's expansion to T⁶. */
  private void expandAboutFermiLevel() {
    double curvature = relativistic ? 1 : 0;
    double momentumSquared = potential * (2 * mass + curvature * potential);
    // The Taylor coefficients of (p / p_F)³ in (K − μ)/T, by the recurrence for a power of a
    // series.
    double linear = 2 * (mass + curvature * potential) * temperature / momentumSquared;
    double quadratic = curvature * temperature * temperature / momentumSquared;
    taylor[0] = 1;
    taylor[1] = 1.5 * linear;
    for (int k = 1; k + 1 < taylor.length; k++) {
      taylor[k + 1] =
          ((1.5 - k) * linear * taylor[k] + (4 - k) * quadratic * taylor[k - 1]) / (k + 1);
    }
    double momentum = Math.sqrt(momentumSquared);
    double number = 1;
    double work = coldPressure(momentum) / temperature;
    double disorder = 0;
    double response = taylor[1];
    double firstMoment = 0;
    double secondMoment = 0;
    for (int k = 2; k < taylor.length; k += 2) {
      double moment = SOMMERFELD[k / 2];
      number += moment * taylor[k];
      work += moment * taylor[k - 1] / k;
      disorder += moment * taylor[k - 1];
      response += moment * taylor[k + 1] * (k + 1);
      firstMoment += moment * taylor[k] * k;
      secondMoment += moment * taylor[k - 1] * (k - 1);
    }
    logDensity = Math.log(PHASE_SPACE / 3 * momentumSquared * momentum * number);
    pressure = temperature * work / number;
    entropy = disorder / number;
    potentialByLogDensity = temperature * number / response;
    potentialByTemperature = -firstMoment / response;
    heatCapacity = (secondMoment - firstMoment * firstMoment / response) / number;
  }

  /** Returns P/n at T = 0: m x⁻³ ∫ x⁴ dx / √(1 + x²), with x = p/m. */
  private double coldPressure(double momentum) {
    double x = momentum / mass;
    if (!relativistic) {
      return mass * x * x / 5;
    }
    if (x > 0.2) {
      double root = Math.sqrt(1 + x * x);
      return mass * (x * root * (2 * x * x - 3) + 3 * Math.log(x + root)) / (8 * x * x * x);
    }
    double sum = 0;
    double term = x * x;
    for (int k = 0; k < 10; k++) {
      sum += term / (5 + 2 * k);
      term *= -x * x * (k + 0.5) / (k + 1);
    }
    return mass * sum;
  }

  double freeEnergy() {
    return potential - pressure;
  }

  /** Returns ∂s/∂ln n at fixed T. */
  double entropyByLogDensity() {
    return -potentialByTemperature - entropy;
  }

  // Derivatives by the mass, at fixed n and T, follow from dimensional analysis: a Newtonian gas
  // depends on n and m only through n / m^(3/2), and a relativistic one is homogeneous in n^(1/3),
  // m and T.

  double freeEnergyByMass() {
    return (relativistic ? potential + temperature * entropy - 4 * pressure : -1.5 * pressure)
        / mass;
  }

  double potentialByMass() {
    return (relativistic
            ? potential - temperature * potentialByTemperature - 3 * potentialByLogDensity
            : -1.5 * potentialByLogDensity)
        / mass;
  }

  double entropyByMass() {
    return (relativistic ? -3 * entropyByLogDensity() - heatCapacity : -1.5 * entropyByLogDensity())
        / mass;
  }

  /** Returns ∂²F/∂m². */
  double freeEnergyByMassTwice() {
    double byLogDensity = potentialByMass() - freeEnergyByMass();
    return (relativistic
            ? temperature * entropyByMass() - 3 * byLogDensity
            : -freeEnergyByMass() - 1.5 * byLogDensity)
        / mass;
  }
}
