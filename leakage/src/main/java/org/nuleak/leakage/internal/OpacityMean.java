package org.nuleak.leakage.internal;

/** The mean of an opacity between two neighbouring points, exact for an exponential atmosphere. */
public final class OpacityMean {
  /** Below this relative difference the arithmetic and logarithmic means agree to 1e-11. */
  private static final double NEARLY_EQUAL = 1e-5;

  private OpacityMean() {}

  /**
   * Returns the mean between the middle two of four values at equal steps.
   *
   * <p>Where a star ends between the points, the drop says how empty the outside is and not how the
   * opacity falls. So a step is allowed only two e-folds more than twice those of the step on its
   * dense side. A sharp edge then gets the trapezoid rule, and ζ ∝ (R − r)ⁿ nearly its exact
   * integral with the surface half way.
   */
  public static double overStep(double before, double first, double second, double after) {
    boolean falling = first > second;
    double high = falling ? first : second;
    double low = falling ? second : first;
    if (high - low <= NEARLY_EQUAL * high) {
      return (high + low) / 2;
    }
    double folds = Math.log(high / low);
    if (folds > 2) {
      double denseSide = falling ? before : after;
      double previousFolds = denseSide > high ? Math.log(denseSide / high) : 0;
      folds = Math.min(folds, 2 + 2 * previousFolds);
    }
    return (high - low) / folds;
  }
}
