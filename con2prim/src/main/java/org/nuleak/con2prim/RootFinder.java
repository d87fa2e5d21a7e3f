package org.nuleak.con2prim;

/**
 * How the root is sought. Both methods keep it bracketed, need no derivatives, and find the same.
 */
public enum RootFinder {
  /**
   * Secant steps in a = P/(ρ(1 + ε)), between 0 and 1, with bisection as a safeguard. The default:
   * it needs the fewest EOS calls, and works on many states at once.
   */
  SECANT,
  /** The Illinois method in z = Wv, as in Galeazzi et al. (2013), Appendix C. */
  ILLINOIS
}
