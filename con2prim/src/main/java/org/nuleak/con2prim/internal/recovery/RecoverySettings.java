package org.nuleak.con2prim.internal.recovery;

import org.nuleak.eos.EosState;
import org.nuleak.eos.ThermalEos;

/**
 * What one recovery works with, already checked.
 *
 * @param cutDensity the density below which a state becomes the atmosphere
 * @param tolerance the relative accuracy of ρ and Wv
 */
public record RecoverySettings(
    ThermalEos eos,
    EosState atmosphere,
    double cutDensity,
    double maxLorentzFactor,
    double tolerance) {
  /** A bound that is missed by this little, relatively, counts as met. */
  static final double ROUNDING = 4e-15;
}
