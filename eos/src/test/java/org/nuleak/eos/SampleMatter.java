package org.nuleak.eos;

import static org.nuleak.core.Constants.HBAR_C_MEV_FM;
import static org.nuleak.core.Constants.NEUTRON_MASS_MEV;
import static org.nuleak.core.Constants.PROTON_MASS_MEV;

import java.util.ArrayList;
import java.util.List;

/**
 * One node of the table that the tests write in every format: Boltzmann gases of neutrons, protons
 * and massless electrons with a repulsion, in MeV and fm. The composition is made up.
 */
record SampleMatter(double baryons, double temperature, double fraction) {
  static final List<Double> BARYONS = List.of(1e-7, 1e-6, 3e-5, 1e-2, 0.3);
  static final List<Double> TEMPERATURES = List.of(1.0, 2.0, 3.5, 20.0);
  static final List<Double> FRACTIONS = List.of(0.1, 0.25, 0.5);
  private static final double REPULSION = 200;

  /** The nodes, with the axes named from slowest to fastest by the letters n, t and y. */
  static List<SampleMatter> nodes(String order) {
    List<List<Double>> axes = List.of(BARYONS, TEMPERATURES, FRACTIONS);
    List<List<Double>> nested = order.chars().mapToObj(c -> axes.get("nty".indexOf(c))).toList();
    List<SampleMatter> nodes = new ArrayList<>();
    for (double slow : nested.get(0)) {
      for (double middle : nested.get(1)) {
        for (double fast : nested.get(2)) {
          double[] at = {slow, middle, fast};
          nodes.add(
              new SampleMatter(
                  at[order.indexOf('n')], at[order.indexOf('t')], at[order.indexOf('y')]));
        }
      }
    }
    return nodes;
  }

  double pressure() {
    return baryons * (temperature * (1 + fraction) + REPULSION * baryons);
  }

  /** Per baryon, with the rest mass. */
  double energy() {
    return (1 - fraction) * NEUTRON_MASS_MEV
        + fraction * PROTON_MASS_MEV
        + temperature * (1.5 + 3 * fraction)
        + REPULSION * baryons;
  }

  /** From the Euler relation. */
  double entropy() {
    double gibbs =
        (1 - fraction) * neutronPotential() + fraction * (protonPotential() + electronPotential());
    return (energy() + pressure() / baryons - gibbs) / temperature;
  }

  double neutronPotential() {
    return nucleonPotential(NEUTRON_MASS_MEV, 1 - fraction);
  }

  double protonPotential() {
    return nucleonPotential(PROTON_MASS_MEV, fraction);
  }

  double electronPotential() {
    double states = 2 * Math.pow(temperature / HBAR_C_MEV_FM, 3) / (Math.PI * Math.PI);
    return temperature * Math.log(baryons * fraction / states);
  }

  double soundSpeedSquared() {
    double particles = 1 + fraction;
    double thermal = temperature * particles * (1 + particles / (1.5 + 3 * fraction));
    return (thermal + 2 * REPULSION * baryons) / (energy() + pressure() / baryons);
  }

  double neutrons() {
    return 0.99 * (1 - fraction);
  }

  double protons() {
    return 0.99 * fraction;
  }

  double alphas() {
    return 0.002 * fraction;
  }

  double heavies() {
    return 0.01 - alphas();
  }

  double massNumber() {
    return 80 - temperature;
  }

  double chargeNumber() {
    return 20 + 10 * fraction;
  }

  /** CompOSE's Q1 to Q7. */
  double[] scaled() {
    double mass = NEUTRON_MASS_MEV;
    double charge = protonPotential() - neutronPotential();
    return new double[] {
      pressure() / baryons,
      entropy(),
      neutronPotential() / mass - 1,
      charge / mass,
      (electronPotential() + charge) / mass,
      (energy() - temperature * entropy()) / mass - 1,
      energy() / mass - 1
    };
  }

  private double nucleonPotential(double mass, double share) {
    double states =
        2 * Math.pow(mass * temperature / (2 * Math.PI), 1.5) / Math.pow(HBAR_C_MEV_FM, 3);
    return mass + temperature * Math.log(baryons * share / states) + 2 * REPULSION * baryons;
  }
}
