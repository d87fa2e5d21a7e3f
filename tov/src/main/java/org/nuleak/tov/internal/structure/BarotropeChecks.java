package org.nuleak.tov.internal.structure;

import java.util.List;
import java.util.Locale;
import org.nuleak.core.InputException;
import org.nuleak.core.Units;
import org.nuleak.eos.Barotrope;
import org.nuleak.eos.Barotrope.Breakpoint;
import org.nuleak.eos.BarotropeState;

/** Refuses a barotrope that breaks its contract, which one that a user has written may do. */
final class BarotropeChecks {
  /** A smaller relative jump of the energy density passes as a table's rounding. */
  private static final double LEAST_JUMP = 1e-3;

  private static final int MAX_BISECTIONS = 60;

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

  /**
   * Looks for a density jump between two pseudo-enthalpies that have no breakpoint between them, by
   * bisection towards the greater change. A step across one could miss it, and modes would.
   */
  static void requireNoJump(Barotrope barotrope, double from, double to) {
    double low = from;
    double high = to;
    double light = barotrope.atPseudoEnthalpy(low).energyDensity();
    double dense = barotrope.atPseudoEnthalpy(high).energyDensity();
    for (int i = 0; i < MAX_BISECTIONS && Math.abs(dense - light) > LEAST_JUMP * dense; i++) {
      double middle = (low + high) / 2;
      if (middle <= low || middle >= high) {
        // At either end the jump is that of a breakpoint, to rounding.
        if (low > from * (1 + 1e-12) && high < to * (1 - 1e-12)) {
          throw unlistedJump(barotrope, high, light, dense);
        }
        return;
      }
      double energy = barotrope.atPseudoEnthalpy(middle).energyDensity();
      if (Math.abs(energy - light) > Math.abs(dense - energy)) {
        high = middle;
        dense = energy;
      } else {
        low = middle;
        light = energy;
      }
    }
  }

  private static InputException unlistedJump(
      Barotrope barotrope, double place, double light, double dense) {
    return new InputException(
        String.format(
            Locale.ROOT,
            "%s: the energy density jumps from %.6g to %.6g g/cm3 at the pseudo-enthalpy %.9g,"
                + " which is not among the breakpoints; list it there, unless the matter is noisy",
            barotrope.name(),
            Units.densityToCgs(light),
            Units.densityToCgs(dense),
            place));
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
