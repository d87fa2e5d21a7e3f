package org.nuleak.hydro.internal;

import org.nuleak.eos.Range;

/**
 * Decides which faces fall back to first order. Each cell shares out its content among its six
 * faces, most of it downwind, and no face may carry off more than its share in one step. The
 * content is D, and also D(Ye − Ye_min) and D(Ye_max − Ye), so none of these can turn negative. The
 * decision reads the donor cell alone: the two blocks at a face agree on it.
 */
final class OutflowLimit {
  /** The speed added to the fluid's own on each face when the shares are dealt. */
  private static final double SPREAD = 0.1;

  /** A lower bound on any share, as the speeds along the axes add up to less than 2. */
  private static final double LEAST_SHARE = SPREAD / (2 + 6 * SPREAD);

  /** No face value is further from a bound than this many times its cell's value. */
  private static final double LARGEST_FACE_RATIO = 3;

  /** Keeps rounding errors in a Ye at the edge of its range from lowering the order. */
  private static final double ROUNDING = 1e-12;

  private final BlockArrays arrays;
  private final Range fractions;
  private final int axis;
  private double courantFactor;

  OutflowLimit(Setup setup, BlockArrays arrays, int axis) {
    this.arrays = arrays;
    this.axis = axis;
    Range valid = setup.eos().electronFractionRange();
    fractions = new Range(valid.min() - ROUNDING, valid.max() + ROUNDING);
  }

  void setCourantFactor(double value) {
    courantFactor = value;
  }

  /** No flux of mass below this multiple of its donor's content is overdrawn. */
  double safeFluxPerContent() {
    return LEAST_SHARE / LARGEST_FACE_RATIO / courantFactor;
  }

  /** Returns whether a flux of mass with the given Ye takes too much out of its donor cell. */
  boolean isOverdrawn(int donor, double massFlux, double fractionAtFace) {
    double taken = Math.abs(massFlux) * courantFactor;
    double allowed = arrays.mass.values[donor] * share(donor, massFlux);
    double fraction = arrays.electronFraction.values[donor];
    return taken > allowed
        || taken * (fractionAtFace - fractions.min()) > allowed * (fraction - fractions.min())
        || taken * (fractions.max() - fractionAtFace) > allowed * (fractions.max() - fraction);
  }

  private double share(int donor, double massFlux) {
    double lapseOverLorentz = arrays.lapse.values[donor] / arrays.lorentzFactor.values[donor];
    double all = 6 * SPREAD;
    double own = SPREAD;
    for (int i = 0; i < 3; i++) {
      double speed =
          lapseOverLorentz * arrays.scaledVelocity[i].values[donor] - arrays.shift[i].values[donor];
      all += Math.abs(speed);
      if (i == axis && speed * massFlux > 0) {
        own += Math.abs(speed);
      }
    }
    return own / all;
  }
}
