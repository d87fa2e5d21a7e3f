package org.nuleak.spacetime.internal.surface;

import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.nuleak.spacetime.Multipoles;
import org.nuleak.spacetime.Vector3;

/** The spherical harmonics of spin weight −2. */
final class SpinWeightedHarmonics {
  private static final int S = 2;

  private SpinWeightedHarmonics() {}

  /** ₋₂Yₗₘ = √((2l + 1)/4π) dˡₘ₂(θ) e^(imφ), in a direction of unit length. */
  static Complex at(Multipoles.Mode mode, Vector3 direction) {
    double size =
        Math.sqrt((2 * mode.l() + 1) / (4 * Math.PI)) * wigner(mode.l(), mode.m(), direction.z());
    double phase = mode.m() * StrictMath.atan2(direction.y(), direction.x());
    return new Complex(size * StrictMath.cos(phase), size * StrictMath.sin(phase));
  }

  /** Wigner's dˡₘₛ, as a sum over powers of the cosine and the sine of θ/2. */
  private static double wigner(int l, int m, double cosTheta) {
    double cos = Math.sqrt((1 + cosTheta) / 2);
    double sin = Math.sqrt((1 - cosTheta) / 2);
    double sum = 0;
    for (int k = Math.max(0, m - S); k <= Math.min(l + m, l - S); k++) {
      sum +=
          (k % 2 == 0 ? 1 : -1)
              * StrictMath.pow(cos, 2 * l + m - S - 2 * k)
              * StrictMath.pow(sin, 2 * k + S - m)
              / (factorial(l + m - k) * factorial(l - S - k) * factorial(k) * factorial(k + S - m));
    }
    return sum
        * Math.sqrt(factorial(l + m) * factorial(l - m) * factorial(l + S) * factorial(l - S));
  }

  private static double factorial(int n) {
    return CombinatoricsUtils.factorialDouble(n);
  }
}
