package org.nuleak.hydro.internal;

import org.nuleak.core.internal.rows.Row;

/**
 * By how much the profile inside a cell is flattened, as the share of its steepness that is kept: 1
 * in smooth flow, and 0 for first order. Cells are numbered as in {@link FaceStencil}.
 */
final class Flattening {
  /** ε: the relative jump of the pressure across three cells that marks a shock. */
  private static final double SHOCK_JUMP = 0.33;

  /** ω₁: flattening starts when three cells hold this share of the jump across five. */
  private static final double ONSET = 0.75;

  /** ω₂: how fast it sets in beyond that. */
  private static final double GROWTH = 10;

  private Flattening() {}

  /**
   * In strong, narrow shocks: 1 − f with f = ω₂ (|pₙ₊₁ − pₙ₋₁|/|pₙ₊₂ − pₙ₋₂| − ω₁) between 0 and 1.
   * Colella and Woodward (1984), Eqs. (A.1) and (A.2). Each cell uses its own f only, since a
   * neighbour's would need a fourth ghost cell.
   */
  static Row inShocks(FaceStencil p, FaceStencil velocity, int n) {
    Row narrow = p.cell(n + 1).minus(p.cell(n - 1)).abs();
    Row wide = p.cell(n + 2).minus(p.cell(n - 2)).abs();
    Row.Condition strong = narrow.isAbove(p.cell(n + 1).min(p.cell(n - 1)).times(SHOCK_JUMP));
    Row.Condition converging = velocity.cell(n + 1).isBelow(velocity.cell(n - 1));
    Row kept = Row.ONE.minus(narrow.over(wide).plus(-ONSET).times(GROWTH));
    return strong.and(converging).select(betweenZeroAndOne(kept), Row.ONE);
  }

  /**
   * For the normal velocity, where the grid does not resolve the pressure's scale height H = p/(ρ|∂
   * ln α|): 2 − 4Δ/H, which is 1 from four cells up and 0 below two.
   *
   * <p>In the last cells of a star the velocity mostly offsets the Riemann solver's diffusion of
   * the density. Parabolas through such velocities feed the star's high overtones, which nothing
   * damps and which grow to percents of the central density. At first order the surface absorbs
   * them.
   */
  static Row atSurfaces(FaceStencil lapse, FaceStencil density, FaceStencil p, int n) {
    Row weight = density.cell(n).times(lapse.cell(n + 1).minus(lapse.cell(n - 1)).abs());
    Row twoCellsOverHeight = weight.over(lapse.cell(n).times(p.cell(n)));
    return resolved(twoCellsOverHeight);
  }

  /**
   * The same where the pressure itself, and not only the weight of the matter, has so short a scale
   * height. It is for all that the mass carries: the cells behind a moving star drain into it, and
   * a face value that differs from theirs leaves that difference, ever larger, in what remains.
   */
  static Row atMovingSurfaces(FaceStencil lapse, FaceStencil density, FaceStencil p, int n) {
    Row twoCellsOverHeight = p.cell(n + 1).minus(p.cell(n - 1)).abs().over(p.cell(n));
    return atSurfaces(lapse, density, p, n).max(resolved(twoCellsOverHeight));
  }

  private static Row resolved(Row twoCellsOverHeight) {
    return betweenZeroAndOne(twoCellsOverHeight.times(-2).plus(2));
  }

  /** NaN, as from a cell with neither gravity nor pressure, gives 1. */
  private static Row betweenZeroAndOne(Row value) {
    return value.min(Row.ONE).max(Row.ZERO);
  }
}
