package org.nuleak.con2prim.internal.recovery;

import static org.nuleak.con2prim.internal.roots.MasterFunction.CAPACITY;

import org.nuleak.con2prim.internal.roots.MasterFunction;
import org.nuleak.con2prim.internal.roots.RootSolver;
import org.nuleak.eos.EosEvaluator;
import org.nuleak.eos.EosRows;

/**
 * The steps of Galeazzi et al. (2013), Appendix C, on batches of states. Those below the density
 * cut become the atmosphere. The others are scaled and bounded ({@link ScaledStates}), their roots
 * are found ({@link MasterFunction}), and the results are checked and written ({@link
 * PrimitiveWriter}). Not thread-safe.
 */
public final class Recovery {
  private final FluidArrays fluid;
  private final RootSolver solver;
  private final Counters counters = new Counters();
  private final EosEvaluator evaluator;
  private final MasterFunction function;
  private final ScaledStates states;
  private final Corrections corrections;
  private final PrimitiveWriter writer;
  private final EosRows eosView = new EosRows(0);

  /** √γ for each state of a batch. */
  private final double[] volumes = new double[CAPACITY];

  /** Works on whatever arrays the fluid is pointed at when it is called. */
  public Recovery(
      FluidArrays fluid, RecoverySettings settings, CorrectionPolicy policy, RootSolver solver) {
    this.fluid = fluid;
    this.solver = solver;
    evaluator = settings.eos().evaluator();
    function = new MasterFunction(evaluator, settings.eos().densityRange());
    states = new ScaledStates(fluid, settings);
    corrections = new Corrections(fluid, settings.atmosphere(), policy, counters);
    writer = new PrimitiveWriter(fluid, settings, states, corrections);
  }

  public Counters counters() {
    return counters;
  }

  /** Recovers the states from {@code start} to {@code end - 1}, and returns how many failed. */
  public int recover(int start, int end) {
    long failuresBefore = counters.failures();
    for (int first = start; first < end; ) {
      int count = Math.min(CAPACITY, end - first);
      gather(first, first + count);
      counters.addBatch(count, function.count() == 0 ? 0 : solver.solve(function, writer));
      first += count;
    }
    return (int) (counters.failures() - failuresBefore);
  }

  /** Computes P, ε, cs², W and the conserved variables of the states from their primitive ones. */
  public void toConserved(int start, int end) {
    eosView.density(fluid.density).temperature(fluid.temperature);
    eosView.electronFraction(fluid.electronFraction).pressure(fluid.pressure);
    eosView.specificEnergy(fluid.specificEnergy).soundSpeedSquared(fluid.soundSpeedSquared);
    evaluator.atTemperature(eosView, start, end - start);
    for (int i = start; i < end; i++) {
      fluid.conserve(i);
    }
  }

  /** Gives each run of thin states to the atmosphere, and the others to the master function. */
  private void gather(int start, int end) {
    for (int i = start; i < end; i++) {
      volumes[i - start] = fluid.metric.volume(i);
    }
    function.clear();
    for (int first = start, next; first < end; first = next) {
      boolean thin = states.isBelowCut(first, volumes[first - start]);
      next = first + 1;
      while (next < end && states.isBelowCut(next, volumes[next - start]) == thin) {
        next++;
      }
      if (thin) {
        corrections.setAtmosphereBelowCut(first, next, volumes, first - start);
      } else {
        states.addTo(function, first, next, volumes, first - start);
      }
    }
  }
}
