package org.nuleak.eos;

import java.util.List;
import org.nuleak.core.Constants;
import org.nuleak.core.InputException;

/**
 * A one-parameter equation of state, such as cold matter or a slice of a {@link ThermalEos}. Code
 * units, G = c = M☉ = 1. Implementations are immutable and thread-safe.
 *
 * <p>The parameter is the density ρ or the pseudo-enthalpy H = ∫ dP/(e + P) of Lindblom (1992,
 * Astrophys. J. 398, 569). H is zero at the least density, which is a star's surface; the pressure
 * there is not zero in most tables. H and P stay constant across a density jump.
 */
public interface Barotrope {
  /** Returns a short name for messages and reports. */
  String name();

  /** Returns the formal baryon mass m_b in MeV; by default the atomic mass unit. */
  default double baryonMassMev() {
    return Constants.ATOMIC_MASS_UNIT_MEV;
  }

  /** Returns the valid rest-mass densities, in code units. */
  Range densityRange();

  /**
   * Returns the densities at which this is the EOS as it was given: all the valid ones, unless it
   * is a {@link ContinuedBarotrope}.
   */
  default Range originalDensityRange() {
    return densityRange();
  }

  /** Returns whether P reaches 0 at a finite density, as in strange quark matter. */
  default boolean isSelfBound() {
    BarotropeState surface = atPseudoEnthalpy(0);
    return surface.density() > 0 && surface.pressure() == 0;
  }

  /** Returns the valid pseudo-enthalpies, which start at 0. */
  Range pseudoEnthalpyRange();

  /**
   * Returns the state at a rest-mass density in code units.
   *
   * @throws InputException if the density is outside its range
   */
  BarotropeState atDensity(double density);

  /**
   * Returns the state at a pseudo-enthalpy; exactly at a breakpoint, that of its denser side.
   *
   * @throws InputException if the pseudo-enthalpy is outside its range
   */
  BarotropeState atPseudoEnthalpy(double pseudoEnthalpy);

  /** Returns the kinks and density jumps inside the range, in order of strictly rising H. */
  default List<Breakpoint> breakpoints() {
    return List.of();
  }

  /** Returns sentences for the user on what was repaired, dropped or held at a table's edge. */
  default List<String> notes() {
    return List.of();
  }

  /**
   * A place where the sound speed, and perhaps the density, is discontinuous. An integrator should
   * end a step there. Immutable and thread-safe.
   *
   * @param below the limit from lower densities
   * @param above the limit from higher densities, at the same P and H
   */
  record Breakpoint(BarotropeState below, BarotropeState above) {
    /** Returns H at this place. */
    public double pseudoEnthalpy() {
      return above.pseudoEnthalpy();
    }

    /** Returns whether the density jumps here, as in a first-order phase transition. */
    public boolean isDensityJump() {
      return above.density() > below.density();
    }
  }
}
