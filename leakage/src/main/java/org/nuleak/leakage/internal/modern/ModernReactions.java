package org.nuleak.leakage.internal.modern;

import static java.lang.Math.PI;
import static org.nuleak.leakage.internal.SpeciesIndex.NUE;
import static org.nuleak.leakage.internal.SpeciesIndex.NUX;
import static org.nuleak.leakage.internal.modern.StandardModel.AXIAL;
import static org.nuleak.leakage.internal.modern.StandardModel.FERMI_SQUARED;
import static org.nuleak.leakage.internal.modern.StandardModel.NUCLEON_MASS;
import static org.nuleak.leakage.internal.modern.StandardModel.WEINBERG;
import static org.nuleak.leakage.internal.rates.Arithmetic.square;

import org.nuleak.leakage.internal.Channel;
import org.nuleak.leakage.internal.SpeciesIndex;
import org.nuleak.leakage.internal.ThermalShape;
import org.nuleak.leakage.internal.paper.PlasmonDecay;
import org.nuleak.leakage.internal.rates.ByProcess;
import org.nuleak.leakage.internal.rates.Medium;
import org.nuleak.leakage.internal.rates.Neutrinos;
import org.nuleak.leakage.internal.rates.Reactants;
import org.nuleak.leakage.internal.rates.Reactions;

/**
 * Captures with m_e, the mass gap and weak magnetism; pairs, plasmons and bremsstrahlung; and
 * scattering on blocked nucleons and on nuclei. For one thread.
 */
public final class ModernReactions implements Reactions {
  /**
   * The neutrinos that cross cold matter come from hot matter, and there is no single ζ for both,
   * because of the mass gap. So ζ is taken at an ⟨E²⟩ of at least this, that of ⟨E⟩ = 10 MeV.
   */
  private static final double LEAST_SQUARED_ENERGY =
      10 * 10 * ThermalShape.meanSquare(Channel.energy(NUE));

  private static final double NEUTRON_COUPLING = square(0.5) + 5 * AXIAL * AXIAL / 4;
  private static final double PROTON_COUPLING = square(0.5 - 2 * WEINBERG) + 5 * AXIAL * AXIAL / 4;

  private final Reactants reactants;
  private final Medium medium;
  private final NucleonCaptures captures;
  private final ElectronPairs pairs;
  private final PlasmonDecay plasmons;
  private final Bremsstrahlung bremsstrahlung;

  // The integrals give rates and opacities at once, so those in equilibrium are kept.
  private final ByProcess emission;
  private final ByProcess absorption;
  private final double[][] hotter;
  private long keptUpdate = -1;

  private final double[][] sums;

  public ModernReactions(Reactants reactants) {
    this.reactants = reactants;
    medium = reactants.medium;
    captures = new NucleonCaptures(reactants);
    pairs = new ElectronPairs(reactants);
    plasmons = new PlasmonDecay(reactants);
    bremsstrahlung = new Bremsstrahlung(reactants);
    emission = new ByProcess(medium);
    absorption = new ByProcess(medium);
    hotter = new double[Channel.COUNT][medium.newRow().length];
    sums = new double[Channel.COUNT][medium.newRow().length];
  }

  /** ζ = ζ_s + κ/⟨E²⟩, with the absorption opacity κ of energy. */
  @Override
  public void opacities(double[][] result) {
    findEquilibrium();
    absorption.sum(sums, medium.count);
    scatter(result[NUX]);
    for (int species = 0; species < SpeciesIndex.COUNT; species++) {
      int channel = Channel.energy(species);
      for (int s = 0; s < medium.count; s++) {
        double thermal = reactants.meanSquaredEnergy(channel, s);
        double raised = Math.max(0, LEAST_SQUARED_ENERGY - thermal);
        double kappa =
            sums[channel][s] + hotter[channel][s] * raised / ThermalShape.meanSquare(channel);
        result[species][s] = result[NUX][s] + kappa / (thermal + raised);
      }
    }
  }

  @Override
  public void emit(Neutrinos present, ByProcess result) {
    if (present.equals(reactants.neutrinos)) {
      findEquilibrium();
      copy(emission.capture, result.capture);
      copy(emission.bremsstrahlung, result.bremsstrahlung);
    } else {
      captures.evaluate(present, result.capture, sums);
      bremsstrahlung.evaluate(present, result.bremsstrahlung, sums);
    }
    pairs.emit(present, result.pair);
    plasmons.emit(present, result.plasmon);
  }

  @Override
  public void absorb(ByProcess result) {
    findEquilibrium();
    copy(absorption.capture, result.capture);
    copy(absorption.pair, result.pair);
    copy(absorption.plasmon, result.plasmon);
    copy(absorption.bremsstrahlung, result.bremsstrahlung);
  }

  @Override
  public void absorbHotter(double[][] result) {
    findEquilibrium();
    copy(hotter, result);
  }

  /**
   * The transport opacity of elastic scattering, ζ_s = 2G²/(3π) Σ n (c_V² + 5c_A²), after Bruenn
   * (1985). A nucleus of N neutrons scatters coherently, with c_V = N/2.
   */
  @Override
  public void scatter(double[] result) {
    for (int s = 0; s < medium.count; s++) {
      double targets =
          NEUTRON_COUPLING * unblocked(s, medium.neutrons[s])
              + PROTON_COUPLING * unblocked(s, medium.protons[s])
              + medium.coherentNuclei[s] / 4;
      result[s] = 2 * FERMI_SQUARED / (3 * PI) * medium.baryonDensity(s) * targets;
    }
  }

  /** The nucleons per baryon that find a free state to recoil into: X / √(1 + (2E_F/3T)²). */
  private double unblocked(int s, double fraction) {
    double fermiEnergy =
        StandardModel.fermiEnergy(fraction * medium.baryonDensity(s), NUCLEON_MASS);
    return fraction / Math.sqrt(1 + square(2 * fermiEnergy / (3 * medium.temperature[s])));
  }

  private void findEquilibrium() {
    if (keptUpdate != reactants.updates()) {
      keptUpdate = reactants.updates();
      captures.evaluate(reactants.neutrinos, emission.capture, absorption.capture);
      bremsstrahlung.evaluate(
          reactants.neutrinos, emission.bremsstrahlung, absorption.bremsstrahlung);
      pairs.absorb(absorption.pair);
      plasmons.absorb(absorption.plasmon);
      captures.absorbHotter(hotter);
    }
  }

  private void copy(double[][] from, double[][] to) {
    for (int channel = 0; channel < to.length; channel++) {
      System.arraycopy(from[channel], 0, to[channel], 0, medium.count);
    }
  }
}
