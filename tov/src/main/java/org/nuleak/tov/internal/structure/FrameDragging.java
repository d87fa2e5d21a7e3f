package org.nuleak.tov.internal.structure;

/**
 * Slow, rigid rotation, after Hartle (1967), ApJ 150, 1005. The unknown is φ = r ω̄'/ω̄, where ω̄
 * is the angular velocity of the fluid relative to the local inertial frame.
 */
public final class FrameDragging {
  private FrameDragging() {}

  /** I = R³φ/(6 + 2φ) at the surface, since outside it ω̄ is proportional to 1 − 2I/r³. */
  public static double momentOfInertia(Interior interior) {
    double phi = interior.atSurface(0, FrameDragging::equation);
    return Math.pow(interior.radius(), 3) * phi / (6 + 2 * phi);
  }

  /** r φ' = (4 + φ) r(ν + λ)' − φ(3 + φ), with r(ν + λ)' = 4πr²e^(2λ)(e + P). */
  private static Riccati equation(Node node) {
    double source = node.coupling() * node.enthalpyDensity();
    return new Riccati(4 * source, source - 3, -1);
  }
}
