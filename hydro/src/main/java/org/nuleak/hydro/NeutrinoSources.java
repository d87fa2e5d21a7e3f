package org.nuleak.hydro;

import org.nuleak.mesh.Block;
import org.nuleak.mesh.Stage;

/**
 * Supplies the fluid's losses to neutrinos. With Q and R as set here and D̄ = √γρW, the fluid adds
 * −αD̄Q to the rate of √γτ, −αD̄Q v_j to that of √γS_j, and αD̄R/W to that of D̄Ye, except in the
 * atmosphere. Several threads call it at once, each with its own block.
 */
@FunctionalInterface
public interface NeutrinoSources {
  /**
   * Is called at every stage for each block with matter in or beside it, when the primitive fields
   * are up to date. The rates must be limited so that one time step leaves ε and Ye in range.
   *
   * @param rates arrays addressed by {@link Block#index}, zero on entry; set the interior cells
   */
  void supply(Block block, Stage stage, Rates rates);

  /** Where the rates go. Both are per unit of the fluid's proper time, in code units. */
  interface Rates {
    /** Returns Q, the energy lost per unit rest mass: positive when the fluid cools. */
    double[] energyLoss();

    /** Returns R = dYe/dτ. */
    double[] electronFractionRate();
  }
}
