package org.nuleak.leakage.internal.rates;

import org.jspecify.annotations.Nullable;
import org.nuleak.core.Units;
import org.nuleak.eos.EosState;
import org.nuleak.eos.Quantity;
import org.nuleak.eos.TableCursor;
import org.nuleak.eos.TabulatedEos;
import org.nuleak.eos.ThermalEos;

/** Looks states up in the EOS and runs the formulas on them. On a table it allocates nothing. */
public final class DirectRates implements RateSource {
  private final ThermalEos eos;
  private final @Nullable TableCursor cursor;
  private final boolean freeNucleons;
  private final RateKernel kernel;
  private final Medium medium;

  /** With free nucleons, Xp = Ye and Xn = 1 − Ye take the place of the composition of the EOS. */
  public DirectRates(ThermalEos eos, boolean freeNucleons, Microphysics microphysics) {
    this.eos = eos;
    this.freeNucleons = freeNucleons;
    cursor = eos instanceof TabulatedEos tabulated ? tabulated.cursor() : null;
    medium = new Medium(StateBatch.CAPACITY, eos.baryonMassMev());
    kernel = new RateKernel(microphysics, medium);
  }

  @Override
  public void opacities(StateBatch states, double[][] result) {
    lookUp(states);
    kernel.opacities(result);
  }

  @Override
  public void evaluate(StateBatch states, Coefficients result) {
    lookUp(states);
    kernel.evaluate(result);
  }

  /** The {@link ReactiveNucleons#region} of a state of the last batch. */
  public int region(int s) {
    return kernel.reactants.nucleons.region(s);
  }

  /** Whether η of ν_e is positive in a state of the last batch. */
  public boolean hasNeutrinoExcess(int s) {
    return medium.neutrinoDegeneracy(s) > 0;
  }

  private void lookUp(StateBatch states) {
    medium.count = states.count;
    for (int s = 0; s < states.count; s++) {
      lookUp(s, states.density[s], states.temperature[s], states.electronFraction[s]);
    }
  }

  private void lookUp(int s, double density, double temperature, double ye) {
    medium.density[s] = Units.densityToCgs(density);
    medium.temperature[s] = temperature;
    if (cursor != null) {
      cursor.moveTo(density, temperature, ye);
      read(s, cursor);
    } else {
      read(s, eos.atTemperature(density, temperature, ye));
    }
    if (freeNucleons) {
      medium.setLightParticles(s, 1 - ye, ye, 0);
    }
  }

  private void read(int s, TableCursor table) {
    medium.electronPotential[s] = table.value(Quantity.ELECTRON_POTENTIAL);
    medium.nucleonPotentialGap[s] =
        table.value(Quantity.NEUTRON_POTENTIAL) - table.value(Quantity.PROTON_POTENTIAL);
    if (freeNucleons) {
      return;
    }
    medium.setLightParticles(
        s,
        table.value(Quantity.NEUTRON_FRACTION),
        table.value(Quantity.PROTON_FRACTION),
        table.value(Quantity.ALPHA_FRACTION));
    double heavy = table.value(Quantity.HEAVY_FRACTION);
    if (heavy > 0) {
      medium.addHeavyNuclei(
          s,
          heavy,
          table.value(Quantity.HEAVY_MASS_NUMBER),
          table.value(Quantity.HEAVY_CHARGE_NUMBER));
    }
  }

  private void read(int s, EosState state) {
    medium.setPotentials(s, state.chemicalPotentials().orElseThrow());
    if (!freeNucleons) {
      medium.setComposition(s, state.composition().orElseThrow());
    }
  }
}
