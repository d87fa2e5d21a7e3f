package org.nuleak.tov.internal.structure;

import static org.nuleak.tov.internal.structure.TovEquations.FOUR_PI;

import java.util.Arrays;
import java.util.List;
import org.nuleak.eos.BarotropeState;

/**
 * Evaluates a star at any areal radius r or isotropic radius r̄, Schwarzschild exterior included.
 */
public final class Profile {
  private static final int MAX_NEWTON_STEPS = 30;

  private final Interior interior;
  private final BarotropeState surface;
  private final double mass;
  private final double surfaceLapse;

  /** M_b/r³. */
  private final List<Curve> baryons;

  /** ln(r̄/r), up to the constant {@link #centralLogRatio}. */
  private final List<Curve> logRatio;

  private final double centralLogRatio;
  private final double[] outerAreal;
  private final double[] outerIsotropic;

  Profile(Interior interior) {
    this.interior = interior;
    surface = interior.barotrope().atPseudoEnthalpy(0);
    mass = interior.mass();
    surfaceLapse = interior.surfaceLapse();
    baryons = interior.integrate(centralBaryons(interior), Profile::baryonEquation);
    // d ln r̄ = e^λ d ln r
    logRatio = interior.integrate(0, node -> new Riccati(Math.sqrt(node.radialMetric()) - 1, 0, 0));
    int count = interior.steps().size();
    double radius = interior.radius();
    centralLogRatio = Math.log(exteriorIsotropic(radius) / radius) - logRatio.get(count - 1).end();
    outerAreal = new double[count];
    outerIsotropic = new double[count];
    for (int i = 0; i < count; i++) {
      outerAreal[i] = interior.steps().get(i).radius(1);
      outerIsotropic[i] = outerAreal[i] * ratio(i, 1);
    }
  }

  /** Returns a star's baryon mass without the cost of a whole profile. */
  static double baryonMass(Interior interior) {
    return Math.pow(interior.radius(), 3)
        * interior.atSurface(centralBaryons(interior), Profile::baryonEquation);
  }

  private static double centralBaryons(Interior interior) {
    return FOUR_PI / 3 * interior.origin().matter().density();
  }

  /** dM_b/dr = 4πr²ρ e^λ, written for M_b/r³. */
  private static Riccati baryonEquation(Node node) {
    return new Riccati(FOUR_PI * node.matter().density() * Math.sqrt(node.radialMetric()), -3, 0);
  }

  public double isotropicRadius() {
    return outerIsotropic[outerIsotropic.length - 1];
  }

  public ProfilePoint atAreal(double radius) {
    int index = stepHolding(outerAreal, radius);
    if (index == outerAreal.length) {
      return outside(radius, exteriorIsotropic(radius));
    }
    Curve square = interior.steps().get(index).radiusSquared();
    double t = guess(outerAreal, index, radius);
    for (int i = 0; i < MAX_NEWTON_STEPS; i++) {
      double previous = t;
      t = clamp(t - (square.value(t) - radius * radius) / square.slope(t));
      if (settled(previous, t)) {
        break;
      }
    }
    return inside(index, t, radius, radius * ratio(index, t));
  }

  public ProfilePoint atIsotropic(double radius) {
    int index = stepHolding(outerIsotropic, radius);
    if (index == outerIsotropic.length) {
      double factor = 1 + mass / (2 * radius);
      return outside(radius * factor * factor, radius);
    }
    Curve square = interior.steps().get(index).radiusSquared();
    double t = guess(outerIsotropic, index, radius);
    for (int i = 0; i < MAX_NEWTON_STEPS; i++) {
      double areal = radius / ratio(index, t);
      double slope = square.slope(t) + 2 * areal * areal * logRatio.get(index).slope(t);
      double previous = t;
      t = clamp(t - (square.value(t) - areal * areal) / slope);
      if (settled(previous, t)) {
        break;
      }
    }
    return inside(index, t, radius / ratio(index, t), radius);
  }

  private ProfilePoint inside(int index, double t, double areal, double isotropic) {
    Step step = interior.steps().get(index);
    double pseudoEnthalpy = step.pseudoEnthalpy(t);
    double cube = areal * areal * areal;
    return new ProfilePoint(
        interior.barotrope().atPseudoEnthalpy(pseudoEnthalpy),
        new ProfilePoint.Geometry(
            areal,
            isotropic,
            surfaceLapse * Math.exp(-pseudoEnthalpy),
            1 / Math.sqrt(ratio(index, t))),
        cube * step.massOverCube().value(t),
        cube * baryons.get(index).value(t));
  }

  private ProfilePoint outside(double areal, double isotropic) {
    double lapse = Math.sqrt(1 - 2 * mass / areal);
    double pseudoEnthalpy = Math.min(-Double.MIN_VALUE, Math.log(surfaceLapse / lapse));
    double radius = outerAreal[outerAreal.length - 1];
    return new ProfilePoint(
        BarotropeState.at(0)
            .pressure(0)
            .specificEnergy(0)
            .pseudoEnthalpy(pseudoEnthalpy)
            .soundSpeedSquared(0)
            .temperature(surface.temperature())
            .electronFraction(surface.electronFraction())
            .build(),
        new ProfilePoint.Geometry(areal, isotropic, lapse, 1 + mass / (2 * isotropic)),
        mass,
        radius * radius * radius * baryons.get(baryons.size() - 1).end());
  }

  private double exteriorIsotropic(double areal) {
    return (areal - mass + areal * Math.sqrt(1 - 2 * mass / areal)) / 2;
  }

  private double ratio(int index, double t) {
    return Math.exp(centralLogRatio + logRatio.get(index).value(t));
  }

  private static int stepHolding(double[] outerRadii, double radius) {
    int found = Arrays.binarySearch(outerRadii, radius);
    return found >= 0 ? found : -found - 1;
  }

  /** The square of the radius is nearly linear in t. */
  private static double guess(double[] outerRadii, int index, double radius) {
    double inner = index == 0 ? 0 : outerRadii[index - 1];
    double outer = outerRadii[index];
    return clamp(2 * (radius - inner) * (radius + inner) / ((outer - inner) * (outer + inner)) - 1);
  }

  /** Newton's next correction would be the square of this one. */
  private static boolean settled(double previous, double t) {
    return Math.abs(t - previous) < 1e-8;
  }

  /** A shell thinner than rounding gives NaN, and then any place in it will do. */
  private static double clamp(double t) {
    return t > -1 ? Math.min(1, t) : -1;
  }
}
