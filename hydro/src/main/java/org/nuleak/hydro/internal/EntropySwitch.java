package org.nuleak.hydro.internal;

import org.nuleak.core.internal.rows.Row;
import org.nuleak.eos.ThermalEos;

/**
 * Chooses, cell by cell, whether the next recovery takes the temperature from τ or from the
 * advected entropy.
 *
 * <p>Matter that moves by a cell exchanges the energy ΔΦ = Δ|∇ ln α| per unit mass with gravity,
 * and the truncation error of that exchange ends up as heat. Where T/m_b is not well above ΔΦ, so
 * that the grid does not resolve the thermal scale height, this error swamps the true heat. The
 * entropy is right there unless a shock makes more of it, and a shock can be told from the error
 * only if it releases more than ΔΦ.
 */
final class EntropySwitch {
  /** The mark of a cell that keeps its energy. */
  static final double ENERGY = 0;

  /** The mark of a cell whose entropy counts only if it gives the lower temperature. */
  static final double COOLER = Double.MIN_NORMAL;

  /** Marks initial primitives whose conserved variables are still to be computed. */
  static final double INITIAL = -1;

  /** The energy is trusted once the thermal scale height is this many cells. */
  private static final double RESOLVED_CELLS = 4;

  /** The jump Δv in a free fall from rest across two cells has Δv² = 4ΔΦ. */
  private static final double FREE_FALL = 4;

  /** Stands in for the entropy of an analytic EOS at T = 0, which is −∞. */
  private static final double LEAST_ENTROPY = -100;

  /**
   * In units of the baryon mass. A higher T is taken from the entropy only if the energy gives
   * more.
   */
  private static final double HOTTEST_INTERPOLATED = 0.1;

  private EntropySwitch() {}

  /**
   * A positive mark selects the entropy, and is the temperature up to which that may heat the cell.
   */
  static Row mark(ThermalEos eos, Row temperature, Row potentialStep, Row compression) {
    Row resolved = potentialStep.times(Row.uniform(() -> RESOLVED_CELLS * eos.baryonMassMev()));
    Row.Condition shocked =
        compression.times(compression.abs()).isAbove(potentialStep.times(FREE_FALL));
    Row energy = Row.constant(ENERGY);
    return shocked.select(energy, temperature.isBelow(resolved).select(resolved, energy));
  }

  /**
   * The mark of a cell that comes from a coarser level. D, Sᵢ and τ are interpolated apart, so the
   * heat that they leave over is mostly error. The entropy is as smooth as the flow, and holds the
   * heat of all shocks up to the coarse level's last step.
   */
  static double ofInterpolated(ThermalEos eos) {
    return HOTTEST_INTERPOLATED * eos.baryonMassMev();
  }

  /** Returns an entropy that can be advected: zero if the EOS has none. */
  static double finite(double entropy) {
    return Double.isFinite(entropy) ? entropy : Double.isNaN(entropy) ? 0 : LEAST_ENTROPY;
  }
}
