package org.nuleak.con2prim;

import java.util.Arrays;

/**
 * Finds the root of the paper's f(z) by way of a = P/(ρ(1 + ε)).
 *
 * <p>For a given a, the relation k = v(1 + a)/(1 + v²a) is a quadratic, whose solution gives z, ρ
 * and ε; the EOS then answers with â. The root of a − â lies between 0 and 1, which is the paper's
 * bracket: a = 0 gives z₊, and a = 1 a bound tighter than z₋. Because â depends on a only at order
 * v², the first answer is nearly the root, and secant steps finish the job.
 *
 * <p>All states of a chunk take each step together, so that the EOS is called on rows. The
 * arithmetic is cut into loops short enough for the JIT compiler to vectorise.
 */
final class SecantSolver implements Solver {
  /** After so many steps every second one bisects, which bounds the total near 120. */
  private static final int FREE_STEPS = 10;

  private static final double NARROWEST_BRACKET = 3e-16;

  private final double tolerance;
  private final Problems problems;
  private final TrialEos eos;
  private final Outcomes outcomes;

  private final double[] ratio = new double[Problems.CAPACITY];
  private final double[] lastRatio = new double[Problems.CAPACITY];
  private final double[] lastResidual = new double[Problems.CAPACITY];
  private final double[] lower = new double[Problems.CAPACITY];
  private final double[] upper = new double[Problems.CAPACITY];
  private final double[] firstGuess = new double[Problems.CAPACITY];
  private final double[] scratch = new double[Problems.CAPACITY];

  SecantSolver(double tolerance, Problems problems, TrialEos eos, Outcomes outcomes) {
    this.tolerance = tolerance;
    this.problems = problems;
    this.eos = eos;
    this.outcomes = outcomes;
  }

  @Override
  public int solve() {
    int count = problems.count;
    if (count == 0) {
      return 0;
    }
    Arrays.fill(ratio, 0, count, 0);
    Arrays.fill(lower, 0, count, 0);
    Arrays.fill(upper, 0, count, 1);
    System.arraycopy(problems.trials.temperature(), 0, firstGuess, 0, count);
    int calls = 0;
    for (int step = 0; count > 0; step++) {
      proposeSpeeds(count);
      proposeStates(count);
      eos.evaluate(problems, 0, count);
      calls += count;
      count = advance(count, step);
    }
    return calls;
  }

  /** Solves the quadratic for z², in a form that is free of cancellation at any W. */
  private void proposeSpeeds(int count) {
    double[] a = ratio;
    double[] root = scratch;
    double[] kSquared = problems.kSquared;
    double[] zSquared = problems.zSquared;
    for (int s = 0; s < count; s++) {
      root[s] = Math.sqrt((1 - a[s]) * (1 - a[s]) + 4 * a[s] * (1 - kSquared[s]));
    }
    for (int s = 0; s < count; s++) {
      double b = 1 + a[s];
      zSquared[s] = kSquared[s] * (1 - a[s] + root[s]) / ((1 - kSquared[s]) * (b + root[s]) * b);
    }
  }

  /** With y = (1 + a)z², τ + D = ρ(1 + ε)(1 + y), so that ε = (Wq + W − 1 − y)/(1 + y). */
  private void proposeStates(int count) {
    double[] a = ratio;
    double[] zSquared = problems.zSquared;
    double[] w = problems.lorentzFactor;
    double[] q = problems.q;
    double[] conservedDensity = problems.density;
    double[] density = problems.trials.density();
    double[] energy = problems.energy;
    for (int s = 0; s < count; s++) {
      double lorentzFactor = Math.sqrt(1 + zSquared[s]);
      w[s] = lorentzFactor;
      density[s] = conservedDensity[s] / lorentzFactor;
    }
    for (int s = 0; s < count; s++) {
      double y = (1 + a[s]) * zSquared[s];
      energy[s] = ((w[s] * q[s] - y) * (1 + w[s]) + zSquared[s]) / ((1 + w[s]) * (1 + y));
    }
  }

  /** Closes the problems that have converged, steps the others, and returns their number. */
  private int advance(int count, int step) {
    boolean bisect = step >= FREE_STEPS && step % 2 == 0;
    int open = 0;
    for (int s = 0; s < count; s++) {
      double a = ratio[s];
      double residual = a - problems.pressureRatio[s];
      double zSquared = problems.zSquared[s];
      double low = residual < 0 ? a : lower[s];
      double high = residual < 0 ? upper[s] : a;
      // An error in a changes ln W by at most v²/(1 − av²) times as much.
      if (!(zSquared * Math.abs(residual) > tolerance * (1 + zSquared * (1 - a)))
          || high - low <= NARROWEST_BRACKET) {
        outcomes.close(s);
        continue;
      }
      double next =
          step == 0
              ? a - residual
              : a - residual * (a - lastRatio[s]) / (residual - lastResidual[s]);
      boolean inside = next > low && (next < high || step == 0);
      ratio[open] = inside && !bisect ? next : 0.5 * (low + high);
      lower[open] = low;
      upper[open] = high;
      lastRatio[open] = a;
      lastResidual[open] = residual;
      if (open < s) {
        problems.move(s, open);
      }
      if (step == 0) {
        // The trial at a = 0 is too cold, so the caller's guess is still the better one.
        problems.trials.temperature()[open] = firstGuess[s];
      }
      open++;
    }
    return open;
  }
}
