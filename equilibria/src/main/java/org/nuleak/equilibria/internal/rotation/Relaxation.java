package org.nuleak.equilibria.internal.rotation;

import java.util.List;
import java.util.Optional;
import org.nuleak.equilibria.internal.matter.Matter;
import org.nuleak.equilibria.internal.spectral.AndersonMixing;
import org.nuleak.equilibria.internal.spectral.Grid;
import org.nuleak.equilibria.internal.spectral.Matrices;

/** Iterates the field equations, the first integral and the surface to their common solution. */
public final class Relaxation {
  private static final int MAX_ITERATIONS = 400;
  private static final int MIXING_DEPTH = 60;

  /** An iteration is given up when its residual has not halved for this long. */
  private static final int PATIENCE = 60;

  /** The surface moves by at most this much of its radius in one step. */
  private static final double LONGEST_MOVE = 0.05;

  private final Matter matter;
  private final RotationProfile.Family law;

  public Relaxation(Matter matter, RotationProfile.Family law) {
    this.matter = matter;
    this.law = law;
  }

  /**
   * Returns the star that continues another one to a new grid, central H and rotation, or nothing
   * if the iteration does not converge.
   */
  public Optional<Equilibrium> from(
      Equilibrium near, Grid grid, double centralEnthalpy, Condition condition, double tolerance) {
    Unknowns start = near.unknowns.on(grid);
    double fraction = near.globals().keplerFraction();
    if (condition instanceof Condition.KeplerFraction wanted && fraction > 0) {
      for (double[] row : start.drag) {
        Matrices.scale(row, wanted.value() / fraction);
      }
    } else if (condition instanceof Condition.AxisRatio ratio) {
      flatten(start, Math.log(ratio.value()));
    }
    return solve(start, centralEnthalpy, condition, tolerance);
  }

  /** Moves the pole to g = logRatio, and the rest of the surface in proportion. */
  private static void flatten(Unknowns star, double logRatio) {
    double pole = star.shape[0];
    double[] change = new double[star.shape.length];
    for (int j = 0; j < change.length; j++) {
      double sin = star.grid.angular().sin(j);
      change[j] = (logRatio - pole) * (pole < -0.01 ? star.shape[j] / pole : 1 - sin * sin);
    }
    star.moveSurface(change);
  }

  /** Iterates until no unknown changes by more than a tolerance, relative to its size. */
  public Optional<Equilibrium> solve(
      Unknowns start, double centralEnthalpy, Condition condition, double tolerance) {
    double depth = -start.grid.atCentre(start.nu);
    double spin = condition instanceof Condition.KeplerFraction f && f.value() > 0 ? f.value() : 1;
    double[] sizes = {depth, depth * spin, depth, depth};
    AndersonMixing mixing = new AndersonMixing(MIXING_DEPTH);
    double[] current = start.packed(sizes);
    double record = Double.POSITIVE_INFINITY;
    int recordAt = 0;
    for (int n = 0; n < MAX_ITERATIONS && n - recordAt < PATIENCE; n++) {
      Unknowns unknowns = Unknowns.unpacked(start.grid, current, sizes);
      Metric metric = new Metric(unknowns);
      Flow flow = new Flow(metric, law, condition);
      double[][] enthalpy = fittedEnthalpy(metric.grid, flow.enthalpy, centralEnthalpy);
      if (!Double.isFinite(enthalpy[0][0])) {
        break;
      }
      double[] image = step(unknowns, metric, flow, enthalpy, centralEnthalpy).packed(sizes);
      double[] residual = image.clone();
      Matrices.addMultiple(residual, -1, current);
      double change = 0;
      for (double value : residual) {
        change = Math.max(change, Math.abs(value));
      }

      if (change <= tolerance) {
        return Optional.of(new Equilibrium(unknowns, metric, flow, matter, centralEnthalpy));
      } else if (!Double.isFinite(change)) {
        break;
      } else if (change < record / 2) {
        record = change;
        recordAt = n;
      }
      current = mixing.next(image, residual);
    }
    return Optional.empty();
  }

  /** Returns H, bent to be 0 on the surface and H_c at the centre, as it is once converged. */
  private static double[][] fittedEnthalpy(Grid grid, double[][] enthalpy, double central) {
    double[][] fitted = Matrices.copy(enthalpy);
    double factor = central / grid.atCentre(enthalpy);
    for (int i = 0; i < fitted.length; i++) {
      double xi = grid.radial().node(i);
      Matrices.addMultiple(fitted[i], -xi * xi, enthalpy[fitted.length - 1]);
      Matrices.scale(fitted[i], factor);
    }
    return fitted;
  }

  private Unknowns step(
      Unknowns old, Metric metric, Flow flow, double[][] enthalpy, double centralEnthalpy) {
    List<double[][]> potentials =
        new FieldEquations(metric, flow, matter, enthalpy).improvedPotentials();
    double[][] nu = potentials.get(0);
    int surface = metric.surface();
    // The source of ν grows as r_e², so scaling both gives the centre its H.
    double growth =
        centralEnthalpy / (nu[surface][0] + flow.enthalpy[surface][0] - old.grid.atCentre(nu));
    for (double[] row : nu) {
      Matrices.scale(row, growth);
    }
    Unknowns next =
        new Unknowns(old.grid, potentials, old.shape.clone(), old.radius * Math.sqrt(growth));
    next.moveSurface(surfaceStep(metric, flow));
    return next;
  }

  /**
   * Returns Newton's step δg = −H/DH. Near a cusp DH tends to 0, and half of gravity's Dν stands in
   * for it, since longer steps diverge.
   */
  private static double[] surfaceStep(Metric metric, Flow flow) {
    int surface = metric.surface();
    double[] slopes = metric.grid.logDerivativeAtSurface(flow.enthalpy);
    double[] change = new double[slopes.length];
    for (int j = 0; j < change.length - 1; j++) {
      double excess = flow.enthalpy[surface][j];
      double gravity = Math.abs(metric.nu.radial(surface, j));
      double slope = Math.max(-slopes[j], gravity / 2);
      change[j] = Math.max(-LONGEST_MOVE, Math.min(LONGEST_MOVE, excess / slope));
    }
    return change;
  }
}
