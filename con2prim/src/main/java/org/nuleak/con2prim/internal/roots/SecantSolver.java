package org.nuleak.con2prim.internal.roots;

import static org.nuleak.con2prim.internal.roots.MasterFunction.CAPACITY;

import java.util.Arrays;

/**
 * Finds the root of f(z) by way of a = P/(ρ(1 + ε)).
 *
 * <p>A trial value of a gives z, ρ and ε in closed form, and the EOS then answers with ã. The root
 * of a − ã lies between 0 and 1, which is the bracket of Eq. (C23): a = 0 gives z₊, and a = 1 a
 * bound tighter than z₋. Because ã depends on a only at order v², the first answer is nearly the
 * root, and secant steps finish the job.
 *
 * <p>All states of a batch take each step together, so that the EOS is called on rows.
 */
public final class SecantSolver implements RootSolver {
  /** After so many steps every second one bisects, which bounds the total near 120. */
  private static final int FREE_STEPS = 10;

  private static final double NARROWEST_BRACKET = 3e-16;

  private final double tolerance;
  private final double[] ratio = new double[CAPACITY];
  private final double[] lastRatio = new double[CAPACITY];
  private final double[] lastResidual = new double[CAPACITY];
  private final double[] lower = new double[CAPACITY];
  private final double[] upper = new double[CAPACITY];

  public SecantSolver(double tolerance) {
    this.tolerance = tolerance;
  }

  @Override
  public int solve(MasterFunction function, Handler handler) {
    int unsolved = function.count();
    Arrays.fill(ratio, 0, unsolved, 0);
    Arrays.fill(lower, 0, unsolved, 0);
    Arrays.fill(upper, 0, unsolved, 1);
    int calls = 0;
    for (int step = 0; unsolved > 0; step++) {
      function.atPressureRatios(ratio, unsolved);
      calls += unsolved;
      unsolved = advance(function, handler, unsolved, step);
    }
    return calls;
  }

  /** Hands over the states that have converged, steps the others, and returns their number. */
  private int advance(MasterFunction function, Handler handler, int count, int step) {
    boolean bisect = step >= FREE_STEPS && step % 2 == 0;
    int unsolved = 0;
    for (int s = 0; s < count; s++) {
      double a = ratio[s];
      double residual = a - function.pressureRatio(s);
      double low = residual < 0 ? a : lower[s];
      double high = residual < 0 ? upper[s] : a;
      if (!exceedsTolerance(a, residual, function.zSquared(s)) || high - low <= NARROWEST_BRACKET) {
        handler.onRoot(function, s);
        continue;
      }
      double next =
          step == 0
              ? a - residual
              : a - residual * (a - lastRatio[s]) / (residual - lastResidual[s]);
      boolean inside = next > low && (next < high || step == 0);
      ratio[unsolved] = inside && !bisect ? next : 0.5 * (low + high);
      lower[unsolved] = low;
      upper[unsolved] = high;
      lastRatio[unsolved] = a;
      lastResidual[unsolved] = residual;
      if (unsolved < s) {
        function.move(s, unsolved);
      }
      if (step == 0) {
        // The trial at a = 0 is too cold, so the caller's guess is still the better one.
        function.restoreGuess(unsolved);
      }
      unsolved++;
    }
    return unsolved;
  }

  /** An error δa changes ln W by at most δa v²/(1 − av²). */
  private boolean exceedsTolerance(double a, double residual, double zSquared) {
    return zSquared * Math.abs(residual) > tolerance * (1 + zSquared * (1 - a));
  }
}
