package org.nuleak.hydro;

/** How the fluid's profile inside a cell is found. Both kinds are flattened in strong shocks. */
public enum Reconstruction {
  /** The piecewise parabolic method. */
  PPM,
  /** Straight lines with the monotonised central slope: cheaper and more diffusive. */
  LINEAR
}
