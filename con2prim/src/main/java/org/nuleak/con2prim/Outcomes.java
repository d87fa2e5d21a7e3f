package org.nuleak.con2prim;

import org.nuleak.eos.EosEvaluator;
import org.nuleak.eos.EosRows;
import org.nuleak.eos.EosState;
import org.nuleak.eos.Range;

/** Turns roots into primitive variables, makes the adjustments, and asks the error policy. */
final class Outcomes {
  /** A bound that is missed by this little, relatively, counts as met. */
  static final double ROUNDING = 4e-15;

  /** Advection leaves Ye this far beyond a table's edge; the policy is not asked about it. */
  private static final double HARMLESS_FRACTION_ERROR = 1e-6;

  private static final Condition[] CONDITIONS = Condition.values();

  private final Fluid fluid;
  private final Problems problems;
  private final EosEvaluator evaluator;
  private final Tally tally;
  private final ErrorPolicy policy;
  private final EosState atmosphere;
  private final Range densities;
  private final double cutDensity;
  private final double maxLorentzFactor;
  private final double tolerance;
  private final EosRows slowed = new EosRows(1);

  Outcomes(Con2Prim settings, Fluid fluid, Problems problems, EosEvaluator evaluator, Tally tally) {
    this.fluid = fluid;
    this.problems = problems;
    this.evaluator = evaluator;
    this.tally = tally;
    policy = settings.policy();
    atmosphere = settings.atmosphere().state();
    densities = settings.eos().densityRange();
    cutDensity = settings.atmosphere().cutDensity();
    maxLorentzFactor = settings.maxLorentzFactor();
    tolerance = settings.tolerance();
  }

  /**
   * Returns â, the ratio P/(ρ(1 + ε)) at the nearest valid state, after the EOS has been called.
   */
  double pressureRatio(EosRows trials, int t) {
    double ratio =
        trials.pressure()[t]
            / (densities.clamp(trials.density()[t]) * (1 + trials.specificEnergy()[t]));
    return ratio > 1 ? 1 : ratio < 0 ? 0 : ratio;
  }

  /** Takes the trial {@code t} as the root of the problem {@code s}. */
  void accept(int s, EosRows trials, int t, double pressureRatio) {
    int i = problems.index[s];
    double density = trials.density()[t];
    double w = problems.lorentzFactor[s];
    double energy = problems.energy[s];
    if (problems.conditions[s] == 0
        && energy == trials.specificEnergy()[t]
        && w <= maxLorentzFactor
        && density >= cutDensity
        && density <= densities.max()) {
      setPrimitives(s, trials, t);
      setVelocity(s, w, 1 / ((1 + energy) * (1 + pressureRatio)));
      fluid.setStatus(i, 0);
    } else {
      adjust(s, trials, t, pressureRatio);
    }
  }

  void giveUp(int s) {
    fluid.metric.load(problems.index[s]);
    setAtmosphere(problems.index[s], Condition.NO_CONVERGENCE.bit());
  }

  private void adjust(int s, EosRows trials, int t, double pressureRatio) {
    int i = problems.index[s];
    int conditions = problems.conditions[s];
    double zSquared = problems.zSquared[s];
    double w = problems.lorentzFactor[s];
    double kSquared = problems.kSquared[s];
    // What the tolerance, and the rounding of the input, leave uncertain is no violation.
    double slack = Math.min(1e-3, 16 * tolerance + 2 * ROUNDING / (1 - kSquared));
    conditions |= energyCondition(problems.energy[s], trials.specificEnergy()[t], zSquared, slack);
    setPrimitives(s, trials, t);
    // 1/h̃ by way of 1 + q, because the unclamped ε̃ may be near −1.
    double total = Math.max(1 + problems.q[s], Double.MIN_NORMAL);
    double perEnthalpy = (1 / (1 + pressureRatio) + zSquared) / (total * w);
    if (w > maxLorentzFactor) {
      conditions |= w > maxLorentzFactor * (1 + slack) ? Condition.SPEED_TOO_HIGH.bit() : 0;
      w = maxLorentzFactor;
      zSquared = w * w - 1;
      perEnthalpy = Math.sqrt(zSquared / kSquared) / total;
      conditions |= slowDown(s, zSquared, slack);
    }
    double density = problems.density[s] / w;
    fluid.metric.load(i);
    if (density < cutDensity * (1 - slack)) {
      int speed = conditions & Condition.SPEED_TOO_HIGH.bit();
      setAtmosphere(i, speed | Condition.DENSITY_TOO_LOW.bit());
      return;
    }
    if (density > densities.max() * (1 + slack)) {
      conditions |= Condition.DENSITY_TOO_HIGH.bit();
    }
    fluid.density[i] = densities.clamp(density);
    setVelocity(s, w, perEnthalpy);
    if (conditions == 0) {
      fluid.setStatus(i, 0);
    } else if (judge(i, conditions, problems.density[s])) {
      rewrite(i, conditions);
    }
  }

