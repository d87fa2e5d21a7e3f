package org.nuleak.leakage.internal.rates;

import org.jspecify.annotations.Nullable;
import org.nuleak.core.Units;
import org.nuleak.eos.EosState;
import org.nuleak.eos.Quantity;
import org.nuleak.eos.TableCursor;
import org.nuleak.eos.TabulatedEos;
import org.nuleak.eos.ThermalEos;
import org.nuleak.leakage.CompositionSource;
import org.nuleak.leakage.Leakage;

/** Looks states up in the EOS and runs the formulas on them. On a table it allocates nothing. */
public final class DirectRates implements RateSource {
  private final ThermalEos eos;
  private final @Nullable TableCursor cursor;
  private final boolean freeNucleons;
  private final RateKernel kernel;
  private final Medium medium;

  public DirectRates(Leakage leakage) {
    eos = leakage.eos();
    cursor = eos instanceof TabulatedEos tabulated ? tabulated.cursor() : null;
    freeNucleons = leakage.composition() == CompositionSource.FREE_NUCLEONS;
    medium = new Medium(StateChunk.CAPACITY, eos.baryonMassMev());
    kernel = new RateKernel(leakage.formulas(), medium);
  }

  @Override
  public void evaluate(StateChunk states, double[][] coefficients) {
    medium.count = states.count;
    for (int s = 0; s < states.count; s++) {
      lookUp(s, states.density[s], states.temperature[s], states.electronFraction[s]);
    }
    kernel.evaluate(coefficients);
  }

  /** The {@link ReactiveNucleons#region} of a state of the last chunk. */
  public int region(int s) {
    return kernel.nucleons.region(s);
  }

  /** Whether η of ν_e is positive in a state of the last chunk. */
  public boolean hasNeutrinoExcess(int s) {
    return medium.neutrinoDegeneracy(s) > 0;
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
