package org.nuleak.spacetime.internal.surface;

import org.nuleak.spacetime.SymmetricTensor;
import org.nuleak.spacetime.Vector3;

/**
 * The geometry of a surface r = h(n) at one point, per solid angle, as a function of r and of the
 * gradient ∇h on the unit sphere. The surface's flat area vector is m = r²n − r∇h.
 */
final class SurfaceElement {
  private final double r;
  private final double rootOfDeterminant;
  private final SymmetricTensor inverse;

  /** √(γⁱʲ mᵢ mⱼ). */
  private final double length;

  /** The outward unit normal sⁱ. */
  private final Vector3 normal;

  private final Vector3 traction;

  SurfaceElement(
      Vector3 n, double r, Vector3 gradient, SymmetricTensor metric, SymmetricTensor curvature) {
    this.r = r;
    rootOfDeterminant = Math.sqrt(metric.determinant());
    inverse = metric.inverse();
    Vector3 flatArea = n.times(r * r).minus(gradient.times(r));
    Vector3 raised = inverse.times(flatArea);
    length = Math.sqrt(raised.dot(flatArea));
    normal = raised.times(1 / length);
    traction = curvature.plus(metric.times(-inverse.dot(curvature))).times(normal);
  }

  /** The area element L. */
  double area() {
    return rootOfDeterminant * length;
  }

  /** √γ r², the volume swept by a unit change of h. */
  double volume() {
    return rootOfDeterminant * r * r;
  }

  /** (Kᵢⱼ − Kγᵢⱼ) sʲ. */
  Vector3 traction() {
    return traction;
  }

  /** P = K − Kᵢⱼsⁱsʲ, the trace of the extrinsic curvature along the surface. */
  double surfaceTrace() {
    return -traction.dot(normal);
  }

  /** √γ r² P. */
  double contraction() {
    return volume() * surfaceTrace();
  }

  /** ∂L/∂∇h. */
  Vector3 areaByGradient() {
    return normal.times(-r * rootOfDeterminant);
  }

  /** ∂²L/∂∇h∂∇h = √γ r² (γⁱʲ − sⁱsʲ)/|m|. */
  SymmetricTensor stiffness() {
    return SymmetricTensor.of(
            (i, j) -> inverse.component(i, j) - normal.component(i) * normal.component(j))
        .times(volume() / length);
  }

  /** ∂(√γ r² P)/∂∇h. */
  Vector3 contractionByGradient() {
    return stiffness().times(traction).times(2 * r);
  }
}
