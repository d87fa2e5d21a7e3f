package org.nuleak.leakage;

/** The symmetry of the matter about the centre of a {@link RayGrid}, which saves rays. */
public enum RaySymmetry {
  /** Rays in all directions. */
  NONE,
  /** Reflection in z: rays with z ≥ 0. */
  BITANT,
  /** Reflection in x, y and z: rays with x, y, z ≥ 0. */
  OCTANT,
  /** Spherical symmetry: one ray along +x. */
  SPHERICAL,
  /** Rotation about z and reflection in z: rays with y = 0 and x, z ≥ 0. */
  AXISYMMETRIC
}
