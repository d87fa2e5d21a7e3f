package org.nuleak.leakage.internal.rates;

import org.nuleak.core.Constants;
import org.nuleak.leakage.internal.Channel;
import org.nuleak.leakage.internal.SpeciesIndex;

/** The leptons and nucleons that react in the states of a {@link Medium}. For one thread. */
public final class Reactants {
  public final Medium medium;
  public final ReactiveNucleons nucleons;
  public final Spectrum electrons;
  public final Spectrum positrons;

  /** In weak equilibrium with the matter. */
  public final Neutrinos neutrinos;

  /** With η = 0 for every species. */
  final Neutrinos nonDegenerateNeutrinos;

  private final double[] electronDegeneracy;
  private final double[] neutrinoDegeneracy;
  private long updates;

  Reactants(Medium medium, double degenerateDensityCgs) {
    this.medium = medium;
    nucleons = new ReactiveNucleons(medium, degenerateDensityCgs);
    electrons = new Spectrum(medium.capacity());
    positrons = electrons.antiparticle();
    Spectrum nue = new Spectrum(medium.capacity());
    Spectrum nonDegenerate = new Spectrum(medium.capacity());
    neutrinos = new Neutrinos(nue, nue.antiparticle(), nonDegenerate);
    nonDegenerateNeutrinos = new Neutrinos(nonDegenerate, nonDegenerate, nonDegenerate);
    electronDegeneracy = medium.newRow();
    neutrinoDegeneracy = medium.newRow();
  }

  /** Counts the changes of the medium, for formulas that keep what they have computed. */
  public long updates() {
    return updates;
  }

  /**
   * Returns the density of a channel in weak equilibrium, in 1/cm³ or MeV/cm³: n = g 4π T³ F₂(η) /
   * (hc)³ or J = g 4π T⁴ F₃(η) / (hc)³.
   */
  public double equilibriumDensity(int channel, int s) {
    return densityScale(channel, medium.temperature[s])
        * neutrinos.of(Channel.species(channel)).moment(Channel.power(channel))[s];
  }

  /** Returns that density over its Fermi integral. */
  public static double densityScale(int channel, double t) {
    double states = SpeciesIndex.statisticalWeight(Channel.species(channel)) * Spectrum.PHASE_SPACE;
    return states * t * t * t * (Channel.power(channel) == 2 ? 1 : t);
  }

  /**
   * Kirchhoff's law: returns the opacity κ = emissivity / (c × equilibrium density), given the
   * emission per second and baryon as the product of a rate and a small blocking factor.
   */
  public double opacityOf(int channel, int s, double rate, double blocking) {
    return blocking
        / (equilibriumDensity(channel, s) + Double.MIN_NORMAL)
        * (rate * medium.baryonDensity(s) / Constants.SPEED_OF_LIGHT_CM_S);
  }

  /** Returns ⟨E²⟩ = T² F_(k+2)(η) / F_k(η) in MeV², over the equilibrium spectrum of a channel. */
  public double meanSquaredEnergy(int channel, int s) {
    Spectrum spectrum = neutrinos.of(Channel.species(channel));
    int k = Channel.power(channel);
    double t = medium.temperature[s];
    return t * t * (spectrum.moment(k + 2)[s] / spectrum.moment(k)[s]);
  }

  /** Follows a change of the medium. */
  void update() {
    updates++;
    int count = medium.count;
    for (int s = 0; s < count; s++) {
      electronDegeneracy[s] = medium.electronDegeneracy(s);
      neutrinoDegeneracy[s] = medium.neutrinoDegeneracy(s);
    }
    electrons.setDegeneracy(electronDegeneracy, count);
    neutrinos.nue().setDegeneracy(neutrinoDegeneracy, count);
    nucleons.update();
  }
}
