package org.nuleak.eos;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.nuleak.core.InputException;
import org.nuleak.eos.internal.barotrope.ColdCurve;
import org.nuleak.eos.internal.barotrope.PolytropicPiece;

/**
 * Polytropes joined so that P and ε are continuous, in code units, after Read, Lackey, Owen and
 * Friedman (2009, Phys. Rev. D 79, 124032). It is defined at every density, causal or not.
 * Immutable and thread-safe.
 */
public final class PiecewisePolytrope implements Barotrope {
  private static final String NAME = "piecewise polytrope";

  private final PolytropicPiece[] pieces;
  private final List<Breakpoint> breakpoints;

  /**
   * Creates the barotrope.
   *
   * @param constant K of the piece of lowest density, code units
   * @param gammas Γ of each piece, from low to high density: the first above 1, the others positive
   *     and not 1
   * @param breakDensities the rising densities at which one piece ends and the next begins, one
   *     fewer than the pieces
   */
  public PiecewisePolytrope(double constant, double[] gammas, double[] breakDensities) {
    if (breakDensities.length != gammas.length - 1) {
      throw new InputException(
          NAME
              + ": "
              + gammas.length
              + " pieces and "
              + breakDensities.length
              + " break densities; there must be one break fewer than pieces");
    }
    pieces = new PolytropicPiece[gammas.length];
    pieces[0] =
        new PolytropicPiece(
            Validity.above(NAME, "K", constant, 0),
            Validity.above(NAME, "the first gamma", gammas[0], 1),
            0);
    List<Breakpoint> joints = new ArrayList<>();
    double density = 0;
    for (int i = 1; i < gammas.length; i++) {
      density = Validity.above(NAME, "break density " + i, breakDensities[i - 1], density);
      if (Validity.above(NAME, "gamma " + (i + 1), gammas[i], 0) == 1) {
        throw new InputException(
            NAME + ": gamma may not be 1, but the values are " + Arrays.toString(gammas));
      }
      pieces[i] = pieces[i - 1].continuedAt(density, gammas[i]);
      joints.add(new Breakpoint(pieces[i - 1].atDensity(density), pieces[i].atDensity(density)));
    }
    breakpoints = List.copyOf(joints);
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String toString() {
    return name();
  }

  @Override
  public Range densityRange() {
    return Range.NON_NEGATIVE;
  }

  /** Returns the valid pseudo-enthalpies, which are bounded if the last Γ is below 1. */
  @Override
  public Range pseudoEnthalpyRange() {
    PolytropicPiece last = pieces[pieces.length - 1];
    return last.gamma() > 1
        ? Range.NON_NEGATIVE
        : new Range(0, (1 - 1e-12) * Math.log1p(last.energyOffset()));
  }

  @Override
  public BarotropeState atDensity(double density) {
    double valid = Validity.density(NAME, density, Range.NON_NEGATIVE);
    return pieceAt(valid).atDensity(valid);
  }

  @Override
  public BarotropeState atPseudoEnthalpy(double pseudoEnthalpy) {
    double valid = Validity.within(NAME, "pseudo-enthalpy", pseudoEnthalpy, pseudoEnthalpyRange());
    int piece = 0;
    while (piece < breakpoints.size() && valid >= breakpoints.get(piece).pseudoEnthalpy()) {
      piece++;
    }
    return pieces[piece].atPseudoEnthalpy(valid);
  }

  @Override
  public List<Breakpoint> breakpoints() {
    return breakpoints;
  }

  ColdCurve curve() {
    return (density, point) -> pieceAt(density).fill(density, point);
  }

  private PolytropicPiece pieceAt(double density) {
    int piece = 0;
    while (piece < breakpoints.size() && density >= breakpoints.get(piece).above().density()) {
      piece++;
    }
    return pieces[piece];
  }
}
