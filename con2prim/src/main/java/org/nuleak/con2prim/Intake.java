package org.nuleak.con2prim;

import org.nuleak.eos.Range;

/**
 * Applies the bounds on the conserved variables. It settles the atmosphere and invalid input at
 * once, and turns the other states into {@link Problems} that are sure to have a root.
 */
final class Intake {
  /** Ratios beyond this could overflow on the way to the root. */
  private static final double HUGE = 1e80;

  private final Fluid fluid;
  private final Problems problems;
  private final Outcomes outcomes;
  private final double cutDensity;
  private final double maxKSquared;
  private final Range electronFractions;

  Intake(Con2Prim settings, Fluid fluid, Problems problems, Outcomes outcomes) {
    this.fluid = fluid;
    this.problems = problems;
    this.outcomes = outcomes;
    cutDensity = settings.atmosphere().cutDensity() * (1 - Outcomes.ROUNDING);
    electronFractions = settings.eos().electronFractionRange();
    // k_max = 2v/(1 + v²), so that 1 − k² = 1/(2W² − 1)².
    double w = settings.maxLorentzFactor();
    maxKSquared = 1 - 1 / ((2 * w * w - 1) * (2 * w * w - 1));
  }

  /** Takes states from an index on until the chunk is full, and returns the next index. */
  int admit(int start, int end) {
    Metric metric = fluid.metric;
    problems.count = 0;
    int i = start;
    for (; i < end && problems.count < Problems.CAPACITY; i++) {
      metric.load(i);
      double mass = fluid.conservedDensity[i];
      if (mass < cutDensity * metric.volume && mass > -HUGE) {
        outcomes.setAtmosphere(i, Condition.DENSITY_TOO_LOW.bit());
      } else if (!pose(i, mass, metric)) {
        outcomes.setAtmosphere(i, Condition.INVALID_INPUT.bit());
      }
    }
    return i;
  }

  /** Adds the state to the chunk, unless it is invalid. */
  private boolean pose(int i, double mass, Metric g) {
    double perMass = 1 / mass;
    double x = fluid.momentumX[i] * perMass;
    double y = fluid.momentumY[i] * perMass;
    double z = fluid.momentumZ[i] * perMass;
    double upX = x;
    double upY = y;
    double upZ = z;
    double density = mass;
    if (g.isCurved()) {
      double perVolume = 1 / g.volume;
      double perDeterminant = perVolume * perVolume;
      double xy = g.xz * g.yz - g.xy * g.zz;
      double xz = g.xy * g.yz - g.xz * g.yy;
      double yz = g.xy * g.xz - g.xx * g.yz;
      upX = ((g.yy * g.zz - g.yz * g.yz) * x + xy * y + xz * z) * perDeterminant;
      upY = (xy * x + (g.xx * g.zz - g.xz * g.xz) * y + yz * z) * perDeterminant;
      upZ = (xz * x + yz * y + (g.xx * g.yy - g.xy * g.xy) * z) * perDeterminant;
      density = mass * perVolume;
    }
    double rSquared = upX * x + upY * y + upZ * z;
    double q = fluid.conservedEnergy[i] * perMass;
    double fraction = fluid.conservedElectrons[i] * perMass;
    if (!(Math.abs(q) + Math.abs(fraction) + Math.abs(density) < HUGE && rSquared < HUGE * HUGE)) {
      return false;
    }

    // The paper sets a negative q to 0 at fixed k. That needs no step of its own: ε then comes out
    // below its range, and raising it at fixed velocity gives the same state.
    int conditions = 0;
    double scale = 1;
    double kSquared = rSquared / ((1 + q) * (1 + q));
    if (q <= -1) {
      conditions = Condition.ENERGY_TOO_LOW.bit();
      q = -1;
      kSquared = 0;
      scale = 0;
    } else if (kSquared > maxKSquared) {
      conditions = kSquared > maxKSquared + 1e-15 ? Condition.SPEED_TOO_HIGH.bit() : 0;
      scale = Math.sqrt(maxKSquared / kSquared);
      kSquared = maxKSquared;
    }
    double validFraction = electronFractions.clamp(fraction);
    if (Math.abs(fraction - validFraction) > Outcomes.ROUNDING) {
      conditions |= Condition.ELECTRON_FRACTION_OUT_OF_RANGE.bit();
    }

    int s = problems.count++;
    problems.index[s] = i;
    problems.conditions[s] = conditions;
    problems.density[s] = density;
    problems.q[s] = q;
    problems.kSquared[s] = kSquared > 0 ? kSquared : 0;
    problems.rX[s] = upX * scale;
    problems.rY[s] = upY * scale;
    problems.rZ[s] = upZ * scale;
    problems.electronFraction[s] = validFraction;
    problems.temperatureGuess[s] = fluid.temperature[i];
    return true;
  }
}
