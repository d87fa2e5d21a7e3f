package org.nuleak.hydro.internal;

import static org.nuleak.core.internal.rows.Lanes.WIDTH;
import static org.nuleak.core.internal.rows.Lanes.load;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import org.nuleak.core.internal.rows.GridPoints;
import org.nuleak.core.internal.rows.Offset;
import org.nuleak.core.internal.rows.Row;
import org.nuleak.core.internal.rows.RowProgram;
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
  static final double LARGEST_FACE_RATIO = 3;

  /** Keeps rounding errors in a Ye at the edge of its range from lowering the order. */
  private static final double ROUNDING = 1e-12;

  private final BlockArrays arrays;
  private final Range fractions;
  private final int axis;
  private final GridPoints faces;
  private final Offset toLeftCell;
  private final double[] highOrder;
  private double courantFactor;
  private boolean fellBack;

  OutflowLimit(Setup setup, BlockArrays arrays, GridPoints faces, int axis) {
    this.faces = faces;
    toLeftCell = Offset.along(axis, -1);
    highOrder = new double[faces.capacity()];
    this.arrays = arrays;
    this.axis = axis;
    Range valid = setup.eos().electronFractionRange();
    fractions = new Range(valid.min() - ROUNDING, valid.max() + ROUNDING);
  }

  void setCourantFactor(double value) {
    courantFactor = value;
  }

  /** Returns 1, or 0 at the faces that fall back to first order. */
  Row highOrder() {
    return Row.computedBy(
        (rows, in, out, length) -> System.arraycopy(highOrder, 0, rows, out[0], length));
  }

  /** Solves a batch of faces, and once more if some of them have to fall back. */
  void solveBatch(RowProgram fluxes) {
    Arrays.fill(highOrder, 1);
    fellBack = false;
    fluxes.run();
    if (fellBack) {
      fluxes.run();
    }
  }

  /** The kernel that decides, from the flux of mass and the Ye that it carries. */
  void markOverdrawnFaces(double[] rows, int[] massFluxAndFraction, int[] results, int length) {
    int massFlux = massFluxAndFraction[0];
    double[] content = arrays.mass.values;
    int left = faces.distance(toLeftCell);
    // No flux of mass below this multiple of its donor's content is overdrawn.
    double safe = LEAST_SHARE / LARGEST_FACE_RATIO / courantFactor;
    for (int c = 0; c < faces.chunks(); c++) {
      DoubleVector flux = load(rows, massFlux + c * WIDTH);
      DoubleVector donor =
          load(content, faces.start(c) + left).blend(load(content, faces.start(c)), flux.lt(0.0));
      if (donor.mul(safe).lt(flux.abs()).anyTrue()) {
        markChunk(c, rows, massFlux, massFluxAndFraction[1]);
      }
    }
  }

  private void markChunk(int c, double[] rows, int massFlux, int fraction) {
    for (int lane = faces.from(c); lane < faces.to(c); lane++) {
      int n = c * WIDTH + lane;
      double flux = rows[massFlux + n];
      int donor = faces.start(c) + lane + (flux < 0 ? 0 : faces.distance(toLeftCell));
      if (isOverdrawn(donor, flux, rows[fraction + n])) {
        highOrder[n] = 0;
        fellBack = true;
      }
    }
  }

  /** Returns whether a flux of mass with the given Ye takes too much out of its donor cell. */
  private boolean isOverdrawn(int donor, double massFlux, double fractionAtFace) {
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
