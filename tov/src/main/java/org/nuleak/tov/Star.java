package org.nuleak.tov;

import java.util.Locale;
import org.nuleak.core.Constants;
import org.nuleak.core.InputException;
import org.nuleak.core.Units;
import org.nuleak.eos.Barotrope;
import org.nuleak.eos.BarotropeState;
import org.nuleak.tov.internal.structure.FrameDragging;
import org.nuleak.tov.internal.structure.StarModel;
import org.nuleak.tov.internal.structure.Tides;

/**
 * A static, spherical star in general relativity, made by {@link Tov}. Code units, G = c = M☉ = 1.
 * Its surface is where the barotrope reaches its least density, which for self-bound matter is
 * finite. Immutable and thread-safe.
 */
public final class Star {
  private final StarModel model;

  Star(StarModel model) {
    this.model = model;
  }

  /** Returns the matter that the star is made of. */
  public Barotrope barotrope() {
    return model.barotrope();
  }

  /** Returns the state of the matter at the centre. */
  public BarotropeState centre() {
    return model.centre();
  }

  /** Returns the central rest-mass density, in code units. */
  public double centralDensity() {
    return centre().density();
  }

  /** Returns the gravitational mass M, in M☉. */
  public double mass() {
    return model.mass();
  }

  /** Returns the baryon mass in M☉: the baryon number times the barotrope's formal baryon mass. */
  public double baryonMass() {
    return model.baryonMass();
  }

  /**
   * Returns the baryon number times the atomic mass unit, in M☉. Unlike {@link #baryonMass()} it
   * does not depend on the formal baryon mass that the author of an EOS chose.
   */
  public double baryonMassAmu() {
    return baryonMass() * (Constants.ATOMIC_MASS_UNIT_MEV / barotrope().baryonMassMev());
  }

  /** Returns the areal radius R of the surface, in code units. */
  public double radius() {
    return model.radius();
  }

  /** Returns the areal radius of the surface, in km. */
  public double radiusKm() {
    return Units.lengthToKm(radius());
  }

  /** Returns the isotropic radius of the surface, in code units. */
  public double isotropicRadius() {
    return model.profile().isotropicRadius();
  }

  /** Returns M/R, a pure number. */
  public double compactness() {
    return mass() / radius();
  }

  /**
   * Returns the moment of inertia for slow, rigid rotation, in code units. Each call integrates.
   */
  public double momentOfInertia() {
    return FrameDragging.momentOfInertia(model.interior());
  }

  /** Returns the quadrupolar tidal Love number k₂, a pure number. Each call integrates. */
  public double loveNumber() {
    return Tides.loveNumber(model.interior());
  }

  /** Returns the dimensionless tidal deformability Λ = (2/3) k₂ (R/M)⁵. */
  public double tidalDeformability() {
    return 2 * loveNumber() / (3 * Math.pow(compactness(), 5));
  }

  /**
   * Returns matter and metric at an areal radius in code units, inside the star or outside.
   *
   * @throws InputException if the radius is negative or not finite
   */
  public StarPoint atArealRadius(double radius) {
    return new StarPoint(model.profile().atAreal(checked(radius)));
  }

  /**
   * Returns matter and metric at an isotropic radius in code units, inside the star or outside.
   *
   * @throws InputException if the radius is negative or not finite
   */
  public StarPoint atIsotropicRadius(double radius) {
    return new StarPoint(model.profile().atIsotropic(checked(radius)));
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "star of %s: central density %.6g g/cm3, mass %.6g Msun, baryon mass %.6g Msun, radius"
            + " %.6g km",
        barotrope().name(),
        Units.densityToCgs(centralDensity()),
        mass(),
        baryonMass(),
        radiusKm());
  }

  StarModel model() {
    return model;
  }

  static double checked(double radius) {
    if (!(radius >= 0 && Double.isFinite(radius))) {
      throw new InputException("a radius must be finite and not negative, but is " + radius);
    }
    return radius;
  }
}
