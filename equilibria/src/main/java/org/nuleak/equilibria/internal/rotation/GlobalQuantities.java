package org.nuleak.equilibria.internal.rotation;

import java.util.List;
import java.util.stream.DoubleStream;
import org.nuleak.eos.BarotropeState;
import org.nuleak.equilibria.internal.matter.Matter;
import org.nuleak.equilibria.internal.spectral.Grid;

/**
 * What describes a star as a whole, in code units. With dV = A²B d³x and X = (e + P)W²:
 *
 * @param mass M = ∫ {N[X(1 + U²) + 2P] + 2ωBϖXU} dV, Komar's integral
 * @param baryonMass M₀ = ∫ ρW dV
 * @param angularMomentum J = ∫ XUBϖ dV
 * @param kineticEnergy T = ½ ∫ Ω dJ
 * @param bindingEnergy |W| = ∫ eW dV + T − M
 * @param radius B r_e, the equator's circumference over 2π
 * @param axisAngularVelocity Ω on the axis
 * @param equatorAngularVelocity Ω at the surface's equator
 * @param keplerAngularVelocity Ω of a free orbit there
 * @param polarRedshift 1/N − 1 at the pole
 */
public record GlobalQuantities(
    double mass,
    double baryonMass,
    double angularMomentum,
    double kineticEnergy,
    double bindingEnergy,
    double radius,
    double axisAngularVelocity,
    double equatorAngularVelocity,
    double keplerAngularVelocity,
    double polarRedshift) {

  static GlobalQuantities of(Metric metric, Flow flow, Matter matter) {
    Grid grid = metric.grid;
    List<double[][]> fluid =
        matter.project(
            grid,
            flow.enthalpy,
            List.of(
                BarotropeState::energyDensity, BarotropeState::pressure, BarotropeState::density));
    double scale = metric.equatorialRadius;
    int surface = metric.surface();
    int equator = grid.angular().equator();
    double mass = 0;
    double baryonMass = 0;
    double properMass = 0;
    double angularMomentum = 0;
    double kinetic = 0;
    for (int i = 0; i <= surface; i++) {
      for (int j = 0; j <= equator; j++) {
        double r = scale * metric.fitted.radius(i, j);
        double weight = 4 * Math.PI * grid.radial().logWeight(i) * grid.angular().sineWeight(j);
        double volume = weight * r * r * r * metric.aSquared(i, j) * metric.b(i, j);
        double e = fluid.get(0)[i][j];
        double p = fluid.get(1)[i][j];
        double u = flow.orbits[i][j].speed();
        double w = 1 / Math.sqrt(1 - u * u);
        double x = (e + p) * w * w;
        double momentum = x * u * metric.b(i, j) * r * grid.angular().sin(j) * volume;
        mass += metric.lapse(i, j) * (x * (1 + u * u) + 2 * p) * volume;
        mass += 2 * metric.drag.value(i, j) / scale * momentum;
        baryonMass += fluid.get(2)[i][j] * w * volume;
        properMass += e * w * volume;
        angularMomentum += momentum;
        kinetic += flow.orbits[i][j].angularVelocity() * momentum / 2;
      }
    }
    return new GlobalQuantities(
        mass,
        baryonMass,
        angularMomentum,
        kinetic,
        properMass + kinetic - mass,
        scale * metric.b(surface, equator),
        flow.profile.angularVelocity(0),
        flow.orbits[surface][equator].angularVelocity(),
        metric.keplerAngularVelocity() / scale,
        Math.expm1(-metric.nu.value(surface, 0)));
  }

  /** Returns Ω/Ω_K at the equator. */
  public double keplerFraction() {
    return equatorAngularVelocity / keplerAngularVelocity;
  }

  /** Returns the largest relative difference in M, M₀, R, J and Ω. */
  public double differenceFrom(GlobalQuantities other) {
    return DoubleStream.of(
            other.mass / mass,
            other.baryonMass / baryonMass,
            other.radius / radius,
            angularMomentum == 0 ? 1 : other.angularMomentum / angularMomentum,
            angularMomentum == 0 ? 1 : other.axisAngularVelocity / axisAngularVelocity)
        .map(ratio -> Math.abs(ratio - 1))
        .max()
        .orElseThrow();
  }
}
