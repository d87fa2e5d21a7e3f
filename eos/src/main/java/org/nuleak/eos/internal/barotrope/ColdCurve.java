package org.nuleak.eos.internal.barotrope;

/** A barotrope as the hot loops of a {@code HybridEos} read it: no checks, and no allocation. */
public interface ColdCurve {
  void fill(double density, Point point);

  /** The values at one density. */
  final class Point {
    public double pressure;
    public double specificEnergy;
    public double soundSpeedSquared;
  }
}
