package org.nuleak.spacetime.internal.surface;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.nuleak.mesh.Mesh;
import org.nuleak.mesh.internal.symmetry.SymmetryGroup;
import org.nuleak.spacetime.Vector3;

/** A quadrature over directions, with the harmonics that it resolves. Immutable. */
public final class AngularGrid {
  private static final AngularGrid RADIAL =
      new AngularGrid(0, List.of(Ray.of(0, new Vector3(1, 0, 0), 1)));

  /** A direction with its share of the sphere. */
  record Ray(Vector3 direction, double weight, Harmonics harmonics) {
    static Ray of(int degree, Vector3 direction, double weight) {
      return new Ray(direction, weight, new Harmonics(degree, direction));
    }
  }

  final int degree;
  final List<Ray> rays;

  private AngularGrid(int degree, List<Ray> rays) {
    this.degree = degree;
    this.rays = rays;
  }

  /** Returns a grid that is Gauss-Legendre in cos θ and uniform in φ. */
  public static AngularGrid ofDegree(int degree) {
    int rings = degree + 2;
    GaussIntegrator gauss = new GaussIntegratorFactory().legendre(rings);
    List<Ray> rays = new ArrayList<>();
    for (int ring = 0; ring < rings; ring++) {
      double cos = gauss.getPoint(ring);
      double sin = Math.sqrt(1 - cos * cos);
      for (int n = 0; n < 2 * rings; n++) {
        double phi = Math.PI * (n + 0.5) / rings;
        Vector3 direction = new Vector3(sin * StrictMath.cos(phi), sin * StrictMath.sin(phi), cos);
        rays.add(Ray.of(degree, direction, gauss.getWeight(ring) / (4 * rings)));
      }
    }
    return new AngularGrid(degree, List.copyOf(rays));
  }

  /** Returns this grid, or a single ray if the mesh's symmetry makes all directions alike. */
  public AngularGrid on(Mesh mesh) {
    return SymmetryGroup.of(mesh.layout().symmetry()).isIsotropic() ? RADIAL : this;
  }
}
