package org.nuleak.mesh.internal.transfer;

import static org.nuleak.core.internal.rows.Lanes.load;

import java.util.stream.IntStream;
import jdk.incubator.vector.DoubleVector;
import org.nuleak.core.internal.rows.Lanes;
import org.nuleak.mesh.internal.grid.FieldTable;
import org.nuleak.mesh.internal.grid.Geometry;
import org.nuleak.mesh.internal.symmetry.CellWeights;

/**
 * Linear interpolation of conserved fields with the monotonised central slopes of van Leer (1977,
 * J. Comput. Phys. 23, 276), which makes no new extrema. A child cell departs from its parent by
 * half the slope times its sibling's share of the volume, so the two keep the parent's content, in
 * spherical shells too. A tracer's ratio to its carrier is treated alike, with shares of the
 * carrier's content in place of volume.
 */
final class LimitedLinear implements Interpolant {
  private final Geometry geometry;
  private final int fieldCount;
  private final int[] tracers;
  private final int[] carriers;

  /** The weights of each field, and the fields whose weights are not the cells' volumes. */
  private final CellWeights[] weights;

  private final int[] moments;

  LimitedLinear(Geometry geometry, FieldTable fields) {
    this.geometry = geometry;
    int first = fields.conserved().first();
    fieldCount = fields.conserved().count();
    tracers = IntStream.range(0, fieldCount).filter(n -> fields.carrier(first + n) >= 0).toArray();
    carriers = IntStream.of(tracers).map(n -> fields.carrier(first + n) - first).toArray();
    weights =
        IntStream.range(first, first + fieldCount)
            .mapToObj(fields.fields()::get)
            .map(geometry.symmetry()::weights)
            .toArray(CellWeights[]::new);
    moments =
        IntStream.range(0, fieldCount)
            .filter(n -> weights[n] != geometry.symmetry().cells())
            .toArray();
  }

  @Override
  public int reach() {
    return 1;
  }

  @Override
  public void refine(
      int axis, int index, double[] coarse, int parent, int run, double[] fine, int start) {
    if (!geometry.isVertexCentred()) {
      double offset = offset(axis == 0 ? geometry.symmetry().cells() : CellWeights.CUBES, index);
      extrapolate(coarse, parent, run, offset, fine, start);
      for (int n = 0; axis == 0 && n < moments.length; n++) {
        for (int at = moments[n]; at < run; at += fieldCount) {
          fine[start + at] = alongProfile(weights[moments[n]], index, coarse, parent + at, run);
        }
      }
      for (int n = 0; n < tracers.length; n++) {
        shareByCarrier(n, coarse, parent, run, 2 * Math.abs(offset), fine, start);
      }
    } else if ((index & 1) == 0) {
      System.arraycopy(coarse, parent, fine, start, run);
    } else {
      midway(coarse, parent, run, fine, start);
    }
  }

  /** Replaces each tracer by its ratio to its carrier, unless that is zero. */
  @Override
  public void begin(double[] values, int length) {
    for (int n = 0; n < tracers.length; n++) {
      for (int point = 0; point < length; point += fieldCount) {
        values[point + tracers[n]] /= oneForZero(values[point + carriers[n]]);
      }
    }
  }

  @Override
  public void finish(double[] values, int length) {
    for (int n = 0; n < tracers.length; n++) {
      for (int point = 0; point < length; point += fieldCount) {
        values[point + tracers[n]] *= oneForZero(values[point + carriers[n]]);
      }
    }
  }

  private static double oneForZero(double carrier) {
    return carrier == 0 ? 1 : carrier;
  }

