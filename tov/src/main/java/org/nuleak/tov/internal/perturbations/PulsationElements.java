package org.nuleak.tov.internal.perturbations;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.nuleak.core.ComputationException;
import org.nuleak.core.Units;
import org.nuleak.eos.Barotrope.Breakpoint;
import org.nuleak.tov.internal.structure.Interior;
import org.nuleak.tov.internal.structure.Node;
import org.nuleak.tov.internal.structure.Step;

/**
 * The {@link Pulsation} equation in finite elements of second order with lumped masses, whose faces
 * include every kink and jump of the barotrope.
 *
 * <p>Counting sign changes from face to face tells how many modes lie below a frequency, so no mode
 * is missed or misnumbered. The recurrences carry the force Πζ', and so subtract no large numbers
 * even though Π falls by thirty decades towards the surface.
 */
public final class PulsationElements {
  private static final int ELEMENTS = 4000;

  /** The search for ω² ends at 16²⁴ M/R³, from where bisection needs 134 steps. */
  private static final int MAX_WIDENINGS = 24;

  private static final int MAX_BISECTIONS = 140;
  private static final double[] GAUSS_POINTS = {
    (1 - 1 / Math.sqrt(3)) / 2, (1 + 1 / Math.sqrt(3)) / 2
  };

  private final Interior interior;
  private final Pulsation pulsation;
  private final double surfaceLapse;

  /** The first face is the centre, which stays at rest. */
  private final List<Face> faces = new ArrayList<>();

  /**
   * A face between elements, with ∫dr/Π over the element inside it, and its share of ∫W dr and ∫Q
   * dr.
   */
  private static final class Face {
    final double radius;
    double compliance;
    double inertia;
    double drive;

    Face(double radius) {
      this.radius = radius;
    }

    double load(double eigenvalue) {
      return drive + eigenvalue * inertia;
    }
  }

  public PulsationElements(Interior interior, Pulsation pulsation) {
    this.interior = interior;
    this.pulsation = pulsation;
    surfaceLapse = interior.surfaceLapse();
    Map<Double, Breakpoint> jumps = new HashMap<>();
    for (Breakpoint breakpoint : interior.barotrope().breakpoints()) {
      if (breakpoint.isDensityJump()) {
        jumps.put(breakpoint.pseudoEnthalpy(), breakpoint);
      }
    }
    faces.add(new Face(0));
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
    Face inner = faces.get(faces.size() - 1);
    Face outer = new Face(step.radius(to));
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
        requireSoundSpeed(node, local);
        outer.compliance += length * local.compliance();
        outer.inertia += share * length * local.inertia();
        outer.drive += share * length * local.drive();
        inner.inertia += (1 - share) * length * local.inertia();
        inner.drive += (1 - share) * length * local.drive();
      }
    }
    faces.add(outer);
  }

  private void requireSoundSpeed(Node node, Pulsation.Coefficients local) {
    if (!(local.compliance() >= 0)) {
      throw new ComputationException(
          String.format(
              Locale.ROOT,
              "%s: radial modes need a real sound speed, but its square is %.4g at %.6g g/cm3",
              interior.barotrope().name(),
              node.matter().soundSpeedSquared(),
              Units.densityToCgs(node.matter().density())));
    }
  }

  private void addJump(Step step, Breakpoint jump) {
    Node dense = new Node(jump.above(), step.radiusSquared().end(), step.massOverCube().end());
    Face face = new Face(step.radius(1));
    face.compliance = pulsation.jumpCompliance(dense, jump.below(), lapse(dense));
    faces.add(face);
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

  public double[] radii() {
    return faces.stream().mapToDouble(face -> face.radius).toArray();
  }

  /** Returns ω² of the mode with the given number of nodes, by bisection on the count of modes. */
  public double eigenvalue(int nodes) {
    double scale = interior.mass() / cube(interior.radius());
    double reach = scale;
    for (int i = 0; modesBelow(-reach) > nodes || modesBelow(reach) <= nodes; i++) {
      if (i == MAX_WIDENINGS) {
        throw new ComputationException(
            interior.barotrope().name()
                + ": the star has no radial mode with "
                + nodes
                + " nodes; the sound speed must be positive and finite");
      }
      reach *= 16;
    }
    double low = -reach;
    double high = reach;
    for (int i = 0; i < MAX_BISECTIONS && high - low > 1e-11 * (scale + Math.abs(high)); i++) {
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
    for (int i = 1; i < faces.size(); i++) {
      Face face = faces.get(i);
      double next = amplitude + face.compliance * force;
      if ((next < 0) != (amplitude < 0)) {
        count++;
      }
      amplitude = next;
      force -= face.load(eigenvalue) * amplitude;
      if (Math.abs(amplitude) > 1e100) {
        amplitude *= 1e-100;
        force *= 1e-100;
      }
    }
    return (force < 0) != (amplitude < 0) ? count + 1 : count;
  }

  /**
   * Returns ζ at each face, in no particular normalisation. The solutions shot from the two ends
   * are each spoilt at the far end, so they are joined where they agree best.
   */
  public double[] shape(double eigenvalue) {
    int last = faces.size() - 1;
    // Both hold Πζ'/ζ just outside a face.
    double[] fromCentre = new double[last + 1];
    double[] fromSurface = new double[last + 1];
    fromCentre[0] = Double.POSITIVE_INFINITY;
    for (int i = 1; i <= last; i++) {
      Face face = faces.get(i);
      fromCentre[i] = 1 / (1 / fromCentre[i - 1] + face.compliance) - face.load(eigenvalue);
    }
    int joint = last;
    double leastMismatch = Double.POSITIVE_INFINITY;
    for (int i = last; i >= 1; i--) {
      Face face = faces.get(i);
      fromSurface[i - 1] = 1 / (1 / (fromSurface[i] + face.load(eigenvalue)) - face.compliance);
      double mismatch = Math.abs(fromCentre[i] - fromSurface[i]) / face.inertia;
      if (mismatch < leastMismatch) {
        leastMismatch = mismatch;
        joint = i;
      }
    }
    double[] shape = new double[last + 1];
    shape[joint] = 1;
    for (int i = joint; i >= 1; i--) {
      shape[i - 1] = shape[i] / (1 + faces.get(i).compliance * fromCentre[i - 1]);
    }
    for (int i = joint + 1; i <= last; i++) {
      shape[i] = shape[i - 1] * (1 + faces.get(i).compliance * fromSurface[i - 1]);
    }
    return shape;
  }
}
