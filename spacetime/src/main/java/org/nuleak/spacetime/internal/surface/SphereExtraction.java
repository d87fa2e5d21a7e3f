package org.nuleak.spacetime.internal.surface;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.complex.Complex;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.Mesh;
import org.nuleak.mesh.Stage;
import org.nuleak.mesh.TensorField;
import org.nuleak.mesh.internal.rows.PerThread;
import org.nuleak.mesh.internal.rows.Sweep;
import org.nuleak.spacetime.Multipoles;
import org.nuleak.spacetime.SymmetricTensor;
import org.nuleak.spacetime.Vector3;
import org.nuleak.spacetime.WaveExtraction;

/**
 * Finds Ψ₄ = −Uᵢⱼ m̄ⁱm̄ʲ on spheres, from a tensor Uᵢⱼ that is computed on the blocks which they
 * cross and then interpolated. Thread-safe.
 */
public final class SphereExtraction implements WaveExtraction {
  private static final int INTERPOLATION_DEGREE = 5;

  /** Harmonics up to twice this far beyond those asked for are not mistaken for them. */
  private static final int SPARE_DEGREES = 6;

  private final TensorField metric;
  private final TensorField weyl;
  private final PerThread<Sweep> sweeps;
  private final Map<Integer, Projection> projections = new ConcurrentHashMap<>();

  /** The directions of a quadrature, each with its solid angle times the conjugate harmonics. */
  private record Projection(List<Vector3> directions, List<List<Complex>> weights) {
    static Projection ofDegree(int degree) {
      List<Multipoles.Mode> modes = Multipoles.modes(degree);
      List<AngularGrid.Ray> rays = AngularGrid.ofDegree(degree + SPARE_DEGREES).rays;
      return new Projection(
          rays.stream().map(AngularGrid.Ray::direction).toList(),
          rays.stream()
              .map(
                  ray ->
                      modes.stream()
                          .map(
                              mode ->
                                  SpinWeightedHarmonics.at(mode, ray.direction())
                                      .conjugate()
                                      .multiply(4 * Math.PI * ray.weight()))
                          .toList())
              .toList());
    }
  }

  /** The sweeps store Uᵢⱼ in the field {@code weyl}. */
  public SphereExtraction(TensorField metric, TensorField weyl, PerThread<Sweep> sweeps) {
    this.metric = metric;
    this.weyl = weyl;
    this.sweeps = sweeps;
  }

  @Override
  public List<Field> fields() {
    return weyl.components();
  }

  @Override
  public void rightHandSide(Block block, Stage stage) {}

  @Override
  public boolean readsGhosts(Field field) {
    return false;
  }

  @Override
  public List<Multipoles> psi4(Mesh mesh, int degree, double... radii) {
    Projection projection = projections.computeIfAbsent(degree, Projection::ofDegree);
    for (double radius : radii) {
      Spheres.requireInside(mesh.layout(), "wave extraction", radius);
    }
    mesh.forEachBlock(
        (block, stage) -> {
          if (Arrays.stream(radii).anyMatch(radius -> Spheres.crosses(block, radius))) {
            sweeps.on(block, stage).runStencils(block, block.interior(), stage);
          }
        });
    return Arrays.stream(radii)
        .mapToObj(radius -> Multipoles.of(degree, project(mesh, projection, radius)))
        .toList();
  }

  private double[] project(Mesh mesh, Projection projection, double radius) {
    List<Vector3> directions = projection.directions();
    double[][] points =
        directions.stream()
            .map(n -> new double[] {radius * n.x(), radius * n.y(), radius * n.z()})
            .toArray(double[][]::new);
    double[][] metrics = mesh.interpolate(metric.components(), points, INTERPOLATION_DEGREE);
    double[][] tensors = mesh.interpolate(weyl.components(), points, INTERPOLATION_DEGREE);
    double[] parts = new double[2 * projection.weights().get(0).size()];
    for (int p = 0; p < points.length; p++) {
      Complex psi4 =
          psi4(
              directions.get(p),
              SurfaceGeometry.tensorAt(metrics, 0, p),
              SurfaceGeometry.tensorAt(tensors, 0, p));
      for (int mode = 0; 2 * mode < parts.length; mode++) {
        Complex term = psi4.multiply(projection.weights().get(p).get(mode));
        parts[2 * mode] += term.getReal();
        parts[2 * mode + 1] += term.getImaginary();
      }
    }
    return parts;
  }

  /**
   * m̄ = (e_θ − i e_φ)/√2, once the directions of r, θ and φ are made orthonormal in that order.
   */
  private static Complex psi4(Vector3 direction, SymmetricTensor metric, SymmetricTensor u) {
    Vector3 east = new Vector3(-direction.y(), direction.x(), 0);
    Vector3 radial = orthonormal(metric, direction);
    Vector3 theta = orthonormal(metric, east.cross(direction), radial);
    Vector3 phi = orthonormal(metric, east, radial, theta);
    return new Complex(
        (u.times(phi).dot(phi) - u.times(theta).dot(theta)) / 2, u.times(theta).dot(phi));
  }

  private static Vector3 orthonormal(SymmetricTensor metric, Vector3 vector, Vector3... earlier) {
    Vector3 rest = vector;
    for (Vector3 unit : earlier) {
      rest = rest.minus(unit.times(metric.times(unit).dot(rest)));
    }
    return rest.times(1 / Math.sqrt(metric.times(rest).dot(rest)));
  }
}
