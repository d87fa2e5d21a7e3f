package org.nuleak.leakage.internal.modern;

import static java.lang.Math.PI;
import static org.nuleak.leakage.internal.SpeciesIndex.NUE;
import static org.nuleak.leakage.internal.modern.StandardModel.AXIAL;
import static org.nuleak.leakage.internal.modern.StandardModel.FERMI_SQUARED;
import static org.nuleak.leakage.internal.modern.StandardModel.NUCLEON_MASS;
import static org.nuleak.leakage.internal.rates.Arithmetic.square;

import org.nuleak.core.Constants;

/** The cross section of ν_e + n → p + e⁻ or of ν̄_e + p → n + e⁺, on a nucleon at rest. */
enum CaptureCrossSection {
  NEUTRINO(1),
  ANTINEUTRINO(-1);

  private static final double COUPLING = 1 + 3 * AXIAL * AXIAL;

  /** s: +1 for ν_e and −1 for ν̄_e. */
  final double sign;

  /** The e∓ has the neutrino's energy plus this, sΔ. */
  final double gain;

  /** The least energy of the neutrino. */
  final double threshold;

  CaptureCrossSection(double sign) {
    this.sign = sign;
    gain = sign * Constants.NUCLEON_MASS_GAP_MEV;
    threshold = Math.max(0, Constants.ELECTRON_MASS_MEV - gain);
  }

  static CaptureCrossSection of(int species) {
    return species == NUE ? NEUTRINO : ANTINEUTRINO;
  }

  /** σ = G² (1 + 3g_A²) E_e p_e W(E) / π in cm², after Bruenn (1985). */
  double at(double energy) {
    double lepton = energy + gain;
    double momentum = Math.sqrt(Math.max(0, lepton * lepton - square(Constants.ELECTRON_MASS_MEV)));
    return FERMI_SQUARED * COUPLING / PI * lepton * momentum * weakMagnetism(energy);
  }

  /**
   * W, the factor of weak magnetism and recoil of Horowitz (2002, Phys. Rev. D 65, 043001), with
   * the vector, axial and magnetic form factors V, A and P at the mean momentum transfer.
   */
  private double weakMagnetism(double energy) {
    double e = energy * (1 / NUCLEON_MASS);
    double t = e * e / (2 + 2 * e);
    double dipole = 1 / (square(1 + 4.97 * t) * (1 + t));
    double h = 1 / (1 + 5.6 * t);
    double v = dipole * (1 + 2.793 * t + 1.913 * t * (1 - h));
    double a = AXIAL / square(1 + 3.53 * t);
    double p = dipole * (3.706 + 1.913 * t * h);
    double recoil = 1 + 4.0 / 3 * e;
    double sum =
        v * v * (1 + 4 * e + 16.0 / 3 * e * e)
            + 3 * square(a * recoil)
            + 4 * sign * (v + p) * a * e * recoil
            + 8.0 / 3 * v * p * e * e
            + 5.0 / 3 * square(p * e) * (1 + 0.4 * e);
    return sum / (COUPLING * square(1 + 2 * e) * (1 + 2 * e));
  }
}
