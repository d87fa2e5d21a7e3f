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

  /** Takes the latest trial as the root of a problem. */
  void close(int s) {
    int origin = problems.origin[s];
    int i = problems.index[origin];
    double density = problems.trials.density()[s];
    double w = problems.lorentzFactor[s];
    double energy = problems.energy[s];
    double pressureRatio = problems.pressureRatio[s];
    if (Double.isNaN(pressureRatio)) {
      giveUp(s);
    } else if (problems.conditions[origin] == 0
        && energy == problems.trials.specificEnergy()[s]
        && w <= maxLorentzFactor
        && density >= cutDensity
        && density <= densities.max()) {
      setPrimitives(i, s);
      setVelocity(i, origin, w, 1 / ((1 + energy) * (1 + pressureRatio)));
      fluid.setStatus(i, 0);
    } else {
      adjust(i, s);
    }
  }

  void giveUp(int s) {
    int i = problems.index[problems.origin[s]];
    setAtmosphere(i, Condition.NO_CONVERGENCE.bit());
  }

  private void adjust(int i, int s) {
    int conditions = problems.conditions[problems.origin[s]];
    if (conditions == Condition.INVALID_INPUT.bit()) {
      setAtmosphere(i, conditions);
      return;
    }
    double zSquared = problems.zSquared[s];
    double w = problems.lorentzFactor[s];
    double kSquared = problems.kSquared[s];
    double slack = slack(s);
    conditions |= energyCondition(s, zSquared, slack);
    // 1/h̃ by way of 1 + q, because the unclamped ε̃ may be near −1.
    double total = Math.max(1 + problems.q[s], Double.MIN_NORMAL);
    double perEnthalpy = (1 / (1 + problems.pressureRatio[s]) + zSquared) / (total * w);
    if (w > maxLorentzFactor) {
      conditions |= w > maxLorentzFactor * (1 + slack) ? Condition.SPEED_TOO_HIGH.bit() : 0;
      w = maxLorentzFactor;
      zSquared = w * w - 1;
      perEnthalpy = Math.sqrt(zSquared / kSquared) / total;
      slowDown(s);
      conditions |= energyCondition(s, zSquared, slack);
    }
    double density = problems.density[s] / w;
    if (density < cutDensity * (1 - slack)) {
      int speed = conditions & Condition.SPEED_TOO_HIGH.bit();
      setAtmosphere(i, speed | Condition.DENSITY_TOO_LOW.bit());
      return;
    }
    if (density > densities.max() * (1 + slack)) {
      conditions |= Condition.DENSITY_TOO_HIGH.bit();
    }
    setPrimitives(i, s);
    fluid.density[i] = densities.clamp(density);
    setVelocity(i, problems.origin[s], w, perEnthalpy);
    if (conditions == 0) {
      fluid.setStatus(i, 0);
    } else if (judge(i, conditions, problems.density[s])) {
      rewrite(i, conditions);
    }
  }

  /**
   * Returns what the tolerance and the rounding of the input leave uncertain, and is therefore no
   * violation. An error in k² moves ln W by (1 − v²a)/(1 − v²cs²) times itself over 2(1 − k²).
   */
  private double slack(int s) {
    double zSquared = problems.zSquared[s];
    double stiffness =
        (1 + zSquared * (1 - problems.pressureRatio[s]))
            / (1 + zSquared * (1 - problems.trials.soundSpeedSquared()[s]));
    double rounding = 2 * ROUNDING * (stiffness > 1 ? stiffness : 1) / (1 - problems.kSquared[s]);
    return Math.min(1e-3, 16 * tolerance + rounding);
  }

  private int energyCondition(int s, double zSquared, double slack) {
    double energy = problems.energy[s];
    double valid = problems.trials.specificEnergy()[s];
    double scale = Math.abs(valid) + (1 + valid) * zSquared / (1 + zSquared);
    if (Math.abs(energy - valid) <= slack * scale) {
      return 0;
    }
    return energy < valid ? Condition.ENERGY_TOO_LOW.bit() : Condition.ENERGY_TOO_HIGH.bit();
  }

  /** Takes the state at the greatest W and the same D, and limits ε again at its higher density. */
  private void slowDown(int s) {
    problems.trials.density()[s] = problems.density[s] / maxLorentzFactor;
    problems.energy[s] = problems.trials.specificEnergy()[s];
    evaluator.atSpecificEnergy(problems.trials, s, 1);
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

  /**
   * Sets the atmosphere along a stretch where D is below the cut, the most common event of all in a
   * run. The factors √γ begin at the given offset.
   */
  void setThinAtmosphere(int start, int end, double[] volumes, int offset) {
    if (policy instanceof StandardPolicy) {
      fluid.fillPrimitives(start, end, atmosphere);
      for (int i = start; i < end; i++) {
        fluid.conserveAtRest(i, atmosphere, volumes[offset + i - start]);
      }
      fluid.setStatuses(start, end, Condition.DENSITY_TOO_LOW.bit());
      tally.add(Tally.CORRECTIONS + Condition.DENSITY_TOO_LOW.slot(), end - start);
    } else {
      for (int i = start; i < end; i++) {
        setAtmosphere(i, Condition.DENSITY_TOO_LOW.bit());
      }
    }
  }

  void setAtmosphere(int i, int conditions) {
    double volume = fluid.metric.volume(i);
    fluid.fillPrimitives(i, i + 1, atmosphere);
    if (judge(i, conditions, fluid.conservedDensity[i] / volume)) {
      fluid.conserveAtRest(i, atmosphere, volume > 0 ? volume : 1);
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

  private void setPrimitives(int i, int s) {
    EosRows trials = problems.trials;
    fluid.density[i] = trials.density()[s];
    fluid.temperature[i] = trials.temperature()[s];
    fluid.electronFraction[i] = trials.electronFraction()[s];
    fluid.pressure[i] = trials.pressure()[s];
    fluid.specificEnergy[i] = trials.specificEnergy()[s];
    fluid.soundSpeedSquared[i] = trials.soundSpeedSquared()[s];
  }

  /** W v^i = S^i/(D h̃). */
  private void setVelocity(int i, int origin, double w, double perEnthalpy) {
    fluid.lorentzFactor[i] = w;
    fluid.velocityX[i] = problems.rX[origin] * perEnthalpy;
    fluid.velocityY[i] = problems.rY[origin] * perEnthalpy;
    fluid.velocityZ[i] = problems.rZ[origin] * perEnthalpy;
  }
}
