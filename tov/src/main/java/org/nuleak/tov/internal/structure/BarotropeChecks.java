package org.nuleak.tov.internal.structure;

import java.util.List;
import java.util.Locale;
import org.nuleak.core.InputException;
import org.nuleak.eos.Barotrope;
import org.nuleak.eos.Barotrope.Breakpoint;
import org.nuleak.eos.BarotropeState;

/** Refuses a barotrope that breaks its contract, which one that a user has written may do. */
final class BarotropeChecks {
  private BarotropeChecks() {}

  static void requireCentre(Barotrope barotrope, BarotropeState centre) {
    double pseudoEnthalpy = centre.pseudoEnthalpy();
    requireState(barotrope, centre, pseudoEnthalpy);
    if (!(pseudoEnthalpy > 0 && Double.isFinite(pseudoEnthalpy) && centre.energyDensity() > 0)) {
      throw new InputException(
          barotrope.name()
              + ": a star's centre needs a finite pseudo-enthalpy and an energy density above 0,"
              + " but is "
              + centre);
    }
  }

  static void requireState(Barotrope barotrope, BarotropeState state, double pseudoEnthalpy) {
    if (!(state.density() >= 0
        && state.energyDensity() >= 0
        && state.pressure() >= 0
        && Double.isFinite(state.energyDensity() + state.pressure()))) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "%s: the density, energy density and pressure must be finite and not negative, but"
                  + " the state at the pseudo-enthalpy %.6g is %s",
              barotrope.name(),
              pseudoEnthalpy,
              state));
    }
  }

  static void requireOrder(Barotrope barotrope, List<Breakpoint> breakpoints) {
    double previous = 0;
    for (int i = 0; i < breakpoints.size(); i++) {
      double place = breakpoints.get(i).pseudoEnthalpy();
      if (!(place >= previous)) {
        throw new InputException(
            String.format(
                Locale.ROOT,
                "%s: the pseudo-enthalpy must rise from breakpoint to breakpoint, but that of"
                    + " number %d is %.6g after %.6g",
                barotrope.name(),
                i,
                place,
                previous));
      }
      previous = place;
    }
  }
}
