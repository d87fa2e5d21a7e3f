package org.nuleak.con2prim;

/** The 3-metric at one index of the rows in hand. */
final class Metric {
  private static final double[] NONE = {};

  double xx;
  double xy;
  double xz;
  double yy;
  double yz;
  double zz;

  /** √γ; NaN unless the metric is positive definite. */
  double volume;

  private boolean curved;
  private double[] xxRow = NONE;
  private double[] xyRow = NONE;
  private double[] xzRow = NONE;
  private double[] yyRow = NONE;
  private double[] yzRow = NONE;
  private double[] zzRow = NONE;

  void view(FluidRows rows) {
    curved = rows.isCurved();
    if (curved) {
      xxRow = rows.get(FluidVariable.METRIC_XX);
      xyRow = rows.get(FluidVariable.METRIC_XY);
      xzRow = rows.get(FluidVariable.METRIC_XZ);
      yyRow = rows.get(FluidVariable.METRIC_YY);
      yzRow = rows.get(FluidVariable.METRIC_YZ);
      zzRow = rows.get(FluidVariable.METRIC_ZZ);
    } else {
      xx = yy = zz = volume = 1;
      xy = xz = yz = 0;
    }
  }

  boolean isCurved() {
    return curved;
  }

  void load(int i) {
    if (curved) {
      xx = xxRow[i];
      xy = xyRow[i];
      xz = xzRow[i];
      yy = yyRow[i];
      yz = yzRow[i];
      zz = zzRow[i];
      double minor = xx * yy - xy * xy;
      double determinant = zz * minor + yz * (xy * xz - xx * yz) + xz * (xy * yz - xz * yy);
      boolean positive = xx > 0 && minor > 0 && determinant > 0 && determinant < 1e100;
      volume = positive ? Math.sqrt(determinant) : Double.NaN;
    }
  }
}
