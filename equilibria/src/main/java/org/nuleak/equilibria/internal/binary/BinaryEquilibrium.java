package org.nuleak.equilibria.internal.binary;

import java.util.List;
import java.util.stream.DoubleStream;

/** A binary whose iteration has converged on one pair of grids. Immutable. */
public final class BinaryEquilibrium {
  private final BinaryUnknowns unknowns;
  private final List<DeformedStar> stars;
  private final Charges charges;

  BinaryEquilibrium(BinaryUnknowns unknowns, List<DeformedStar> stars, Charges charges) {
    this.unknowns = unknowns;
    this.stars = stars;
    this.charges = charges;
  }

  BinaryUnknowns unknowns() {
    return unknowns;
  }

  public List<DeformedStar> stars() {
    return stars;
  }

  public Charges charges() {
    return charges;
  }

  public OrbitalMotion orbit() {
    return unknowns.orbit();
  }

  public double separation() {
    return unknowns.separation();
  }

  /** Returns the metric at a point, given with x from the middle between the stars. */
  public ConformalMetric metric(double x, double y, double z) {
    return unknowns.metric(0, new double[] {x, y, z});
  }

  /** Returns the lesser χ of the two stars, which is 0 if one sheds mass or they overlap. */
  double cuspIndicator() {
    boolean apart = stars.get(0).frontRadius() + stars.get(1).frontRadius() < separation();
    return apart ? Math.min(stars.get(0).cuspIndicator(), stars.get(1).cuspIndicator()) : 0;
  }

  /** Returns the largest relative difference in Ω, M_ADM, J and the central H. */
  double differenceFrom(BinaryEquilibrium other) {
    return DoubleStream.of(
            other.orbit().angularVelocity() / orbit().angularVelocity(),
            other.charges.admMass() / charges.admMass(),
            other.charges.angularMomentum() / charges.angularMomentum(),
            other.stars.get(0).centralEnthalpy() / stars.get(0).centralEnthalpy(),
            other.stars.get(1).centralEnthalpy() / stars.get(1).centralEnthalpy())
        .map(ratio -> Math.abs(ratio - 1))
        .max()
        .orElseThrow();
  }
}
