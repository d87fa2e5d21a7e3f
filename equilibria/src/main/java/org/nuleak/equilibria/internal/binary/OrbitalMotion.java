package org.nuleak.equilibria.internal.binary;

/**
 * How the pattern of a binary moves. The stars' centres are at x = d/2 and −d/2.
 *
 * @param angularVelocity Ω, anticlockwise about z
 * @param axis the x of the axis of rotation, x_cm
 * @param expansionRate ḋ/d
 */
public record OrbitalMotion(double angularVelocity, double axis, double expansionRate) {
  /**
   * Returns Ω ẑ × (x − x_cm) + (ḋ/d)(x_star − x_cm) x̂ at an offset from a star's centre. The last
   * term moves the star as a whole; with x in place of x_star it would also squeeze it.
   */
  double[] velocity(double centre, double[] offset) {
    double arm = centre - axis;
    return new double[] {
      expansionRate * arm - angularVelocity * offset[1], angularVelocity * (arm + offset[0]), 0
    };
  }

  /**
   * Returns the Ω and x_cm that would cancel the slope ∂H/∂x at each star's centre, if that came
   * from a Newtonian acceleration Ω²(x − x_cm). Neither acceleration changes by more than a fifth.
   */
  OrbitalMotion balanced(double separation, double firstSlope, double secondSlope) {
    double first = corrected(separation / 2, firstSlope);
    double second = corrected(-separation / 2, secondSlope);
    double square = (first - second) / separation;
    return new OrbitalMotion(Math.sqrt(square), separation / 2 - first / square, expansionRate);
  }

  private double corrected(double centre, double slope) {
    double acceleration = angularVelocity * angularVelocity * (centre - axis);
    return acceleration * (1 - Math.max(-0.2, Math.min(0.2, slope / acceleration)));
  }
}
