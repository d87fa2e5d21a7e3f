package org.nuleak.eos.internal.nuclear;

import org.jspecify.annotations.Nullable;
import org.nuleak.core.ComputationException;
import org.nuleak.eos.ChemicalPotentials;
import org.nuleak.eos.NuclearSurface;
import org.nuleak.eos.internal.nuclear.DropPhase.Solution;

/**
 * Finds the matter at all densities and temperatures of one electron fraction. Nuclei are followed
 * along the density axis while cold, and from there upwards in temperature until they dissolve.
 */
final class SliceSolver {
  /** Receives the nodes. Where the model has no state, it gets none. */
  interface Sink {
    void accept(int densityIndex, int temperatureIndex, Matter matter);
  }

  /** Without protons μ_p is −∞, so pure neutron matter takes μ_p and μ_e from this Ye. */
  private static final double TRACE_FRACTION = 1e-4;

  /** An electron fraction that changes nothing else in pure neutron matter. */
  private static final double VANISHING_FRACTION = 1e-15;

  /** The mass fraction below which heavy nuclei are dropped. */
  private static final double DISSOLVED = 1e-9;

  private static final double COLD_RESOLUTION = 1e-5;
  private static final double WARM_RESOLUTION = 1e-3;

  private final double[] densities;
  private final double[] temperatures;
  private final DropPhase drops;
  private final UniformPhase uniform;
  private final UniformPhase neutrons;
  private final ElectronPhotonGas leptons = new ElectronPhotonGas();

  /** Takes rising baryon densities in fm⁻³ and rising temperatures in MeV. */
  SliceSolver(Force force, NuclearSurface surface, double[] densities, double[] temperatures) {
    this.densities = densities;
    this.temperatures = temperatures;
    drops = new DropPhase(force::newMatter, surface);
    uniform = new UniformPhase(force.newMatter());
    neutrons = new UniformPhase(force.newMatter());
  }

  void solve(double electronFraction, Sink sink) {
    if (electronFraction > 0) {
      solveWithProtons(electronFraction, sink);
      return;
    }
    ElectronPhotonGas pairs = new ElectronPhotonGas();
    solveWithProtons(
        TRACE_FRACTION,
        (i, j, trace) -> {
          Baryons pure =
              neutrons.at(new Conditions(densities[i], temperatures[j], VANISHING_FRACTION));
          if (pure != null) {
            Matter matter = pure.with(pairs.at(0, temperatures[j]));
            ChemicalPotentials potentials =
                new ChemicalPotentials(
                    trace.potentials().electron(),
                    pure.neutronPotential(),
                    trace.potentials().proton());
            sink.accept(i, j, new Matter(matter.thermodynamics(), potentials, pure.composition()));
          }
        });
  }

  private void solveWithProtons(double electronFraction, Sink sink) {
    Solution seed = drops.seed();
    double cold = Math.min(temperatures[0], seed.at().temperature());
    Conditions warm =
        new Conditions(seed.at().density(), seed.at().temperature(), electronFraction);
    Solution start =
        reach(reach(seed, warm), new Conditions(warm.density(), cold, electronFraction));
    int first = 0;
    while (first < densities.length && densities[first] < warm.density()) {
      first++;
    }
    sweep(start, first - 1, -1, sink);
    sweep(start, first, 1, sink);
  }

  private Solution reach(Solution from, Conditions to) {
    Solution solution = drops.follow(from, to, COLD_RESOLUTION);
    if (solution == null) {
      throw new ComputationException("the liquid-drop model finds no nuclei at " + to);
    }
    return solution;
  }

  private void sweep(Solution start, int first, int direction, Sink sink) {
    double electronFraction = start.at().electronFraction();
    Solution nuclei = start;
    for (int i = first; i >= 0 && i < densities.length; i += direction) {
      if (nuclei != null) {
        Conditions cold = new Conditions(densities[i], start.at().temperature(), electronFraction);
        nuclei = drops.follow(nuclei, cold, COLD_RESOLUTION);
      }
      heat(nuclei, i, electronFraction, sink);
    }
  }

  private void heat(@Nullable Solution cold, int i, double electronFraction, Sink sink) {
    Solution nuclei = cold;
    for (int j = 0; j < temperatures.length; j++) {
      Conditions at = new Conditions(densities[i], temperatures[j], electronFraction);
      nuclei = nuclei == null ? null : drops.follow(nuclei, at, WARM_RESOLUTION);
      if (nuclei != null && nuclei.baryons().composition().heavyFraction() < DISSOLVED) {
        nuclei = null;
      }
      Baryons plain = uniform.at(at);
      ElectronPhotonGas.State gas = leptons.at(at.densityOf(UniformMatter.PROTON), temperatures[j]);
      if (nuclei != null && plain != null) {
        sink.accept(i, j, Coexistence.of(at, nuclei.baryons().with(gas), plain.with(gas)));
      } else if (nuclei != null) {
        sink.accept(i, j, nuclei.baryons().with(gas));
      } else if (plain != null) {
        sink.accept(i, j, plain.with(gas));
      }
    }
  }
}
