package org.nuleak.leakage;

import java.util.Arrays;
import org.nuleak.core.InputException;

/**
 * The points at which an {@link OpacitySampler} is asked, and the arrays for its answers, all of
 * length {@link #count()}. Opacities start as 0 and the metric as flat. Threads may fill different
 * entries at once.
 */
public final class RaySamples {
  private static final int METRIC_COMPONENTS = 6;

  private final RayGrid grid;
  private final int firstRay;
  private final PointRows points;
  private final SpeciesRows opacities;
  private final double[] radialMetric;

  RaySamples(RayGrid grid, RayShare share) {
    this.grid = grid;
    firstRay = share.firstRay(grid);
    points = grid.points(firstRay, share.endRay(grid));
    opacities = SpeciesRows.ofLength(points.length());
    radialMetric = new double[points.length()];
    Arrays.fill(radialMetric, 1);
  }

  /** Returns the number of points. */
  public int count() {
    return points.length();
  }

  /** Returns the points, ray by ray and outward. They lie on the grid's side of each mirror. */
  public PointRows points() {
    return points;
  }

  /**
   * Returns the arrays to fill with ζ, in MeV⁻² per code length. A negative value, as from an
   * interpolation that overshoots, counts as 0.
   */
  public SpeciesRows opacities() {
    return opacities;
  }

  /** Returns the array to fill with γ_rr, unless {@link #setSpatialMetric} is called. */
  public double[] radialMetric() {
    return radialMetric;
  }

  /**
   * Sets γ_rr = γ_ij nⁱ nʲ at every point, with nⁱ the coordinate direction of its ray.
   *
   * @param components six arrays of γ_ij at the points, in the order xx, xy, xz, yy, yz, zz
   */
  public void setSpatialMetric(double[][] components) {
    if (components.length != METRIC_COMPONENTS) {
      throw new InputException(
          "The metric has " + components.length + " components; allowed: xx, xy, xz, yy, yz, zz");
    }
    Arrays.fill(radialMetric, 0);
    int length = grid.pointsPerRay();
    for (int start = 0; start < count(); start += length) {
      double[] n = grid.direction(firstRay + start / length);
      int component = 0;
      for (int i = 0; i < 3; i++) {
        for (int j = i; j < 3; j++) {
          double weight = (i == j ? 1 : 2) * n[i] * n[j];
          double[] metric = components[component++];
          for (int at = start; at < start + length; at++) {
            radialMetric[at] += weight * metric[at];
          }
        }
      }
    }
  }
}
