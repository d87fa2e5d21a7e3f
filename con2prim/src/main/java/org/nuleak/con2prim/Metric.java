package org.nuleak.con2prim;

/** The 3-metric of the rows in hand. */
final class Metric {
  private static final double[] NONE = {};

  private boolean curved;
  private double[] xx = NONE;
  private double[] xy = NONE;
  private double[] xz = NONE;
  private double[] yy = NONE;
  private double[] yz = NONE;
  private double[] zz = NONE;

  void view(FluidRows rows) {
    curved = rows.isCurved();
    if (curved) {
      xx = rows.get(FluidVariable.METRIC_XX);
      xy = rows.get(FluidVariable.METRIC_XY);
      xz = rows.get(FluidVariable.METRIC_XZ);
      yy = rows.get(FluidVariable.METRIC_YY);
      yz = rows.get(FluidVariable.METRIC_YZ);
      zz = rows.get(FluidVariable.METRIC_ZZ);
    }
  }

  double xx(int i) {
    return curved ? xx[i] : 1;
  }

  double xy(int i) {
    return curved ? xy[i] : 0;
  }

  double xz(int i) {
    return curved ? xz[i] : 0;
  }

  double yy(int i) {
    return curved ? yy[i] : 1;
  }

  double yz(int i) {
    return curved ? yz[i] : 0;
  }

  double zz(int i) {
    return curved ? zz[i] : 1;
  }

  /** Returns √γ, or NaN unless the metric is positive definite. */
  double volume(int i) {
    if (!curved) {
      return 1;
    }
    double minor = xx[i] * yy[i] - xy[i] * xy[i];
    double determinant =
        zz[i] * minor + yz[i] * (2 * xy[i] * xz[i] - xx[i] * yz[i]) - xz[i] * xz[i] * yy[i];
    boolean positive = xx[i] > 0 && minor > 0 && determinant > 0 && determinant < 1e100;
    return positive ? Math.sqrt(determinant) : Double.NaN;
  }
}
