package org.nuleak.simulation.internal.outflow;

import org.nuleak.spacetime.Vector3;

/**
 * The matter at one place, in code units.
 *
 * @param velocity dxⁱ/dt
 * @param conservedDensity √γ ρW
 * @param orbitalEnergy −u_t
 * @param relativeEnthalpy h over its {@link LeastEnthalpy least value}
 */
record FluidElement(
    Vector3 position,
    Vector3 velocity,
    double conservedDensity,
    double density,
    double temperature,
    double electronFraction,
    double entropy,
    double orbitalEnergy,
    double relativeEnthalpy) {

  /** Returns the angle to the nearer half of the z axis, in degrees. */
  double polarAngle() {
    double fromAxis = Math.sqrt(position.x() * position.x() + position.y() * position.y());
    return Math.toDegrees(StrictMath.atan2(fromAxis, Math.abs(position.z())));
  }
}
