package org.nuleak.spacetime;

import java.util.Locale;
import org.nuleak.spacetime.internal.surface.Shape;

/**
 * A marginally outer trapped surface that a {@link HorizonFinder} found, with G = c = M☉ = 1. Radii
 * and positions are coordinate values. Immutable and thread-safe.
 */
public final class ApparentHorizon {
  private final Shape shape;
  private final double area;
  private final Vector3 angularMomentum;

  ApparentHorizon(Shape shape, double area, Vector3 angularMomentum) {
    this.shape = shape;
    this.area = area;
    this.angularMomentum = angularMomentum;
  }

  /** Returns the proper area A, in M☉². */
  public double area() {
    return area;
  }

  /** Returns √(A/16π), in M☉. */
  public double irreducibleMass() {
    return Math.sqrt(area / (16 * Math.PI));
  }

  /** Returns Christodoulou's mass, M² = M_irr² + J²/4M_irr², in M☉. */
  public double mass() {
    return Math.hypot(irreducibleMass(), angularMomentum.norm() / (2 * irreducibleMass()));
  }

  /**
   * Returns J in M☉², measured with the coordinate rotations about the centre. It is exact where
   * one of them is a symmetry of the horizon, and otherwise depends a little on the coordinates.
   */
  public Vector3 angularMomentum() {
    return angularMomentum;
  }

  /** Returns the dimensionless spin J/M². */
  public Vector3 spin() {
    return angularMomentum.times(1 / (mass() * mass()));
  }

  /** Returns the point about which the radius has no dipole. */
  public Vector3 centre() {
    return shape.centre();
  }

  /** Returns the distance from the centre to the horizon, averaged over directions. */
  public double meanRadius() {
    return shape.meanRadius();
  }

  /** Returns the distance from the centre to the horizon along a vector of any positive length. */
  public double radius(Vector3 direction) {
    Arguments.positive("length of the direction", direction.norm());
    return shape.radius(direction);
  }

  /** Returns whether a position lies inside. This is quick except very near the horizon. */
  public boolean contains(Vector3 position) {
    return shape.contains(position);
  }

  Shape shape() {
    return shape;
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "horizon of mass %.5f, spin %.4f and mean radius %.4f",
        mass(),
        spin().norm(),
        meanRadius());
  }
}
