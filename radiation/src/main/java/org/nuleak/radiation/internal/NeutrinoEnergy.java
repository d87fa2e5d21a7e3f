package org.nuleak.radiation.internal;

import java.util.function.DoubleBinaryOperator;
import org.nuleak.leakage.SpeciesValues;

/**
 * Energies, or luminosities, carried by neutrinos, in code units.
 *
 * @param source what the fluid's energy variable loses
 * @param infinity what is left of it after the redshift
 */
public record NeutrinoEnergy(SpeciesValues source, SpeciesValues infinity) {
  public static final NeutrinoEnergy ZERO =
      new NeutrinoEnergy(SpeciesValues.ZERO, SpeciesValues.ZERO);

  public NeutrinoEnergy plus(NeutrinoEnergy other) {
    return combine(other, Double::sum);
  }

  /** Returns the mean luminosities with which these totals grew from earlier ones. */
  public NeutrinoEnergy rateSince(NeutrinoEnergy earlier, double interval) {
    return combine(earlier, (now, then) -> (now - then) / interval);
  }

  private NeutrinoEnergy combine(NeutrinoEnergy other, DoubleBinaryOperator operator) {
    return new NeutrinoEnergy(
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
