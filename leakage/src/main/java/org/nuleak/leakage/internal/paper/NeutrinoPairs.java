package org.nuleak.leakage.internal.paper;

import static org.nuleak.leakage.internal.SpeciesIndex.ANUE;
import static org.nuleak.leakage.internal.SpeciesIndex.NUE;
import static org.nuleak.leakage.internal.SpeciesIndex.NUX;
import static org.nuleak.leakage.internal.rates.Arithmetic.expOfMinus;
import static org.nuleak.leakage.internal.rates.Arithmetic.square;

import org.nuleak.leakage.internal.Channel;
import org.nuleak.leakage.internal.SpeciesIndex;
import org.nuleak.leakage.internal.rates.Medium;
import org.nuleak.leakage.internal.rates.Neutrinos;
import org.nuleak.leakage.internal.rates.Spectrum;

/**
 * Shares a process that makes ν ν̄ pairs among the species. Both particles take the same energy,
 * and both are blocked there.
 */
final class NeutrinoPairs {
  private final Medium medium;
  private final double electronCoupling;
  private final double heavyCoupling;

  /** e⁻ˣ. */
  private final double[] boltzmann;

  /** Takes the couplings g_e of the electron flavour and g_x of one heavy flavour. */
  NeutrinoPairs(Medium medium, double electronCoupling, double heavyCoupling) {
    this.medium = medium;
    this.electronCoupling = electronCoupling;
    this.heavyCoupling = heavyCoupling;
    boltzmann = medium.newRow();
  }

  /** T⁸ / n_b, a factor of every such rate. */
  static double thermalScale(Medium medium, int s) {
    return square(square(square(medium.temperature[s]))) / medium.baryonDensity(s);
  }

  /** Writes all rates, from the rate K without coupling or blocking and x = E/T of one neutrino. */
  void emit(double[] k, double[] x, Neutrinos present, double[][] rates) {
    expOfMinus(x, boltzmann, medium.count);
    electronFlavour(k, present.nue(), rates[Channel.number(NUE)]);
    System.arraycopy(rates[Channel.number(NUE)], 0, rates[Channel.number(ANUE)], 0, medium.count);
    heavyFlavours(k, rates[Channel.number(NUX)]);
    for (int species = 0; species < SpeciesIndex.COUNT; species++) {
      EnergyRate.fromNumberRate(medium, x, species, rates);
    }
  }

  /** R = g_e K [1 − f_νe] [1 − f_ν̄e] for ν_e and for ν̄_e: Eq. (A13), and (A21) corrected. */
  private void electronFlavour(double[] k, Spectrum nue, double[] result) {
    int count = medium.count;
    for (int s = 0; s < count; s++) {
      result[s] = electronCoupling * k[s] * nue.pairBlocking(s, boltzmann[s]);
    }
  }

  /**
   * R = 4 g_x K / (1 + e⁻ˣ)², for two particles of two flavours with η = 0: Eqs. (A16) and (A22).
   * Corrected: the blocking factor is squared.
   */
  private void heavyFlavours(double[] k, double[] result) {
    int count = medium.count;
    double coupling = SpeciesIndex.statisticalWeight(NUX) * heavyCoupling;
    for (int s = 0; s < count; s++) {
      result[s] = coupling * k[s] / square(1 + boltzmann[s]);
    }
  }
}
