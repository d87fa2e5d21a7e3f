package org.nuleak.leakage;

import org.jspecify.annotations.Nullable;
import org.nuleak.core.Units;
import org.nuleak.eos.EosState;
import org.nuleak.eos.Quantity;
import org.nuleak.eos.TableCursor;
import org.nuleak.eos.TabulatedEos;
import org.nuleak.eos.ThermalEos;

/** Looks a state up in the EOS and runs the formulas on it. On a table it allocates nothing. */
final class DirectRates implements RateSource {
  private final ThermalEos eos;
  private final @Nullable TableCursor cursor;
  private final boolean freeNucleons;
  private final RateKernel kernel;
  private final Medium medium;

  DirectRates(Leakage leakage) {
    eos = leakage.eos();
    cursor = eos instanceof TabulatedEos tabulated ? tabulated.cursor() : null;
    freeNucleons = leakage.composition() == CompositionSource.FREE_NUCLEONS;
    kernel = new RateKernel(leakage.formulas());
    medium = kernel.medium;
    medium.baryonMass = eos.baryonMassMev();
  }

  @Override
  public void opacities(double density, double temperature, double ye, double[] coefficients) {
    lookUp(density, temperature, ye);
    kernel.evaluateOpacities(coefficients);
  }

  @Override
  public void coefficients(double density, double temperature, double ye, double[] coefficients) {
    lookUp(density, temperature, ye);
    kernel.evaluate(coefficients);
  }

  /** The {@link ReactiveNucleons#region} of the last state. */
  int region() {
    return kernel.nucleons.region(medium);
  }

  private void lookUp(double density, double temperature, double ye) {
    medium.density = Units.densityToCgs(density);
    medium.temperature = temperature;
    if (cursor != null) {
      cursor.moveTo(density, temperature, ye);
      read(cursor);
    } else {
      read(eos.atTemperature(density, temperature, ye));
    }
    if (freeNucleons) {
      medium.setFreeNucleons(ye);
    }
  }

  private void read(TableCursor table) {
    medium.electronPotential = table.value(Quantity.ELECTRON_POTENTIAL);
    medium.nucleonPotentialGap =
        table.value(Quantity.NEUTRON_POTENTIAL) - table.value(Quantity.PROTON_POTENTIAL);
    if (freeNucleons) {
      return;
    }
    medium.setLightParticles(
        table.value(Quantity.NEUTRON_FRACTION),
        table.value(Quantity.PROTON_FRACTION),
        table.value(Quantity.ALPHA_FRACTION));
    double heavy = table.value(Quantity.HEAVY_FRACTION);
    medium.setHeavyNuclei(
        heavy,
        heavy > 0 ? table.value(Quantity.HEAVY_MASS_NUMBER) : 0,
        heavy > 0 ? table.value(Quantity.HEAVY_CHARGE_NUMBER) : 0);
  }

  private void read(EosState state) {
    medium.setPotentials(state.chemicalPotentials().orElseThrow());
    if (!freeNucleons) {
      medium.setComposition(state.composition().orElseThrow());
    }
  }
}
