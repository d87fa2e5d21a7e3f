package org.nuleak.leakage.internal.modern;

import static org.nuleak.leakage.internal.SpeciesIndex.ANUE;
import static org.nuleak.leakage.internal.SpeciesIndex.NUE;
import static org.nuleak.leakage.internal.modern.StandardModel.C;
import static org.nuleak.leakage.internal.rates.Arithmetic.boundedExp;
import static org.nuleak.leakage.internal.rates.Arithmetic.square;

import java.util.Arrays;
import org.nuleak.core.FermiIntegrals;
import org.nuleak.eos.internal.math.Elementary;
import org.nuleak.leakage.internal.Channel;
import org.nuleak.leakage.internal.ThermalShape;
import org.nuleak.leakage.internal.rates.Medium;
import org.nuleak.leakage.internal.rates.Neutrinos;
import org.nuleak.leakage.internal.rates.Reactants;
import org.nuleak.leakage.internal.rates.Spectrum;

/**
 * Captures on free nucleons and their inverses, integrated over the neutrino's energy E. With Y_e
 * and Y_a the nucleons that can emit and absorb, and f_e the occupation of the e∓ at E + sΔ,
 *
 * <pre>
 * free rate = c Y_e 4π/(hc)³ ∫ Eᵏ σ f_e (1 − f_ν) dE
 * opacity   = n_b Y_a ∫ Eᵏ σ (1 − f_e)/(1 − f_ν) f_ν dE / ∫ Eᵏ f_ν dE
 *           = n_b Y_a exp(−sη̂) ∫ Eᵏ σ f_e dE / ∫ Eᵏ f_ν dE
 * </pre>
 *
 * <p>Detailed balance says that Y_a exp(−sη̂) = Y_e. A table's interpolated potentials and mass
 * fractions keep that only roughly, so each rate counts its own targets.
 */
final class NucleonCaptures {
  private static final Quadrature PANEL = Quadrature.unitInterval(8);

  /** The panels' edges about the e∓'s Fermi level, in units of T. */
  private static final double[] ABOUT_LEPTONS = {-20, -6, -2, 2, 7, 16, 36};

  /** Those about the neutrinos' Fermi level, as far as they lie below the others. */
  private static final double[] ABOUT_NEUTRINOS = {-20, -6, 0, 6, 20};

  /** (E − the least energy that is absorbed) / T of the hotter neutrinos. */
  private static final Quadrature HOTTER = Quadrature.thermal(12, 1e-3, 24);

  /**
   * Where a table's potentials contradict its composition, Y_a exp(−sη̂) can be anything. It may be
   * at most this multiple of the free nucleons.
   */
  private static final double MOST_EMITTERS = 2;

  private static final double[] THERMAL_MOMENTS = {
    FermiIntegrals.value(2, 0), FermiIntegrals.value(3, 0)
  };

  private final Reactants reactants;
  private final Medium medium;
  private final double[] edges = new double[1 + ABOUT_LEPTONS.length + ABOUT_NEUTRINOS.length];
  private int edgeCount;
  private final double[] energies = new double[edges.length * PANEL.nodes.length];
  private final double[] weights = new double[energies.length];

  /** ∫ Eᵏ σ f_e dE for k = 2 and 3, without and with the neutrino's blocking. */
  private final double[] unblocked = new double[2];

  private final double[] blocked = new double[2];

  NucleonCaptures(Reactants reactants) {
    this.reactants = reactants;
    medium = reactants.medium;
  }

  /** Writes the free rates among the present neutrinos, and the opacities in equilibrium. */
  void evaluate(Neutrinos present, double[][] rates, double[][] opacities) {
    for (int species = NUE; species <= ANUE; species++) {
      CaptureCrossSection sigma = CaptureCrossSection.of(species);
      double[] emitters = species == NUE ? reactants.nucleons.protons : reactants.nucleons.neutrons;
      Spectrum equilibrium = reactants.neutrinos.of(species);
      for (int s = 0; s < medium.count; s++) {
        double t = medium.temperature[s];
        double level = fermiLevel(sigma, s);
        // f_e is taken without its factor exp(−shortfall), which underflows in cold matter.
        double shortfall = Math.max(0, sigma.threshold - level) / t;
        integrate(sigma, t, level, shortfall, t * present.of(species).degeneracy()[s]);
        double emitting = C * Spectrum.PHASE_SPACE * emitters[s] * boundedExp(-shortfall);
        double exponent =
            logOfImpliedEmitters(species, s) - shortfall - Math.min(0, equilibrium.degeneracy()[s]);
        double absorbing = medium.baryonDensity(s) * Spectrum.PHASE_SPACE * boundedExp(exponent);
        for (int n = 0; n < 2; n++) {
          int channel = Channel.number(species) + n;
          rates[channel][s] = emitting * blocked[n];
          opacities[channel][s] =
              absorbing
                  * (unblocked[n]
                      / (Reactants.densityScale(channel, t) * equilibrium.scaledMoment(2 + n, s)));
        }
      }
    }
  }

