package org.nuleak.simulation.internal.evolution;

import org.nuleak.spacetime.ApparentHorizon;
import org.nuleak.spacetime.Vector3;

/**
 * A black hole as it was last seen, in code units.
 *
 * @param formationTime when its horizon was first found
 * @param radius the horizon's mean coordinate radius; that sphere counts as the hole's interior
 */
public record Hole(double formationTime, double mass, double spin, Vector3 centre, double radius) {
  static Hole of(ApparentHorizon horizon, double formationTime) {
    return new Hole(
        formationTime,
        horizon.mass(),
        horizon.spin().norm(),
        horizon.centre(),
        horizon.meanRadius());
  }

  public boolean contains(double x, double y, double z) {
    double dx = x - centre.x();
    double dy = y - centre.y();
    double dz = z - centre.z();
    return dx * dx + dy * dy + dz * dz < radius * radius;
  }
}
