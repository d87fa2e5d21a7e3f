package org.nuleak.con2prim;

/** Finds the root of f(z) = z − r/h̃(z) by the Illinois method, as the paper's Appendix C does. */
final class IllinoisSolver implements Solver {
  private static final int MAX_STEPS = 200;

  private final double tolerance;
  private final Problems problems;
  private final TrialEos eos;
  private final Outcomes outcomes;
  private int calls;

  IllinoisSolver(double tolerance, Problems problems, TrialEos eos, Outcomes outcomes) {
    this.tolerance = tolerance;
    this.problems = problems;
    this.eos = eos;
    this.outcomes = outcomes;
  }

  @Override
  public int solve() {
    calls = 0;
    for (int s = 0; s < problems.count; s++) {
      if (findRoot(s)) {
        outcomes.close(s);
      } else {
        outcomes.giveUp(s);
      }
    }
    return calls;
  }

  /** Returns whether the last trial is the root. */
  private boolean findRoot(int s) {
    double kSquared = problems.kSquared[s];
    // Rounding can put the root just beyond either end, which is then the answer.
    double other = Math.sqrt(kSquared / (1 - kSquared));
    double otherResidual = residual(s, other);
    if (otherResidual <= tolerance * other) {
      return true;
    }
    double z = Math.sqrt(kSquared / (4 - kSquared));
    double residual = residual(s, z);
    if (residual >= 0) {
      return true;
    }
    for (int step = 0; step < MAX_STEPS && !Double.isNaN(residual - otherResidual); step++) {
      double next = z - residual * (z - other) / (residual - otherResidual);
      double nextResidual = residual(s, next);
      if (nextResidual * residual < 0) {
        other = z;
        otherResidual = residual;
      } else if (step > 0) {
        otherResidual *= 0.5;
      }
      z = next;
      residual = nextResidual;
      if (Math.abs(residual) <= tolerance * z || Math.abs(z - other) <= tolerance * z) {
        return true;
      }
    }
    return false;
  }

  /** Returns f(z). Only a is taken at the clamped ρ and ε; h̃ has the unclamped ε̃. */
  private double residual(int s, double z) {
    double kSquared = problems.kSquared[s];
    double k = Math.sqrt(kSquared);
    double q = problems.q[s];
    double w = Math.sqrt(1 + z * z);
    // W − zk = (1 + ε̃)/(1 + q), and the same less one, without cancellation at large or small z.
    double share = (1 + z * z * (1 - kSquared)) / (w + z * k);
    double energy = q * share + (z < 1 ? z * z / (1 + w) - z * k : share - 1);
    problems.zSquared[s] = z * z;
    problems.lorentzFactor[s] = w;
    problems.energy[s] = energy;
    problems.trials.density()[s] = problems.density[s] / w;
    eos.evaluate(problems, s, s + 1);
    calls++;
    return z - k / (share * (1 + problems.pressureRatio[s]));
  }
}
