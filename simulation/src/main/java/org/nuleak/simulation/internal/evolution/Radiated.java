package org.nuleak.simulation.internal.evolution;

import java.util.function.DoubleBinaryOperator;
import org.nuleak.leakage.SpeciesValues;

/**
 * Energies, or luminosities, carried by neutrinos, in code units.
 *
 * @param source what the fluid's energy variable loses
 * @param infinity what is left of it after the redshift
 */
public record Radiated(SpeciesValues source, SpeciesValues infinity) {
  public static final Radiated NOTHING = new Radiated(SpeciesValues.ZERO, SpeciesValues.ZERO);

  /** Reads six numbers: the species at the source, then at infinity. */
  static Radiated of(double[] values) {
    return new Radiated(
        new SpeciesValues(values[0], values[1], values[2]),
        new SpeciesValues(values[3], values[4], values[5]));
  }

  Radiated plus(Radiated other) {
    return combine(other, Double::sum);
  }

  /** Returns the mean luminosities with which these totals grew from earlier ones. */
  public Radiated rateSince(Radiated earlier, double interval) {
    return combine(earlier, (now, then) -> (now - then) / interval);
  }

  private Radiated combine(Radiated other, DoubleBinaryOperator operator) {
    return new Radiated(
        combine(source, other.source, operator), combine(infinity, other.infinity, operator));
  }

  private static SpeciesValues combine(
      SpeciesValues a, SpeciesValues b, DoubleBinaryOperator operator) {
    return new SpeciesValues(
        operator.applyAsDouble(a.nue(), b.nue()),
        operator.applyAsDouble(a.anue(), b.anue()),
        operator.applyAsDouble(a.nux(), b.nux()));
  }
}
