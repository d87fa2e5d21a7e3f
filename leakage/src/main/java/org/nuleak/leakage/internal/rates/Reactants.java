package org.nuleak.leakage.internal.rates;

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

  /** Follows a change of the medium. */
  void update() {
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
