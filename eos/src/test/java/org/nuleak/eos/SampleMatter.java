package org.nuleak.eos;

import static org.nuleak.core.Constants.HBAR_C_MEV_FM;
import static org.nuleak.core.Constants.NEUTRON_MASS_MEV;
import static org.nuleak.core.Constants.PROTON_MASS_MEV;

import java.util.List;

/**
 * One node of the table that the tests write in every format: Boltzmann gases of neutrons, protons
 * and massless electrons with a repulsion, in MeV and fm. The composition is made up.
 */
record SampleMatter(double baryons, double temperature, double fraction) implements TableNode {
  static final List<Double> BARYONS = List.of(1e-7, 1e-6, 3e-5, 1e-2, 0.3);
  static final List<Double> TEMPERATURES = List.of(1.0, 2.0, 3.5, 20.0);
  static final List<Double> FRACTIONS = List.of(0.1, 0.25, 0.5);
  private static final double REPULSION = 200;

  static final NodeGrid GRID =
      new NodeGrid(
          BARYONS,
          TEMPERATURES,
          FRACTIONS,
          at ->
              new SampleMatter(BARYONS.get(at[0]), TEMPERATURES.get(at[1]), FRACTIONS.get(at[2])));

  @Override
  public double pressure() {
    return baryons * (temperature * (1 + fraction) + REPULSION * baryons);
  }

  @Override
  public double energy() {
    return (1 - fraction) * NEUTRON_MASS_MEV
        + fraction * PROTON_MASS_MEV
        + temperature * (1.5 + 3 * fraction)
        + REPULSION * baryons;
  }

  /** From the Euler relation. */
  @Override
  public double entropy() {
    double gibbs =
        (1 - fraction) * neutronPotential() + fraction * (protonPotential() + electronPotential());
    return (energy() + pressure() / baryons - gibbs) / temperature;
  }

  @Override
  public double neutronPotential() {
    return nucleonPotential(NEUTRON_MASS_MEV, 1 - fraction);
  }

  @Override
  public double protonPotential() {
    return nucleonPotential(PROTON_MASS_MEV, fraction);
  }

  @Override
  public double electronPotential() {
    double states = 2 * Math.pow(temperature / HBAR_C_MEV_FM, 3) / (Math.PI * Math.PI);
    return temperature * Math.log(baryons * fraction / states);
  }

  @Override
  public double soundSpeedSquared() {
    double particles = 1 + fraction;
    double thermal = temperature * particles * (1 + particles / (1.5 + 3 * fraction));
    return (thermal + 2 * REPULSION * baryons) / (energy() + pressure() / baryons);
  }

  @Override
  public double neutrons() {
    return 0.99 * (1 - fraction);
  }

  @Override
  public double protons() {
    return 0.99 * fraction;
  }

  @Override
  public double alphas() {
    return 0.002 * fraction;
  }

  @Override
  public double heavies() {
    return 0.01 - alphas();
  }

  @Override
  public double massNumber() {
    return 80 - temperature;
  }

  @Override
  public double chargeNumber() {
    return 20 + 10 * fraction;
  }

  private double nucleonPotential(double mass, double share) {
    double states =
        2 * Math.pow(mass * temperature / (2 * Math.PI), 1.5) / Math.pow(HBAR_C_MEV_FM, 3);
    return mass + temperature * Math.log(baryons * share / states) + 2 * REPULSION * baryons;
  }
}