  /**
   * Writes κ/⟨E⟩², with κ = n_b Y_a ⟨σ (1 − f_e)⟩ over a spectrum that is hotter than the matter.
   */
  void absorbHotter(double[][] result) {
    for (int species = NUE; species <= ANUE; species++) {
      CaptureCrossSection sigma = CaptureCrossSection.of(species);
      for (int s = 0; s < medium.count; s++) {
        double t = medium.temperature[s];
        double meanEnergy = ThermalShape.hotterMeanEnergy(t);
        double hotter = meanEnergy / ThermalShape.MEAN_ENERGY;
        double level = fermiLevel(sigma, s);
        double least = Math.max(sigma.threshold, level - 6 * t);
        double number = 0;
        double energy = 0;
        for (int n = 0; n < HOTTER.nodes.length; n++) {
          double x = least / hotter + HOTTER.nodes[n];
          double vacancy = 1 / (1 + boundedExp((level - x * hotter) / t));
          double term =
              HOTTER.weights[n] * x * x * sigma.at(x * hotter) * vacancy / (1 + boundedExp(x));
          number += term;
          energy += term * x;
        }
        double scale = medium.baryonDensity(s) * absorbers(species)[s] / square(meanEnergy);
        result[Channel.number(species)][s] = scale * number / THERMAL_MOMENTS[0];
        result[Channel.energy(species)][s] = scale * energy / THERMAL_MOMENTS[1];
      }
    }
  }

  /** The neutrino's energy at which the e∓ is at its Fermi level: sμ_e − sΔ. */
  private double fermiLevel(CaptureCrossSection sigma, int s) {
    return sigma.sign * medium.electronPotential[s] - sigma.gain;
  }

  private double[] absorbers(int species) {
    return species == NUE ? reactants.nucleons.neutrons : reactants.nucleons.protons;
  }

  /** ln(Y_a exp(−sη̂)). */
  private double logOfImpliedEmitters(int species, int s) {
    double gap = CaptureCrossSection.of(species).sign * medium.nucleonDegeneracyGap(s);
    double most = MOST_EMITTERS * (medium.neutrons[s] + medium.protons[s]);
    return Math.min(
        Elementary.log(absorbers(species)[s] + Double.MIN_NORMAL) - gap,
        Elementary.log(most + Double.MIN_NORMAL));
  }

  private void integrate(
      CaptureCrossSection sigma, double t, double level, double shortfall, double neutrinoLevel) {
    placeEdges(sigma.threshold, t, Math.max(sigma.threshold, level), neutrinoLevel);
    Arrays.fill(unblocked, 0);
    Arrays.fill(blocked, 0);
    double suppression = boundedExp(-shortfall);
    double perT = 1 / t;
    int count = placeNodes(sigma.threshold > 0);
    // A loop without exponentials is vectorised.
    for (int n = 0; n < count; n++) {
      weights[n] = weights[n] * energies[n] * energies[n] * sigma.at(energies[n]);
    }
    for (int n = 0; n < count; n++) {
      weights[n] /= suppression + boundedExp((energies[n] - level) * perT - shortfall);
    }
    for (int n = 0; n < count; n++) {
      double escaping = weights[n] / (1 + boundedExp((neutrinoLevel - energies[n]) * perT));
      unblocked[0] += weights[n];
      unblocked[1] += weights[n] * energies[n];
      blocked[0] += escaping;
      blocked[1] += escaping * energies[n];
    }
  }

  /** Fills the panels with nodes and their weights, and returns their number. */
  private int placeNodes(boolean hasThreshold) {
    int count = 0;
    for (int panel = 1; panel < edgeCount; panel++) {
      double width = edges[panel] - edges[panel - 1];
      // At its threshold σ starts like a square root, which a squared variable makes smooth.
      boolean squared = panel == 1 && hasThreshold;
      for (int n = 0; n < PANEL.nodes.length; n++, count++) {
        double u = PANEL.nodes[n];
        energies[count] = edges[panel - 1] + width * (squared ? u * u : u);
        weights[count] = PANEL.weights[n] * width * (squared ? 2 * u : 1);
      }
    }
    return count;
  }

  /** Divides the energies so that no panel holds a step of either occupation that it cannot see. */
  private void placeEdges(double threshold, double t, double level, double neutrinoLevel) {
    edges[0] = threshold;
    edgeCount = 1;
    int next = 0;
    for (double offset : ABOUT_LEPTONS) {
      double edge = level + offset * t;
      for (; offset < 0 && next < ABOUT_NEUTRINOS.length; next++) {
        double earlier = neutrinoLevel + ABOUT_NEUTRINOS[next] * t;
        if (earlier > edge - 3 * t || neutrinoLevel < threshold + 6 * t) {
          break;
        }
        addEdge(earlier, t);
      }
      addEdge(edge, t);
    }
  }

  private void addEdge(double edge, double t) {
    if (edge > edges[edgeCount - 1] + t) {
      edges[edgeCount++] = edge;
    }
  }
}
