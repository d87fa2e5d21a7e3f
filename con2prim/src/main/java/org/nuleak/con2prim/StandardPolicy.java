package org.nuleak.con2prim;

import org.nuleak.core.InputException;

/** The six cases of the paper's Appendix C. */
record StandardPolicy(double strictDensity, double blackHoleLapse) implements ErrorPolicy {
  StandardPolicy {
    if (!(strictDensity >= 0 && blackHoleLapse >= 0)) {
      throw new InputException(
          "error policy: the strict density is "
              + strictDensity
              + " and the black-hole lapse "
              + blackHoleLapse
              + ", but both must be 0 or more");
    }
  }

  @Override
  public boolean allows(Condition condition, double density, double lapse) {
    return switch (condition) {
      case ENERGY_TOO_LOW, DENSITY_TOO_LOW -> true;
      case ENERGY_TOO_HIGH, SPEED_TOO_HIGH, ELECTRON_FRACTION_OUT_OF_RANGE ->
          density < strictDensity || lapse < blackHoleLapse;
      case DENSITY_TOO_HIGH, INVALID_INPUT, NO_CONVERGENCE -> false;
    };
  }
}
