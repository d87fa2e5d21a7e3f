package org.nuleak.leakage.internal.paper;

import static org.nuleak.leakage.internal.SpeciesIndex.ANUE;
import static org.nuleak.leakage.internal.SpeciesIndex.NUE;
import static org.nuleak.leakage.internal.SpeciesIndex.NUX;
import static org.nuleak.leakage.internal.rates.Arithmetic.boundedExp;
import static org.nuleak.leakage.internal.rates.Arithmetic.expOfMinus;
import static org.nuleak.leakage.internal.rates.Arithmetic.square;

import org.nuleak.leakage.internal.Channel;
import org.nuleak.leakage.internal.SpeciesIndex;
import org.nuleak.leakage.internal.rates.Medium;
import org.nuleak.leakage.internal.rates.Neutrinos;
import org.nuleak.leakage.internal.rates.Reactants;
import org.nuleak.leakage.internal.rates.Spectrum;

/**
 * Shares a process that makes ν ν̄ pairs among the species. Both particles are blocked at their
 * common mean energy.
 */
public final class NeutrinoPairs {
  /**
   * In cold matter, a partner's blocking and the density of the minority species both vanish.
   * Stopping x here keeps their ratio far below the inverse of a rate that has stopped at its own
   * least value.
   */
  private static final double LARGEST_PARTNER_ENERGY = 300;

  private final Reactants reactants;
  private final Medium medium;
  private final double electronCoupling;
  private final double heavyCoupling;

  /** e⁻ˣ. */
  private final double[] boltzmann;

  /** Takes the couplings g_e of the electron flavour and g_x of one heavy flavour. */
  public NeutrinoPairs(Reactants reactants, double electronCoupling, double heavyCoupling) {
    this.reactants = reactants;
    medium = reactants.medium;
    this.electronCoupling = electronCoupling;
    this.heavyCoupling = heavyCoupling;
    boltzmann = medium.newRow();
  }

  /** T⁸ / n_b, a factor of every such rate. */
  public static double thermalScale(Medium medium, int s) {
    return square(square(square(medium.temperature[s]))) / medium.baryonDensity(s);
  }

  /**
   * The state of a process.
   *
   * @param k the rate without coupling or blocking
   * @param x E/T at which the neutrinos are blocked
   * @param meanEnergies E/T of the neutrinos made, by species
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Unblocked(double[] k, double[] x, double[][] meanEnergies) {
    /** Gives each neutrino half of the pair's energy. */
    Unblocked(double[] k, double[] x) {
      this(k, x, new double[][] {x, x, x});
    }
  }

  /** Writes the opacities of the inverse process, on partners in equilibrium. */
  public void absorb(Unblocked process, double[][] opacities) {
    for (int s = 0; s < medium.count; s++) {
      double atPartner = boundedExp(-Math.min(process.x[s], LARGEST_PARTNER_ENERGY));
      for (int species = 0; species < SpeciesIndex.COUNT; species++) {
        double coupling =
            species == NUX ? SpeciesIndex.statisticalWeight(NUX) * heavyCoupling : electronCoupling;
        double number = coupling * process.k[s];
        double energy = number * medium.temperature[s] * process.meanEnergies[species][s];
        double blocking = reactants.neutrinos.of(species).antiparticle().vacancy(s, atPartner);
        int channel = Channel.number(species);
        opacities[channel][s] = reactants.opacityOf(channel, s, number, blocking);
        channel = Channel.energy(species);
        opacities[channel][s] = reactants.opacityOf(channel, s, energy, blocking);
      }
    }
  }

  /** Writes all free rates. */
  public void emit(Unblocked process, Neutrinos present, double[][] rates) {
    double[] k = process.k;
    expOfMinus(process.x, boltzmann, medium.count);
    electronFlavour(k, present.nue(), rates[Channel.number(NUE)]);
    System.arraycopy(rates[Channel.number(NUE)], 0, rates[Channel.number(ANUE)], 0, medium.count);
    heavyFlavours(k, rates[Channel.number(NUX)]);
    for (int species = 0; species < SpeciesIndex.COUNT; species++) {
      EnergyRate.fromNumberRate(medium, process.meanEnergies[species], species, rates);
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
