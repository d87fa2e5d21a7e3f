package org.nuleak.leakage;

/**
 * Cartesian coordinates of points, in code units, for batch calls. It refers to the arrays and
 * never copies them, so threads may share it as long as they write to different entries.
 */
public final class PointRows {
  final double[] x;
  final double[] y;
  final double[] z;

  /** Refers to the caller's arrays. */
  public PointRows(double[] x, double[] y, double[] z) {
    this.x = x;
    this.y = y;
    this.z = z;
  }

  /** Returns new rows of zeros. */
  public static PointRows ofLength(int length) {
    return new PointRows(new double[length], new double[length], new double[length]);
  }

  /** Returns the length of the arrays. */
  public int length() {
    return x.length;
  }

  /** Returns the array of x coordinates. */
  public double[] x() {
    return x;
  }

  /** Returns the array of y coordinates. */
  public double[] y() {
    return y;
  }

  /** Returns the array of z coordinates. */
  public double[] z() {
    return z;
  }
}
