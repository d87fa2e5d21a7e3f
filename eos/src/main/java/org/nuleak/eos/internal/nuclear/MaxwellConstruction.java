package org.nuleak.eos.internal.nuclear;

import org.jspecify.annotations.Nullable;
import org.nuleak.eos.internal.nuclear.DropPhase.Solution;

/**
 * Finds the common tangent to the free energies of matter with nuclei and of denser uniform matter,
 * at fixed T and Ye and with the leptons included, as Lattimer and Swesty (1991) join the two. At
 * equal Gibbs energy per baryon the phase of higher pressure is the stable one, so the search is
 * for the density at which the nuclei lose their lead in pressure.
 */
final class MaxwellConstruction {
  private static final int MAX_ITERATIONS = 30;
  private static final double TOLERANCE = 1e-7;

  /** A transition that is narrower than this in ln n counts as continuous. */
  private static final double LEAST_WIDTH = 1e-4;

  private final DropPhase drops;
  private final UniformPhase uniform;
  private final ElectronPhotonGas leptons = new ElectronPhotonGas();

  MaxwellConstruction(DropPhase drops, UniformPhase uniform) {
    this.drops = drops;
    this.uniform = uniform;
  }

  /** Returns whether uniform matter near the given higher density undercuts these nuclei. */
  boolean undercuts(Solution nuclei, double denser) {
    Coexistence pair = pair(nuclei, denser);
    return pair != null && lead(pair) < 0;
  }

  /**
   * Returns the two phases at a transition between stable nuclei and a higher density, or null if
   * the nuclei fade away or end without one.
   */
  @Nullable Coexistence above(Solution stable, double limit) {
    Solution low = stable;
    Solution trial = stable;
    double high = limit;
    for (int i = 0; i < MAX_ITERATIONS && high > low.at().density() * (1 + LEAST_WIDTH); i++) {
      Coexistence pair = trial == null ? null : pair(trial, limit);
      double next = Double.NaN;
      if (pair != null) {
        Matter nuclei = pair.nuclei();
        double widening = pair.uniform().density() / nuclei.density() - 1;
        double step = lead(pair) / (nuclei.thermodynamics().bulkModulus() * widening);
        if (Math.abs(step) < TOLERANCE) {
          return pair;
        }
        next = nuclei.density() * (1 + step);
      }
      if (trial != null && (pair == null || lead(pair) > 0)) {
        low = trial;
      } else if (trial != null) {
        high = trial.at().density();
      }
      if (!(next > low.at().density() && next < high)) {
        next = (low.at().density() + high) / 2;
      }
      trial = drops.follow(low, low.at().withDensity(next), (high / next - 1) / 2);
      high = trial == null ? next : high;
    }
    return null;
  }

  private static double lead(Coexistence pair) {
    return pair.nuclei().thermodynamics().pressure() - pair.uniform().thermodynamics().pressure();
  }

  /** Pairs nuclei with denser uniform matter of their Gibbs energy, if there is any. */
  private @Nullable Coexistence pair(Solution solution, double guess) {
    Conditions at = solution.at();
    Matter nuclei = solution.baryons().with(leptons);
    double density = guess;
    for (int i = 0; i < MAX_ITERATIONS && density > at.density() * (1 + LEAST_WIDTH); i++) {
      Baryons baryons = uniform.at(at.withDensity(density));
      if (baryons == null) {
        return null;
      }
      Matter dense = baryons.with(leptons);
      double modulus = dense.thermodynamics().bulkModulus();
      double gap = nuclei.gibbsEnergy(at.temperature()) - dense.gibbsEnergy(at.temperature());
      double step = gap * density / modulus;
      if (!(modulus > 0)) {
        return null;
      }
      if (Math.abs(step) < TOLERANCE / 1000) {
        return new Coexistence(nuclei, dense);
      }
      density *= 1 + Math.min(step, 0.1);
    }
    return null;
  }
}
