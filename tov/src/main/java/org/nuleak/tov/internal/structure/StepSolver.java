package org.nuleak.tov.internal.structure;

import static org.nuleak.tov.internal.structure.Collocation.NODES;

import java.util.Arrays;
import java.util.List;
import org.nuleak.eos.Barotrope;
import org.nuleak.eos.BarotropeState;

/** Solves the {@link TovEquations} across one shell at a time, by {@link Collocation}. */
final class StepSolver {
  private static final int MAX_SWEEPS = 40;

  private final Barotrope barotrope;

  /** The relative change of a node in a sweep at which the iteration has converged. */
  private final double settled;

  private final BarotropeState[] matter = new BarotropeState[NODES];
  private final double[] x = new double[NODES];
  private final double[] q = new double[NODES];
  private final double[] rateOfX = new double[NODES];
  private final double[] rateOfQ = new double[NODES];

  /**
   * The boundary between two shells.
   *
   * @param pseudoEnthalpy H
   * @param x r²
   * @param q m/r³
   */
  record Face(double pseudoEnthalpy, double x, double q) {}

  StepSolver(Barotrope barotrope, double tolerance) {
    this.barotrope = barotrope;
    settled = Math.max(0.1 * tolerance, 2e-15);
  }

  /**
   * Solves the collocation equations from a face out to a pseudo-enthalpy by Gauss-Seidel sweeps.
   * Returns the relative error of the enclosed mass, or infinity if they do not converge.
   */
  double attempt(Face inner, double outer) {
    double halfWidth = (inner.pseudoEnthalpy() - outer) / 2;
    for (int i = 0; i < NODES; i++) {
      matter[i] = barotrope.atPseudoEnthalpy(outer + (1 - Collocation.point(i)) * halfWidth);
    }
    Arrays.fill(x, inner.x());
    Arrays.fill(q, inner.q());
    Arrays.fill(rateOfX, 0);
    Arrays.fill(rateOfQ, 0);
    for (int sweep = 0; sweep < MAX_SWEEPS; sweep++) {
      double change = 0;
      for (int i = 0; i < NODES; i++) {
        change += solveNode(i, inner, halfWidth);
      }
      if (!(change > NODES * settled)) {
        return change >= 0 ? massError() : Double.POSITIVE_INFINITY;
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  /** Returns the solution that {@link #attempt} has just found for these arguments. */
  Step solution(Face inner, double outer) {
    Node[] nodes = new Node[NODES];
    for (int i = 0; i < NODES; i++) {
      nodes[i] = new Node(matter[i], x[i], q[i]);
    }
    return new Step(
        inner.pseudoEnthalpy(),
        outer,
        List.of(nodes),
        Collocation.integrate(inner.x(), rateOfX),
        Collocation.integrate(inner.q(), rateOfQ));
  }

  /** Returns the relative change of the node, or NaN if it has left the physical range. */
  private double solveNode(int i, Face inner, double fall) {
    double weight = Collocation.ownWeight(i);
    double pressure = matter[i].pressure();
    double knownX = inner.x() + Collocation.fromOthers(i, rateOfX);
    double newX = TovEquations.implicitRadiusSquared(knownX, weight, q[i], pressure, fall);
    rateOfX[i] = TovEquations.radiusSquaredRate(newX, q[i], pressure, fall);

    double energyDensity = matter[i].energyDensity();
    double logRadiusRate = TovEquations.logRadiusRate(newX, rateOfX[i]);
    double knownQ = inner.q() + Collocation.fromOthers(i, rateOfQ);
    double newQ = TovEquations.implicitMassOverCube(knownQ, weight, energyDensity, logRadiusRate);
    rateOfQ[i] = logRadiusRate * TovEquations.massOverCubeSlope(newQ, energyDensity);

    double change = Math.abs(newX - x[i]) / newX + Math.abs(newQ - q[i]) / newQ;
    x[i] = newX;
    q[i] = newQ;
    return newX > 0 && newQ > 0 && rateOfX[i] > 0 ? change : Double.NaN;
  }

  /** δm/m for m = q x^(3/2). */
  private double massError() {
    return 1.5 * Collocation.error(rateOfX) / x[NODES - 1]
        + Collocation.error(rateOfQ) / q[NODES - 1];
  }
}
