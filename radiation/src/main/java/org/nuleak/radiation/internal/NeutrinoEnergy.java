package org.nuleak.radiation.internal;

import java.util.function.DoubleBinaryOperator;
import org.nuleak.leakage.SpeciesValues;

/**
 * Energies and numbers of neutrinos, or their rates, in code units.
 *
 * @param source the energy that normal observers measure on the spot
 * @param infinity what is left of it after the redshift
 * @param number the number of neutrinos times the baryon mass
 */
public record NeutrinoEnergy(SpeciesValues source, SpeciesValues infinity, SpeciesValues number) {
  public static final NeutrinoEnergy ZERO =
      new NeutrinoEnergy(SpeciesValues.ZERO, SpeciesValues.ZERO, SpeciesValues.ZERO);

  public NeutrinoEnergy plus(NeutrinoEnergy other) {
    return combine(other, Double::sum);
  }

  /** Returns the mean rates with which these totals grew from earlier ones. */
  public NeutrinoEnergy rateSince(NeutrinoEnergy earlier, double interval) {
    return combine(earlier, (now, then) -> (now - then) / interval);
  }

  /** Returns the mean energies at infinity in MeV; 0 for a species of which none leave. */
  public SpeciesValues meanEnergies(double baryonMassMev) {
    return combine(
        infinity,
        number,
        (energy, count) -> energy > 0 && count > 0 ? baryonMassMev * energy / count : 0);
  }

  /** Returns the number of ν_e less that of ν̄_e, times the baryon mass. */
  public double leptonNumber() {
    return number.nue() - number.anue();
  }

  private NeutrinoEnergy combine(NeutrinoEnergy other, DoubleBinaryOperator operator) {
    return new NeutrinoEnergy(
        combine(source, other.source, operator),
        combine(infinity, other.infinity, operator),
        combine(number, other.number, operator));
  }

  private static SpeciesValues combine(
      SpeciesValues a, SpeciesValues b, DoubleBinaryOperator operator) {
    return new SpeciesValues(
        operator.applyAsDouble(a.nue(), b.nue()),
        operator.applyAsDouble(a.anue(), b.anue()),
        operator.applyAsDouble(a.nux(), b.nux()));
  }
}
