package org.nuleak.eos.internal.nuclear;

import static org.nuleak.core.Constants.NEUTRON_MASS_MEV;
import static org.nuleak.core.Constants.PROTON_MASS_MEV;

/**
 * A baryon density in fm⁻³, a temperature in MeV and an electron fraction strictly within (0, 1).
 */
record Conditions(double density, double temperature, double electronFraction) {
  /** Returns the density of all neutrons or all protons, bound or free. */
  double densityOf(int nucleon) {
    return density * (nucleon == UniformMatter.PROTON ? electronFraction : 1 - electronFraction);
  }

  /** Returns the energy density of the nucleons' rest masses, which carries the mass gap. */
  double restEnergy() {
    return densityOf(UniformMatter.NEUTRON) * NEUTRON_MASS_MEV
        + densityOf(UniformMatter.PROTON) * PROTON_MASS_MEV;
  }

  Conditions withDensity(double newDensity) {
    return new Conditions(newDensity, temperature, electronFraction);
  }

  /** Returns the sum of the differences in the three logarithms. */
  double distanceTo(Conditions end) {
    return Math.abs(Math.log(end.density / density))
        + Math.abs(Math.log(end.temperature / temperature))
        + Math.abs(Math.log(end.electronFraction / electronFraction));
  }

  /** Returns the point a share of the way to another, along a straight line in the logarithms. */
  Conditions toward(Conditions end, double share) {
    return new Conditions(
        density * Math.pow(end.density / density, share),
        temperature * Math.pow(end.temperature / temperature, share),
        electronFraction * Math.pow(end.electronFraction / electronFraction, share));
  }
}
