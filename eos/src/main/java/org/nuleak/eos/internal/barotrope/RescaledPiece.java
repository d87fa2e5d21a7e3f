package org.nuleak.eos.internal.barotrope;

import org.nuleak.eos.Barotrope;
import org.nuleak.eos.BarotropeState;
import org.nuleak.eos.Range;

/**
 * A part of a barotrope with ρ multiplied by a constant, and a constant added to H. P(e) stays as
 * it is, and so does the first law, d ln ρ = de/(e + P).
 *
 * @param curve the source, for hot loops
 * @param densities the part, in the source's own ρ
 */
public record RescaledPiece(
    Barotrope source, ColdCurve curve, Range densities, double factor, double enthalpyShift)
    implements BarotropePiece {
  @Override
  public BarotropeState atDensity(double density) {
    BarotropeState state = source.atDensity(densities.clamp(density / factor));
    return rescaled(state, density, state.pseudoEnthalpy() + enthalpyShift);
  }

  @Override
  public BarotropeState atPseudoEnthalpy(double pseudoEnthalpy) {
    BarotropeState state =
        source.atPseudoEnthalpy(source.pseudoEnthalpyRange().clamp(pseudoEnthalpy - enthalpyShift));
    if (!densities.contains(state.density())) {
      state = source.atDensity(densities.clamp(state.density()));
    }
    return rescaled(state, factor * state.density(), pseudoEnthalpy);
  }

  @Override
  public void fill(double density, Point point) {
    curve.fill(densities.clamp(density / factor), point);
    point.specificEnergy = specificEnergy(point.specificEnergy);
  }

  /** Returns what a state of the source becomes. */
  BarotropeState rescaled(BarotropeState state) {
    return rescaled(state, factor * state.density(), state.pseudoEnthalpy() + enthalpyShift);
  }

  /** Returns this piece, ending just below a density of the source. */
  RescaledPiece endingBelow(double density) {
    Range part = new Range(densities.min(), Math.max(densities.min(), Math.nextDown(density)));
    return new RescaledPiece(source, curve, part, factor, enthalpyShift);
  }

  private BarotropeState rescaled(BarotropeState state, double density, double pseudoEnthalpy) {
    return BarotropeState.at(density)
        .pressure(state.pressure())
        .specificEnergy(specificEnergy(state.specificEnergy()))
        .pseudoEnthalpy(pseudoEnthalpy)
        .soundSpeedSquared(state.soundSpeedSquared())
        .frozenSoundSpeedSquared(state.frozenSoundSpeedSquared())
        .temperature(state.temperature())
        .electronFraction(state.electronFraction())
        .build();
  }

  /** e = ρ(1 + ε) is kept; written so that a factor of 1 changes no bit. */
  private double specificEnergy(double ofSource) {
    return (ofSource + (1 - factor)) / factor;
  }
}
