package org.nuleak.hydro;

import org.nuleak.mesh.Block;
import org.nuleak.mesh.EvolutionSystem;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.Stage;

/**
 * Something that exchanges energy, momentum and lepton number with a fluid, in either direction:
 * neutrinos that escape, are absorbed or are scattered, for example. A fluid may have several.
 * Threads call it at once, each with its own block. Code units.
 */
@FunctionalInterface
public interface MatterSources {
  /**
   * Is called at every stage for each block with matter in or beside it, when the primitive fields
   * are up to date. The rates must be limited so that one time step leaves ε and Ye in range.
   */
  void exchange(Block block, Stage stage, Gains gains);

  /**
   * Returns whether {@link #exchange} reads a field in ghost cells: see {@link
   * EvolutionSystem#readsGhosts}.
   */
  default boolean readsGhosts(Field field) {
    return true;
  }

  /**
   * Takes what the fluid gains in interior cells, addressed by {@link Block#index}. Losses are
   * negative, and repeated calls for a cell add up. The atmosphere takes nothing.
   */
  interface Gains {
    /**
     * Adds an exchange that has no momentum in the fluid's frame: Galeazzi et al. (2013), Eqs. (27)
     * and (28).
     *
     * @param heating dε/dτ, the energy gained per unit rest mass and proper time
     * @param electronFractionRate dYe/dτ
     * @return whether the cell holds matter, and so took it
     */
    boolean addInFluidFrame(int cell, double heating, double electronFractionRate);

    /**
     * Adds any exchange, as rates of the {@link Conserved} fields per unit of coordinate time.
     *
     * @param energy the rate of √γ τ
     * @param momentum the three rates of √γ Sᵢ; the array is not kept, and components that the
     *     symmetry forbids are dropped
     * @param electrons the rate of √γ D Ye
     * @return whether the cell holds matter, and so took it
     */
    boolean addToConserved(int cell, double energy, double[] momentum, double electrons);
  }
}
