package org.nuleak.leakage.internal.rates;

/** Computes the {@link Coefficient}s of the states of a {@link Medium}. For one thread. */
public final class RateKernel {
  public final Reactants reactants;

  /** The terms of {@link Coefficient#FREE_RATE}, as of the last {@link #evaluate}. */
  public final ByProcess emission;

  /** The terms of {@link Coefficient#ABSORPTION}, likewise. */
  public final ByProcess absorption;

  private final ByProcess nonDegenerateEmission;
  private final Reactions reactions;
  private final Diffusion diffusion;

  public RateKernel(Microphysics microphysics, Medium medium) {
    reactants = new Reactants(medium, microphysics.degenerateDensityCgs());
    reactions = microphysics.reactions().apply(reactants);
    diffusion = new Diffusion(reactants);
    emission = new ByProcess(medium);
    nonDegenerateEmission = new ByProcess(medium);
    absorption = new ByProcess(medium);
  }

  /** Writes ζ alone, by species. */
  public void opacities(double[][] result) {
    reactants.update();
    reactions.opacities(result);
  }

  /** Writes every coefficient that the result holds. */
  public void evaluate(Coefficients result) {
    reactants.update();
    for (Coefficient kind : result.kinds()) {
      double[][] rows = result.of(kind);
      switch (kind) {
        case OPACITY -> reactions.opacities(rows);
        case FREE_RATE -> freeRates(reactants.neutrinos, emission, rows);
        case DIFFUSIVE_RATE -> diffusion.rates(result.of(Coefficient.OPACITY), rows);
        case NON_DEGENERATE_RATE ->
            freeRates(reactants.nonDegenerateNeutrinos, nonDegenerateEmission, rows);
        case MEAN_SQUARED_ENERGY -> diffusion.meanSquaredEnergies(rows);
        case ABSORPTION -> {
          reactions.absorb(absorption);
          absorption.sum(rows, reactants.medium.count);
        }
        case SCATTERING -> reactions.scatter(rows[0]);
        case HOTTER_ABSORPTION -> reactions.absorbHotter(rows);
      }
    }
  }

  private void freeRates(Neutrinos present, ByProcess terms, double[][] totals) {
    reactions.emit(present, terms);
    terms.sum(totals, reactants.medium.count);
  }
}
