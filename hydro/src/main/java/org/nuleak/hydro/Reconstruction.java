package org.nuleak.hydro;

/** How the fluid's profile inside a cell is found. All kinds are flattened in strong shocks. */
public enum Reconstruction {
  /** The piecewise parabolic method. */
  PPM,
  /** Straight lines with the monotonised central slope: cheaper and more diffusive. */
  LINEAR,
  /** Fifth-order WENO-Z, which keeps smooth extrema and so diffuses least on a coarse grid. */
  WENO_Z
}
