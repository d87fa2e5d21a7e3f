package org.nuleak.leakage.internal.paper;

import org.nuleak.leakage.internal.rates.ByProcess;
import org.nuleak.leakage.internal.rates.Neutrinos;
import org.nuleak.leakage.internal.rates.Reactants;
import org.nuleak.leakage.internal.rates.Reactions;

/** The paper's reactions: massless leptons, each blocked at its mean energy. For one thread. */
public final class PaperReactions implements Reactions {
  private final Opacities opacities;
  private final Captures captures;
  private final PairAnnihilation pairAnnihilation;
  private final PlasmonDecay plasmonDecay;

  public PaperReactions(Reactants reactants) {
    opacities = new Opacities(reactants);
    captures = new Captures(reactants);
    pairAnnihilation = new PairAnnihilation(reactants);
    plasmonDecay = new PlasmonDecay(reactants);
  }

  @Override
  public void opacities(double[][] result) {
    opacities.evaluate(result);
  }

  @Override
  public void emit(Neutrinos present, ByProcess result) {
    captures.emit(present, result.capture);
    pairAnnihilation.emit(present, result.pair);
    plasmonDecay.emit(present, result.plasmon);
  }

  @Override
  public void absorb(ByProcess result) {
    opacities.absorb(result.capture);
    pairAnnihilation.absorb(result.pair);
    plasmonDecay.absorb(result.plasmon);
  }

  @Override
  public void scatter(double[] result) {
    opacities.scattering(result);
  }

  @Override
  public void absorbHotter(double[][] result) {
    opacities.absorbHotter(result);
  }
}
