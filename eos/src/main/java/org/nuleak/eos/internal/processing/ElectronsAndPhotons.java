package org.nuleak.eos.internal.processing;

import java.util.Map;
import java.util.Objects;
import org.nuleak.core.Units;
import org.nuleak.eos.Quantity;
import org.nuleak.eos.Range;
import org.nuleak.eos.internal.Validity;
import org.nuleak.eos.internal.nuclear.ElectronPhotonGas;
import org.nuleak.eos.internal.nuclear.Thermodynamics;
import org.nuleak.eos.internal.table.TableGrid;

/** Completes a table of baryons with the gas of electrons, positrons and photons. */
public final class ElectronsAndPhotons {
  private static final Range BARYONS_PER_FM3 = new Range(1e-25, 1e3);
  private static final Range TEMPERATURES = new Range(1e-6, 1e4);

  private ElectronsAndPhotons() {}

  public static void addTo(
      String name, TableGrid grid, double baryonMassMev, Map<Quantity, double[]> values) {
    double[] pressure = Objects.requireNonNull(values.get(Quantity.PRESSURE));
    double[] energy = Objects.requireNonNull(values.get(Quantity.SPECIFIC_ENERGY));
    double[] entropy = values.get(Quantity.ENTROPY);
    double[] potential = new double[pressure.length];
    ElectronPhotonGas gas = new ElectronPhotonGas();
    for (int node = 0; node < pressure.length; node++) {
      double density = grid.densities().node(grid.densityIndex(node));
      double baryons = Units.densityToBaryons(density, baryonMassMev);
      double temperature = grid.temperatures().node(grid.temperatureIndex(node));
      Validity.within(name, "for the electron gas, n_b in fm^-3", baryons, BARYONS_PER_FM3);
      Validity.within(name, "for the electron gas, T in MeV", temperature, TEMPERATURES);
      double fraction = grid.electronFractions().node(grid.electronFractionIndex(node));
      ElectronPhotonGas.State state = gas.at(baryons * fraction, temperature);
      Thermodynamics added = state.thermodynamics();
      pressure[node] += Units.pressureFromMevFm3(added.pressure());
      energy[node] += added.energy() / (baryons * baryonMassMev);
      if (entropy != null) {
        entropy[node] += added.entropy() / baryons;
      }
      potential[node] = state.chemicalPotential();
    }
    values.put(Quantity.ELECTRON_POTENTIAL, potential);
    values.remove(Quantity.SOUND_SPEED_SQUARED);
  }
}
