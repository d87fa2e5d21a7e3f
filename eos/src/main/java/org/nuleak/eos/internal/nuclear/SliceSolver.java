package org.nuleak.eos.internal.nuclear;

import org.jspecify.annotations.Nullable;
import org.nuleak.core.ComputationException;
import org.nuleak.eos.ChemicalPotentials;
import org.nuleak.eos.NuclearSurface;
import org.nuleak.eos.internal.nuclear.DropPhase.Solution;

/**
 * Finds the matter on a row of densities at one electron fraction, for one rising temperature after
 * another. Nuclei are followed from the last temperature, or else from the next lower density.
 */
final class SliceSolver {
  /** Without protons μ_p is −∞, so pure neutron matter takes μ_p and μ_e from this Ye. */
  private static final double TRACE_FRACTION = 1e-4;

  /** An electron fraction that changes nothing else in pure neutron matter. */
  private static final double VANISHING_FRACTION = 1e-15;

  /**
   * The transition to dense matter lies above this density, fm⁻³, and spans less than this ratio.
   */
  private static final double LEAST_TRANSITION_DENSITY = 1e-3;

  private static final double TRANSITION_REACH = 1.1;

  private static final double COLD_RESOLUTION = 1e-5;
  private static final double WARM_RESOLUTION = 1e-3;

  private final double[] densities;
  private final boolean pureNeutrons;
  private final double electronFraction;
  private final DropPhase drops;
  private final UniformPhase uniform;
  private final UniformPhase neutrons;
  private final MaxwellConstruction maxwell;
  private final ElectronPhotonGas leptons = new ElectronPhotonGas();
  private final @Nullable Solution[] nuclei;
  private boolean started;

  /** Takes rising baryon densities in fm⁻³. */
  SliceSolver(Force force, NuclearSurface surface, double[] densities, double electronFraction) {
    this.densities = densities;
    pureNeutrons = electronFraction == 0;
    this.electronFraction = pureNeutrons ? TRACE_FRACTION : electronFraction;
    drops = new DropPhase(force::newMatter, surface);
    uniform = new UniformPhase(force.newMatter());
    neutrons = new UniformPhase(force.newMatter());
    maxwell = new MaxwellConstruction(drops, new UniformPhase(force.newMatter()));
    nuclei = new Solution[densities.length];
  }

  /** Returns the matter at each density, with null where the model has no state. */
  @Nullable Matter[] row(double temperature) {
    if (!started) {
      findColdNuclei(temperature);
      started = true;
    }
    @Nullable Matter[] row = new Matter[densities.length];
    int lastWithNuclei = -1;
    for (int i = 0; i < row.length; i++) {
      Conditions at = new Conditions(densities[i], temperature, electronFraction);
      Solution found = follow(nuclei[i], at);
      if (found == null && i > 0) {
        found = follow(nuclei[i - 1], at);
      }
      nuclei[i] = found;
      Baryons best = uniform.at(at);
      if (found != null && (best == null || found.baryons().freeEnergy() < best.freeEnergy())) {
        best = found.baryons();
        lastWithNuclei = i;
      }
      row[i] = best == null ? null : best.with(leptons);
    }
    joinPhases(row, lastWithNuclei);
    if (pureNeutrons) {
      removeProtons(row, temperature);
    }
    return row;
  }

  private void findColdNuclei(double temperature) {
    Solution seed = drops.seed();
    double density = seed.at().density();
    double warm = seed.at().temperature();
    Solution start = reach(seed, new Conditions(density, warm, electronFraction));
    start = reach(start, new Conditions(density, Math.min(warm, temperature), electronFraction));
    int first = 0;
    while (first < densities.length && densities[first] < density) {
      first++;
    }
    sweep(start, first - 1, -1);
    sweep(start, first, 1);
  }

  private Solution reach(Solution from, Conditions to) {
    Solution solution = drops.follow(from, to, COLD_RESOLUTION);
    if (solution == null) {
      throw new ComputationException("the liquid-drop model finds no nuclei at " + to);
    }
    return solution;
  }

  private void sweep(Solution start, int first, int direction) {
    Solution last = start;
    for (int i = first; i >= 0 && i < densities.length && last != null; i += direction) {
      last = drops.follow(last, last.at().withDensity(densities[i]), COLD_RESOLUTION);
      nuclei[i] = last;
    }
  }

  private @Nullable Solution follow(@Nullable Solution from, Conditions to) {
    Solution found = from == null ? null : drops.follow(from, to, WARM_RESOLUTION);
    return found != null && found.hasNuclei() ? found : null;
  }

  /** Puts mixtures in place of the nodes that lie within the transition to dense matter. */
  private void joinPhases(@Nullable Matter[] row, int lastWithNuclei) {
    if (lastWithNuclei < 0 || densities[lastWithNuclei] < LEAST_TRANSITION_DENSITY) {
      return;
    }
    double limit = densities[Math.min(lastWithNuclei + 1, row.length - 1)] * TRANSITION_REACH;
    for (int i = lastWithNuclei; i >= 0; i--) {
      Solution candidate = nuclei[i];
      if (candidate == null) {
        return;
      }
      if (!maxwell.undercuts(candidate, limit)) {
        Coexistence phases = maxwell.above(candidate, limit);
        for (int k = i + 1; phases != null && k < row.length; k++) {
          row[k] = phases.contains(densities[k]) ? phases.at(densities[k]) : row[k];
        }
        return;
      }
    }
  }

  private void removeProtons(@Nullable Matter[] row, double temperature) {
    ElectronPhotonGas.State pairs = leptons.at(0, temperature);
    for (int i = 0; i < row.length; i++) {
      Matter trace = row[i];
      Baryons pure = neutrons.at(new Conditions(densities[i], temperature, VANISHING_FRACTION));
      row[i] =
          trace == null || pure == null
              ? null
              : new Matter(
                  densities[i],
                  pure.thermodynamics().plus(pairs.thermodynamics()),
                  new ChemicalPotentials(
                      trace.potentials().electron(),
                      pure.neutronPotential(),
                      trace.potentials().proton()),
                  pure.composition());
    }
  }
}
