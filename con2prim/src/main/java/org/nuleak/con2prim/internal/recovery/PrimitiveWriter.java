package org.nuleak.con2prim.internal.recovery;

import static org.nuleak.con2prim.internal.recovery.RecoverySettings.ROUNDING;
import static org.nuleak.con2prim.internal.recovery.StatusCodes.DENSITY_TOO_HIGH;
import static org.nuleak.con2prim.internal.recovery.StatusCodes.DENSITY_TOO_LOW;
import static org.nuleak.con2prim.internal.recovery.StatusCodes.ENERGY_TOO_HIGH;
import static org.nuleak.con2prim.internal.recovery.StatusCodes.ENERGY_TOO_LOW;
import static org.nuleak.con2prim.internal.recovery.StatusCodes.INVALID_INPUT;
import static org.nuleak.con2prim.internal.recovery.StatusCodes.NO_CONVERGENCE;
import static org.nuleak.con2prim.internal.recovery.StatusCodes.SPEED_TOO_HIGH;
import static org.nuleak.con2prim.internal.recovery.StatusCodes.VALID;

import org.nuleak.con2prim.internal.roots.MasterFunction;
import org.nuleak.con2prim.internal.roots.RecoveryEquations;
import org.nuleak.con2prim.internal.roots.RootSolver;
import org.nuleak.eos.Range;

/**
 * Writes the primitive variables of each root. One that lies outside the EOS, below the cut or
 * above the speed limit is adjusted, as in the text around Eq. (C27).
 */
final class PrimitiveWriter implements RootSolver.Handler {
  private final FluidArrays fluid;
  private final ScaledStates states;
  private final Corrections corrections;
  private final Range densities;
  private final double cutDensity;
  private final double maxLorentzFactor;
  private final double tolerance;

  PrimitiveWriter(
      FluidArrays fluid, RecoverySettings settings, ScaledStates states, Corrections corrections) {
    this.fluid = fluid;
    this.states = states;
    this.corrections = corrections;
    densities = settings.eos().densityRange();
    cutDensity = settings.cutDensity();
    maxLorentzFactor = settings.maxLorentzFactor();
    tolerance = settings.tolerance();
  }

  @Override
  public void onRoot(MasterFunction root, int s) {
    int n = root.number(s);
    double density = root.density(s);
    double w = root.lorentzFactor(s);
    double energy = root.unclampedEnergy(s);
    double a = root.pressureRatio(s);
    if (Double.isNaN(a)) {
      onFailure(root, s);
    } else if (states.conditions(n) == VALID
        && energy == root.specificEnergy(s)
        && w <= maxLorentzFactor
        && density >= cutDensity
        && density <= densities.max()) {
      int i = states.index(n);
      setMatter(i, root, s, density);
      setVelocity(i, n, w, RecoveryEquations.inverseEnthalpy(energy, a));
      fluid.setStatus(i, VALID);
    } else if (states.conditions(n) == INVALID_INPUT) {
      corrections.setAtmosphere(states.index(n), INVALID_INPUT);
    } else {
      adjust(root, s);
    }
  }

  @Override
  public void onFailure(MasterFunction function, int s) {
    corrections.setAtmosphere(states.index(function.number(s)), NO_CONVERGENCE);
  }

  private void adjust(MasterFunction root, int s) {
    int n = root.number(s);
    int i = states.index(n);
    double slack = slack(root, s);
    int conditions = states.conditions(n) | energyCondition(root, s, root.zSquared(s), slack);
    boolean tooFast = root.lorentzFactor(s) > maxLorentzFactor;
    if (tooFast) {
      conditions |= limitSpeed(root, s, slack);
    }
    if (root.density(s) < cutDensity * (1 - slack)) {
      corrections.setAtmosphere(i, (conditions & SPEED_TOO_HIGH) | DENSITY_TOO_LOW);
      return;
    }
    if (root.density(s) > densities.max() * (1 + slack)) {
      conditions |= DENSITY_TOO_HIGH;
    }
    setMatter(i, root, s, densities.clamp(root.density(s)));
    setVelocity(i, n, tooFast ? maxLorentzFactor : root.lorentzFactor(s), inverseEnthalpy(root, s));
    if (conditions == VALID) {
      fluid.setStatus(i, VALID);
    } else {
      corrections.rewriteConserved(i, conditions, root.conservedDensity(s));
    }
  }

  /** Takes the state at the greatest W and the same D, and returns what was wrong. */
  private int limitSpeed(MasterFunction root, int s, double slack) {
    int speed = root.lorentzFactor(s) > maxLorentzFactor * (1 + slack) ? SPEED_TOO_HIGH : VALID;
    root.limitLorentzFactor(s, maxLorentzFactor);
    return speed | energyCondition(root, s, maxZSquared(), slack);
  }

  /** Returns the factor that takes rⁱ to Wvⁱ, at the root or at the speed limit. */
  private double inverseEnthalpy(MasterFunction root, int s) {
    double w = root.lorentzFactor(s);
    double onePlusQ = Math.max(1 + root.q(s), Double.MIN_NORMAL);
    return w > maxLorentzFactor
        ? RecoveryEquations.inverseEnthalpyAtZ(maxZSquared(), root.kSquared(s), onePlusQ)
        : RecoveryEquations.inverseEnthalpyAtRoot(
            root.pressureRatio(s), root.zSquared(s), w, onePlusQ);
  }

  private double maxZSquared() {
    return maxLorentzFactor * maxLorentzFactor - 1;
  }

  /**
   * Returns what the tolerance and the rounding of the input leave uncertain, and is therefore no
   * violation: δ ln W = δk² (1 − v²a)/[2(1 − k²)(1 − v²cs²)].
   */
  private double slack(MasterFunction root, int s) {
    double zSquared = root.zSquared(s);
    double stiffness =
        (1 + zSquared * (1 - root.pressureRatio(s)))
            / (1 + zSquared * (1 - root.soundSpeedSquared(s)));
    double rounding = 2 * ROUNDING * (stiffness > 1 ? stiffness : 1) / (1 - root.kSquared(s));
    return Math.min(1e-3, 16 * tolerance + rounding);
  }

  /** Compares ε̃ with ε̂, on the scale |ε̂| + (1 + ε̂)v² to which it is known. */
  private static int energyCondition(MasterFunction root, int s, double zSquared, double slack) {
    double energy = root.unclampedEnergy(s);
    double valid = root.specificEnergy(s);
    double scale = Math.abs(valid) + (1 + valid) * zSquared / (1 + zSquared);
    if (Math.abs(energy - valid) <= slack * scale) {
      return VALID;
    }
    return energy < valid ? ENERGY_TOO_LOW : ENERGY_TOO_HIGH;
  }

  private void setMatter(int i, MasterFunction root, int s, double density) {
    fluid.density[i] = density;
    fluid.temperature[i] = root.temperature(s);
    fluid.electronFraction[i] = root.electronFraction(s);
    fluid.pressure[i] = root.pressure(s);
    fluid.specificEnergy[i] = root.specificEnergy(s);
    fluid.soundSpeedSquared[i] = root.soundSpeedSquared(s);
  }

  /** Wvⁱ = rⁱ/h̃, Eq. (C26). */
  private void setVelocity(int i, int n, double w, double inverseEnthalpy) {
    fluid.lorentzFactor[i] = w;
    fluid.velocityX[i] = states.rX(n) * inverseEnthalpy;
    fluid.velocityY[i] = states.rY(n) * inverseEnthalpy;
    fluid.velocityZ[i] = states.rZ(n) * inverseEnthalpy;
  }
}
