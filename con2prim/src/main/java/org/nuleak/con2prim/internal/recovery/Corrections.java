package org.nuleak.con2prim.internal.recovery;

import static org.nuleak.con2prim.internal.recovery.StatusCodes.DENSITY_TOO_HIGH;
import static org.nuleak.con2prim.internal.recovery.StatusCodes.DENSITY_TOO_LOW;
import static org.nuleak.con2prim.internal.recovery.StatusCodes.ELECTRON_FRACTION_OUT_OF_RANGE;

import org.nuleak.eos.EosState;

/**
 * Asks the error policy about each correction, records and counts the status, and rewrites the
 * conserved variables where that is allowed.
 */
final class Corrections {
  /** Advection leaves Ye this far beyond a table's edge; the policy is not asked about it. */
  private static final double HARMLESS_FRACTION_ERROR = 1e-6;

  private final FluidArrays fluid;
  private final EosState atmosphere;
  private final CorrectionPolicy policy;
  private final Counters counters;

  Corrections(FluidArrays fluid, EosState atmosphere, CorrectionPolicy policy, Counters counters) {
    this.fluid = fluid;
    this.atmosphere = atmosphere;
    this.policy = policy;
    this.counters = counters;
  }

  /**
   * Sets the atmosphere on a run of states whose D is below the cut, the most common event of all
   * in a simulation. Their √γ begin at an offset.
   */
  void setAtmosphereBelowCut(int start, int end, double[] volumes, int offset) {
    if (policy.alwaysAllowsAtmosphere()) {
      fluid.fillPrimitives(start, end, atmosphere);
      for (int i = start; i < end; i++) {
        fluid.conserveAtRest(i, atmosphere, volumes[offset + i - start]);
      }
      fluid.setStatuses(start, end, DENSITY_TOO_LOW);
      counters.addStatus(DENSITY_TOO_LOW, end - start);
    } else {
      for (int i = start; i < end; i++) {
        setAtmosphere(i, DENSITY_TOO_LOW);
      }
    }
  }

  void setAtmosphere(int i, int conditions) {
    double volume = fluid.metric.volume(i);
    fluid.fillPrimitives(i, i + 1, atmosphere);
    if (askPolicy(i, conditions, fluid.conservedDensity[i] / volume)) {
      fluid.conserveAtRest(i, atmosphere, volume > 0 ? volume : 1);
    }
  }

  /**
   * Makes the conserved variables agree with corrected primitive ones, if the policy allows it. D
   * and D·Ye keep their bits unless they are what was wrong.
   */
  void rewriteConserved(int i, int conditions, double conservedDensity) {
    if (!askPolicy(i, conditions, conservedDensity)) {
      return;
    }
    double mass = fluid.conservedDensity[i];
    double electrons = fluid.conservedElectrons[i];
    if (conditions != ELECTRON_FRACTION_OUT_OF_RANGE) {
      fluid.conserve(i);
    }
    if ((conditions & DENSITY_TOO_HIGH) == 0) {
      fluid.conservedDensity[i] = mass;
      fluid.conservedElectrons[i] =
          (conditions & ELECTRON_FRACTION_OUT_OF_RANGE) == 0
              ? electrons
              : mass * fluid.electronFraction[i];
    }
  }

  /** Records the status, and returns whether all corrections are allowed. */
  private boolean askPolicy(int i, int conditions, double conservedDensity) {
    int refused = 0;
    for (int bits = conditions; bits != 0; bits &= bits - 1) {
      int condition = Integer.lowestOneBit(bits);
      if (!isHarmless(i, condition)
          && !policy.allows(condition, conservedDensity, fluid.lapse(i))) {
        refused |= condition;
      }
    }
    int code = refused == 0 ? conditions : refused | StatusCodes.FAILED;
    fluid.setStatus(i, code);
    counters.addStatus(code, 1);
    return refused == 0;
  }

  private boolean isHarmless(int i, int condition) {
    return condition == ELECTRON_FRACTION_OUT_OF_RANGE
        && Math.abs(
                fluid.conservedElectrons[i] / fluid.conservedDensity[i] - fluid.electronFraction[i])
            <= HARMLESS_FRACTION_ERROR;
  }
}
