package org.nuleak.eos;

/** A barotrope as the hot loops of a {@link HybridEos} read it: no checks, and no allocation. */
interface ColdCurve {
  void fill(double density, Point point);

  static ColdCurve of(Barotrope barotrope) {
    if (barotrope instanceof Polytrope polytrope) {
      return polytrope.curve();
    }
    if (barotrope instanceof PiecewisePolytrope piecewise) {
      return piecewise.curve();
    }
    if (barotrope instanceof TabulatedBarotrope table) {
      return table.curve();
    }
    if (barotrope instanceof BetaEquilibrium slice) {
      return slice.curve();
    }
    return (density, point) -> {
      BarotropeState state = barotrope.atDensity(density);
      point.pressure = state.pressure();
      point.specificEnergy = state.specificEnergy();
      point.soundSpeedSquared = state.soundSpeedSquared();
    };
  }

  /** The values at one density. */
  final class Point {
    double pressure;
    double specificEnergy;
    double soundSpeedSquared;
  }
}
