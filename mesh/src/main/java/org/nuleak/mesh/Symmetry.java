package org.nuleak.mesh;

/** A symmetry of the solution, which spares the mesh a part of the domain. */
public enum Symmetry {
  /** The whole domain is evolved. */
  NONE,
  /** Reflection in the plane z = 0: the half with z ≥ 0 is evolved. */
  BITANT,
  /** Reflection in all three coordinate planes: the eighth with x, y, z ≥ 0 is evolved. */
  OCTANT,
  /** Rotation about the origin: one line of cells along the positive x axis is evolved. */
  SPHERICAL;

  /** Returns whether the evolved part of the domain starts at a mirror at 0 on this axis. */
  public boolean reflects(int axis) {
    return switch (this) {
      case NONE -> false;
      case BITANT -> axis == 2;
      case OCTANT -> true;
      case SPHERICAL -> axis == 0;
    };
  }
}
