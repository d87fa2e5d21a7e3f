package org.nuleak.simulation.internal.evolution;

import org.nuleak.spacetime.ApparentHorizon;
import org.nuleak.spacetime.Vector3;

/**
 * The apparent horizon of a black hole as it was last seen, in code units.
 *
 * @param formationTime when it was first found, or the first of those that it has swallowed
 * @param radius its mean coordinate radius; that sphere counts as the interior of the hole
 */
public record FoundHorizon(
    double formationTime, double mass, double spin, Vector3 centre, double radius) {
  public static FoundHorizon of(ApparentHorizon horizon, double time) {
    return new FoundHorizon(
        time, horizon.mass(), horizon.spin().norm(), horizon.centre(), horizon.meanRadius());
  }

  boolean contains(double x, double y, double z) {
    double dx = x - centre.x();
    double dy = y - centre.y();
    double dz = z - centre.z();
    return dx * dx + dy * dy + dz * dz < radius * radius;
  }

  /** Returns whether either holds the other's centre. */
  boolean isSameHoleAs(FoundHorizon other) {
    return centre.minus(other.centre).norm() < Math.max(radius, other.radius);
  }

  FoundHorizon formedAt(double time) {
    return new FoundHorizon(time, mass, spin, centre, radius);
  }
}
