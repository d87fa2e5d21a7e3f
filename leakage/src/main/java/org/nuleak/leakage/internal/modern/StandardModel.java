package org.nuleak.leakage.internal.modern;

import static org.nuleak.leakage.internal.rates.Arithmetic.power;
import static org.nuleak.leakage.internal.rates.Arithmetic.square;

import org.nuleak.core.Constants;

/** The constants that the modern reactions share, in cgs and MeV. */
final class StandardModel {
  static final double C = Constants.SPEED_OF_LIGHT_CM_S;

  /** ħc in MeV cm. */
  static final double HBAR_C = Constants.HC_MEV_CM / (2 * Math.PI);

  /** (G_F ħc)² in cm²/MeV², without the Cabibbo angle. */
  static final double FERMI_SQUARED = square(1.1663787e-11 * HBAR_C);

  /** g_A. */
  static final double AXIAL = 1.23;

  /** sin²θ_W. */
  static final double WEINBERG = 0.2325;

  /** The mean of the two nucleons' masses. */
  static final double NUCLEON_MASS = (Constants.NEUTRON_MASS_MEV + Constants.PROTON_MASS_MEV) / 2;

  private StandardModel() {}

  /** E_F = (ħc)² (3π²n)^(2/3) / 2m of a gas of nucleons. The 1 per cm³ avoids ln 0. */
  static double fermiEnergy(double density, double mass) {
    return HBAR_C * HBAR_C * power(3 * Math.PI * Math.PI * density + 1, 2.0 / 3) / (2 * mass);
  }
}
