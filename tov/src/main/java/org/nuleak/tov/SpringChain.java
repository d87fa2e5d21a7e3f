package org.nuleak.tov;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.nuleak.core.ComputationException;
import org.nuleak.eos.Barotrope.Breakpoint;

/**
 * The {@link Pulsation} equation as a chain of masses and springs: finite elements of second order
 * with lumped masses, whose faces include every kink and jump of the barotrope.
 *
 * <p>Counting sign changes along the chain tells how many modes lie below a frequency, so no mode
 * is missed or misnumbered. The recurrences carry the force Πζ', and so subtract no large numbers
 * even though Π falls by thirty decades towards the surface.
 */
final class SpringChain {
  private static final int ELEMENTS = 4000;
  private static final double[] GAUSS_POINTS = {
    (1 - 1 / Math.sqrt(3)) / 2, (1 + 1 / Math.sqrt(3)) / 2
  };

  private final Interior interior;
  private final Pulsation pulsation;
  private final double surfaceLapse;

  /** The first bead is the centre, which stays at rest. */
  private final List<Bead> beads = new ArrayList<>();

  /** A face between elements, with the spring on its inner side. */
  private static final class Bead {
    final double radius;
    double compliance;
    double inertia;
    double drive;

    Bead(double radius) {
      this.radius = radius;
    }

    double load(double eigenvalue) {
      return drive + eigenvalue * inertia;
    }
  }

  SpringChain(Interior interior, Pulsation pulsation) {
    this.interior = interior;
    this.pulsation = pulsation;
    surfaceLapse = interior.surfaceLapse();
    Map<Double, Breakpoint> jumps = new HashMap<>();
    for (Breakpoint breakpoint : interior.barotrope().breakpoints()) {
      if (breakpoint.isDensityJump()) {
        jumps.put(breakpoint.pseudoEnthalpy(), breakpoint);
      }
    }
    beads.add(new Bead(0));
    for (Step step : interior.steps()) {
      divide(step);
      Breakpoint jump = jumps.get(step.outer());
      if (jump != null) {
        addJump(step, jump);
      }
    }
  }

  /** Spaces faces evenly in θ, where H = H_c cos²θ: evenly in r at the centre, closer outside. */
  private void divide(Step step) {
    double first = angle(step.inner());
    double span = angle(step.outer()) - first;
    double thickness = (step.radius(1) - step.radius(-1)) / interior.radius();
    int count = (int) Math.max(1, Math.ceil(ELEMENTS * Math.max(2 * span / Math.PI, thickness)));
    double from = -1;
    for (int i = 1; i < count; i++) {
      double part = span * i / count;
      // cos²a − cos²(a + b) = sin(2a + b) sin b
      double fraction =
          Math.sin(2 * first + part)
              * Math.sin(part)
              / (Math.sin(2 * first + span) * Math.sin(span));
      addElement(step, from, 2 * fraction - 1);
      from = 2 * fraction - 1;
    }
    addElement(step, from, 1);
  }

  private double angle(double pseudoEnthalpy) {
    double central = interior.steps().get(0).inner();
    return Math.atan2(Math.sqrt(central - pseudoEnthalpy), Math.sqrt(pseudoEnthalpy));
  }

  /** Shares the element's mass between its faces as if ζ were linear in r³, as at the centre. */
  private void addElement(Step step, double from, double to) {
    Bead inner = beads.get(beads.size() - 1);
    Bead outer = new Bead(step.radius(to));
    // The quadrature is in r, not in t, which near the centre is linear in r².
    double bend = (outer.radius - inner.radius) / (outer.radius + inner.radius);
    for (double point : GAUSS_POINTS) {
      double fraction = point * (1 - bend * (1 - point));
      double stretch = 1 - bend * (1 - 2 * point);
      Node node = step.at(from + fraction * (to - from), interior.barotrope());
      double radius = Math.sqrt(node.radiusSquared());
      double length = stretch * (to - from) / 2 * step.halfWidth() * radius / node.lapseSlope();
      double share =
          point * meanSquare(inner.radius, radius) / meanSquare(inner.radius, outer.radius);
      Pulsation.Coefficients local = pulsation.at(node, lapse(node));
      if (node.enthalpyDensity() > 0) {
        outer.compliance += length * local.compliance();
        outer.inertia += share * length * local.inertia();
        outer.drive += share * length * local.drive();
        inner.inertia += (1 - share) * length * local.inertia();
        inner.drive += (1 - share) * length * local.drive();
      }
    }
    beads.add(outer);
  }

