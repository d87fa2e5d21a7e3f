package org.nuleak.mesh;

import java.util.List;

/**
 * Equations that a {@link Mesh} evolves by the method of lines. The systems of a mesh are called in
 * the order in which they were given, so a later one sees what an earlier one derived.
 *
 * <p>Several threads call a system at once, each with its own block and {@link Stage}. For runs to
 * repeat bit for bit on any number of threads and ranks, what a call writes must depend on nothing
 * that an earlier call left in scratch space.
 */
public interface EvolutionSystem {
  /** Returns the fields that this system needs. Several systems may list the same field. */
  List<Field> fields();

  /**
   * Adds this system's time derivatives to {@link Stage#rate} on the interior of a block. Evolved,
   * derived and given fields are valid in all ghost cells, unless no system {@link #readsGhosts} of
   * them. Only local fields may be written.
   */
  void rightHandSide(Block block, Stage stage);

  /**
   * Returns whether {@link #rightHandSide} reads a field of the mesh in ghost cells, as by default
   * it may. A field that no system reads there gets its ghosts once a coarse step instead of at
   * every stage, which saves time and messages. Smooth fields always get theirs.
   */
  default boolean readsGhosts(Field field) {
    return true;
  }

  /**
   * Returns whether the step of a conserved field is more than a smooth sum of its rates, because
   * {@link #derive} adds an implicit source to it or a single stage holds its whole change. The
   * rates then cannot predict the ghost cells of a finer level, which are interpolated linearly
   * between the two ends of the coarse step instead.
   */
  default boolean stepsImplicitly(Field field) {
    return false;
  }

  /**
   * Computes derived and local fields from evolved ones, cell by cell and without reading
   * neighbours. It may repair evolved values, and must write nothing outside the box. {@link
   * Stage#cause} says why it is called.
   */
  default void derive(Block block, Box cells, Stage stage) {}

  /**
   * Is called once for each new block, before anything is derived on it. A system that knows its
   * given fields in closed form sets them here on {@link Block#allCells}; otherwise the initial
   * data set them, and regridding interpolates them.
   */
  default void prepare(Block block) {}
}