  /**
   * Rescales the step of ratio n from its parent, from the sibling's share of the volume to that of
   * the carrier.
   */
  private void shareByCarrier(
      int n, double[] coarse, int parent, int run, double siblingShare, double[] fine, int start) {
    int tracer = tracers[n];
    int carrier = carriers[n];
    for (int point = 0; point < run; point += fieldCount) {
      double mean = coarse[parent + point + carrier];
      double centre = coarse[parent + point + tracer];
      if (carriersArePositive(coarse, parent + point + carrier, run)) {
        double ownContent = (1 - siblingShare) * fine[start + point + carrier];
        double factor = (mean - ownContent) / (mean * siblingShare);
        fine[start + point + tracer] = centre + factor * (fine[start + point + tracer] - centre);
      } else {
        fine[start + point + tracer] = centre;
      }
    }
  }

  private static boolean carriersArePositive(double[] coarse, int at, int run) {
    return coarse[at] > 0 && coarse[at - run] > 0 && coarse[at + run] > 0;
  }

  /** Returns how far a child lies from its parent, in coarse cells: half its sibling's share. */
  private static double offset(CellWeights weights, int index) {
    double sibling = weights.relativeVolume(index ^ 1);
    return ((index & 1) == 0 ? -0.5 : 0.5) * sibling / (weights.relativeVolume(index) + sibling);
  }

  /** Returns a child's value along x, from the interpolation of the field over its profile. */
  private static double alongProfile(
      CellWeights weights, int index, double[] coarse, int parent, int run) {
    int centre = index | 1;
    return weights.profile(index + 0.5)
        * along(
            coarse[parent - run] / weights.profile(centre - 2),
            coarse[parent] / weights.profile(centre),
            coarse[parent + run] / weights.profile(centre + 2),
            offset(weights, index));
  }

  /** Moves a run by a fraction of a cell along its limited slopes. */
  private static void extrapolate(
      double[] coarse, int parent, int run, double offset, double[] fine, int start) {
    for (int i = 0; i < run; i += Lanes.WIDTH) {
      DoubleVector centre = load(coarse, parent + i);
      DoubleVector below = centre.sub(load(coarse, parent + i - run));
      DoubleVector above = load(coarse, parent + i + run).sub(centre);
      DoubleVector central = below.add(above).mul(0.25);
      DoubleVector gentler = below.blend(above, above.abs().lt(below.abs()));
      gentler
          .blend(central, central.abs().lt(gentler.abs()))
          .blend(0.0, below.mul(above).lt(0.0))
          .mul(2 * offset)
          .add(centre)
          .intoArray(fine, start + i);
    }
  }

  /** The mean of the two neighbours' reconstructions at the point between them. */
  private void midway(double[] coarse, int parent, int run, double[] fine, int start) {
    for (int i = 0; i < run; i++) {
      int at = parent + i;
      double left = along(coarse[at - run], coarse[at], coarse[at + run], 0.5);
      double right = along(coarse[at], coarse[at + run], coarse[at + 2 * run], -0.5);
      fine[start + i] = (left + right) / 2;
    }
    for (int n = 0; n < tracers.length; n++) {
      for (int point = 0; point < run; point += fieldCount) {
        int at = parent + point;
        double left = ratio(coarse, at, run, n, 0.5);
        double right = ratio(coarse, at + run, run, n, -0.5);
        double leftCarrier = coarse[at + carriers[n]];
        double rightCarrier = coarse[at + run + carriers[n]];
        fine[start + point + tracers[n]] =
            (leftCarrier == 0) == (rightCarrier == 0)
                ? (left + right) / 2
                : leftCarrier == 0 ? right : left;
      }
    }
  }

  /** Returns ratio n a fraction of a cell from a coarse point. */
  private double ratio(double[] coarse, int point, int run, int n, double offset) {
    int at = point + tracers[n];
    return carriersArePositive(coarse, point + carriers[n], run)
        ? along(coarse[at - run], coarse[at], coarse[at + run], offset)
        : coarse[at];
  }

  private static double along(double previous, double centre, double next, double offset) {
    double below = centre - previous;
    double above = next - centre;
    if ((below > 0) != (above > 0)) {
      return centre;
    }
    double size =
        Math.min(2 * Math.min(Math.abs(below), Math.abs(above)), Math.abs(below + above) / 2);
    return centre + offset * Math.copySign(size, below);
  }
}
