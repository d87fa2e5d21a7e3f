package org.nuleak.leakage;

import org.nuleak.core.InputException;
import org.nuleak.leakage.internal.Checks;

/**
 * The spherical grid on which optical depths are integrated (Galeazzi et al. 2013, Sec. V B):
 * radial rays, uniform in θ and φ and including the axes, each with points at r = (i + ½) Δr. With
 * Δr equal to the spacing of a cell-centred host, the points of a spherically symmetric run are its
 * cell centres. Lengths are coordinate lengths in code units. Immutable and thread-safe.
 */
public final class RayGrid {
  /** The most points that a grid may have. */
  public static final int MAX_POINTS = 100_000_000;

  private static final int DEFAULT_ANGULAR_STEPS = 8;
  private static final int MAX_ANGULAR_STEPS = 1024;

  final double centreX;
  final double centreY;
  final double centreZ;
  final int angularSteps;
  final int polarCount;
  final int azimuthCount;
  private final RaySymmetry symmetry;
  private final double radialSpacing;
  private final int pointsPerRay;

  private RayGrid(Builder builder) {
    centreX = builder.centreX;
    centreY = builder.centreY;
    centreZ = builder.centreZ;
    angularSteps = builder.angularSteps;
    symmetry = builder.symmetry;
    radialSpacing = Checks.positive("The radial spacing of the rays", builder.radialSpacing);
    double outerRadius = Checks.positive("The outer radius of the rays", builder.outerRadius);
    polarCount =
        switch (symmetry) {
          case NONE -> 2 * angularSteps + 1;
          case BITANT, OCTANT, AXISYMMETRIC -> angularSteps + 1;
          case SPHERICAL -> 1;
        };
    azimuthCount =
        switch (symmetry) {
          case NONE, BITANT -> 4 * angularSteps;
          case OCTANT -> angularSteps + 1;
          case AXISYMMETRIC, SPHERICAL -> 1;
        };
    double points = Math.max(2, Math.ceil(outerRadius / radialSpacing + 0.5));
    if (points * polarCount * azimuthCount > MAX_POINTS) {
      throw new InputException(
          "The ray grid would have "
              + (long) (points * polarCount * azimuthCount)
              + " points; allowed: up to "
              + MAX_POINTS);
    }
    pointsPerRay = (int) points;
  }

  /** Starts a grid. The outer radius and the radial spacing must be set. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the symmetry that the grid assumes. */
  public RaySymmetry symmetry() {
    return symmetry;
  }

  /** Returns the number of rays. They are numbered from 0, φ fastest. */
  public int rayCount() {
    return polarCount * azimuthCount;
  }

  /** Returns the number of points on each ray. */
  public int pointsPerRay() {
    return pointsPerRay;
  }

  /** Returns Δr, in code units. */
  public double radialSpacing() {
    return radialSpacing;
  }

  /** Returns the radius, in code units, of a ray's point, counted outward from 0. */
  public double radius(int point) {
    return (point + 0.5) * radialSpacing;
  }

  /** Returns a ray's angle θ from the +z axis, in radians. */
  public double polarAngle(int ray) {
    return polarStep(ray) * (Math.PI / 2) / angularSteps;
  }

  /** Returns a ray's angle φ from the +x axis, in radians. */
  public double azimuth(int ray) {
    return azimuthStep(ray) * (Math.PI / 2) / angularSteps;
  }

  /** The share of the whole solid angle that is nearest to a ray or to its mirror images. */
  double solidAngleShare(int ray) {
    if (symmetry == RaySymmetry.SPHERICAL) {
      return 1;
    }
    double halfStep = Math.PI / 4 / angularSteps;
    double lastAngle = polarAngle(rayCount() - 1);
    double band =
        StrictMath.cos(Math.max(0, polarAngle(ray) - halfStep))
            - StrictMath.cos(Math.min(lastAngle, polarAngle(ray) + halfStep));
    double share = band / (1 - StrictMath.cos(lastAngle));
    if (symmetry != RaySymmetry.OCTANT) {
      return share / azimuthCount;
    }
    return share / angularSteps * (azimuthStep(ray) % angularSteps == 0 ? 0.5 : 1);
  }

  /** The unit vector along a ray. Mirrored rays get exactly mirrored vectors. */
  double[] direction(int ray) {
    int polar = polarStep(ray);
    int azimuth = azimuthStep(ray);
    return new double[] {
      sine(polar) * sine(azimuth + angularSteps),
      sine(polar) * sine(azimuth),
      sine(polar + angularSteps)
    };
  }

  /** The points of the rays from {@code first} up to but not including {@code end}, ray by ray. */
  PointRows points(int first, int end) {
    PointRows points = PointRows.ofLength((end - first) * pointsPerRay);
    int at = 0;
    for (int ray = first; ray < end; ray++) {
      double[] direction = direction(ray);
      for (int point = 0; point < pointsPerRay; point++, at++) {
        points.x[at] = centreX + radius(point) * direction[0];
        points.y[at] = centreY + radius(point) * direction[1];
        points.z[at] = centreZ + radius(point) * direction[2];
      }
    }
    return points;
  }

  private int polarStep(int ray) {
    return symmetry == RaySymmetry.SPHERICAL ? angularSteps : checked(ray) / azimuthCount;
  }

  private int azimuthStep(int ray) {
    return checked(ray) % azimuthCount;
  }

  private int checked(int ray) {
    return Checks.between("The number of a ray", ray, 0, rayCount() - 1);
  }

  private double sine(int steps) {
    int inHalfTurn = steps % (2 * angularSteps);
    int folded = Math.min(inHalfTurn, 2 * angularSteps - inHalfTurn);
    double magnitude = StrictMath.sin(folded * (Math.PI / 2) / angularSteps);
    return steps % (4 * angularSteps) <= 2 * angularSteps ? magnitude : -magnitude;
  }

  /** Collects the settings of a {@link RayGrid}. Not thread-safe. */
  public static final class Builder {
    private double centreX;
    private double centreY;
    private double centreZ;
    private double outerRadius = Double.NaN;
    private double radialSpacing = Double.NaN;
    private int angularSteps = DEFAULT_ANGULAR_STEPS;
    private RaySymmetry symmetry = RaySymmetry.NONE;

    private Builder() {}

    /**
     * Sets the radius, in code units and above 0, beyond which matter is transparent. The last
     * point of a ray lies up to Δr beyond it.
     */
    public Builder outerRadius(double radius) {
      outerRadius = radius;
      return this;
    }

    /** Sets Δr, in code units and above 0; best the finest spacing of the host's grid. */
    public Builder radialSpacing(double spacing) {
      radialSpacing = spacing;
      return this;
    }

    /** Sets into how many steps the rays divide a right angle, from 1 to 1024; 8 by default. */
    public Builder angularSteps(int stepsPerRightAngle) {
      angularSteps =
          Checks.between("The number of angular steps", stepsPerRightAngle, 1, MAX_ANGULAR_STEPS);
      return this;
    }

    /** Sets the symmetry; none by default. */
    public Builder symmetry(RaySymmetry value) {
      symmetry = value;
      return this;
    }

    /** Sets the point from which the rays start, in code units; the origin by default. */
    public Builder centre(double x, double y, double z) {
      centreX = Checks.finite("The centre's x", x);
      centreY = Checks.finite("The centre's y", y);
      centreZ = Checks.finite("The centre's z", z);
      return this;
    }

    /**
     * Returns the grid.
     *
     * @throws InputException if a length is missing or not positive, or there are too many points
     */
    public RayGrid build() {
      return new RayGrid(this);
    }
  }
}
