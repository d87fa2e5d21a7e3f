package org.nuleak.spacetime;

/**
 * A time slice, as a function of position. It is called from several threads at once, also at ghost
 * cells outside the domain and across symmetry planes, and must be differentiable. {@link
 * BlackHoles} has some.
 */
@FunctionalInterface
public interface InitialData {
  /** Returns the variables at a position, in units of M☉ (G = c = 1). */
  AdmVariables at(Vector3 position);

  /** Returns Minkowski space. */
  static InitialData flat() {
    return position -> AdmVariables.FLAT;
  }

  /** Returns these data moved so that what lay at the origin lies at the given position. */
  default InitialData centredAt(Vector3 centre) {
    return position -> at(position.minus(centre));
  }
}
