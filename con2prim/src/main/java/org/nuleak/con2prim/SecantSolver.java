package org.nuleak.con2prim;

import org.nuleak.eos.EosEvaluator;
import org.nuleak.eos.EosRows;

/**
 * Finds the root of the paper's f(z) by way of a = P/(ρ(1 + ε)).
 *
 * <p>For a given a, the relation k = v(1 + a)/(1 + v²a) is a quadratic, whose solution gives z, ρ
 * and ε; the EOS then answers with â. The root of a − â lies between 0 and 1, which is the paper's
 * bracket: a = 0 gives z₊, and a = 1 a bound tighter than z₋. Because â depends on a only at order
 * v², the first answer is nearly the root, and secant steps finish the job.
 *
 * <p>All states of a chunk take each step together, so that the EOS is called on rows.
 */
final class SecantSolver implements Solver {
  /** After so many steps every second one bisects, which bounds the total near 120. */
  private static final int FREE_STEPS = 10;

  private static final double NARROWEST_BRACKET = 3e-16;

  private final double tolerance;
  private final Problems problems;
  private final EosEvaluator evaluator;
  private final Outcomes outcomes;

  /** The trial states of the problems still open, packed to the front. */
  private final EosRows trials = new EosRows(Problems.CAPACITY);

  private final int[] open = new int[Problems.CAPACITY];
  private final double[] ratio = new double[Problems.CAPACITY];
  private final double[] lastRatio = new double[Problems.CAPACITY];
  private final double[] lastResidual = new double[Problems.CAPACITY];
  private final double[] lower = new double[Problems.CAPACITY];
  private final double[] upper = new double[Problems.CAPACITY];

  SecantSolver(double tolerance, Problems problems, EosEvaluator evaluator, Outcomes outcomes) {
    this.tolerance = tolerance;
    this.problems = problems;
    this.evaluator = evaluator;
    this.outcomes = outcomes;
  }

  @Override
  public int solve() {
    int count = problems.count;
    for (int s = 0; s < count; s++) {
      open[s] = s;
      ratio[s] = 0;
      lower[s] = 0;
      upper[s] = 1;
      trials.electronFraction()[s] = problems.electronFraction[s];
      trials.temperature()[s] = problems.temperatureGuess[s];
    }
    int calls = 0;
    for (int step = 0; count > 0; step++) {
      propose(count);
      evaluator.atSpecificEnergy(trials, 0, count);
      calls += count;
      count = advance(count, step);
    }
    return calls;
  }

  /** Computes z, W, ρ and ε from a, in forms that are free of cancellation for any W. */
  private void propose(int count) {
    double[] density = trials.density();
    double[] energy = trials.specificEnergy();
    for (int t = 0; t < count; t++) {
      int s = open[t];
      double a = ratio[s];
      double kSquared = problems.kSquared[s];
      double gap = 1 - kSquared;
      double root = Math.sqrt((1 - a) * (1 - a) + 4 * a * gap);
      double zSquared = kSquared * (1 - a + root) / (gap * (1 + a + root) * (1 + a));
      double w = Math.sqrt(1 + zSquared);
      // τ + D = ρ(1 + ε)(1 + y), so ε = (Wq + W − 1 − y)/(1 + y).
      double y = (1 + a) * zSquared;
      double reciprocal = 1 / (w * (1 + w) * (1 + y));
      double trialEnergy = ((w * problems.q[s] - y) * (1 + w) + zSquared) * (w * reciprocal);
      density[t] = problems.density[s] / w;
      energy[t] = trialEnergy;
      problems.zSquared[s] = zSquared;
      problems.lorentzFactor[s] = w;
      problems.energy[s] = trialEnergy;
    }
  }

  /** Closes the problems that have converged, steps the others, and returns their number. */
  private int advance(int count, int step) {
    double[] temperature = trials.temperature();
    double[] fraction = trials.electronFraction();
    int stillOpen = 0;
    for (int t = 0; t < count; t++) {
      int s = open[t];
      double a = ratio[s];
      double answer = outcomes.pressureRatio(trials, t);
      double residual = a - answer;
      double zSquared = problems.zSquared[s];
      // An error in a changes ln W by at most v²/(1 − av²) times as much.
      if (zSquared * Math.abs(residual) <= tolerance * (1 + zSquared * (1 - a))
          || upper[s] - lower[s] <= NARROWEST_BRACKET) {
        outcomes.accept(s, trials, t, answer);
      } else if (Double.isNaN(residual)) {
        outcomes.giveUp(s);
      } else {
        ratio[s] = next(s, a, residual, step);
        open[stillOpen] = s;
        temperature[stillOpen] = temperature[t];
        fraction[stillOpen] = fraction[t];
        stillOpen++;
      }
    }
    return stillOpen;
  }

  private double next(int s, double a, double residual, int step) {
    double low = residual < 0 ? a : lower[s];
    double high = residual < 0 ? upper[s] : a;
    double next =
        step == 0 ? a - residual : a - residual * (a - lastRatio[s]) / (residual - lastResidual[s]);
    lower[s] = low;
    upper[s] = high;
    lastRatio[s] = a;
    lastResidual[s] = residual;
    boolean inside = next > low && (next < high || step == 0);
    return inside && (step < FREE_STEPS || step % 2 == 1) ? next : 0.5 * (low + high);
  }
}
