package org.nuleak.leakage;

import org.nuleak.leakage.internal.SpeciesIndex;

/**
 * Interpolates χ^(1/8) linearly in r, θ and φ. Like the logarithm, this keeps a star's depth from
 * spilling into the thin matter around it; unlike it, it stays finite where χ = 0, and undoing it
 * takes three products. Immutable.
 */
final class DepthInterpolant {
  private static final int ANGLE_PIECES = 1024;

  /** atan(u / (1 − u)) in right angles, for u from 0 to 1; interpolated, it is good to 3e-7. */
  private static final double[] ANGLES = new double[ANGLE_PIECES + 2];

  static {
    for (int i = 0; i < ANGLES.length; i++) {
      ANGLES[i] = StrictMath.atan2(i, (double) ANGLE_PIECES - i) / (Math.PI / 2);
    }
  }

  private final RayGrid grid;
  private final double inverseSpacing;
  private final int rayStride;
  private final double[] roots;

  DepthInterpolant(RayGrid grid, double[] depths) {
    this.grid = grid;
    inverseSpacing = 1 / grid.radialSpacing();
    rayStride = grid.pointsPerRay() * SpeciesIndex.COUNT;
    roots = new double[depths.length];
    for (int i = 0; i < roots.length; i++) {
      roots[i] = Math.sqrt(Math.sqrt(Math.sqrt(depths[i])));
    }
  }

  void interpolate(PointRows points, int at, SpeciesRows depths) {
    double x = points.x[at] - grid.centreX;
    double y = points.y[at] - grid.centreY;
    double z = points.z[at] - grid.centreZ;
    double cylindricalSquared = x * x + y * y;
    double radial = Math.sqrt(cylindricalSquared + z * z) * inverseSpacing - 0.5;
    if (radial >= grid.pointsPerRay() - 1) {
      store(depths, at, 0, 0, 0);
      return;
    }
    // Inside the first point the cast gives 0 and the weight is negative: linear extrapolation.
    int point = (int) radial;
    double outward = radial - point;
    int node = point * SpeciesIndex.COUNT;
    if (grid.symmetry() == RaySymmetry.SPHERICAL) {
      store(depths, at, along(node, outward), along(node + 1, outward), along(node + 2, outward));
      return;
    }
    double polar = polarSteps(Math.sqrt(cylindricalSquared), z);
    double azimuth = grid.azimuthCount == 1 ? 0 : azimuthSteps(x, y);
    int row = Math.min((int) polar, grid.polarCount - 2);
    int lastColumn = grid.azimuthCount - (grid.symmetry() == RaySymmetry.OCTANT ? 2 : 1);
    int column = Math.min((int) azimuth, lastColumn);
    int nextColumn = column + 1 == grid.azimuthCount ? 0 : column + 1;
    double nue = 0;
    double anue = 0;
    double nux = 0;
    for (int corner = 0; corner < 4; corner++) {
      boolean south = corner >= 2;
      boolean east = (corner & 1) == 1;
      double weight =
          (south ? polar - row : row + 1 - polar)
              * (east ? azimuth - column : column + 1 - azimuth);
      int ray = (south ? row + 1 : row) * grid.azimuthCount + (east ? nextColumn : column);
      int first = ray * rayStride + node;
      nue += weight * along(first + SpeciesIndex.NUE, outward);
      anue += weight * along(first + SpeciesIndex.ANUE, outward);
      nux += weight * along(first + SpeciesIndex.NUX, outward);
    }
    store(depths, at, nue, anue, nux);
  }

  private double along(int index, double outward) {
    return roots[index] + outward * (roots[index + SpeciesIndex.COUNT] - roots[index]);
  }

  private double polarSteps(double cylindrical, double z) {
    double angle = rightAngles(Math.abs(z), cylindrical);
    return grid.angularSteps * (z < 0 && grid.symmetry() == RaySymmetry.NONE ? 2 - angle : angle);
  }

  private double azimuthSteps(double x, double y) {
    double angle = rightAngles(Math.abs(x), Math.abs(y));
    if (grid.symmetry() != RaySymmetry.OCTANT) {
      angle = x < 0 ? 2 - angle : angle;
      angle = y < 0 ? 4 - angle : angle;
    }
    return grid.angularSteps * angle;
  }

  /** atan2(opposite, adjacent) / (π/2) for arguments that are not negative. */
  private static double rightAngles(double adjacent, double opposite) {
    double position = ANGLE_PIECES * (opposite / (opposite + adjacent + Double.MIN_NORMAL));
    int piece = (int) position;
    return ANGLES[piece] + (position - piece) * (ANGLES[piece + 1] - ANGLES[piece]);
  }

  private static void store(SpeciesRows depths, int at, double nue, double anue, double nux) {
    depths.nue()[at] = eighthPower(nue);
    depths.anue()[at] = eighthPower(anue);
    depths.nux()[at] = eighthPower(nux);
  }

  private static double eighthPower(double root) {
    double square = root * root;
    double fourth = square * square;
    return fourth * fourth;
  }
}
