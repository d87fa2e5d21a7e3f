package org.nuleak.simulation.internal.outflow;

import java.util.Locale;

/** When matter counts as unbound. Both criteria assume a spacetime that no longer changes. */
public enum Criterion {
  /** It coasts from here on, and keeps −u_t. This gives a lower bound on the ejecta. */
  GEODESIC,

  /** All its enthalpy turns into motion, as in a steady flow, which keeps −h u_t. */
  BERNOULLI;

  /** Returns its name in files. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns whether matter moves outward, with the energy to reach infinity. */
  boolean holdsFor(FluidElement fluid) {
    return finalLorentzFactor(fluid) > 1 && fluid.velocity().dot(fluid.position()) > 0;
  }

  /** Returns the speed at infinity of matter for which it holds. */
  double finalSpeed(FluidElement fluid) {
    double lorentz = finalLorentzFactor(fluid);
    return Math.sqrt(1 - 1 / (lorentz * lorentz));
  }

  private double finalLorentzFactor(FluidElement fluid) {
    return switch (this) {
      case GEODESIC -> fluid.orbitalEnergy();
      case BERNOULLI -> fluid.orbitalEnergy() * fluid.relativeEnthalpy();
    };
  }
}
