package org.nuleak.con2prim.internal.recovery;

/** The 3-metric at each index of the fluid's arrays. */
public final class Metric {
  private static final double[] NONE = {};

  private boolean curved;
  private double[] xx = NONE;
  private double[] xy = NONE;
  private double[] xz = NONE;
  private double[] yy = NONE;
  private double[] yz = NONE;
  private double[] zz = NONE;

  public void setFlat() {
    curved = false;
  }

  public void set(double[] xx, double[] xy, double[] xz, double[] yy, double[] yz, double[] zz) {
    curved = true;
    this.xx = xx;
    this.xy = xy;
    this.xz = xz;
    this.yy = yy;
    this.yz = yz;
    this.zz = zz;
  }

  /** γₓⱼvʲ; likewise the next two. */
  double lowerX(int i, double x, double y, double z) {
    return xx(i) * x + xy(i) * y + xz(i) * z;
  }

  double lowerY(int i, double x, double y, double z) {
    return xy(i) * x + yy(i) * y + yz(i) * z;
  }

  double lowerZ(int i, double x, double y, double z) {
    return xz(i) * x + yz(i) * y + zz(i) * z;
  }

  /** γ γˣʲvⱼ, from the cofactors; likewise the next two. */
  double adjugateX(int i, double x, double y, double z) {
    return (yy(i) * zz(i) - yz(i) * yz(i)) * x + cofactorXy(i) * y + cofactorXz(i) * z;
  }

  double adjugateY(int i, double x, double y, double z) {
    return cofactorXy(i) * x + (xx(i) * zz(i) - xz(i) * xz(i)) * y + cofactorYz(i) * z;
  }

  double adjugateZ(int i, double x, double y, double z) {
    return cofactorXz(i) * x + cofactorYz(i) * y + (xx(i) * yy(i) - xy(i) * xy(i)) * z;
  }

  private double cofactorXy(int i) {
    return xz(i) * yz(i) - xy(i) * zz(i);
  }

  private double cofactorXz(int i) {
    return xy(i) * yz(i) - xz(i) * yy(i);
  }

  private double cofactorYz(int i) {
    return xy(i) * xz(i) - xx(i) * yz(i);
  }

  private double xx(int i) {
    return curved ? xx[i] : 1;
  }

  private double xy(int i) {
    return curved ? xy[i] : 0;
  }

  private double xz(int i) {
    return curved ? xz[i] : 0;
  }

  private double yy(int i) {
    return curved ? yy[i] : 1;
  }

  private double yz(int i) {
    return curved ? yz[i] : 0;
  }

  private double zz(int i) {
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
