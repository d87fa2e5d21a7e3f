package org.nuleak.leakage;

/**
 * The quantities in {@link MomentRows}, in code units. E, F, P and N are those that normal
 * observers measure, and the opacities and equilibrium densities those of the fluid frame.
 */
public enum MomentVariable {
  /** α. */
  LAPSE,
  /** γ_xx. */
  METRIC_XX,
  /** γ_xy. */
  METRIC_XY,
  /** γ_xz. */
  METRIC_XZ,
  /** γ_yy. */
  METRIC_YY,
  /** γ_yz. */
  METRIC_YZ,
  /** γ_zz. */
  METRIC_ZZ,
  /** W v^x of the fluid. */
  FOUR_VELOCITY_X,
  /** W v^y of the fluid. */
  FOUR_VELOCITY_Y,
  /** W v^z of the fluid. */
  FOUR_VELOCITY_Z,
  /** κ_N, per code length. */
  NUMBER_ABSORPTION,
  /** κ_a, per code length. */
  ENERGY_ABSORPTION,
  /** The transport opacity of scattering, weighted by number. */
  NUMBER_SCATTERING,
  /** κ_s, the same weighted by energy. */
  ENERGY_SCATTERING,
  /** n_eq. */
  EQUILIBRIUM_NUMBER,
  /** J_eq. */
  EQUILIBRIUM_ENERGY,
  /** √γ E, evolved. */
  ENERGY,
  /** √γ F_x, evolved. */
  FLUX_X,
  /** √γ F_y, evolved. */
  FLUX_Y,
  /** √γ F_z, evolved. */
  FLUX_Z,
  /** √γ N, evolved. */
  NUMBER,
  /** √γ P^xx, written. */
  PRESSURE_XX,
  /** √γ P^xy, written. */
  PRESSURE_XY,
  /** √γ P^xz, written. */
  PRESSURE_XZ,
  /** √γ P^yy, written. */
  PRESSURE_YY,
  /** √γ P^yz, written. */
  PRESSURE_YZ,
  /** √γ P^zz, written. */
  PRESSURE_ZZ,
  /** The x component of √γ times the current of number, written. */
  NUMBER_FLUX_X,
  /** The y component of √γ times the current of number, written. */
  NUMBER_FLUX_Y,
  /** The z component of √γ times the current of number, written. */
  NUMBER_FLUX_Z,
  /** ξ = |H|/J in the fluid frame, written. */
  FLUX_FACTOR
}
