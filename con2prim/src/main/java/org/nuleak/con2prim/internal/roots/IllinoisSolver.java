package org.nuleak.con2prim.internal.roots;

/**
 * Finds the root of f(z) between z₋ and z₊ by the Illinois method, as Galeazzi et al. (2013) do in
 * their Appendix C.
 */
public final class IllinoisSolver implements RootSolver {
  private static final int MAX_STEPS = 200;

  private final double tolerance;
  private int calls;

  public IllinoisSolver(double tolerance) {
    this.tolerance = tolerance;
  }

  @Override
  public int solve(MasterFunction function, Handler handler) {
    calls = 0;
    for (int s = 0; s < function.count(); s++) {
      if (findRoot(function, s)) {
        handler.onRoot(function, s);
      } else {
        handler.onFailure(function, s);
      }
    }
    return calls;
  }

  /** Returns whether the last trial is the root. */
  private boolean findRoot(MasterFunction function, int s) {
    // Rounding can put the root just beyond either end, which is then the answer.
    double other = RecoveryEquations.greatestZ(function.kSquared(s));
    double otherResidual = residual(function, s, other);
    if (otherResidual <= tolerance * other) {
      return true;
    }
    double z = RecoveryEquations.leastZ(function.kSquared(s));
    double residual = residual(function, s, z);
    if (residual >= 0) {
      return true;
    }
    for (int step = 0; step < MAX_STEPS && !Double.isNaN(residual - otherResidual); step++) {
      double next = z - residual * (z - other) / (residual - otherResidual);
      double nextResidual = residual(function, s, next);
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

  private double residual(MasterFunction function, int s, double z) {
    calls++;
    return function.atZ(s, z);
  }
}
