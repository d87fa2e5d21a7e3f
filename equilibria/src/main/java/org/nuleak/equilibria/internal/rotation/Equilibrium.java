package org.nuleak.equilibria.internal.rotation;

import java.util.Arrays;
import org.nuleak.equilibria.internal.matter.Matter;
import org.nuleak.equilibria.internal.spectral.Grid;

/** A star whose iteration has converged on one grid. Immutable. */
public final class Equilibrium {
  final Unknowns unknowns;
  final Matter matter;
  final RotationProfile profile;
  final double firstIntegral;
  private final double centralEnthalpy;
  private final double greatestEnthalpy;
  private final GlobalQuantities globals;
  private final double virialError2;
  private final double virialError3;

  Equilibrium(Unknowns unknowns, Metric metric, Flow flow, Matter matter, double centralEnthalpy) {
    this.unknowns = unknowns;
    this.matter = matter;
    this.centralEnthalpy = centralEnthalpy;
    profile = flow.profile;
    firstIntegral = flow.constant;
    greatestEnthalpy =
        Arrays.stream(flow.enthalpy).flatMapToDouble(Arrays::stream).max().orElseThrow();
    globals = GlobalQuantities.of(metric, flow, matter);
    FieldEquations equations = new FieldEquations(metric, flow, matter, flow.enthalpy);
    virialError2 = Math.abs(1 - equations.virialFactor());
    virialError3 = equations.virialError3();
  }

  public Grid grid() {
    return unknowns.grid;
  }

  public double centralEnthalpy() {
    return centralEnthalpy;
  }

  /** Returns the greatest H at a node, which differential rotation can move off the centre. */
  public double greatestEnthalpy() {
    return greatestEnthalpy;
  }

  public GlobalQuantities globals() {
    return globals;
  }

  public double axisRatio() {
    return Math.exp(unknowns.shape[0]);
  }

  public double coordinateRadius() {
    return unknowns.radius;
  }

  public double virialError2() {
    return virialError2;
  }

  public double virialError3() {
    return virialError3;
  }
}