  private static int energyCondition(double energy, double valid, double zSquared, double slack) {
    double scale = Math.abs(valid) + (1 + valid) * zSquared / (1 + zSquared);
    if (Math.abs(energy - valid) <= slack * scale) {
      return 0;
    }
    return energy < valid ? Condition.ENERGY_TOO_LOW.bit() : Condition.ENERGY_TOO_HIGH.bit();
  }

  /** Takes the state at the greatest W and the same D, and limits ε again at its higher density. */
  private int slowDown(int s, double zSquared, double slack) {
    int i = problems.index[s];
    double energy = fluid.specificEnergy[i];
    slowed.density()[0] = problems.density[s] / maxLorentzFactor;
    slowed.specificEnergy()[0] = energy;
    slowed.electronFraction()[0] = fluid.electronFraction[i];
    slowed.temperature()[0] = fluid.temperature[i];
    evaluator.atSpecificEnergy(slowed, 0, 1);
    setPrimitives(s, slowed, 0);
    return energyCondition(energy, slowed.specificEnergy()[0], zSquared, slack);
  }

  /** Makes the conserved variables agree with the corrected state, keeping D and D·Ye if it can. */
  private void rewrite(int i, int conditions) {
    double mass = fluid.conservedDensity[i];
    double electrons = fluid.conservedElectrons[i];
    int fraction = Condition.ELECTRON_FRACTION_OUT_OF_RANGE.bit();
    if (conditions != fraction) {
      fluid.conserve(i);
    }
    if ((conditions & Condition.DENSITY_TOO_HIGH.bit()) == 0) {
      fluid.conservedDensity[i] = mass;
      fluid.conservedElectrons[i] =
          (conditions & fraction) == 0 ? electrons : mass * fluid.electronFraction[i];
    }
  }

  /** Sets the atmosphere at an index whose metric is loaded. */
  void setAtmosphere(int i, int conditions) {
    fluid.density[i] = atmosphere.density();
    fluid.temperature[i] = atmosphere.temperature();
    fluid.electronFraction[i] = atmosphere.electronFraction();
    fluid.pressure[i] = atmosphere.pressure();
    fluid.specificEnergy[i] = atmosphere.specificEnergy();
    fluid.soundSpeedSquared[i] = atmosphere.soundSpeedSquared();
    fluid.velocityX[i] = 0;
    fluid.velocityY[i] = 0;
    fluid.velocityZ[i] = 0;
    fluid.lorentzFactor[i] = 1;
    double volume = fluid.metric.volume;
    if (judge(i, conditions, fluid.conservedDensity[i] / volume)) {
      double mass = (volume > 0 ? volume : 1) * atmosphere.density();
      fluid.conservedDensity[i] = mass;
      fluid.conservedElectrons[i] = mass * atmosphere.electronFraction();
      fluid.conservedEnergy[i] = mass * atmosphere.specificEnergy();
      fluid.momentumX[i] = 0;
      fluid.momentumY[i] = 0;
      fluid.momentumZ[i] = 0;
    }
  }

  /** Asks the policy, records the status, and returns whether the corrections are allowed. */
  private boolean judge(int i, int conditions, double density) {
    int refused = 0;
    for (int bits = conditions; bits != 0; bits &= bits - 1) {
      Condition condition = CONDITIONS[Integer.numberOfTrailingZeros(bits)];
      if (!isHarmless(i, condition) && !policy.allows(condition, density, fluid.lapse(i))) {
        refused |= condition.bit();
      }
    }
    int code = refused == 0 ? conditions : refused | Status.FAILED;
    fluid.setStatus(i, code);
    tally.addStatus(code);
    return refused == 0;
  }

  private boolean isHarmless(int i, Condition condition) {
    return condition == Condition.ELECTRON_FRACTION_OUT_OF_RANGE
        && Math.abs(
                fluid.conservedElectrons[i] / fluid.conservedDensity[i] - fluid.electronFraction[i])
            <= HARMLESS_FRACTION_ERROR;
  }

  private void setPrimitives(int s, EosRows trials, int t) {
    int i = problems.index[s];
    fluid.density[i] = trials.density()[t];
    fluid.temperature[i] = trials.temperature()[t];
    fluid.electronFraction[i] = problems.electronFraction[s];
    fluid.pressure[i] = trials.pressure()[t];
    fluid.specificEnergy[i] = trials.specificEnergy()[t];
    fluid.soundSpeedSquared[i] = trials.soundSpeedSquared()[t];
  }

  /** W v^i = S^i/(D h̃). */
  private void setVelocity(int s, double w, double perEnthalpy) {
    int i = problems.index[s];
    fluid.lorentzFactor[i] = w;
    fluid.velocityX[i] = problems.rX[s] * perEnthalpy;
    fluid.velocityY[i] = problems.rY[s] * perEnthalpy;
    fluid.velocityZ[i] = problems.rZ[s] * perEnthalpy;
  }
}
