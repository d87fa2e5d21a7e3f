package org.nuleak.hydro;

/** What falls to first order where the grid does not resolve the pressure scale height. */
public enum SurfaceFlattening {
  /**
   * The velocity normal to each face. That suits a surface that stays in place, spinning or not.
   */
  AT_REST,
  /**
   * The whole velocity, Ye and the entropy, but only where the pressure does fall that steeply.
   * That suits a star that moves through the grid, and spares matter in orbit or in free fall.
   */
  MOVING
}
