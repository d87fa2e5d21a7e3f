package org.nuleak.spacetime.internal.surface;

import org.nuleak.spacetime.SymmetricTensor;
import org.nuleak.spacetime.Vector3;

/**
 * The geometry of a surface r = h(n) at one point, per solid angle.
 *
 * @param area L = √(γ γⁱʲ mᵢ mⱼ), where m = r²n − r∇h is the flat area vector
 * @param volume √γ r², the volume swept by a unit change of h
 * @param areaByGradient ∂L/∂∇h
 * @param stiffness the mean tangential eigenvalue of ∂²L/∂∇h∂∇h, nearly
 * @param surfaceTrace K − Kᵢⱼsⁱsʲ, for the outward unit normal s
 * @param traction (Kᵢⱼ − Kγᵢⱼ) sʲ
 */
record Patch(
    double area,
    double volume,
    Vector3 areaByGradient,
    double stiffness,
    double surfaceTrace,
    Vector3 traction) {

  static Patch at(
      Vector3 n, double r, Vector3 gradient, SymmetricTensor metric, SymmetricTensor curvature) {
    double determinant = metric.determinant();
    SymmetricTensor inverse = metric.inverse();
    Vector3 flatArea = n.times(r * r).minus(gradient.times(r));
    Vector3 raised = inverse.times(flatArea);
    double length = Math.sqrt(raised.dot(flatArea));
    Vector3 normal = raised.times(1 / length);
    double root = Math.sqrt(determinant);
    double tangential = (inverse.dot(SymmetricTensor.IDENTITY) - inverse.times(n).dot(n)) / 2;
    Vector3 traction = curvature.plus(metric.times(-inverse.dot(curvature))).times(normal);
    return new Patch(
        root * length,
        root * r * r,
        normal.times(-r * root),
        root * r * r * tangential / length,
        -traction.dot(normal),
        traction);
  }
}
