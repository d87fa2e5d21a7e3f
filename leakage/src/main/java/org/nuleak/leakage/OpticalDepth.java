package org.nuleak.leakage;

import java.util.List;
import org.nuleak.core.ComputationException;
import org.nuleak.core.InputException;
import org.nuleak.leakage.internal.Checks;
import org.nuleak.leakage.internal.SpeciesIndex;

/**
 * The energy-independent optical depths χ = ∫ ζ ds of all species on a {@link RayGrid}, in MeV⁻²: a
 * neutrino of energy E sees τ = χ E², Eq. (58) of Galeazzi et al. (2013). χ is 0 at and beyond the
 * last point of a ray. Immutable and thread-safe.
 *
 * <pre>{@code
 * RayGrid grid = RayGrid.builder().outerRadius(40).radialSpacing(0.2).build();
 * OpticalDepth depth = OpticalDepth.integrate(grid, samples -> {
 *   LeakageRows rows = new LeakageRows(samples.count()).opacities(samples.opacities());
 *   fillMatter(samples.points(), rows); // the host's density, T and Ye at the points
 *   evaluator.opacities(rows, 0, samples.count());
 * });
 * double tauAt10Mev = depth.at(0, 0, 0).nue() * 10 * 10;
 * }</pre>
 */
public final class OpticalDepth {
  private final RayGrid grid;
  private final double[] depths;
  private final DepthInterpolant interpolant;

  private OpticalDepth(RayGrid grid, double[] depths) {
    this.grid = grid;
    this.depths = depths;
    interpolant = new DepthInterpolant(grid, depths);
  }

  /**
   * Samples the host's opacities and integrates them along every ray.
   *
   * @throws ComputationException if a sample is not finite, or its γ_rr negative
   */
  public static OpticalDepth integrate(RayGrid grid, OpacitySampler sampler) {
    return new OpticalDepth(grid, integrateShare(grid, RayShare.ALL, sampler));
  }

  /**
   * Integrates one rank's share of the rays. The shares of all ranks, end to end in the order of
   * rank, are bit for bit the array of {@link #toArray()}: gather them for {@link #fromArray}, or
   * pass them to {@link #merge}.
   *
   * @throws ComputationException if a sample is not finite, or its γ_rr negative
   */
  public static double[] integrateShare(RayGrid grid, RayShare share, OpacitySampler sampler) {
    RaySamples samples = new RaySamples(grid, share);
    sampler.sample(samples);
    return RayIntegral.depths(grid, samples);
  }

  /**
   * Joins the results of {@link #integrateShare}, given in the order of rank.
   *
   * @throws InputException if they do not make up the grid
   */
  public static OpticalDepth merge(RayGrid grid, List<double[]> shares) {
    long length = shares.stream().mapToLong(share -> share.length).sum();
    long expected = (long) grid.rayCount() * grid.pointsPerRay() * SpeciesIndex.COUNT;
    if (length != expected) {
      throw new InputException(
          "There are " + length + " optical depths, but the ray grid holds " + expected);
    }
    double[] depths = new double[(int) length];
    int at = 0;
    for (double[] share : shares) {
      for (double depth : share) {
        depths[at++] = Checks.notNegative("An optical depth", depth);
      }
    }
    return new OpticalDepth(grid, depths);
  }

  /**
   * Restores the depths that {@link #toArray()} gave on an equal grid, bit for bit.
   *
   * @throws InputException if the length does not fit the grid, or a depth is negative or not
   *     finite
   */
  public static OpticalDepth fromArray(RayGrid grid, double[] depths) {
    return merge(grid, List.of(depths));
  }

  /** Returns a copy of all depths: species fastest, then radius, then ray. */
  public double[] toArray() {
    return depths.clone();
  }

  /** Returns the grid that the depths are on. */
  public RayGrid grid() {
    return grid;
  }

  /** Returns χ, in MeV⁻², at a point of the grid. Rays and points are counted from 0. */
  public SpeciesValues onRay(int ray, int point) {
    Checks.between("The number of a ray", ray, 0, grid.rayCount() - 1);
    Checks.between("The number of a point on a ray", point, 0, grid.pointsPerRay() - 1);
    int at = (ray * grid.pointsPerRay() + point) * SpeciesIndex.COUNT;
    return new SpeciesValues(
        depths[at + SpeciesIndex.NUE],
        depths[at + SpeciesIndex.ANUE],
        depths[at + SpeciesIndex.NUX]);
  }

  /** Returns χ interpolated to any point, on either side of the mirrors, in code units. */
  public SpeciesValues at(double x, double y, double z) {
    SpeciesRows result = SpeciesRows.ofLength(1);
    interpolate(new PointRows(new double[] {x}, new double[] {y}, new double[] {z}), result, 0, 1);
    return result.at(0);
  }

  /**
   * Interpolates χ to {@code count} points from index {@code offset} on, and writes it at the same
   * indices. Allocates nothing.
   */
  public void interpolate(PointRows points, SpeciesRows result, int offset, int count) {
    for (int at = offset; at < offset + count; at++) {
      interpolant.interpolate(points, at, result);
    }
  }
}
