package org.nuleak.tov;

import org.nuleak.eos.BarotropeState;
import org.nuleak.tov.internal.structure.ProfilePoint;

/**
 * A {@link Star} at one radius, in code units (G = c = M☉ = 1). The metric is
 *
 * <pre>
 * −α²dt² + dr²/(1 − 2m/r) + r²dΩ²  =  −α²dt² + ψ⁴(dr̄² + r̄²dΩ²).
 * </pre>
 *
 * <p>Outside the star the density, pressure and energy are zero, and the temperature and electron
 * fraction keep their values at the surface. Immutable and thread-safe.
 */
public final class StarPoint {
  private final ProfilePoint values;

  StarPoint(ProfilePoint values) {
    this.values = values;
  }

  /** Returns whether the point is in the star, its surface included. */
  public boolean isInside() {
    return matter().pseudoEnthalpy() >= 0;
  }

  /** Returns the areal radius r, in code units. */
  public double arealRadius() {
    return values.geometry().areal();
  }

  /** Returns the isotropic radius r̄ = r/ψ², in code units. */
  public double isotropicRadius() {
    return values.geometry().isotropic();
  }

  /** Returns the lapse α, which tends to 1 at infinity. */
  public double lapse() {
    return values.geometry().lapse();
  }

  /** Returns the conformal factor ψ of isotropic coordinates, in which γ_ij = ψ⁴δ_ij. */
  public double conformalFactor() {
    return values.geometry().conformalFactor();
  }

  /** Returns the metric component γ_rr = 1/(1 − 2m/r) of areal coordinates. */
  public double radialMetric() {
    return values.radialMetric();
  }

  /** Returns the gravitational mass m within this radius, in M☉. */
  public double enclosedMass() {
    return values.enclosedMass();
  }

  /** Returns the baryon mass within this radius, in M☉. */
  public double enclosedBaryonMass() {
    return values.enclosedBaryonMass();
  }

  /**
   * Returns the whole state of the matter. Its pseudo-enthalpy is ln(α_surface/α) to rounding, and
   * so negative outside the star.
   */
  public BarotropeState matter() {
    return values.matter();
  }

  /** Returns the rest-mass density ρ, in code units. */
  public double density() {
    return matter().density();
  }

  /** Returns the pressure, in code units. */
  public double pressure() {
    return matter().pressure();
  }

  /** Returns the specific internal energy ε, in units of c². */
  public double specificEnergy() {
    return matter().specificEnergy();
  }

  /** Returns the temperature in MeV; 0 for cold matter. */
  public double temperature() {
    return matter().temperature();
  }

  /** Returns the electron fraction, or NaN if the barotrope does not know it. */
  public double electronFraction() {
    return matter().electronFraction();
  }

  ProfilePoint values() {
    return values;
  }
}
