package org.nuleak.leakage;

import org.nuleak.leakage.internal.Checks;

/**
 * The surfaces on which each species' effective energy loss is 2/3 of its loss in transparent
 * matter: Eq. (65) of Galeazzi et al. (2013). Each ray gives its outermost crossing, since the
 * ratio can return to 1 in a cold core. Radii are coordinate radii from the grid's centre in code
 * units, and 0 where a ray is transparent all along. Immutable and thread-safe.
 *
 * <pre>{@code
 * // fillMatter(points, rows) is the host's: it writes its density, T and Ye at the points.
 * Neutrinospheres spheres = Neutrinospheres.find(leakage, depth, this::fillMatter);
 * double km = Units.lengthToKm(spheres.meanRadii().nue());
 * }</pre>
 */
public final class Neutrinospheres {
  /** The value of ln(Q_free / Q_eff − 1) on the surface. It is nearly linear in r. */
  private static final double SURFACE = Math.log(0.5);

  private final RayGrid grid;
  private final SpeciesRows radii;

  private Neutrinospheres(RayGrid grid, SpeciesRows radii) {
    this.grid = grid;
    this.radii = radii;
  }

  /** Samples the host's matter on the rays of the optical depths, and finds the surfaces. */
  public static Neutrinospheres find(Leakage leakage, OpticalDepth depth, MatterSampler sampler) {
    RayGrid grid = depth.grid();
    PointRows points = grid.points(0, grid.rayCount());
    int count = points.length();
    LeakageRows rows = new LeakageRows(count);
    sampler.sample(points, rows);

    LeakageEvaluator evaluator = leakage.evaluator();
    SpeciesRows free = SpeciesRows.ofLength(count);
    SpeciesRows effective = SpeciesRows.ofLength(count);
    evaluator.rates(rows.energyLosses(free), 0, count);
    depth.interpolate(points, rows.opticalDepths(), 0, count);
    evaluator.rates(rows.energyLosses(effective), 0, count);

    SpeciesRows radii = SpeciesRows.ofLength(grid.rayCount());
    for (Species species : Species.values()) {
      for (int ray = 0; ray < grid.rayCount(); ray++) {
        radii.of(species)[ray] = crossing(grid, ray, free.of(species), effective.of(species));
      }
    }
    return new Neutrinospheres(grid, radii);
  }

  private static double crossing(RayGrid grid, int ray, double[] free, double[] effective) {
    double outside = 0;
    for (int point = grid.pointsPerRay() - 1; point >= 0; point--) {
      int at = ray * grid.pointsPerRay() + point;
      double excess = free[at] > effective[at] ? free[at] / effective[at] - 1 : 0;
      double inside = Math.log(excess);
      if (inside >= SURFACE) {
        double span = inside - outside;
        double outward = Double.isFinite(span) ? (inside - SURFACE) / span : 0.5;
        return grid.radius(point) + outward * grid.radialSpacing();
      }
      outside = inside;
    }
    return 0;
  }

  /** Returns the grid whose rays were searched. */
  public RayGrid grid() {
    return grid;
  }

  /** Returns the radii, in code units, along one ray, counted from 0. */
  public SpeciesValues onRay(int ray) {
    return radii.at(Checks.between("The number of a ray", ray, 0, grid.rayCount() - 1));
  }

  /** Returns the radii, in code units, averaged over the solid angle. */
  public SpeciesValues meanRadii() {
    double nue = 0;
    double anue = 0;
    double nux = 0;
    for (int ray = 0; ray < grid.rayCount(); ray++) {
      double share = grid.solidAngleShare(ray);
      nue += share * radii.nue()[ray];
      anue += share * radii.anue()[ray];
      nux += share * radii.nux()[ray];
    }
    return new SpeciesValues(nue, anue, nux);
  }
}
