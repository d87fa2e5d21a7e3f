package org.nuleak.eos;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.nuleak.core.Units;
import org.nuleak.eos.internal.nuclear.ElectronPhotonGas;
import org.nuleak.eos.internal.nuclear.Thermodynamics;

/**
 * A node of a complete table, less its electrons, its photons or both, as CompOSE would list it.
 */
record NuclearNode(
    EosTable table,
    int node,
    double baryons,
    double temperature,
    double fraction,
    Thermodynamics removed,
    boolean hasElectrons)
    implements TableNode {

  static NodeGrid grid(EosTable table, boolean electrons, boolean photons) {
    List<Double> baryons =
        Arrays.stream(table.densities().nodes())
            .mapToObj(density -> Units.densityToBaryons(density, table.baryonMassMev()))
            .toList();
    List<Double> temperatures = DoubleStream.of(table.temperatures().nodes()).boxed().toList();
    List<Double> fractions = DoubleStream.of(table.electronFractions().nodes()).boxed().toList();
    NuclearNode[] nodes = new NuclearNode[table.nodeCount()];
    ElectronPhotonGas gas = new ElectronPhotonGas();
    for (int node = 0; node < nodes.length; node++) {
      double n = baryons.get(node % baryons.size());
      double t = temperatures.get(node / baryons.size() % temperatures.size());
      double y = fractions.get(node / baryons.size() / temperatures.size());
      Thermodynamics light = ElectronPhotonGas.photons(t);
      Thermodynamics removed = photons ? light.minus(light) : light;
      if (!electrons) {
        removed = removed.plus(gas.at(n * y, t).thermodynamics().minus(light));
      }
      nodes[node] = new NuclearNode(table, node, n, t, y, removed, electrons);
    }
    return new NodeGrid(
        baryons, temperatures, fractions, at -> nodes[table.index(at[0], at[1], at[2])]);
  }

  @Override
  public double pressure() {
    return Units.pressureToMevFm3(value(Quantity.PRESSURE)) - removed.pressure();
  }

  @Override
  public double energy() {
    return table.baryonMassMev() * (1 + value(Quantity.SPECIFIC_ENERGY))
        - removed.energy() / baryons;
  }

  @Override
  public double entropy() {
    return value(Quantity.ENTROPY) - removed.entropy() / baryons;
  }

  /** Without leptons CompOSE has μ_l = 0. */
  @Override
  public double electronPotential() {
    return hasElectrons
        ? value(Quantity.ELECTRON_POTENTIAL)
        : neutronPotential() - protonPotential();
  }

  @Override
  public double neutronPotential() {
    return value(Quantity.NEUTRON_POTENTIAL);
  }

  @Override
  public double protonPotential() {
    return value(Quantity.PROTON_POTENTIAL);
  }

  @Override
  public double soundSpeedSquared() {
    return value(Quantity.SOUND_SPEED_SQUARED);
  }

  @Override
  public double neutrons() {
    return value(Quantity.NEUTRON_FRACTION);
  }

  @Override
  public double protons() {
    return value(Quantity.PROTON_FRACTION);
  }

  @Override
  public double alphas() {
    return value(Quantity.ALPHA_FRACTION);
  }

  @Override
  public double heavies() {
    return value(Quantity.HEAVY_FRACTION);
  }

  @Override
  public double chargeNumber() {
    return value(Quantity.HEAVY_CHARGE_NUMBER);
  }

  @Override
  public double massNumber() {
    return Math.max(1, value(Quantity.HEAVY_MASS_NUMBER));
  }

  private double value(Quantity quantity) {
    return table.value(quantity, node);
  }
}
