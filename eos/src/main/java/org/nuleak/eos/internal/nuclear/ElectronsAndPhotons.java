package org.nuleak.eos.internal.nuclear;

import java.util.Map;
import java.util.Objects;
import java.util.function.ObjIntConsumer;
import org.nuleak.core.InputException;
import org.nuleak.core.Units;
import org.nuleak.eos.Quantity;
import org.nuleak.eos.internal.table.TableGrid;

/**
 * Adds the ideal gases of electrons, positrons and photons to the arrays of a table, in place. A
 * stored cs² then no longer holds, and is removed.
 */
public final class ElectronsAndPhotons {
  private final String name;
  private final TableGrid grid;
  private final double baryonMassMev;
  private final Map<Quantity, double[]> values;

  public ElectronsAndPhotons(
      String name, TableGrid grid, double baryonMassMev, Map<Quantity, double[]> values) {
    this.name = name;
    this.grid = grid;
    this.baryonMassMev = baryonMassMev;
    this.values = values;
  }

  /** Adds electrons and positrons with their rest mass, and sets μ_e. */
  public void addElectrons() {
    solveElectrons(
        (both, node) -> add(both.minus(ElectronPhotonGas.photons(temperature(node))), node));
    values.remove(Quantity.SOUND_SPEED_SQUARED);
  }

  public void addPhotons() {
    for (int node = 0; node < grid.nodeCount(); node++) {
      add(ElectronPhotonGas.photons(temperature(node)), node);
    }
    values.remove(Quantity.SOUND_SPEED_SQUARED);
  }

  /** Sets μ_e and nothing else. */
  public void setElectronPotential() {
    solveElectrons((both, node) -> {});
  }

  private void solveElectrons(ObjIntConsumer<Thermodynamics> use) {
    double[] potential = new double[grid.nodeCount()];
    ElectronPhotonGas gas = new ElectronPhotonGas();
    for (int node = 0; node < potential.length; node++) {
      double baryons = baryons(node);
      double temperature = temperature(node);
      double fraction = grid.electronFractions().node(grid.electronFractionIndex(node));
      if (!ElectronPhotonGas.covers(baryons, temperature, fraction)) {
        throw new InputException(
            (name + ": the electron gas cannot be added at n_b = " + baryons + " fm^-3 and T = ")
                + (temperature
                    + " MeV; it needs n_b in "
                    + ElectronPhotonGas.BARYONS
                    + " and T in ")
                + ElectronPhotonGas.TEMPERATURES);
      }
      ElectronPhotonGas.State state = gas.at(baryons * fraction, temperature);
      use.accept(state.thermodynamics(), node);
      potential[node] = state.chemicalPotential();
    }
    values.put(Quantity.ELECTRON_POTENTIAL, potential);
  }

  private void add(Thermodynamics gas, int node) {
    double baryons = baryons(node);
    Objects.requireNonNull(values.get(Quantity.PRESSURE))[node] +=
        Units.pressureFromMevFm3(gas.pressure());
    Objects.requireNonNull(values.get(Quantity.SPECIFIC_ENERGY))[node] +=
        gas.energy() / (baryons * baryonMassMev);
    double[] entropy = values.get(Quantity.ENTROPY);
    if (entropy != null) {
      entropy[node] += gas.entropy() / baryons;
    }
  }

  private double baryons(int node) {
    return Units.densityToBaryons(grid.densities().node(grid.densityIndex(node)), baryonMassMev);
  }

  private double temperature(int node) {
    return grid.temperatures().node(grid.temperatureIndex(node));
  }
}
