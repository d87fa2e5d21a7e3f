package org.nuleak.spacetime;

import java.util.Optional;
import org.nuleak.core.InputException;
import org.nuleak.mesh.Mesh;
import org.nuleak.spacetime.internal.surface.AngularGrid;
import org.nuleak.spacetime.internal.surface.HorizonSearch;
import org.nuleak.spacetime.internal.surface.Shape;

/**
 * Finds the outermost apparent horizon around a point, on a mesh of any symmetry. The horizon must
 * be star-shaped, lie inside the domain, and have a radius of at least 1.5 finest cells. With
 * several ranks all must call it, and all get the same result. Immutable and thread-safe.
 */
public final class HorizonFinder {
  private static final int DEFAULT_DEGREE = 8;
  private static final int MAXIMUM_DEGREE = 20;

  /** A horizon this much smaller than the outermost trapped sphere is no guess for it. */
  private static final double OUTGROWN = 0.7;

  private final Spacetime spacetime;
  private final Vector3 centre;
  private final AngularGrid grid;

  /** Creates a finder that searches around the origin, with harmonics up to degree 8. */
  public HorizonFinder(Spacetime spacetime) {
    this(spacetime, Vector3.ZERO, AngularGrid.ofDegree(DEFAULT_DEGREE));
  }

  private HorizonFinder(Spacetime spacetime, Vector3 centre, AngularGrid grid) {
    this.spacetime = spacetime;
    this.centre = centre;
    this.grid = grid;
  }

  /**
   * Returns a finder that searches around another position, which should lie within half the
   * horizon's radius of its centre. In spherical symmetry the position is ignored.
   */
  public HorizonFinder around(Vector3 position) {
    if (!Double.isFinite(position.norm())) {
      throw new InputException(
          "The centre of a horizon search must be finite, not " + position + ".");
    }
    return new HorizonFinder(spacetime, position, grid);
  }

  /** Returns a finder whose spherical harmonics reach the given degree, from 2 to 20. */
  public HorizonFinder withDegree(int degree) {
    if (degree < 2 || degree > MAXIMUM_DEGREE) {
      throw new InputException(
          "The horizon's degree is " + degree + ": it must be from 2 to " + MAXIMUM_DEGREE + ".");
    }
    return new HorizonFinder(spacetime, centre, AngularGrid.ofDegree(degree));
  }

  /** Returns the horizon, or nothing if none is found. The result depends on the slice alone. */
  public Optional<ApparentHorizon> find(Mesh mesh) {
    HorizonSearch search = new HorizonSearch(mesh, spacetime, grid);
    return search.scan(centre).flatMap(guess -> refine(search, guess));
  }

  /** Does the same in fewer iterations, and follows a moving hole, given an earlier horizon. */
  public Optional<ApparentHorizon> find(Mesh mesh, ApparentHorizon earlier) {
    HorizonSearch search = new HorizonSearch(mesh, spacetime, grid);
    if (search.isForSpheres()) {
      return find(mesh);
    }
    Optional<Shape> sphere = search.scan(earlier.centre());
    return Optional.of(earlier.shape())
        .filter(shape -> shape.meanRadius() > OUTGROWN * sphere.map(Shape::meanRadius).orElse(0.0))
        .flatMap(guess -> refine(search, guess))
        .or(() -> sphere.flatMap(guess -> refine(search, guess)));
  }

  private static Optional<ApparentHorizon> refine(HorizonSearch search, Shape guess) {
    return search
        .converge(guess)
        .map(
            surface ->
                new ApparentHorizon(surface.shape(), surface.area(), surface.angularMomentum()));
  }
}
