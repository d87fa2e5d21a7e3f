package org.nuleak.equilibria.internal.binary;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.nuleak.equilibria.internal.binary.IrrotationalFlow.Motion;

/** One star of a binary that has converged: its shape, and its fluid at any point. Immutable. */
public final class DeformedStar {
  /** The step in which the surface is looked for, in radii. */
  private static final double STEP = 0.004;

  private final BinaryUnknowns unknowns;
  private final Body body;
  private final IrrotationalFlow flow;
  private final double centralEnthalpy;
  private final Crossing front;
  private final Crossing back;
  private final Crossing pole;

  /**
   * The fluid at a point in the star.
   *
   * @param enthalpy H
   * @param motion its velocity
   */
  public record Fluid(double enthalpy, Motion motion) {}

  /**
   * Where a ray leaves the star.
   *
   * @param radius the distance of the surface
   * @param slope −∂H/∂r there, or 0 if H rises again before it reaches 0
   * @param vacuumEnd a distance a little larger, up to which H stays below 0
   */
  private record Crossing(double radius, double slope, double vacuumEnd) {}

  DeformedStar(BinaryUnknowns unknowns, int star, double centralEnthalpy) {
    this.unknowns = unknowns;
    this.centralEnthalpy = centralEnthalpy;
    body = unknowns.bodies().get(star);
    flow = unknowns.flow(star);
    double inward = Math.signum(body.towardsCompanion());
    front = crossing(r -> enthalpy(new double[] {inward * r, 0, 0}));
    back = crossing(r -> enthalpy(new double[] {-inward * r, 0, 0}));
    pole = crossing(r -> enthalpy(new double[] {0, 0, r}));
  }

  private double enthalpy(double[] offset) {
    Motion motion = flow.at(unknowns.metric(body.centre(), offset), offset);
    return centralEnthalpy + flow.enthalpyFromCentre(motion, offset);
  }

  private Crossing crossing(DoubleUnaryOperator enthalpy) {
    double step = STEP * body.radius();
    double inside = 0;
    double r = 0;
    for (double last = centralEnthalpy;
        r < body.reach() && (last > 0 || r < 1.1 * inside);
        r += step) {
      double next = enthalpy.applyAsDouble(r + step);
      if (!(next < last)) {
        break;
      }
      inside = next > 0 ? r + step : inside;
      last = next;
    }
    if (inside == r) {
      return new Crossing(r, 0, r);
    }
    double surface =
        new BrentSolver(1e-12, 0).solve(200, enthalpy::applyAsDouble, inside, inside + step);
    double fall =
        enthalpy.applyAsDouble(surface - step / 8) - enthalpy.applyAsDouble(surface + step / 8);
    return new Crossing(surface, Math.max(0, fall / (step / 4)), r);
  }

  public Body body() {
    return body;
  }

  public double centralEnthalpy() {
    return centralEnthalpy;
  }

  /** Returns the coordinate radius towards the companion. */
  public double frontRadius() {
    return front.radius;
  }

  public double backRadius() {
    return back.radius;
  }

  public double polarRadius() {
    return pole.radius;
  }

  /** Returns χ, the slope of H at the surface towards the companion over that at the pole. */
  public double cuspIndicator() {
    return front.slope == 0 ? 0 : front.slope / pole.slope;
  }

  /**
   * Returns the fluid at a point, given with x from the middle between the stars. Beyond the
   * Lagrange points H is positive again, and the nearest of them lies towards the companion.
   */
  public Optional<Fluid> at(ConformalMetric metric, double x, double y, double z) {
    double[] offset = {x - body.centre(), y, z};
    if (offset[0] * offset[0] + y * y + z * z > front.vacuumEnd * front.vacuumEnd) {
      return Optional.empty();
    }
    Motion motion = flow.at(metric, offset);
    double enthalpy = centralEnthalpy + flow.enthalpyFromCentre(motion, offset);
    return enthalpy > 0 ? Optional.of(new Fluid(enthalpy, motion)) : Optional.empty();
  }
}
