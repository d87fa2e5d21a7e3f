package org.nuleak.mesh;

/** The condition on a face of the domain. */
public enum Boundary {
  /** A mirror: components that are odd along the face's normal change sign. */
  REFLECTING,
  /** The domain repeats. Both faces of the axis must be periodic. */
  PERIODIC,
  /** Ghost cells copy the last cell inside. */
  OUTFLOW,
  /**
   * Lets spherical waves about the origin leave. In the outermost {@link Block#GHOSTS} layers of
   * cells the rates of smooth fields are replaced by Sommerfeld's condition with each field's
   * {@link Falloff}, so leave those layers out of error norms. Ghost cells are filled as for {@link
   * #OUTFLOW}, which is all that conserved fields get.
   */
  RADIATIVE
}
