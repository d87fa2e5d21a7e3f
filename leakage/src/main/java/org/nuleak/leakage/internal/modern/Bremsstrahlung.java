package org.nuleak.leakage.internal.modern;

import static java.lang.Math.PI;
import static org.nuleak.leakage.internal.SpeciesIndex.ANUE;
import static org.nuleak.leakage.internal.SpeciesIndex.NUE;
import static org.nuleak.leakage.internal.SpeciesIndex.NUX;
import static org.nuleak.leakage.internal.modern.StandardModel.C;
import static org.nuleak.leakage.internal.modern.StandardModel.FERMI_SQUARED;
import static org.nuleak.leakage.internal.modern.StandardModel.HBAR_C;
import static org.nuleak.leakage.internal.modern.StandardModel.NUCLEON_MASS;
import static org.nuleak.leakage.internal.rates.Arithmetic.boundedExp;
import static org.nuleak.leakage.internal.rates.Arithmetic.power;
import static org.nuleak.leakage.internal.rates.Arithmetic.square;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.nuleak.core.Constants;
import org.nuleak.leakage.internal.Channel;
import org.nuleak.leakage.internal.SpeciesIndex;
import org.nuleak.leakage.internal.rates.Medium;
import org.nuleak.leakage.internal.rates.Neutrinos;
import org.nuleak.leakage.internal.rates.Reactants;

/**
 * N + N → N + N + ν + ν̄, after Hannestad and Raffelt (1998). The pair takes the energy xT, and the
 * neutrino the share z of it:
 *
 * <pre>
 * R = C_A² c G² T⁵ / (40π⁴ (ħc)³) ∫ dx x⁵ e⁻ˣ S(x) ∫ dz 30 z² (1 − z)² × blocking
 * </pre>
 *
 * <p>The rules reach to x = 42. Beyond |η_ν| = 25 they therefore understate the reactions with
 * neutrinos near their Fermi level, which captures outweigh by far.
 */
final class Bremsstrahlung {
  private static final Quadrature PAIR = Quadrature.thermal(20, 0.1, 42);
  private static final Quadrature SHARE = Quadrature.unitInterval(12);
  private static final int SHARES = SHARE.nodes.length;

  /** C_A = 1.26/2, as in the fits. */
  private static final double PREFACTOR =
      square(0.63) * C * FERMI_SQUARED / (40 * square(square(PI)) * HBAR_C * HBAR_C * HBAR_C);

  /** Collisions of a neutron with a proton, relative to those of like nucleons. */
  private static final double UNLIKE_WEIGHT = 28.0 / 3;

  /** At each pair of nodes, z fastest: the weight without S, zx, and exp(−zx). */
  private static final double[] WEIGHTS =
      atNodes(
          (n, m) ->
              PAIR.weights[n]
                  * power(PAIR.nodes[n], 5)
                  * boundedExp(-PAIR.nodes[n])
                  * SHARE.weights[m]
                  * 30
                  * square(SHARE.nodes[m] * (1 - SHARE.nodes[m])));

  private static final double[] ENERGIES = atNodes((n, m) -> PAIR.nodes[n] * SHARE.nodes[m]);
  private static final double[] BOLTZMANN =
      Arrays.stream(ENERGIES).map(e -> boundedExp(-e)).toArray();

  private final SpinStructure spins = new SpinStructure(PAIR);
  private final Reactants reactants;
  private final Medium medium;
  private final double[] structure = new double[PAIR.nodes.length];

  /** 1 − f at each pair of nodes, of ν_e and of ν̄_e. */
  private final double[][] vacancies = new double[2][ENERGIES.length];

  /** The same for η = 0. */
  private static final double[] HEAVY_VACANCIES =
      Arrays.stream(BOLTZMANN).map(boltzmann -> 1 / (1 + boltzmann)).toArray();

  @FunctionalInterface
  private interface OfNodes {
    double at(int pair, int share);
  }

  Bremsstrahlung(Reactants reactants) {
    this.reactants = reactants;
    medium = reactants.medium;
  }

  private static double[] atNodes(OfNodes function) {
    return IntStream.range(0, PAIR.nodes.length * SHARES)
        .mapToDouble(at -> function.at(at / SHARES, at % SHARES))
        .toArray();
  }

  /**
   * Writes the free rates among the present neutrinos, and the opacities if they are in
   * equilibrium.
   */
  void evaluate(Neutrinos present, double[][] rates, double[][] opacities) {
    for (int s = 0; s < medium.count; s++) {
      findStructure(s);
      for (int at = 0; at < BOLTZMANN.length; at++) {
        vacancies[NUE][at] = present.nue().vacancy(s, BOLTZMANN[at]);
        vacancies[ANUE][at] = present.anue().vacancy(s, BOLTZMANN[at]);
      }
      integrate(s, NUE, vacancies[NUE], vacancies[ANUE], rates, opacities);
      integrate(s, ANUE, vacancies[ANUE], vacancies[NUE], rates, opacities);
      integrate(s, NUX, HEAVY_VACANCIES, HEAVY_VACANCIES, rates, opacities);
    }
  }

  /** S(x) of the nn, pp and np collisions, per baryon. */
  private void findStructure(int s) {
    double t = medium.temperature[s];
    double baryons = medium.baryonDensity(s);
    double neutrons = medium.neutrons[s] * baryons;
    double protons = medium.protons[s] * baryons;
    Arrays.fill(structure, 0);
    spins.add(1 / baryons, neutrons, Constants.NEUTRON_MASS_MEV, t, structure);
    spins.add(1 / baryons, protons, Constants.PROTON_MASS_MEV, t, structure);
    spins.add(UNLIKE_WEIGHT / baryons, Math.sqrt(neutrons * protons), NUCLEON_MASS, t, structure);
  }

  private void integrate(
      int s, int species, double[] own, double[] partners, double[][] rates, double[][] opacities) {
    double number = 0;
    double energy = 0;
    double freeNumber = 0;
    double freeEnergy = 0;
    for (int n = 0, at = 0; n < structure.length; n++) {
      // The rule in z is symmetric, so the partner's 1 − z is a node too.
      for (int partner = at + SHARES - 1; partner >= n * SHARES; partner--, at++) {
        double term = structure[n] * WEIGHTS[at] * partners[partner];
        number += term;
        energy += term * ENERGIES[at];
        freeNumber += term * own[at];
        freeEnergy += term * own[at] * ENERGIES[at];
      }
    }
    double t = medium.temperature[s];
    double scale = PREFACTOR * SpeciesIndex.statisticalWeight(species) * square(t * t) * t;
    int channel = Channel.number(species);
    rates[channel][s] = scale * freeNumber;
    opacities[channel][s] = reactants.opacityOf(channel, s, scale, number);
    channel = Channel.energy(species);
    rates[channel][s] = scale * t * freeEnergy;
    opacities[channel][s] = reactants.opacityOf(channel, s, scale * t, energy);
  }
}
