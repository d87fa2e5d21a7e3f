package org.nuleak.spacetime;

import java.util.List;
import org.nuleak.core.InputException;
import org.nuleak.mesh.Layout;
import org.nuleak.mesh.Mesh;
import org.nuleak.spacetime.internal.surface.AngularGrid;
import org.nuleak.spacetime.internal.surface.Shape;
import org.nuleak.spacetime.internal.surface.SurfaceGeometry;

/**
 * The total mass as a surface integral over a coordinate sphere about the origin.
 *
 * <p>The integral is Hawking's (1968, J. Math. Phys. 9, 598), whose limit at infinity is the ADM
 * mass. Unlike the usual ADM integral it has no error of order M/r: in spherical symmetry it is the
 * Misner-Sharp mass, exact at any radius outside the matter and in any gauge. Thread-safe.
 */
public final class AdmMass {
  private static final AngularGrid GRID = AngularGrid.ofDegree(6);

  /** Leaves room for the radial derivative of the metric. */
  private static final double MARGIN = 0.99;

  private AdmMass() {}

  /**
   * Returns the mass inside a sphere, in M☉. With several ranks all must call it.
   *
   * @param radius the coordinate radius in M☉. For an error below 1e-4 it should be ten local cells
   *     or more, and six cells from a radiative boundary.
   * @throws InputException if the sphere leaves the domain
   */
  public static double within(Mesh mesh, Spacetime spacetime, double radius) {
    Shape sphere =
        Shape.sphere(Vector3.ZERO, Arguments.positive("radius of the mass integral", radius));
    double reach = Double.POSITIVE_INFINITY;
    Layout layout = mesh.layout();
    for (int axis : layout.symmetry().axes()) {
      reach = Math.min(reach, layout.domain().upper(axis));
      reach =
          layout.symmetry().reflects(axis) ? reach : Math.min(reach, -layout.domain().lower(axis));
    }
    if (radius > MARGIN * reach) {
      throw new InputException(
          "The radius of the mass integral is %s: to stay in the domain it must be at most %s."
              .formatted(radius, MARGIN * reach));
    }
    return SurfaceGeometry.measure(mesh, spacetime, GRID.on(mesh), List.of(sphere))
        .get(0)
        .hawkingMass();
  }
}
