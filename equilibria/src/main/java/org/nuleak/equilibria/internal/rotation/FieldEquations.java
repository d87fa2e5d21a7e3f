package org.nuleak.equilibria.internal.rotation;

import java.util.List;
import org.nuleak.eos.BarotropeState;
import org.nuleak.equilibria.internal.matter.Matter;
import org.nuleak.equilibria.internal.spectral.Field;

/**
 * Einstein's equations for a stationary, axisymmetric star in the form of Bonazzola, Gourgoulhon,
 * Salgado and Marck (1993, Astron. Astrophys. 278, 421). Δ_d is the flat Laplacian in d dimensions,
 * dots join flat gradients, b = ln B and X = (e + P)W². Each method returns r² times a right side.
 */
final class FieldEquations {
  private final Metric metric;
  private final Flow flow;

  /** These three are 0 outside the star: 4πr²A² times P, X and XU². */
  private final double[][] pressure;

  private final double[][] inertia;
  private final double[][] kinetic;

  /** Takes H at the inner nodes, which need not yet be that of the flow. */
  FieldEquations(Metric metric, Flow flow, Matter matter, double[][] enthalpy) {
    this.metric = metric;
    this.flow = flow;
    List<double[][]> fluid =
        matter.project(
            metric.grid,
            enthalpy,
            List.of(BarotropeState::energyDensity, BarotropeState::pressure));
    pressure = metric.grid.zeros();
    inertia = metric.grid.zeros();
    kinetic = metric.grid.zeros();
    for (int i = 0; i < enthalpy.length; i++) {
      for (int j = 0; j < enthalpy[i].length; j++) {
        double r = metric.equatorialRadius * metric.fitted.radius(i, j);
        double factor = 4 * Math.PI * r * r * metric.aSquared(i, j);
        double u = flow.orbits[i][j].speed();
        pressure[i][j] = factor * fluid.get(1)[i][j];
        inertia[i][j] = (factor * fluid.get(0)[i][j] + pressure[i][j]) / (1 - u * u);
        kinetic[i][j] = inertia[i][j] * u * u;
      }
    }
  }

  /** Δ₃ν = 4πA²[X(1 + U²) + 2P] + ½k² ∂ω·∂ω − ∂ν·∂(ν + b). */
  private double lapse(int i, int j) {
    return inertia[i][j]
        + kinetic[i][j]
        + 2 * pressure[i][j]
        + metric.shear(i, j) / 2
        - metric.dotLogNb(metric.nu, i, j);
  }

  /** Δ₅ω = −16πA²X(Ω − ω) + ∂ω·∂(ν − 3b). */
  private double frameDragging(int i, int j) {
    double angularVelocity =
        i > metric.surface() ? 0 : flow.orbits[i][j].angularVelocity() * metric.equatorialRadius;
    return -4 * inertia[i][j] * (angularVelocity - metric.drag.value(i, j))
        + 4 * Metric.dot(metric.drag, metric.nu, i, j)
        - 3 * metric.dotLogNb(metric.drag, i, j);
  }

  /** Δ₄(NB − 1) = 16πA²NBP. */
  private double azimuthal(int i, int j) {
    return 4 * (1 + metric.beta.value(i, j)) * pressure[i][j];
  }

  /** Δ₂ ln NA = 8πA²(P + XU²) + {@link #meridionalField}. */
  private double meridionalMatter(int i, int j) {
    return 2 * (pressure[i][j] + kinetic[i][j]);
  }

  /** ¾k² ∂ω·∂ω − ∂ν·∂ν. */
  private double meridionalField(int i, int j) {
    return 0.75 * metric.shear(i, j) - Metric.dot(metric.nu, metric.nu, i, j);
  }

  /**
   * Returns the factor λ on the field terms with which the source of the Δ₂ equation integrates to
   * zero, as it must if ln NA is to hold no ln r. The virial identity GRV2 is λ = 1 (Bonazzola and
   * Gourgoulhon 1994, Class. Quantum Grav. 11, 1775).
   */
  double virialFactor() {
    double matter = 0;
    double field = 0;
    for (int i = 0; i < pressure.length; i++) {
      for (int j = 0; j < pressure[i].length; j++) {
        double weight = metric.grid.radial().logWeight(i) * metric.grid.angular().plainWeight(j);
        matter += weight * meridionalMatter(i, j);
        field += weight * meridionalField(i, j);
      }
    }
    return -matter / field;
  }

  /**
   * Returns the relative violation of the virial identity GRV3 (Gourgoulhon and Bonazzola 1994,
   * Class. Quantum Grav. 11, 443): ∫ [4πA²B(3P + XU²) + {@link #virialField}] d³x = 0.
   */
  double virialError3() {
    double matter = 0;
    double field = 0;
    for (int i = 0; i < pressure.length; i++) {
      for (int j = 0; j < pressure[i].length; j++) {
        double weight =
            metric.grid.radial().logWeight(i)
                * metric.grid.angular().sineWeight(j)
                * metric.fitted.radius(i, j);
        matter += weight * metric.b(i, j) * (3 * pressure[i][j] + kinetic[i][j]);
        field += weight * virialField(i, j);
      }
    }
    return Math.abs(1 + field / matter);
  }

  /** B[⅜k² ∂ω·∂ω − ∂ν·∂ν + ½ ∂a·∂b] + (B − A²/B) ∂ϖ(a − b/2)/(2ϖ), with a = ln A. */
  private double virialField(int i, int j) {
    Field nu = metric.nu;
    double radialA = metric.zeta.radial(i, j) - nu.radial(i, j);
    double polarA = metric.zeta.polar(i, j) - nu.polar(i, j);
    double radialB = metric.radialLogB(i, j);
    double polarB = metric.beta.polar(i, j) / (1 + metric.beta.value(i, j)) - nu.polar(i, j);
    double gradients =
        0.375 * metric.shear(i, j)
            - Metric.dot(nu, nu, i, j)
            + (radialA * radialB + polarA * polarB) / 2;
    double outward = radialA - radialB / 2 + metric.grid.angular().cot(j) * (polarA - polarB / 2);
    double b = metric.b(i, j);
    return b * gradients + (b - metric.aSquared(i, j) / b) * outward / 2;
  }

  /** Returns the four potentials after one step towards the solutions of their equations. */
  List<double[][]> improvedPotentials() {
    double lambda = virialFactor();
    double[][][] sources = new double[4][pressure.length][pressure[0].length];
    for (int i = 0; i < pressure.length; i++) {
      for (int j = 0; j < pressure[i].length; j++) {
        sources[0][i][j] = lapse(i, j);
        sources[1][i][j] = frameDragging(i, j);
        sources[2][i][j] = azimuthal(i, j);
        sources[3][i][j] = meridionalMatter(i, j) + lambda * meridionalField(i, j);
      }
    }
    return List.of(
        metric.fitted.improve(3, metric.nu, sources[0]),
        metric.fitted.improve(5, metric.drag, sources[1]),
        metric.fitted.improve(4, metric.beta, sources[2]),
        metric.fitted.improve(2, metric.zeta, sources[3]));
  }
}