  private void addJump(Step step, Breakpoint jump) {
    Node dense = new Node(jump.above(), step.radiusSquared().end(), step.massOverCube().end());
    Bead bead = new Bead(step.radius(1));
    bead.compliance = pulsation.jumpCompliance(dense, jump.below(), lapse(dense));
    beads.add(bead);
  }

  private double lapse(Node node) {
    return surfaceLapse * Math.exp(-node.matter().pseudoEnthalpy());
  }

  /** Returns (b³ − a³)/(b − a). */
  private static double meanSquare(double a, double b) {
    return a * a + a * b + b * b;
  }

  private static double cube(double value) {
    return value * value * value;
  }

  double[] radii() {
    return beads.stream().mapToDouble(bead -> bead.radius).toArray();
  }

  /** Returns ω² of the mode with the given number of nodes, by bisection on the count of modes. */
  double eigenvalue(int nodes) {
    double scale = interior.mass() / cube(interior.radius());
    double low = -scale;
    double high = scale;
    while (modesBelow(low) > nodes || modesBelow(high) <= nodes) {
      low *= 16;
      high *= 16;
      if (high > 1e30 * scale) {
        throw new ComputationException(
            interior.barotrope().name()
                + ": the star has no radial mode with "
                + nodes
                + " nodes; the sound speed must be positive and finite");
      }
    }
    while (high - low > 1e-11 * (scale + Math.abs(high))) {
      double middle = (low + high) / 2;
      if (modesBelow(middle) > nodes) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return (low + high) / 2;
  }

  /** Shoots from the centre and counts the sign changes of ζ, and of the force at the surface. */
  private int modesBelow(double eigenvalue) {
    double amplitude = 0;
    double force = 1;
    int count = 0;
    for (int i = 1; i < beads.size(); i++) {
      Bead bead = beads.get(i);
      double next = amplitude + bead.compliance * force;
      if ((next < 0) != (amplitude < 0)) {
        count++;
      }
      amplitude = next;
      force -= bead.load(eigenvalue) * amplitude;
      if (Math.abs(amplitude) > 1e100) {
        amplitude *= 1e-100;
        force *= 1e-100;
      }
    }
    return (force < 0) != (amplitude < 0) ? count + 1 : count;
  }

  /**
   * Returns ζ at each bead, in no particular normalisation. The solutions shot from the two ends
   * are each spoilt at the far end, so they are joined where they agree best.
   */
  double[] shape(double eigenvalue) {
    int last = beads.size() - 1;
    // Both hold Πζ'/ζ just outside a bead.
    double[] fromCentre = new double[last + 1];
    double[] fromSurface = new double[last + 1];
    fromCentre[0] = Double.POSITIVE_INFINITY;
    for (int i = 1; i <= last; i++) {
      Bead bead = beads.get(i);
      fromCentre[i] = 1 / (1 / fromCentre[i - 1] + bead.compliance) - bead.load(eigenvalue);
    }
    int joint = last;
    double leastMismatch = Double.POSITIVE_INFINITY;
    for (int i = last; i >= 1; i--) {
      Bead bead = beads.get(i);
      fromSurface[i - 1] = 1 / (1 / (fromSurface[i] + bead.load(eigenvalue)) - bead.compliance);
      double mismatch = Math.abs(fromCentre[i] - fromSurface[i]) / bead.inertia;
      if (mismatch < leastMismatch) {
        leastMismatch = mismatch;
        joint = i;
      }
    }
    double[] shape = new double[last + 1];
    shape[joint] = 1;
    for (int i = joint; i >= 1; i--) {
      shape[i - 1] = shape[i] / (1 + beads.get(i).compliance * fromCentre[i - 1]);
    }
    for (int i = joint + 1; i <= last; i++) {
      shape[i] = shape[i - 1] * (1 + beads.get(i).compliance * fromSurface[i - 1]);
    }
    return shape;
  }
}
