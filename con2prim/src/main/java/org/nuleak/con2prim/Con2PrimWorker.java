package org.nuleak.con2prim;

import org.nuleak.core.InputException;
import org.nuleak.eos.EosEvaluator;
import org.nuleak.eos.EosRows;

/**
 * Converts between conserved and primitive variables. Not thread-safe: each thread takes its own
 * from {@link Con2Prim#worker()}. It allocates nothing, unless the evaluator of the EOS does.
 *
 * <p>A state's result depends on its conserved variables, metric and lapse alone: not on the
 * temperature guess, on its neighbours, or on whether it came alone or in a batch.
 */
public final class Con2PrimWorker {
  private final Tally tally = new Tally();
  private final Fluid fluid = new Fluid();
  private final Problems problems = new Problems();
  private final EosRows eosView = new EosRows(0);
  private final EosEvaluator evaluator;
  private final Intake intake;
  private final Solver solver;

  Con2PrimWorker(Con2Prim settings) {
    evaluator = settings.eos().evaluator();
    Outcomes outcomes = new Outcomes(settings, fluid, problems, evaluator, tally);
    intake = new Intake(settings, fluid, problems, outcomes);
    TrialEos eos = new TrialEos(evaluator, settings.eos().densityRange());
    solver =
        switch (settings.rootFinder()) {
          case SECANT -> new SecantSolver(settings.tolerance(), problems, eos, outcomes);
          case ILLINOIS -> new IllinoisSolver(settings.tolerance(), problems, eos, outcomes);
        };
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
    fluid.view(rows);
    long failuresBefore = tally.get(Tally.FAILURES);
    int end = offset + count;
    for (int next = offset; next < end; ) {
      int start = next;
      next += Math.min(Problems.CAPACITY, end - start);
      intake.admit(start, next);
      tally.add(Tally.EOS_CALLS, solver.solve());
    }
    tally.add(Tally.STATES, count);
    return (int) (tally.get(Tally.FAILURES) - failuresBefore);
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
    fluid.view(rows);
    eosView.density(fluid.density).temperature(fluid.temperature);
    eosView.electronFraction(fluid.electronFraction).pressure(fluid.pressure);
    eosView.specificEnergy(fluid.specificEnergy).soundSpeedSquared(fluid.soundSpeedSquared);
    evaluator.atTemperature(eosView, offset, count);
    for (int i = offset; i < offset + count; i++) {
      fluid.conserve(i);
    }
  }

  /** Computes the conserved variables of one state, as the batch form does. */
  public void toConserved(FluidState state) {
    toConserved(state.rows(), 0, 1);
  }

  /** Returns the counts since this worker was made or last reset. */
  public RecoveryCounts counts() {
    return tally.snapshot();
  }

  /** Sets all counts to zero. */
  public void resetCounts() {
    tally.reset();
  }
}
