package org.nuleak.eos.internal.nuclear;

/**
 * How liquid and vapour share space, and the geometric factor of Lattimer and Swesty (1991, Sec. 2)
 * that passes from spheres through the pasta shapes to bubbles:
 *
 * <pre>
 * 𝒟(u) = u v (v D(u)^(1/3) + u D(v)^(1/3)) / (u² + v² + 0.6 u² v²),   v = 1 − u
 * D(u) = 1 − (3/2) u^(1/3) + u/2
 * </pre>
 *
 * @param liquid u
 * @param vapour 1 − u
 * @param shape 𝒟/u
 * @param logShapeSlope the first derivative of ln(𝒟/u) by ln u
 * @param logShapeCurvature the second
 */
record Filling(
    double liquid, double vapour, double shape, double logShapeSlope, double logShapeCurvature) {

  /** Returns the filling with this ln(u / (1 − u)). */
  static Filling ofLogit(double logit) {
    double odds = Math.exp(logit);
    double v = 1 / (1 + odds);
    double u = odds * v;
    CoulombRoot drops = CoulombRoot.of(u, v);
    CoulombRoot bubbles = CoulombRoot.of(v, u);
    double top = v * drops.value + u * bubbles.value;
    double topSlope = (bubbles.value - drops.value + v * drops.slope - u * bubbles.slope) / top;
    double topCurvature =
        (v * drops.curvature + u * bubbles.curvature - 2 * (drops.slope + bubbles.slope)) / top;
    double product = u * v;
    double bottom = 1 - 2 * product + 0.6 * product * product;
    double bottomSlope = (1.2 * product - 2) * (v - u) / bottom;
    double bottomCurvature = (1.2 * (v - u) * (v - u) + 4 - 2.4 * product) / bottom;
    double slope = topSlope - bottomSlope - 1 / v;
    double curvature =
        topCurvature
            - topSlope * topSlope
            - bottomCurvature
            + bottomSlope * bottomSlope
            - 1 / (v * v);
    return new Filling(u, v, v * top / bottom, u * slope, u * (slope + u * curvature));
  }

  /** D^(1/3) and its first two derivatives. */
  private record CoulombRoot(double value, double slope, double curvature) {
    /** Uses D = (1 − c)² (2 + c)/2 with c = u^(1/3), which does not cancel near u = 1. */
    static CoulombRoot of(double u, double complement) {
      double c = Math.cbrt(u);
      double gap = complement / (1 + c + c * c);
      double coulomb = gap * gap * (2 + c) / 2;
      double logSlope = -gap * (1 + c) / (2 * c * c * coulomb);
      double value = Math.cbrt(coulomb);
      return new CoulombRoot(
          value,
          value * logSlope / 3,
          value * (1 / (u * c * c * coulomb) - 2 * logSlope * logSlope) / 9);
    }
  }
}
