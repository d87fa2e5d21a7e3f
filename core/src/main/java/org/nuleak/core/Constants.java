package org.nuleak.core;

/** Physical constants, from CODATA 2018 unless stated. Thread-safe. */
public final class Constants {
  /** Speed of light, cm/s (exact). */
  public static final double SPEED_OF_LIGHT_CM_S = 2.99792458e10;

  /** Newton's constant, cm³/(g s²). */
  public static final double GRAVITATIONAL_CONSTANT_CGS = 6.67430e-8;

  /** G M☉, cm³/s² (nominal value of IAU 2015 Resolution B3). */
  public static final double SOLAR_MASS_PARAMETER_CGS = 1.3271244e26;

  /** Solar mass, g. */
  public static final double SOLAR_MASS_G = SOLAR_MASS_PARAMETER_CGS / GRAVITATIONAL_CONSTANT_CGS;

  /** One MeV in erg (exact). */
  public static final double ERG_PER_MEV = 1.602176634e-6;

  /** Boltzmann's constant, erg/K (exact). */
  public static final double ERG_PER_KELVIN = 1.380649e-16;

  /** Planck's constant (h, not ħ) times c, MeV cm. */
  public static final double HC_MEV_CM = 1.239841984e-10;

  /** ħc, MeV fm. */
  public static final double HBAR_C_MEV_FM = 197.3269804;

  /** Electron mass, MeV. */
  public static final double ELECTRON_MASS_MEV = 0.51099895;

  /** Neutron mass, MeV. */
  public static final double NEUTRON_MASS_MEV = 939.56542052;

  /** Proton mass, MeV. */
  public static final double PROTON_MASS_MEV = 938.27208816;

  /** Neutron mass minus proton mass, MeV. */
  public static final double NUCLEON_MASS_GAP_MEV = 1.29333236;

  /** Atomic mass unit, MeV. */
  public static final double ATOMIC_MASS_UNIT_MEV = 931.49410242;

  /** Fine-structure constant. */
  public static final double FINE_STRUCTURE = 7.2973525693e-3;

  private Constants() {}
}
