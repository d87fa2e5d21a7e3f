package org.nuleak.con2prim;

import org.nuleak.core.InputException;
import org.nuleak.eos.EosState;
import org.nuleak.eos.ThermalEos;

/**
 * The thin gas at rest that stands in for vacuum. Immutable and thread-safe.
 *
 * @param state its density, temperature and Ye, from the EOS in use
 * @param cutDensity the density, in code units, below which a state becomes the atmosphere; at
 *     least the atmosphere's own
 */
public record Atmosphere(EosState state, double cutDensity) {
  /** Far below any density of interest, and far above underflow. */
  private static final double THINNEST = 1e-60;

  /** Refuses a vacuum, and a cut below the density. */
  public Atmosphere {
    if (!(state.density() > 0 && cutDensity >= state.density() && Double.isFinite(cutDensity))) {
      throw new InputException(
          "atmosphere: the density is "
              + state.density()
              + " and the cut "
              + cutDensity
              + ", but they must be finite with 0 < density <= cut");
    }
  }

  /** Returns the thinnest, coldest atmosphere that an EOS allows, with Ye as near 0.5 as it can. */
  public static Atmosphere thinnest(ThermalEos eos) {
    double density = eos.densityRange().clamp(THINNEST);
    return new Atmosphere(
        eos.atTemperature(
            density, eos.temperatureRange().min(), eos.electronFractionRange().clamp(0.5)),
        density);
  }
}
