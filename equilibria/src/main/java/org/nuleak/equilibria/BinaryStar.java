package org.nuleak.equilibria;

import org.nuleak.eos.BarotropeState;
import org.nuleak.equilibria.internal.binary.DeformedStar;
import org.nuleak.tov.Star;

/**
 * One star of a {@link Binary}. Lengths are coordinate lengths in code units. Immutable and
 * thread-safe.
 */
public final class BinaryStar {
  private final DeformedStar star;
  private final double axis;

  BinaryStar(DeformedStar star, double axis) {
    this.star = star;
    this.axis = axis;
  }

  /** Returns the static star of the same baryon mass, with its radius and tidal deformability. */
  public Star isolated() {
    return star.body().isolated();
  }

  /** Returns the gravitational mass in isolation, in M☉. */
  public double mass() {
    return isolated().mass();
  }

  /** Returns the baryon mass in M☉: the baryon number times the barotrope's formal baryon mass. */
  public double baryonMass() {
    return isolated().baryonMass();
  }

  /** Returns the state at the centre, which is the densest. */
  public BarotropeState centre() {
    return isolated()
        .barotrope()
        .atPseudoEnthalpy(
            isolated().barotrope().pseudoEnthalpyRange().clamp(star.centralEnthalpy()));
  }

  /** Returns the central rest-mass density, in code units. */
  public double centralDensity() {
    return centre().density();
  }

  /** Returns the x of the centre, whose y and z are 0. */
  public double position() {
    return star.body().centre() - axis;
  }

  /** Returns the distance from the centre to the surface, towards the companion. */
  public double frontRadius() {
    return star.frontRadius();
  }

  /** Returns the distance from the centre to the surface, away from the companion. */
  public double backRadius() {
    return star.backRadius();
  }

  /** Returns the distance from the centre to the surface along z. */
  public double polarRadius() {
    return star.polarRadius();
  }

  /**
   * Returns χ, the slope of H at the surface towards the companion over that at the pole. It is 1
   * for a sphere, and 0 when a cusp forms and mass is shed.
   */
  public double cuspIndicator() {
    return star.cuspIndicator();
  }
}
