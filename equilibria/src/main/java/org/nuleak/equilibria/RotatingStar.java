package org.nuleak.equilibria;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.nuleak.core.Constants;
import org.nuleak.core.InputException;
import org.nuleak.core.Units;
import org.nuleak.eos.Barotrope;
import org.nuleak.eos.BarotropeState;
import org.nuleak.equilibria.internal.matter.Accuracy;
import org.nuleak.equilibria.internal.rotation.Equilibrium;
import org.nuleak.equilibria.internal.rotation.GlobalQuantities;
import org.nuleak.equilibria.internal.rotation.Sampler;
import org.nuleak.equilibria.internal.search.Solution;

/**
 * A stationary, axisymmetric star in general relativity, made by {@link RotatingStars}. It turns
 * anticlockwise about the z axis. Code units, G = c = M☉ = 1, and quasi-isotropic coordinates.
 * Immutable and thread-safe.
 */
public final class RotatingStar {
  private static final double TO_HZ = 1 / (2 * Math.PI * Units.TIME_S);

  private final Barotrope barotrope;
  private final RotationLaw law;
  private final Equilibrium model;
  private final GlobalQuantities globals;
  private final Sampler sampler;
  private final double error;
  private final double tolerance;

  RotatingStar(Barotrope barotrope, RotationLaw law, Solution solution, double tolerance) {
    this.barotrope = barotrope;
    this.law = law;
    this.tolerance = tolerance;
    model = solution.star();
    error = solution.error();
    globals = model.globals();
    sampler = new Sampler(model);
  }

  /** Returns the matter that the star is made of. */
  public Barotrope barotrope() {
    return barotrope;
  }

  /** Returns the law by which it rotates. */
  public RotationLaw law() {
    return law;
  }

  /** Returns the state at the centre, which under differential rotation need not be the densest. */
  public BarotropeState centre() {
    return barotrope.atPseudoEnthalpy(model.centralEnthalpy());
  }

  /** Returns the central rest-mass density, in code units. */
  public double centralDensity() {
    return centre().density();
  }

  /** Returns the gravitational mass M, in M☉. */
  public double mass() {
    return globals.mass();
  }

  /** Returns the baryon mass in M☉: the baryon number times the barotrope's formal baryon mass. */
  public double baryonMass() {
    return globals.baryonMass();
  }

  /** Returns the baryon number times the atomic mass unit, in M☉. */
  public double baryonMassAmu() {
    return baryonMass() * (Constants.ATOMIC_MASS_UNIT_MEV / barotrope.baryonMassMev());
  }

  /** Returns the equator's circumferential radius R, in code units. */
  public double radius() {
    return globals.radius();
  }

  /** Returns the equator's circumferential radius, in km. */
  public double radiusKm() {
    return Units.lengthToKm(radius());
  }

  /** Returns the equator's coordinate radius r_e, in code units; at rest, the isotropic radius. */
  public double coordinateRadius() {
    return model.coordinateRadius();
  }

  /** Returns r_p/r_e, the polar over the equatorial coordinate radius. */
  public double axisRatio() {
    return model.axisRatio();
  }

  /** Returns M/R, a pure number. */
  public double compactness() {
    return mass() / radius();
  }

  /** Returns Ω on the axis as seen from infinity, in code units. */
  public double angularVelocity() {
    return globals.axisAngularVelocity();
  }

  /** Returns the spin frequency on the axis, in Hz. */
  public double spinHz() {
    return angularVelocity() * TO_HZ;
  }

  /** Returns the spin frequency at the surface's equator, in Hz. */
  public double equatorSpinHz() {
    return globals.equatorAngularVelocity() * TO_HZ;
  }

  /**
   * Returns the frequency of a free, prograde orbit at this star's equator, in Hz. It is above the
   * spin at which the star would shed mass, since spinning up widens it.
   */
  public double keplerHz() {
    return globals.keplerAngularVelocity() * TO_HZ;
  }

  /** Returns the angular momentum J, in G M☉²/c. */
  public double angularMomentum() {
    return globals.angularMomentum();
  }

  /** Returns J/Ω with Ω on the axis, in code units; NaN without rotation. */
  public double momentOfInertia() {
    return angularMomentum() / angularVelocity();
  }

  /** Returns T/|W|, the rotational over the gravitational binding energy. */
  public double kineticOverBindingEnergy() {
    return globals.kineticEnergy() / globals.bindingEnergy();
  }

  /** Returns the redshift of light from the pole, a pure number. */
  public double polarRedshift() {
    return globals.polarRedshift();
  }

  /** Returns the relative violation of the two-dimensional virial identity, GRV2. */
  public double grv2() {
    return model.virialError2();
  }

  /** Returns the relative violation of the three-dimensional virial identity, GRV3. */
  public double grv3() {
    return model.virialError3();
  }

  /**
   * Returns an estimate of the relative error: the largest change of the masses, R, J and Ω between
   * the last two grids, or a virial error if that is larger. It is no bound.
   */
  public double errorEstimate() {
    return error;
  }

  /**
   * Returns sentences for the user: that the accuracy falls short of the tolerance, or that the
   * densest matter is acausal or continued beyond its data. Most stars have none.
   */
  public List<String> notes() {
    List<String> notes = new ArrayList<>(Accuracy.notes(error, tolerance));
    double greatest = Math.max(model.greatestEnthalpy(), model.centralEnthalpy());
    BarotropeState densest =
        barotrope.atPseudoEnthalpy(barotrope.pseudoEnthalpyRange().clamp(greatest));
    if (densest.soundSpeedSquared() > 1 + 1e-9) {
      notes.add("sound is faster than light where the star is densest");
    }
    double end = barotrope.originalDensityRange().max();
    if (densest.density() > end) {
      notes.add(
          String.format(
              Locale.ROOT,
              "the star holds matter that was continued above %.6g g/cm3",
              Units.densityToCgs(end)));
    }
    return List.copyOf(notes);
  }

  /**
   * Returns the surface's coordinate radius, in code units.
   *
   * @param polarAngle the angle from the z axis, from 0 to π
   */
  public double surfaceRadius(double polarAngle) {
    if (!(polarAngle >= 0 && polarAngle <= Math.PI)) {
      throw new InputException("a polar angle must be from 0 to pi, but is " + polarAngle);
    }
    return sampler.surfaceRadius(Math.min(polarAngle, Math.PI - polarAngle));
  }

  /**
   * Returns the 3+1 data and the fluid at Cartesian coordinates in code units, inside the star or
   * outside. It sums the spectral series, so nothing is interpolated.
   *
   * @throws InputException if a coordinate is not finite
   */
  public RotatingStarPoint at(double x, double y, double z) {
    Points.requireFinite(x, y, z);
    return new RotatingStarPoint(x, y, sampler.at(Math.hypot(x, y), z));
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "rotating star of %s: central density %.6g g/cm3, mass %.6g Msun, radius %.6g km, axis"
            + " ratio %.6g, spin %.6g Hz",
        barotrope.name(),
        Units.densityToCgs(centralDensity()),
        mass(),
        radiusKm(),
        axisRatio(),
        spinHz());
  }
}
