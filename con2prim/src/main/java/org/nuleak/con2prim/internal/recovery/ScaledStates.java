package org.nuleak.con2prim.internal.recovery;

import static org.nuleak.con2prim.internal.recovery.RecoverySettings.ROUNDING;
import static org.nuleak.con2prim.internal.roots.MasterFunction.CAPACITY;

import org.nuleak.con2prim.internal.roots.MasterFunction;
import org.nuleak.con2prim.internal.roots.RecoveryEquations;
import org.nuleak.eos.Range;

/**
 * Divides conserved states by D, Eq. (C2), and brings them within the bounds that ensure a root: q
 * ≥ −1, k ≤ k_max, Eq. (C14), and Ye in its range, Eq. (C10). It keeps what the root finder does
 * not need, by the number that the {@link MasterFunction} gives each state.
 */
final class ScaledStates {
  /** Ratios beyond this could overflow on the way to the root. */
  private static final double HUGE = 1e80;

  private final FluidArrays fluid;
  private final double cutDensity;
  private final double maxKSquared;
  private final Range electronFractions;

  private final int[] index = new int[CAPACITY];
  private final int[] conditions = new int[CAPACITY];
  private final double[] rX = new double[CAPACITY];
  private final double[] rY = new double[CAPACITY];
  private final double[] rZ = new double[CAPACITY];

  ScaledStates(FluidArrays fluid, RecoverySettings settings) {
    this.fluid = fluid;
    cutDensity = settings.cutDensity() * (1 - ROUNDING);
    maxKSquared = RecoveryEquations.greatestKSquared(settings.maxLorentzFactor());
    electronFractions = settings.eos().electronFractionRange();
  }

  /** Returns whether D is below the cut, given √γ. */
  boolean isBelowCut(int i, double volume) {
    double mass = fluid.conservedDensity[i];
    return mass < cutDensity * volume && mass > -HUGE;
  }

  /** Adds the states from {@code start} to {@code end - 1}, whose √γ begin at an offset. */
  void addTo(MasterFunction function, int start, int end, double[] volumes, int offset) {
    for (int i = start; i < end; i++) {
      int n = function.count();
      double perMass = 1 / fluid.conservedDensity[i];
      double perVolume = 1 / volumes[offset + i - start];
      double rSquared = scaleMomentum(i, n, perMass, perVolume * perVolume);
      double d = fluid.conservedDensity[i] * perVolume;
      double q = fluid.conservedEnergy[i] * perMass;
      double fraction = fluid.conservedElectrons[i] * perMass;
      double kSquared = RecoveryEquations.kSquared(rSquared, q);
      index[n] = i;
      if (kSquared >= 0
          && kSquared <= maxKSquared
          && q > -1
          && q + Math.abs(d) < HUGE
          && electronFractions.contains(fraction)) {
        conditions[n] = StatusCodes.VALID;
        function.add(d, q, kSquared, fraction, fluid.temperature[i]);
      } else {
        conditions[n] = addBounded(function, d, q, rSquared, fraction);
      }
    }
  }

  /** Sets rⁱ = γⁱʲSⱼ/D, and returns r² = rⁱSᵢ/D. */
  private double scaleMomentum(int i, int n, double perMass, double perDeterminant) {
    double x = fluid.momentumX[i] * perMass;
    double y = fluid.momentumY[i] * perMass;
    double z = fluid.momentumZ[i] * perMass;
    double upX = fluid.metric.adjugateX(i, x, y, z) * perDeterminant;
    double upY = fluid.metric.adjugateY(i, x, y, z) * perDeterminant;
    double upZ = fluid.metric.adjugateZ(i, x, y, z) * perDeterminant;
    rX[n] = upX;
    rY[n] = upY;
    rZ[n] = upZ;
    return upX * x + upY * y + upZ * z;
  }

  /**
   * Adds the nearest state within the bounds, and returns what was wrong. The paper also sets a
   * negative q to 0 at fixed k. That needs no step of its own: ε then comes out below its range,
   * and raising it at fixed velocity gives the same state.
   */
  private int addBounded(
      MasterFunction function, double d, double q, double rSquared, double fraction) {
    int n = function.count();
    double guess = fluid.temperature[index[n]];
    double size = Math.abs(q) + Math.abs(fraction) + Math.abs(d);
    if (!(size < HUGE && Math.abs(rSquared) < HUGE * HUGE)) {
      // Matter at rest stands in, so that the root finder is done with it in one step.
      function.add(cutDensity, 0, 0, electronFractions.min(), guess);
      return StatusCodes.INVALID_INPUT;
    }
    double validFraction = electronFractions.clamp(fraction);
    int wrong =
        Math.abs(fraction - validFraction) > ROUNDING
            ? StatusCodes.ELECTRON_FRACTION_OUT_OF_RANGE
            : StatusCodes.VALID;
    if (q <= -1) {
      shortenMomentum(n, 0);
      function.add(d, -1, 0, validFraction, guess);
      return wrong | StatusCodes.ENERGY_TOO_LOW;
    }
    double kSquared = RecoveryEquations.kSquared(rSquared, q);
    if (kSquared > maxKSquared) {
      shortenMomentum(n, Math.sqrt(maxKSquared / kSquared));
    }
    function.add(d, q, Math.max(0, Math.min(kSquared, maxKSquared)), validFraction, guess);
    return kSquared > maxKSquared + 1e-15 ? wrong | StatusCodes.SPEED_TOO_HIGH : wrong;
  }

  private void shortenMomentum(int n, double factor) {
    rX[n] *= factor;
    rY[n] *= factor;
    rZ[n] *= factor;
  }

  /** Returns where the state of a number lies in the fluid's arrays. */
  int index(int n) {
    return index[n];
  }

  /** Returns the bits of the bounds that it missed. */
  int conditions(int n) {
    return conditions[n];
  }

  /** Returns rˣ = Sˣ/D, index up; likewise the next two. */
  double rX(int n) {
    return rX[n];
  }

  double rY(int n) {
    return rY[n];
  }

  double rZ(int n) {
    return rZ[n];
  }
}
