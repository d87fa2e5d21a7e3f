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
  private final double[] volumes = new double[Problems.CAPACITY];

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

  /** Takes the states of a stretch of the rows that is no longer than a chunk. */
  void admit(int start, int end) {
    Metric metric = fluid.metric;
    for (int i = start; i < end; i++) {
      volumes[i - start] = metric.volume(i);
    }
    problems.count = 0;
    for (int first = start, next; first < end; first = next) {
      boolean thin = isThin(first, start);
      next = first + 1;
      while (next < end && isThin(next, start) == thin) {
        next++;
      }
      if (thin) {
        outcomes.setThinAtmosphere(first, next, volumes, first - start);
      } else {
        divideByMass(first, next, start);
        pose(first, next);
      }
    }
  }

  private boolean isThin(int i, int start) {
    double mass = fluid.conservedDensity[i];
    return mass < cutDensity * volumes[i - start] && mass > -HUGE;
  }

  /** Puts D, q, Ye, r^i and, for now, r² in the place of k², behind the problems posed so far. */
  private void divideByMass(int first, int end, int start) {
    Metric g = fluid.metric;
    int shift = problems.count - first;
    double[] fraction = problems.trials.electronFraction();
    for (int i = first; i < end; i++) {
      int s = i + shift;
      double perMass = 1 / fluid.conservedDensity[i];
      double perVolume = 1 / volumes[i - start];
      double x = fluid.momentumX[i] * perMass;
      double y = fluid.momentumY[i] * perMass;
      double z = fluid.momentumZ[i] * perMass;
      double xx = g.xx(i);
      double xy = g.xy(i);
      double xz = g.xz(i);
      double yy = g.yy(i);
      double yz = g.yz(i);
      double zz = g.zz(i);
      // The inverse metric is its cofactors over the determinant.
      double cofactorXy = xz * yz - xy * zz;
      double cofactorXz = xy * yz - xz * yy;
      double cofactorYz = xy * xz - xx * yz;
      double perDeterminant = perVolume * perVolume;
      double upX = ((yy * zz - yz * yz) * x + cofactorXy * y + cofactorXz * z) * perDeterminant;
      double upY = (cofactorXy * x + (xx * zz - xz * xz) * y + cofactorYz * z) * perDeterminant;
      double upZ = (cofactorXz * x + cofactorYz * y + (xx * yy - xy * xy) * z) * perDeterminant;
      problems.rX[s] = upX;
      problems.rY[s] = upY;
      problems.rZ[s] = upZ;
      problems.kSquared[s] = upX * x + upY * y + upZ * z;
      problems.density[s] = fluid.conservedDensity[i] * perVolume;
      problems.q[s] = fluid.conservedEnergy[i] * perMass;
      fraction[s] = fluid.conservedElectrons[i] * perMass;
    }
  }

  /** Completes the problems; those that are not plainly within all bounds take the long way. */
  private void pose(int first, int end) {
    int shift = problems.count - first;
    double[] fraction = problems.trials.electronFraction();
    System.arraycopy(
        fluid.temperature, first, problems.trials.temperature(), problems.count, end - first);
    for (int i = first; i < end; i++) {
      int s = i + shift;
      double q = problems.q[s];
      double kSquared = problems.kSquared[s] / ((1 + q) * (1 + q));
      problems.origin[s] = s;
      problems.index[s] = i;
      if (kSquared >= 0
          && kSquared <= maxKSquared
          && q > -1
          && q + Math.abs(problems.density[s]) < HUGE
          && electronFractions.contains(fraction[s])) {
        problems.kSquared[s] = kSquared;
        problems.conditions[s] = 0;
      } else {
        problems.conditions[s] = bound(s, kSquared);
      }
    }
    problems.count += end - first;
  }

  /** Brings a problem within the bounds, and returns the bits of what was wrong. */
  private int bound(int s, double kSquared) {
    double[] fraction = problems.trials.electronFraction();
    double q = problems.q[s];
    double size = Math.abs(q) + Math.abs(fraction[s]) + Math.abs(problems.density[s]);
    if (!(size < HUGE && Math.abs(problems.kSquared[s]) < HUGE * HUGE)) {
      // Matter at rest stands in, so that the root finder is done with it in one step.
      problems.density[s] = cutDensity;
      problems.q[s] = 0;
      problems.kSquared[s] = 0;
      fraction[s] = electronFractions.min();
      return Condition.INVALID_INPUT.bit();
    }
    // The paper sets a negative q to 0 at fixed k. That needs no step of its own: ε then comes out
    // below its range, and raising it at fixed velocity gives the same state.
    int conditions = 0;
    problems.kSquared[s] = Math.max(0, Math.min(kSquared, maxKSquared));
    if (q <= -1) {
      conditions = Condition.ENERGY_TOO_LOW.bit();
      problems.q[s] = -1;
      problems.kSquared[s] = 0;
      scaleMomentum(s, 0);
    } else if (kSquared > maxKSquared) {
      conditions = kSquared > maxKSquared + 1e-15 ? Condition.SPEED_TOO_HIGH.bit() : 0;
      scaleMomentum(s, Math.sqrt(maxKSquared / kSquared));
    }
    double validFraction = electronFractions.clamp(fraction[s]);
    if (Math.abs(fraction[s] - validFraction) > Outcomes.ROUNDING) {
      conditions |= Condition.ELECTRON_FRACTION_OUT_OF_RANGE.bit();
    }
    fraction[s] = validFraction;
    return conditions;
  }

  private void scaleMomentum(int s, double factor) {
    problems.rX[s] *= factor;
    problems.rY[s] *= factor;
    problems.rZ[s] *= factor;
  }
}
