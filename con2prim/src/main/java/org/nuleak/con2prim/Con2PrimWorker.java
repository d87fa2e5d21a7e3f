package org.nuleak.con2prim;

import org.nuleak.con2prim.internal.recovery.CorrectionPolicy;
import org.nuleak.con2prim.internal.recovery.FluidArrays;
import org.nuleak.con2prim.internal.recovery.Recovery;
import org.nuleak.con2prim.internal.recovery.RecoverySettings;
import org.nuleak.con2prim.internal.recovery.StatusCodes;
import org.nuleak.con2prim.internal.roots.IllinoisSolver;
import org.nuleak.con2prim.internal.roots.RootSolver;
import org.nuleak.con2prim.internal.roots.SecantSolver;
import org.nuleak.core.InputException;

/**
 * Converts between conserved and primitive variables. Not thread-safe: each thread takes its own
 * from {@link Con2Prim#worker()}. It allocates nothing, unless the evaluator of the EOS does.
 *
 * <p>A state's result depends on its conserved variables, metric and lapse alone: not on the
 * temperature guess, on its neighbours, or on whether it came alone or in a batch.
 */
public final class Con2PrimWorker {
  private final FluidArrays fluid = new FluidArrays();
  private final Recovery recovery;

  Con2PrimWorker(Con2Prim settings) {
    RootSolver solver =
        switch (settings.rootFinder()) {
          case SECANT -> new SecantSolver(settings.tolerance());
          case ILLINOIS -> new IllinoisSolver(settings.tolerance());
        };
    RecoverySettings values =
        new RecoverySettings(
            settings.eos(),
            settings.atmosphere().state(),
            settings.atmosphere().cutDensity(),
            settings.maxLorentzFactor(),
            settings.tolerance());
    recovery = new Recovery(fluid, values, new PolicyOnCodes(settings.policy()), solver);
  }

  /**
   * Recovers the states at the indices from {@code offset} to {@code offset + count - 1}. It writes
   * all primitive variables, which are always finite and valid, and the statuses. It rewrites the
   * conserved variables of the states that it corrects, and no others.
   *
   * @return the number of states that failed
   * @throws InputException if a row is too short
   */
  public int recover(FluidRows rows, int offset, int count) {
    rows.checkRange(offset, count);
    rows.share(fluid);
    return recovery.recover(offset, offset + count);
  }

  /** Recovers one state, as the batch form does. */
  public Status recover(FluidState state) {
    recover(state.rows(), 0, 1);
    return state.rows().status(0);
  }

  /**
   * Reads ρ, T, Ye, Wv^i and the metric, and writes P, ε, cs², W and the conserved variables, at
   * the indices from {@code offset} to {@code offset + count - 1}. The states should lie within the
   * ranges of the EOS: P, ε and cs² are those of the nearest state that does.
   *
   * @throws InputException if a row is too short
   */
  public void toConserved(FluidRows rows, int offset, int count) {
    rows.checkRange(offset, count);
    rows.share(fluid);
    recovery.toConserved(offset, offset + count);
  }

  /** Computes the conserved variables of one state, as the batch form does. */
  public void toConserved(FluidState state) {
    toConserved(state.rows(), 0, 1);
  }

  /** Returns the counts since this worker was made or last reset. */
  public RecoveryCounts counts() {
    return new RecoveryCounts(recovery.counters());
  }

  /** Sets all counts to zero. */
  public void resetCounts() {
    recovery.counters().reset();
  }

  private record PolicyOnCodes(ErrorPolicy policy) implements CorrectionPolicy {
    private static final Condition[] CONDITIONS = Condition.values();

    @Override
    public boolean allows(int condition, double conservedDensity, double lapse) {
      return policy.allows(CONDITIONS[StatusCodes.index(condition)], conservedDensity, lapse);
    }

    @Override
    public boolean alwaysAllowsAtmosphere() {
      return policy instanceof StandardPolicy;
    }
  }
}
