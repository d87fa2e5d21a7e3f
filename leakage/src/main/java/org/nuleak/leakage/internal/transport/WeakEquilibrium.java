package org.nuleak.leakage.internal.transport;

import static org.nuleak.leakage.internal.SpeciesIndex.ANUE;
import static org.nuleak.leakage.internal.SpeciesIndex.NUE;

import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nuleak.core.Constants;
import org.nuleak.core.FermiIntegrals;
import org.nuleak.core.Units;
import org.nuleak.eos.ChemicalPotentials;
import org.nuleak.eos.EosState;
import org.nuleak.eos.Quantity;
import org.nuleak.eos.TableCursor;
import org.nuleak.eos.TabulatedEos;
import org.nuleak.eos.ThermalEos;
import org.nuleak.leakage.internal.Channel;
import org.nuleak.leakage.internal.rates.Arithmetic;
import org.nuleak.leakage.internal.rates.Reactants;

/** Matter at one state, and the neutrinos that are in equilibrium with it. For one thread. */
final class WeakEquilibrium {
  /** F_k(0), by k. */
  private static final double[] WITHOUT_DEGENERACY =
      IntStream.rangeClosed(0, 5).mapToDouble(k -> FermiIntegrals.value(k, 0)).toArray();

  private static final double MEV_PER_CM3 = Constants.ERG_PER_MEV / Units.PRESSURE_DYN_CM2;

  private final ThermalEos eos;
  private final @Nullable TableCursor cursor;
  private @Nullable EosState state;

  /** F_k(η) by species and k. */
  private final double[][] moments = {new double[6], new double[6], WITHOUT_DEGENERACY};

  private double temperature;

  WeakEquilibrium(ThermalEos eos) {
    this.eos = eos;
    cursor = eos instanceof TabulatedEos tabulated ? tabulated.cursor() : null;
  }

  /** Moves to a state within the ranges of the EOS, and returns η of ν_e there. */
  double moveTo(double density, double t, double ye) {
    if (cursor != null) {
      cursor.moveTo(density, t, ye);
      double gap =
          cursor.value(Quantity.NEUTRON_POTENTIAL) - cursor.value(Quantity.PROTON_POTENTIAL);
      return (cursor.value(Quantity.ELECTRON_POTENTIAL) - gap) / t;
    }
    state = eos.atTemperature(density, t, ye);
    ChemicalPotentials mu = state.chemicalPotentials().orElseThrow();
    return (mu.electron() - (mu.neutron() - mu.proton())) / t;
  }

  /** Returns ε of the matter at the last state moved to. */
  double specificEnergy() {
    return cursor != null
        ? cursor.value(Quantity.SPECIFIC_ENERGY)
        : Objects.requireNonNull(state).specificEnergy();
  }

  /** Sets the neutrinos' temperature and η of ν_e, and finds the Fermi integrals up to an order. */
  void setSpectra(double t, double eta, int highestOrder) {
    temperature = t;
    double fugacity = Arithmetic.boundedExp(-Math.abs(eta));
    double[] majority = moments[eta > 0 ? NUE : ANUE];
    double[] minority = moments[eta > 0 ? ANUE : NUE];
    for (int k = 2; k <= highestOrder; k++) {
      minority[k] = fugacity * FermiIntegrals.reduced(k, fugacity);
      majority[k] =
          FermiIntegrals.sommerfeld(k, Math.abs(eta)) + (k % 2 == 0 ? minority[k] : -minority[k]);
    }
  }

  /** Returns m_b n or J of a channel, in code units. */
  double density(int channel) {
    int k = Channel.power(channel);
    double unit = k == 2 ? MEV_PER_CM3 * eos.baryonMassMev() : MEV_PER_CM3;
    return unit
        * Reactants.densityScale(channel, temperature)
        * moments[Channel.species(channel)][k];
  }

  /** Returns ⟨E⟩ of a species, in MeV. */
  double meanEnergy(int species) {
    return temperature * (moments[species][3] / moments[species][2]);
  }

  /** Returns ⟨E²⟩ with the weight of a channel, in MeV². */
  double meanSquaredEnergy(int channel) {
    double[] f = moments[Channel.species(channel)];
    int k = Channel.power(channel);
    return temperature * temperature * (f[k + 2] / f[k]);
  }
}
