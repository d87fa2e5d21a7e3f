package org.nuleak.con2prim;

/**
 * The variables of the Valencia formulation, in code units. The conserved ones carry the factor √γ,
 * the root of the determinant of the 3-metric. W is the Lorentz factor and h = 1 + ε + P/ρ.
 */
public enum FluidVariable {
  /** √γ D, with D = ρW. */
  CONSERVED_DENSITY,
  /** √γ S_x, with S_i = ρhW²v_i, index down. */
  MOMENTUM_X,
  /** √γ S_y. */
  MOMENTUM_Y,
  /** √γ S_z. */
  MOMENTUM_Z,
  /** √γ τ, with τ = ρhW² − P − D. */
  CONSERVED_ENERGY,
  /** √γ D Ye. */
  CONSERVED_ELECTRONS,
  /** The rest-mass density ρ. */
  DENSITY,
  /** T in MeV. On entry to a recovery it is a guess, which affects only the speed. */
  TEMPERATURE,
  /** Ye. */
  ELECTRON_FRACTION,
  /** W v^x, index up. */
  FOUR_VELOCITY_X,
  /** W v^y. */
  FOUR_VELOCITY_Y,
  /** W v^z. */
  FOUR_VELOCITY_Z,
  /** W. */
  LORENTZ_FACTOR,
  /** P. */
  PRESSURE,
  /** The specific internal energy ε. */
  SPECIFIC_ENERGY,
  /** cs² at fixed Ye. */
  SOUND_SPEED_SQUARED,
  /** The lapse α, which only the error policy reads; 1 unless set. */
  LAPSE,
  /** γ_xx; 1 unless set. */
  METRIC_XX,
  /** γ_xy; 0 unless set. */
  METRIC_XY,
  /** γ_xz; 0 unless set. */
  METRIC_XZ,
  /** γ_yy; 1 unless set. */
  METRIC_YY,
  /** γ_yz; 0 unless set. */
  METRIC_YZ,
  /** γ_zz; 1 unless set. */
  METRIC_ZZ;

  /** Returns the place of this variable's array in a {@link FluidRows}. */
  @SuppressWarnings("EnumOrdinal") // The place never leaves the running program.
  int slot() {
    return ordinal();
  }
}
