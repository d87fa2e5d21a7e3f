package org.nuleak.spacetime;

import java.util.List;
import org.nuleak.mesh.Mesh;
import org.nuleak.spacetime.internal.surface.AngularGrid;
import org.nuleak.spacetime.internal.surface.Shape;
import org.nuleak.spacetime.internal.surface.Spheres;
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

  private AdmMass() {}

  /**
   * Returns the mass inside a sphere, in M☉. With several ranks all must call it.
   *
   * @param radius the coordinate radius in M☉. For an error below 1e-4 it should be ten local cells
   *     or more, and six cells from a radiative boundary.
   * @throws org.nuleak.core.InputException if the sphere leaves the domain
   */
  public static double within(Mesh mesh, Spacetime spacetime, double radius) {
    Shape sphere =
        Shape.sphere(Vector3.ZERO, Arguments.positive("radius of the mass integral", radius));
    Spheres.requireInside(mesh.layout(), "mass integral", radius);
    return SurfaceGeometry.measure(mesh, spacetime, GRID.on(mesh), List.of(sphere))
        .get(0)
        .hawkingMass();
  }
}
