package org.nuleak.equilibria.internal.binary;

import org.nuleak.tov.Star;

/**
 * One of the two stars as it is asked for.
 *
 * @param isolated the static star of its baryon mass
 * @param centre the x of its greatest density
 * @param companionMass the other star's gravitational mass in isolation
 */
public record Body(Star isolated, double centre, double companionMass) {
  /** No star reaches farther from its centre than so many times its radius. */
  private static final double GREATEST_STRETCH = 1.8;

  /** Returns m/2d, which the companion adds to ψ here and takes from αψ. */
  double companionPotential() {
    return companionMass / (2 * Math.abs(towardsCompanion()));
  }

  /** Returns the coordinate radius without tides: the companion's ψ² shrinks it. */
  double radius() {
    return isolated.isotropicRadius() / Math.pow(1 + companionPotential(), 2);
  }

  /** Returns the distance from the centre within which matter is looked for. */
  double reach() {
    return GREATEST_STRETCH * radius();
  }

  /** Returns the x of the companion's centre, measured from this one. */
  double towardsCompanion() {
    return -2 * centre;
  }
}
