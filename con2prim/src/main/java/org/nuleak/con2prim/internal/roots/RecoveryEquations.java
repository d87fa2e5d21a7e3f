package org.nuleak.con2prim.internal.roots;

/**
 * The equations of primitive recovery: Galeazzi, Kastaun, Rezzolla &amp; Font (2013), PRD 88,
 * 064009, Appendix C. Its variables are, from Eqs. (C1) and (C2),
 *
 * <pre>
 * a = P/(ρ(1 + ε)),     z = Wv,     q = τ/D,     r = S/D,     k = r/(1 + q).
 * </pre>
 *
 * <p>Each is arranged so that nothing cancels, at small speeds or at large ones.
 */
public final class RecoveryEquations {
  private RecoveryEquations() {}

  /** k² = r²/(1 + q)², Eq. (C2). */
  public static double kSquared(double rSquared, double q) {
    return rSquared / ((1 + q) * (1 + q));
  }

  /** k_max = 2v/(1 + v²), Eq. (C14), as k² = 1 − 1/(2W² − 1)². */
  public static double greatestKSquared(double w) {
    return 1 - 1 / ((2 * w * w - 1) * (2 * w * w - 1));
  }

  /** W̃ = √(1 + z²), Eq. (C15). */
  static double lorentzFactor(double zSquared) {
    return Math.sqrt(1 + zSquared);
  }

  /** ρ̃ = D/W̃, Eq. (C15). */
  public static double density(double conservedDensity, double w) {
    return conservedDensity / w;
  }

  /** (1 + ε̃)/(1 + q) = W̃ − zk, from Eq. (C5), as [1 + z²(1 − k²)]/(W̃ + zk). */
  static double restFrameShare(double z, double w, double k, double kSquared) {
    return (1 + z * z * (1 - kSquared)) / (w + z * k);
  }

  /** ε̃ = W̃q − zr + z²/(1 + W̃), Eq. (C16), with the share W̃ − zk. */
  static double specificEnergyAtZ(double z, double w, double k, double q, double share) {
    return q * share + (z < 1 ? z * z / (1 + w) - z * k : share - 1);
  }

  /** a = P/(ρ(1 + ε)), Eq. (C1), held to 0 ≤ a ≤ 1, Eq. (C6). NaN stays NaN. */
  static double pressureRatio(double pressure, double density, double specificEnergy) {
    double a = pressure / (density * (1 + specificEnergy));
    return a > 1 ? 1 : a < 0 ? 0 : a;
  }

  /** The master function f(z) = z − k/[(W̃ − zk)(1 + ã)], Eqs. (C22) and (C24). */
  static double masterFunction(double z, double k, double share, double a) {
    return z - k / (share * (1 + a));
  }

  /** z₋ = (k/2)/√(1 − k²/4), Eq. (C23). */
  static double leastZ(double kSquared) {
    return Math.sqrt(kSquared / (4 - kSquared));
  }

  /** z₊ = k/√(1 − k²), Eq. (C23). */
  static double greatestZ(double kSquared) {
    return Math.sqrt(kSquared / (1 - kSquared));
  }

  /** Eq. (C12), k = v(1 + a)/(1 + v²a), is a quadratic in v with Δ = (1 + a)² − 4ak². */
  static double rootOfDiscriminant(double a, double kSquared) {
    return Math.sqrt((1 - a) * (1 - a) + 4 * a * (1 - kSquared));
  }

  /** Its solution is z² = k²(1 − a + √Δ)/[(1 − k²)(1 + a + √Δ)(1 + a)]. */
  static double zSquaredAtRatio(double a, double kSquared, double rootOfDiscriminant) {
    return kSquared
        * (1 - a + rootOfDiscriminant)
        / ((1 - kSquared) * (1 + a + rootOfDiscriminant) * (1 + a));
  }

  /** ε̃ = (Wq + W − 1 − y)/(1 + y) with y = (1 + a)z², from Eqs. (C3) to (C5). */
  static double specificEnergyAtRatio(double a, double zSquared, double w, double q) {
    double y = (1 + a) * zSquared;
    return ((w * q - y) * (1 + w) + zSquared) / ((1 + w) * (1 + y));
  }

  /** 1/h̃ = 1/[(1 + ε̃)(1 + ã)], Eq. (C21). */
  public static double inverseEnthalpy(double specificEnergy, double a) {
    return 1 / ((1 + specificEnergy) * (1 + a));
  }

  /** 1/h̃ = [1/(1 + ã) + z²]/[(1 + q)W̃] at a root, which keeps its digits where ε̃ is near −1. */
  public static double inverseEnthalpyAtRoot(double a, double zSquared, double w, double onePlusQ) {
    return (1 / (1 + a) + zSquared) / (onePlusQ * w);
  }

  /** 1/h = z/r = z/[k(1 + q)], Eq. (C3). */
  public static double inverseEnthalpyAtZ(double zSquared, double kSquared, double onePlusQ) {
    return Math.sqrt(zSquared / kSquared) / onePlusQ;
  }
}
