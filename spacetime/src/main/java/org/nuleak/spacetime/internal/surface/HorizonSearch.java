package org.nuleak.spacetime.internal.surface;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealVector;
import org.nuleak.mesh.Mesh;
import org.nuleak.mesh.Region;
import org.nuleak.mesh.internal.symmetry.SymmetryGroup;
import org.nuleak.spacetime.Spacetime;
import org.nuleak.spacetime.Vector3;

/**
 * Looks for the outermost marginally trapped surface of one time slice. A scan of coordinate
 * spheres gives a first guess or ends the search. A damped Newton iteration then corrects its
 * harmonics, and takes the corrections of degree one as a motion of the centre.
 */
public final class HorizonSearch {
  private static final AngularGrid SCAN_GRID = AngularGrid.ofDegree(0);
  private static final double SCAN_RATIO = 1.1;
  private static final double SMALLEST_RADIUS_IN_CELLS = 1.5;

  /** A sphere whose relative expansion is below this may lie near a distorted horizon. */
  private static final double NEARLY_TRAPPED = 0.35;

  private static final int MAXIMUM_ITERATIONS = 30;

  /** Sizes of a correction over the radius: where damping sets in, the limit, and convergence. */
  private static final double DAMPED_STEP = 0.2;

  private static final double LARGEST_STEP = 0.15;
  private static final double TOLERANCE = 1e-6;

  /**
   * The interpolated metric has kinks between cells and jumps between levels, across which the
   * iteration can cycle. It then settles for its best surface, if that was corrected by less.
   */
  private static final double TOLERANCE_IF_STALLED = 3e-3;

  private final Mesh mesh;
  private final Spacetime spacetime;
  private final AngularGrid grid;
  private final double smallestRadius;

  public HorizonSearch(Mesh mesh, Spacetime spacetime, AngularGrid grid) {
    this.mesh = mesh;
    this.spacetime = spacetime;
    this.grid = grid.on(mesh);
    smallestRadius = SMALLEST_RADIUS_IN_CELLS * mesh.layout().spacing(mesh.levels() - 1);
  }

  /** Returns whether the horizon must be a sphere, so that no earlier one is a better guess. */
  public boolean isForSpheres() {
    return grid.degree == 0;
  }

  /**
   * Returns a sphere, centred as near a position as the symmetry allows, just outside the outermost
   * one that is trapped on average, or failing that, outside the outermost that is nearly so.
   */
  public Optional<Shape> scan(Vector3 position) {
    double[] fixed =
        SymmetryGroup.of(mesh.layout().symmetry())
            .nearestFixedPoint(new double[] {position.x(), position.y(), position.z()});
    Vector3 centre = Vector3.of(axis -> fixed[axis]);
    Region domain = mesh.layout().domain();
    List<Shape> spheres = new ArrayList<>();
    for (double r = smallestRadius; r < domain.upper(0) - domain.lower(0); r *= SCAN_RATIO) {
      spheres.add(Shape.sphere(centre, r));
    }
    List<SurfaceGeometry> measured =
        SurfaceGeometry.measure(mesh, spacetime, SCAN_GRID.on(mesh), spheres);
    Optional<Shape> guess = Optional.empty();
    double least = NEARLY_TRAPPED;
    for (int n = spheres.size() - 2; n >= 0 && least > 0; n--) {
      double expansion = measured.get(n).relativeExpansion();
      if (expansion < least) {
        least = expansion;
        guess = Optional.of(spheres.get(n + 1));
      }
    }
    return guess;
  }

  /** Returns the horizon to which the iteration leads from a guess, if it does. */
  public Optional<SurfaceGeometry> converge(Shape guess) {
    Shape shape = guess.withDegree(grid.degree);
    double innerLimit = Math.max(smallestRadius, guess.meanRadius() / 2);
    Optional<SurfaceGeometry> best = Optional.empty();
    double least = TOLERANCE_IF_STALLED;
    for (int n = 0; n < MAXIMUM_ITERATIONS && shape.meanRadius() >= innerLimit; n++) {
      SurfaceGeometry surface =
          SurfaceGeometry.measure(mesh, spacetime, grid, List.of(shape)).get(0);
      RealVector expansion = new ArrayRealVector(surface.expansion());
      if (!Double.isFinite(expansion.getNorm())) {
        break;
      }
      RealVector correction = correction(surface, expansion);
      double size = correction.getNorm() / shape.meanRadius();
      if (size < TOLERANCE) {
        return Optional.of(surface);
      }
      if (size < least) {
        least = size;
        best = Optional.of(surface);
      }
      shape = corrected(shape, correction.toArray(), Math.min(1, LARGEST_STEP / size));
    }
    return best;
  }

  /**
   * Solves (J + μ) δ = −Θ with μ in proportion to the residual. Far from a horizon that is a short
   * step along −Θ, which passes unstable surfaces by; near one it is Newton's step.
   */
  private static RealVector correction(SurfaceGeometry surface, RealVector expansion) {
    double damping = expansion.getNorm() / (DAMPED_STEP * surface.shape().meanRadius());
    double[][] matrix = surface.jacobian();
    for (int mode = 0; mode < matrix.length; mode++) {
      matrix[mode][mode] += damping;
    }
    return new LUDecomposition(new Array2DRowRealMatrix(matrix), 0)
        .getSolver()
        .solve(expansion.mapMultiply(-1));
  }

  private static Shape corrected(Shape shape, double[] correction, double share) {
    double[] coefficients = shape.coefficients.clone();
    for (int mode = 0; mode < coefficients.length; mode++) {
      coefficients[mode] += Harmonics.degreeOf(mode) == 1 ? 0 : share * correction[mode];
    }
    // The harmonics of degree one are √3 (y, z, x)/r.
    Vector3 dipole =
        correction.length > 1
            ? new Vector3(correction[3], correction[1], correction[2])
            : Vector3.ZERO;
    return new Shape(shape.centre().plus(dipole.times(share * Math.sqrt(3))), coefficients);
  }
}
