package org.nuleak.tov.internal.structure;

import static org.nuleak.tov.internal.structure.Collocation.NODES;

/**
 * How a star changes with its central pseudo-enthalpy H_c, from the {@link TovEquations} linearised
 * at fixed H. The unknowns are u = ∂x/∂H_c and w = x ∂q/∂H_c. Their equations need no sound speed
 * and hold across density jumps.
 *
 * <p>A radial mode changes its stability at each extremum of the mass. One more is unstable if the
 * curve (R, M) turns counter-clockwise there, and one fewer if it turns clockwise (Bardeen, Thorne
 * &amp; Meltzer 1966, ApJ 145, 505). So their number is that of the half turns which the vector
 * (δr, δm) makes between the centre and the surface, and a single star tells it.
 *
 * @param massSlope d ln M/d ln H_c
 * @param unstableModes the number of unstable radial modes, with the matter on its barotrope
 */
public record SequenceTangent(double massSlope, int unstableModes) {
  private static final int MAX_SWEEPS = 200;

  /** The change in a sweep, relative to the solution, at which the iteration ends. */
  private static final double SETTLED = 1e-12;

  public static SequenceTangent of(Interior interior) {
    Node origin = interior.origin();
    Variation face = new Variation(2 / origin.activeMassOverCube(), 0);
    HalfTurns turns = new HalfTurns(face.radius(), face.mass(origin.massOverCube()));
    Variation[] nodes = new Variation[NODES];
    for (Step step : interior.steps()) {
      face = across(interior, step, face, nodes);
      for (int i = 0; i < NODES; i++) {
        turns.moveTo(nodes[i].radius(), nodes[i].mass(step.nodes().get(i).massOverCube()));
      }
      turns.moveTo(face.radius(), face.mass(step.massOverCube().end()));
    }
    double centralEnthalpy = interior.steps().get(0).inner();
    double radius = interior.radius();
    return new SequenceTangent(centralEnthalpy * turns.mass / (radius * radius), turns.count);
  }

  /** Fills in the solution at the nodes of a step, and returns that on its outer face. */
  private static Variation across(
      Interior interior, Step step, Variation start, Variation[] nodes) {
    Equations[] equations = new Equations[NODES];
    double[] rateOfU = new double[NODES];
    double[] rateOfW = new double[NODES];
    for (int i = 0; i < NODES; i++) {
      equations[i] = Equations.at(step.nodes().get(i), step.halfWidth());
      nodes[i] = start;
    }
    double q = step.massOverCube().end();
    for (int sweep = 0; sweep < MAX_SWEEPS; sweep++) {
      double change = 0;
      double size = 0;
      for (int i = 0; i < NODES; i++) {
        Variation next =
            equations[i].implicit(
                start.u + Collocation.fromOthers(i, rateOfU),
                start.w + Collocation.fromOthers(i, rateOfW),
                Collocation.ownWeight(i));
        rateOfU[i] = equations[i].uu * next.u + equations[i].uw * next.w;
        rateOfW[i] = equations[i].wu * next.u + equations[i].ww * next.w;
        change += q * Math.abs(next.u - nodes[i].u) + Math.abs(next.w - nodes[i].w);
        size += q * Math.abs(next.u) + Math.abs(next.w);
        nodes[i] = next;
      }
      if (change <= SETTLED * size) {
        return new Variation(
            Collocation.integrate(start.u, rateOfU).end(),
            Collocation.integrate(start.w, rateOfW).end());
      }
    }
    throw interior.unsettled(step);
  }

  private record Variation(double u, double w) {
    /** x ∂(ln r)/∂H_c = u/2. */
    double radius() {
      return u / 2;
    }

    /** x ∂(ln m)/∂H_c = w/q + 3u/2. */
    double mass(double q) {
      return w / q + 1.5 * u;
    }
  }

  /** The coefficients of du/dt = uu·u + uw·w and dw/dt = wu·u + ww·w at one node. */
  private record Equations(double uu, double uw, double wu, double ww) {
    /**
     * With L = d(ln r)/dt, A = q + 4πP and S = 4πe − 3q:
     *
     * <pre>
     * du/dt = −2L [2x e^(2λ)(qu + w) + w/A],      dw/dt = S (½ du/dt − Lu) − Lw.
     * </pre>
     */
    static Equations at(Node node, double fall) {
      double l = fall / node.lapseSlope();
      double s = TovEquations.massOverCubeSlope(node.massOverCube(), node.matter().energyDensity());
      double curvature = 2 * node.radiusSquared() * node.radialMetric();
      double uu = -2 * l * curvature * node.massOverCube();
      double uw = -2 * l * (curvature + 1 / node.activeMassOverCube());
      return new Equations(uu, uw, s * (uu / 2 - l), s * uw / 2 - l);
    }

    /** Solves (u, w) = known + weight · d(u, w)/dt by Cramer's rule. */
    Variation implicit(double knownU, double knownW, double weight) {
      double diagonalU = 1 - weight * uu;
      double diagonalW = 1 - weight * ww;
      double determinant = diagonalU * diagonalW - weight * weight * uw * wu;
      return new Variation(
          (diagonalW * knownU + weight * uw * knownW) / determinant,
          (diagonalU * knownW + weight * wu * knownU) / determinant);
    }
  }

  /** Counts the crossings of the axis δm = 0: counter-clockwise ones less clockwise ones. */
  private static final class HalfTurns {
    private double radius;
    private double mass;
    private int count;

    HalfTurns(double radius, double mass) {
      this.radius = radius;
      this.mass = mass;
    }

    void moveTo(double nextRadius, double nextMass) {
      if ((nextMass > 0) != (mass > 0)) {
        count += radius * nextMass - mass * nextRadius > 0 ? 1 : -1;
      }
      radius = nextRadius;
      mass = nextMass;
    }
  }
}
