package org.nuleak.eos;

/**
 * The surface tension of nuclei with proton fraction x, after Lattimer and Swesty (1991): σ = σ₀ h
 * (16 + q) / (x⁻³ + q + (1 − x)⁻³), where h = (1 − T²/T_c(x)²)² and T_c(x) = 4x(1 − x) T_c.
 * Immutable and thread-safe.
 *
 * @param tensionMevFm2 σ₀, MeV/fm²
 * @param asymmetryStiffness q; the larger it is, the less a neutron excess lowers the tension
 * @param criticalTemperatureMev T_c, above which symmetric matter has no liquid phase
 */
public record NuclearSurface(
    double tensionMevFm2, double asymmetryStiffness, double criticalTemperatureMev) {

  /** The values of Lattimer and Swesty for K = 220 MeV. */
  public static final NuclearSurface LS220 = new NuclearSurface(1.15, 24.3986, 16.805);

  /**
   * Values for NL3: σ₀ and q give its liquid drops the binding energies of ⁵⁶Fe and ²⁰⁸Pb, and T_c
   * is that of its symmetric matter.
   */
  public static final NuclearSurface NL3 = new NuclearSurface(1.1365, 5.39, 14.56);

  /** Refuses σ₀ ≤ 0, q ≤ −16, T_c ≤ 1 MeV and values that are not finite. */
  public NuclearSurface {
    Validity.above("nuclear surface", "the tension in MeV/fm2", tensionMevFm2, 0);
    Validity.above("nuclear surface", "the asymmetry stiffness", asymmetryStiffness, -16);
    Validity.above("nuclear surface", "the critical temperature in MeV", criticalTemperatureMev, 1);
  }
}
