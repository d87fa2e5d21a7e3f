package org.nuleak.core;

/**
 * Code units, G = c = M☉ = 1, in which the whole API computes. Temperatures and chemical potentials
 * are in MeV. Multiply a value in code units by a constant of this class to get the named unit.
 * Thread-safe.
 */
public final class Units {
  private static final double C_SQUARED =
      Constants.SPEED_OF_LIGHT_CM_S * Constants.SPEED_OF_LIGHT_CM_S;

  /** The code unit of length, cm. */
  public static final double LENGTH_CM = Constants.SOLAR_MASS_PARAMETER_CGS / C_SQUARED;

  /** The code unit of length, km. */
  public static final double LENGTH_KM = LENGTH_CM / 1e5;

  /** The code unit of time, s. */
  public static final double TIME_S = LENGTH_CM / Constants.SPEED_OF_LIGHT_CM_S;

  /** The code unit of time, ms. */
  public static final double TIME_MS = TIME_S * 1e3;

  /** The code unit of mass density, g/cm³. */
  public static final double DENSITY_G_CM3 =
      Constants.SOLAR_MASS_G / (LENGTH_CM * LENGTH_CM * LENGTH_CM);

  /** The code unit of pressure and energy density, dyn/cm². */
  public static final double PRESSURE_DYN_CM2 = DENSITY_G_CM3 * C_SQUARED;

  /** The code unit of specific energy, erg/g. */
  public static final double SPECIFIC_ENERGY_ERG_G = C_SQUARED;

  /** The code unit of energy, erg. */
  public static final double ENERGY_ERG = Constants.SOLAR_MASS_G * C_SQUARED;

  /** The code unit of luminosity, erg/s. */
  public static final double LUMINOSITY_ERG_S = ENERGY_ERG / TIME_S;

  /** The density, in code units, of one baryon of mass 1 MeV per fm³. */
  private static final double MEV_PER_FM3 = Constants.ERG_PER_MEV * 1e39 / PRESSURE_DYN_CM2;

  private Units() {}

  /** Converts a density from g/cm³ to code units. */
  public static double densityFromCgs(double value) {
    return value / DENSITY_G_CM3;
  }

  /** Converts a density from code units to g/cm³. */
  public static double densityToCgs(double value) {
    return value * DENSITY_G_CM3;
  }

  /** Converts a pressure from dyn/cm² to code units. */
  public static double pressureFromCgs(double value) {
    return value / PRESSURE_DYN_CM2;
  }

  /** Converts a pressure from code units to dyn/cm². */
  public static double pressureToCgs(double value) {
    return value * PRESSURE_DYN_CM2;
  }

  /** Converts a length from km to code units. */
  public static double lengthFromKm(double value) {
    return value / LENGTH_KM;
  }

  /** Converts a length from code units to km. */
  public static double lengthToKm(double value) {
    return value * LENGTH_KM;
  }

  /** Converts a time from ms to code units. */
  public static double timeFromMs(double value) {
    return value / TIME_MS;
  }

  /** Converts a time from code units to ms. */
  public static double timeToMs(double value) {
    return value * TIME_MS;
  }

  /** Converts a frequency from cycles per code time to kHz. */
  public static double frequencyToKhz(double value) {
    return value / TIME_MS;
  }

  /** Converts a pressure or energy density from MeV/fm³ to code units. */
  public static double pressureFromMevFm3(double value) {
    return value * MEV_PER_FM3;
  }

  /** Converts a pressure or energy density from code units to MeV/fm³. */
  public static double pressureToMevFm3(double value) {
    return value / MEV_PER_FM3;
  }

  /** Returns ρ = m_b n_b in code units, from n_b in fm⁻³ and the formal baryon mass in MeV. */
  public static double densityFromBaryons(double baryonsPerFm3, double baryonMassMev) {
    return baryonsPerFm3 * baryonMassMev * MEV_PER_FM3;
  }

  /** Returns n_b = ρ / m_b in fm⁻³, from ρ in code units and the formal baryon mass in MeV. */
  public static double densityToBaryons(double density, double baryonMassMev) {
    return density / (baryonMassMev * MEV_PER_FM3);
  }
}
