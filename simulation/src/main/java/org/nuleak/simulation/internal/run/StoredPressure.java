package org.nuleak.simulation.internal.run;

import static org.nuleak.eos.internal.format.PrefixedName.FORCE_REPAIR;
import static org.nuleak.eos.internal.format.PrefixedName.NO_LEPTONS;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.nuleak.core.InputException;
import org.nuleak.core.Units;
import org.nuleak.eos.Eos;
import org.nuleak.eos.EosEvaluator;
import org.nuleak.eos.EosRows;
import org.nuleak.eos.ThermalEos;
import org.nuleak.eos.internal.format.PrefixedName;
import org.nuleak.hydro.Primitives;
import org.nuleak.simulation.internal.evolution.Evolution;
import org.nuleak.simulation.internal.report.Numbers;
import org.nuleak.simulation.internal.scenario.Keys;

/**
 * Compares the pressure in a restored checkpoint with that of the EOS. A table's checksum does not
 * ensure that they agree: another release, or a prefix of its name, may add leptons to the same
 * file, or repair or interpolate it in another way.
 */
final class StoredPressure {
  /** A relative difference below this is rounding, or the tolerance of primitive recovery. */
  private static final double NEGLIGIBLE = 1e-6;

  private final Evolution evolution;

  StoredPressure(Evolution evolution) {
    this.evolution = evolution;
  }

  /**
   * Returns a note if the EOS gives another pressure and no reading of its table gives the stored
   * one. Collective.
   *
   * @param earlierName the name of the EOS in the checkpoint
   * @throws InputException with the name that gives the stored pressure, if that is another one
   */
  Optional<String> check(String earlierName) {
    double difference = greatestDifference(evolution.hydro().recovery().eos());
    if (difference < NEGLIGIBLE) {
      return Optional.empty();
    }
    String name = evolution.model().settings().get(Keys.EOS);
    String finding =
        ("the pressure of " + name + " differs from the checkpoint's by up to ")
            + String.format(Locale.ROOT, "%.3g%%", 100 * difference);
    String asItIs = NO_LEPTONS + ":" + PrefixedName.withoutPrefixes(name);
    for (String other : List.of(earlierName, asItIs, FORCE_REPAIR + ":" + asItIs)) {
      if (!other.equals(name) && givesStoredPressure(other)) {
        throw new InputException(
            ("cannot resume with other physics: " + finding + ". To go on with the matter of the")
                + (" earlier part, set " + Keys.EOS + " to " + other));
      }
    }
    return Optional.of(
        ("the EOS changes at " + Numbers.significant(Units.timeToMs(evolution.mesh().time()), 4))
            + (" ms, where the run was resumed: " + finding + ", as the earlier part repaired or")
            + " interpolated it in another way. For one EOS throughout, start anew, or go on with the release that began the run");
  }

  private boolean givesStoredPressure(String name) {
    ThermalEos eos;
    try {
      eos = Eos.named(name);
    } catch (InputException refusedOrMoved) {
      return false;
    }
    return greatestDifference(eos) < NEGLIGIBLE;
  }

  /** The greatest |P − P(ρ, ε, Ye)| over the greater of the two, outside the atmosphere. */
  private double greatestDifference(ThermalEos eos) {
    Primitives fields = evolution.hydro().primitives();
    double least = evolution.hydro().recovery().atmosphere().cutDensity();
    double most = eos.densityRange().max();
    return evolution
        .mesh()
        .maximum(
            block -> {
              double[] density = block.values(fields.density());
              double[] energy = block.values(fields.internalEnergyDensity());
              double[] fraction = block.values(fields.electronFraction());
              double[] stored = block.values(fields.pressure());
              EosEvaluator evaluator = eos.evaluator();
              EosRows state = new EosRows(1);
              return (i, j, k) -> {
                int cell = block.index(i, j, k);
                if (density[cell] <= least || density[cell] > most) {
                  return 0;
                }
                state.density()[0] = density[cell];
                state.specificEnergy()[0] = energy[cell] / density[cell];
                state.electronFraction()[0] = fraction[cell];
                evaluator.atSpecificEnergy(state, 0, 1);
                double pressure = state.pressure()[0];
                return pressure == stored[cell]
                    ? 0
                    : Math.abs(pressure - stored[cell]) / Math.max(pressure, stored[cell]);
              };
            });
  }
}
