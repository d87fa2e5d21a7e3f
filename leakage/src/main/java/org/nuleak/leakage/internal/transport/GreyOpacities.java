package org.nuleak.leakage.internal.transport;

import static org.nuleak.leakage.internal.SpeciesIndex.NUX;
import static org.nuleak.leakage.internal.rates.StateBatch.CAPACITY;

import java.util.Arrays;
import java.util.Set;
import org.nuleak.core.Units;
import org.nuleak.eos.ThermalEos;
import org.nuleak.leakage.internal.Channel;
import org.nuleak.leakage.internal.SpeciesIndex;
import org.nuleak.leakage.internal.ThermalShape;
import org.nuleak.leakage.internal.rates.Coefficient;
import org.nuleak.leakage.internal.rates.Coefficients;
import org.nuleak.leakage.internal.rates.RateSource;
import org.nuleak.leakage.internal.rates.StateBatch;
import org.nuleak.leakage.internal.rates.StateRanges;

/**
 * Writes the opacities of a host's states and the equilibrium densities that go with them. Only the
 * opacities come from the rate source, and emissivities are κ times those densities, so Kirchhoff's
 * law survives any interpolation. For one thread.
 */
public final class GreyOpacities {
  /** What the rate source must hold. */
  public static final Set<Coefficient> COEFFICIENTS =
      Set.of(Coefficient.ABSORPTION, Coefficient.SCATTERING, Coefficient.HOTTER_ABSORPTION);

  private final RateSource source;
  private final StateRanges ranges;
  private final double cutoffDensity;
  private final double baryonMass;
  private final WeakEquilibrium equilibrium;
  private final MatterResponse response;
  private final StateBatch states = new StateBatch();
  private final Coefficients coefficients = new Coefficients(COEFFICIENTS, CAPACITY);
  private final double[][] absorption = coefficients.of(Coefficient.ABSORPTION);
  private final double[] scattering = coefficients.of(Coefficient.SCATTERING)[0];
  private final double[][] hotter = coefficients.of(Coefficient.HOTTER_ABSORPTION);

  /** What the opacities take into account. */
  public enum Scope {
    /** The matter alone. */
    MATTER,
    /** Also the mean energies of the neutrinos. */
    NEUTRINOS,
    /** Also the change of the matter within the step. */
    STEP
  }

  public GreyOpacities(ThermalEos eos, double cutoffDensity, RateSource source) {
    this.source = source;
    this.cutoffDensity = cutoffDensity;
    ranges = StateRanges.of(eos);
    baryonMass = eos.baryonMassMev();
    equilibrium = new WeakEquilibrium(eos);
    response = new MatterResponse(eos);
  }

  /** Returns the number of states whose response to the neutrinos was not found. */
  public int evaluate(OpacityArrays rows, int offset, int count, Scope scope) {
    int failures = 0;
    for (int at = offset; at < offset + count; ) {
      states.count = 0;
      for (; at < offset + count && states.count < CAPACITY; at++) {
        if (rows.density[at] > cutoffDensity) {
          ranges.addNearest(
              states, at, rows.density[at], rows.temperature[at], rows.electronFraction[at]);
        } else {
          writeVacuum(rows, at);
        }
      }
      if (states.count > 0) {
        source.evaluate(states, coefficients);
      }
      for (int s = 0; s < states.count; s++) {
        writeThermal(rows, s);
        Arrays.fill(response.targetScales, 1);
        for (int species = 0; scope != Scope.MATTER && species < SpeciesIndex.COUNT; species++) {
          adapt(rows, s, species);
        }
        if (scope == Scope.STEP) {
          failures += response.anticipate(rows, states, s) ? 0 : 1;
        }
      }
    }
    return failures;
  }

  private static void writeVacuum(OpacityArrays rows, int at) {
    for (int channel = 0; channel < Channel.COUNT; channel++) {
      rows.absorption[channel][at] = 0;
      rows.scattering[channel][at] = 0;
      rows.equilibrium[channel][at] = 0;
    }
  }

  private void writeThermal(OpacityArrays rows, int s) {
    int at = states.origin[s];
    double t = states.temperature[s];
    equilibrium.setSpectra(
        t, equilibrium.moveTo(states.density[s], t, states.electronFraction[s]), 5);
    for (int channel = 0; channel < Channel.COUNT; channel++) {
      rows.absorption[channel][at] = Units.LENGTH_CM * absorption[channel][s];
      rows.scattering[channel][at] =
          Units.LENGTH_CM * scattering[s] * equilibrium.meanSquaredEnergy(channel);
      rows.equilibrium[channel][at] = equilibrium.density(channel);
    }
  }

  /**
   * Cross sections grow like E², so neutrinos of the mean energy ε add (κ/⟨E⟩²)(ε² − ε_eq²) to the
   * opacity of matter that is cooler than they are. The emission stays as it is. ε is that at the
   * end of the step, so opaque matter keeps its equilibrium opacities.
   */
  private void adapt(OpacityArrays rows, int s, int species) {
    int at = states.origin[s];
    double excess = Units.LENGTH_CM * excessOfSquaredEnergy(rows, at, species);
    int first = Channel.number(species);
    int last = Channel.energy(species);
    for (int channel = first; species != NUX && channel <= last; channel++) {
      if (hotter[channel][s] * excess > 0) {
        double inEquilibrium = rows.absorption[channel][at];
        rows.absorption[channel][at] += hotter[channel][s] * excess;
        response.targetScales[channel] = inEquilibrium / rows.absorption[channel][at];
        rows.equilibrium[channel][at] *= response.targetScales[channel];
      }
    }
    adaptScattering(rows, at, species, scattering[s] * excess);
  }

  /** ε² − ε_eq² in MeV², or 0 if the neutrinos are no hotter than the matter. */
  private double excessOfSquaredEnergy(OpacityArrays rows, int at, int species) {
    double number = afterStep(rows, Channel.number(species), at);
    double energy = afterStep(rows, Channel.energy(species), at);
    if (!(number > 0 && energy > 0)) {
      return 0;
    }
    double mean = Math.min(baryonMass * energy / number, ThermalShape.GREATEST_MEAN_ENERGY);
    double thermal = equilibrium.meanEnergy(species);
    return mean > thermal ? mean * mean - thermal * thermal : 0;
  }

  /**
   * Scattering acts on the flux, which is softer than the neutrinos on the spot. The thermal part
   * of the opacity is divided by their {@link SpectralDrift} s, which makes it Rosseland's mean to
   * 7%. The excess, which nothing renews, is taken at the flux's mean energy ε/s.
   */
  private static void adaptScattering(OpacityArrays rows, int at, int species, double excess) {
    double[] number = rows.scattering[Channel.number(species)];
    double[] energy = rows.scattering[Channel.energy(species)];
    double moreNumber = excess * ThermalShape.meanSquare(Channel.number(species));
    double moreEnergy = excess * ThermalShape.meanSquare(Channel.energy(species));
    double perDrift =
        1
            / SpectralDrift.ratio(
                rows.absorption[Channel.energy(species)][at],
                number[at] + moreNumber,
                energy[at] + moreEnergy,
                rows.fluxFactor[species][at]);
    number[at] = (number[at] + moreNumber * perDrift) * perDrift;
    energy[at] = (energy[at] + moreEnergy * perDrift) * perDrift;
  }

  private static double afterStep(OpacityArrays rows, int channel, int at) {
    double depth = rows.properTimeStep[at] * rows.absorption[channel][at];
    return (rows.neutrinos[channel][at] + depth * rows.equilibrium[channel][at]) / (1 + depth);
  }
}
