package org.nuleak.equilibria;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.nuleak.core.Units;
import org.nuleak.eos.Barotrope;
import org.nuleak.equilibria.internal.binary.BinaryEquilibrium;
import org.nuleak.equilibria.internal.binary.ConformalMetric;
import org.nuleak.equilibria.internal.binary.DeformedStar;
import org.nuleak.equilibria.internal.matter.Matter;

/**
 * Two irrotational stars in orbit, made by {@link Binaries}. They turn anticlockwise about the z
 * axis, and lie on the x axis with the first at x &gt; 0. Code units, G = c = M☉ = 1, and
 * conformally flat coordinates. Immutable and thread-safe.
 *
 * <p>The data are symmetric under z → −z, and for equal masses under a half turn about z.
 */
public final class Binary {
  private final Matter matter;
  private final BinaryEquilibrium model;
  private final double error;
  private final List<String> notes;

  Binary(Matter matter, BinaryEquilibrium model, double error, List<String> notes) {
    this.matter = matter;
    this.model = model;
    this.error = error;
    this.notes = notes;
  }

  /** Returns the matter that the stars are made of. */
  public Barotrope barotrope() {
    return matter.barotrope();
  }

  /** Returns the two stars, in the order in which their masses were given. */
  public List<BinaryStar> stars() {
    return model.stars().stream().map(star -> new BinaryStar(star, model.orbit().axis())).toList();
  }

  /** Returns the coordinate distance d between the stars' centres, in code units. */
  public double separation() {
    return model.separation();
  }

  /** Returns ḋ, in units of c. */
  public double radialVelocity() {
    return model.orbit().expansionRate() * separation();
  }

  /** Returns the orbit's Ω as seen from infinity, in code units. */
  public double angularVelocity() {
    return model.orbit().angularVelocity();
  }

  /** Returns the orbital frequency in Hz, which is half that of the gravitational waves. */
  public double orbitalHz() {
    return angularVelocity() / (2 * Math.PI * Units.TIME_S);
  }

  /** Returns the ADM mass, in M☉. */
  public double admMass() {
    return model.charges().admMass();
  }

  /** Returns the Komar mass in M☉, which in an exact equilibrium equals the ADM mass. */
  public double komarMass() {
    return model.charges().komarMass();
  }

  /** Returns the ADM mass less the stars' masses in isolation, in M☉; it is negative. */
  public double bindingEnergy() {
    return admMass() - stars().stream().mapToDouble(BinaryStar::mass).sum();
  }

  /** Returns the ADM angular momentum J, in G M☉²/c. */
  public double angularMomentum() {
    return model.charges().angularMomentum();
  }

  /** Returns the size of the ADM momentum in M☉c, with which the centre of mass will drift. */
  public double linearMomentum() {
    return Math.hypot(model.charges().momentumX(), model.charges().momentumY());
  }

  /**
   * Returns an estimate of the relative error: the largest change of Ω, the ADM mass, J and the
   * central H between the last two grids, or the two masses' difference if larger. It is no bound.
   */
  public double errorEstimate() {
    return error;
  }

  /**
   * Returns sentences for the user: that the accuracy falls short of the tolerance, and what {@link
   * org.nuleak.tov.Tov#notes} says of the stars in isolation. Most binaries have none.
   */
  public List<String> notes() {
    return notes;
  }

  /**
   * Returns the 3+1 data and the fluid at Cartesian coordinates in code units, whose origin is on
   * the axis of the orbit. It sums the series, so nothing is interpolated.
   *
   * @throws org.nuleak.core.InputException if a coordinate is not finite
   */
  public BinaryPoint at(double x, double y, double z) {
    Points.requireFinite(x, y, z);
    double fromMiddle = x + model.orbit().axis();
    ConformalMetric metric = model.metric(fromMiddle, y, z);
    for (DeformedStar star : model.stars()) {
      Optional<DeformedStar.Fluid> fluid = star.at(metric, fromMiddle, y, z);
      if (fluid.isPresent()) {
        return new BinaryPoint(metric, matter.at(fluid.get().enthalpy()), fluid.get().motion());
      }
    }
    return new BinaryPoint(metric, null, null);
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "binary of %s: %.6g + %.6g Msun at %.6g km, orbit %.6g Hz, ADM mass %.6g Msun, J %.6g",
        barotrope().name(),
        stars().get(0).mass(),
        stars().get(1).mass(),
        Units.lengthToKm(separation()),
        orbitalHz(),
        admMass(),
        angularMomentum());
  }
}
