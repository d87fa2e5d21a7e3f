package org.nuleak.hydro;

/** Where a cell's temperature comes from the advected entropy rather than from the energy. */
public enum DualEnergy {
  /**
   * Where the change of gravitational potential across a cell exceeds the thermal energy, and there
   * is no shock that is faster than free fall across the cell. There the energy equation's
   * truncation error is larger than the heat that it should yield. The region vanishes as the grid
   * is refined, and is empty without gravity or if the EOS has no entropy.
   */
  UNRESOLVED_GRAVITY,
  /** Nowhere, as in Galeazzi et al. (2013). The surface of a cold star is then heated. */
  NEVER
}
