package org.nuleak.tov.internal.structure;

import java.lang.ref.Reference;
import java.lang.ref.SoftReference;
import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;
import org.nuleak.eos.Barotrope;
import org.nuleak.eos.BarotropeState;

/**
 * One solution of the TOV equations. Thread-safe.
 *
 * <p>The interior takes over a kilobyte for each row of a table, and a sequence may have thousands
 * of stars. So it is held only while there is memory to spare, and integrated again, to the same
 * bits, when it is needed after that.
 */
public final class StarModel {
  private final Barotrope barotrope;
  private final BarotropeState centre;
  private final double tolerance;
  private final double mass;
  private final double baryonMass;
  private final double radius;
  private volatile Reference<Interior> interior;
  private volatile @Nullable Reference<Profile> profile;
  private volatile boolean oneOfMany;

  /** Integrates the star around a centre, to a relative accuracy. */
  public StarModel(Barotrope barotrope, BarotropeState centre, double tolerance) {
    this.barotrope = barotrope;
    this.centre = centre;
    this.tolerance = tolerance;
    Interior solved = integrate();
    mass = solved.mass();
    baryonMass = Profile.baryonMass(solved);
    radius = solved.radius();
    interior = new SoftReference<>(solved);
  }

  public Barotrope barotrope() {
    return barotrope;
  }

  public BarotropeState centre() {
    return centre;
  }

  /** Returns the central pseudo-enthalpy, which orders the stars of a barotrope. */
  public double centralEnthalpy() {
    return centre.pseudoEnthalpy();
  }

  public double mass() {
    return mass;
  }

  public double baryonMass() {
    return baryonMass;
  }

  public double radius() {
    return radius;
  }

  public Interior interior() {
    Interior known = interior.get();
    if (known == null) {
      known = integrate();
      interior = hold(known);
    }
    return known;
  }

  public Profile profile() {
    Reference<Profile> held = profile;
    Profile known = held == null ? null : held.get();
    if (known == null) {
      known = new Profile(interior());
      profile = hold(known);
    }
    return known;
  }

  /** Frees the interior of a star that is unlikely to be looked into. */
  public void releaseInterior() {
    interior.clear();
  }

  /**
   * Keeps the interior from now on only until the next garbage collection. Thousands of interiors
   * that go only when the heap is full would have the collector run all the time.
   */
  public StarModel asOneOfMany() {
    oneOfMany = true;
    interior = new WeakReference<>(interior());
    return this;
  }

  private <T> Reference<T> hold(T value) {
    return oneOfMany ? new WeakReference<>(value) : new SoftReference<>(value);
  }

  private Interior integrate() {
    return new StructureIntegrator(barotrope, centre, tolerance)
        .integrate(StructureIntegrator.FIRST_STEP);
  }
}
