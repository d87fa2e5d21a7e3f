package org.nuleak.mesh;

import java.util.function.Supplier;

/**
 * One Runge-Kutta stage as one thread sees it: the time, and that thread's scratch space. It is
 * valid during the call that receives it and belongs to the calling thread. Its arrays are
 * addressed by {@link Block#index} of the block at hand, and are at least {@link Block#arrayLength}
 * long. Times are in the unit of the layout's lengths (c = 1).
 */
public interface Stage {
  /** Why {@link EvolutionSystem#derive} is called. */
  enum Cause {
    /** Interior cells were set from outside: by initial data, by the user or by regridding. */
    NEW_DATA,
    /** The interior was advanced by a stage. */
    UPDATE,
    /** Interior cells under or beside a finer level were corrected from it. */
    RESTRICTION,
    /** Ghost cells were interpolated from the coarser level. */
    PROLONGATION
  }

  /** Returns the time of the values in the block. */
  double time();

  /** Returns the whole time step of the block's level, or 0 between steps. */
  double timeStep();

  /** Returns the number of the stage within its step, 0 to 3. The update of stage 3 ends a step. */
  int index();

  /**
   * Returns the share of this stage's rates in the step: 1/6, 1/3, 1/3, 1/6. A rate r changes its
   * field by {@code r * weight() * timeStep()}.
   */
  double weight();

  /** Returns why fields are being derived. It has no meaning in other calls. */
  Cause cause();

  /** Returns the number of the calling thread, from 0 to below {@link Layout#threads}. */
  int worker();

  /**
   * Returns the time derivative of an evolved field, to be added to. Its interior is zero before
   * the first system is called. Its ghost cells are ignored and may be overwritten. A system need
   * not add to the layers whose rates a {@link Boundary#RADIATIVE} face replaces.
   */
  double[] rate(Field field);

  /** Returns an array for the fluxes of a conserved field. Its content on entry is arbitrary. */
  double[] flux(Field field);

  /**
   * Returns this thread's spare array of the given number, 0 or more. Its content on entry is
   * arbitrary, and all systems share it.
   */
  double[] scratch(int number);

  /**
   * Returns this thread's own object from a factory, which is called on first use. The factory is
   * recognised by identity, so keep it in a field.
   */
  <T> T workspace(Supplier<T> factory);

  /**
   * Subtracts the divergence of a flux along one axis from the rate of a conserved field on the
   * whole interior, and records what refluxing needs. The mesh supplies face areas and cell
   * volumes, under any symmetry; the axis must be one of the grid's {@link Symmetry#axes axes}.
   *
   * @param flux the flux per coordinate area through the lower face of each interior cell, and of
   *     the first ghost cell above the interior along the axis
   */
  void addFluxDivergence(Field field, int axis, double[] flux);

  /**
   * Does the same for a part of the interior, reading only the faces of those cells. The field is
   * conserved if every cell beside a face with flux is in the box of exactly one call.
   */
  void addFluxDivergence(Field field, int axis, double[] flux, Box cells);
}
