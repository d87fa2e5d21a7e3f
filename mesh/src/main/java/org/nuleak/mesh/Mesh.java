package org.nuleak.mesh;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/**
 * Evolves systems of equations on nested grids with the classical fourth-order Runge-Kutta method
 * and Berger-Oliger subcycling. It knows no physics.
 *
 * <p>One thread at a time may call a mesh, and not from inside one of its callbacks; the mesh
 * spreads the work over its own threads, and an exception in one of them reaches the caller. With
 * several ranks, all must make the same calls in the same order, apart from the plain getters.
 * Results are the same bit for bit on any number of threads and ranks. Lengths and times are in the
 * unit of the {@link Layout}.
 */
@SuppressWarnings("DoNotCallSuggester") // The driver follows.
public final class Mesh implements AutoCloseable {

  /**
   * Creates a mesh at time 0 with all fields zero.
   *
   * @param systems the equations, in the order in which they are to be called
   * @throws org.nuleak.core.InputException if two fields share a name, or the layout cannot be
   *     built
   */
  public Mesh(Layout layout, List<? extends EvolutionSystem> systems) {
    throw new UnsupportedOperationException();
  }

  /** Returns the size that a mesh would have, without allocating its fields. */
  public static Footprint footprint(Layout layout, List<? extends EvolutionSystem> systems) {
    throw new UnsupportedOperationException();
  }

  /** Returns the present size of this mesh. */
  public Footprint footprint() {
    throw new UnsupportedOperationException();
  }

  /** Returns the layout with which this mesh was created. */
  public Layout layout() {
    throw new UnsupportedOperationException();
  }

  /** Returns the fields of all systems, each once. */
  public List<Field> fields() {
    throw new UnsupportedOperationException();
  }

  /** Returns the present number of levels, 1 or more. */
  public int levels() {
    throw new UnsupportedOperationException();
  }

  /** Returns the time that all levels have reached. */
  public double time() {
    throw new UnsupportedOperationException();
  }

  /** Returns the number of coarse steps taken. */
  public long iteration() {
    throw new UnsupportedOperationException();
  }

  /**
   * Sets the initial data and then calls {@link #synchronise}.
   *
   * @param initialData sets the evolved fields on a block's interior, given fields on all its
   *     cells, and any first guesses in derived fields; it is called from several threads at once
   */
  public void initialise(Consumer<Block> initialData) {
    forEachBlock(initialData);
    synchronise();
  }

  /**
   * Makes the mesh consistent after evolved fields were changed from outside: derives the other
   * fields, restricts fine levels to coarse ones and fills all ghost cells.
   */
  public void synchronise() {
    throw new UnsupportedOperationException();
  }

  /** Advances all levels by one step of the coarsest, {@code layout().timeStep(0)}. */
  public void step() {
    step(layout().timeStep(0));
  }

  /** Advances all levels by one coarse step of the given positive length. */
  public void step(double timeStep) {
    throw new UnsupportedOperationException();
  }

  /** Advances to exactly the given time, in equal steps no longer than the layout's. */
  public void advanceTo(double endTime) {
    throw new UnsupportedOperationException();
  }

  /** Calls the action for each block of this rank, from several threads at once. */
  public void forEachBlock(Consumer<Block> action) {
    forEachBlock((block, stage) -> action.accept(block));
  }

  /** Does the same, and lends the action the scratch space of its thread. */
  public void forEachBlock(BiConsumer<Block, Stage> action) {
    throw new UnsupportedOperationException();
  }

  /**
   * Evaluates the right-hand sides of the present state without advancing it, and shows each block
   * of this rank with its {@link Stage#rate rates} to the action, from several threads at once.
   */
  public void evaluateRates(BiConsumer<Block, Stage> action) {
    throw new UnsupportedOperationException();
  }

  /**
   * Shows every block of every rank to the visitor on rank 0, one at a time in the order of {@link
   * Block#number}, on the calling thread. The visitor may read the given fields, and must copy what
   * it wants to keep.
   */
  public void visitBlocks(List<Field> fields, Consumer<Block> visitor) {
    throw new UnsupportedOperationException();
  }

  /** Returns the integral of a field, as {@link #integrate(CellFunction)} defines it. */
  public double integrate(Field field) {
    return integrate(CellFunction.of(field));
  }

  /**
   * Returns the integral over coordinate volume, taking each region from its finest level. It
   * covers the whole domain: an image under the {@link Symmetry} counts like the cell itself.
   */
  public double integrate(CellFunction function) {
    throw new UnsupportedOperationException();
  }

  /**
   * Adds up numbers computed block by block, such as several integrals at once with {@link
   * Block#integrationWeight}, in an order that depends on neither threads nor ranks.
   *
   * @param count the number of sums
   * @param terms adds a block's terms to a zeroed array of that length; it is called from several
   *     threads at once
   */
  public double[] sumOverBlocks(int count, BiConsumer<Block, double[]> terms) {
    throw new UnsupportedOperationException();
  }

  /** Returns the largest value of a field on cells that are not covered, or NaN if one is NaN. */
  public double maximum(Field field) {
    return maximum(CellFunction.of(field));
  }

  /** Returns the largest value on cells that are not covered, or NaN if one is NaN. */
  public double maximum(CellFunction function) {
    throw new UnsupportedOperationException();
  }

  /** Returns the smallest value of a field on cells that are not covered, or NaN if one is NaN. */
  public double minimum(Field field) {
    return minimum(CellFunction.of(field));
  }

  /** Returns the smallest value on cells that are not covered, or NaN if one is NaN. */
  public double minimum(CellFunction function) {
    throw new UnsupportedOperationException();
  }

  /**
   * Interpolates fields to points with Lagrange polynomials, each on the finest level that holds
   * it. Points may lie in any image of the evolved domain; in spherical symmetry vectors and
   * tensors are rotated to the point. Each rank passes its own points, which may differ or be none.
   *
   * @param points the points, each as x, y, z
   * @param order the degree of the polynomials, from 1 (linear, no new extrema) to 5
   * @return the values as [field][point]; NaN for a point outside the domain
   */
  public double[][] interpolate(List<Field> fields, double[][] points, int order) {
    throw new UnsupportedOperationException();
  }

  /**
   * Replaces all refined regions, for example to move a box. Cells that stay on their level keep
   * their values and new ones are interpolated, which keeps the totals of conserved fields on a
   * cell-centred mesh.
   */
  public void regrid(List<Refinement> refinements) {
    throw new UnsupportedOperationException();
  }

  /**
   * Replaces all refined regions by the layout's own and those that a criterion asks for, with a
   * margin of two cells. One call adds at most one level.
   *
   * @param criterion positive at the cells that the next finer level should cover
   * @param finestLevel the finest level that the criterion may create, 1 or more
   */
  public void regrid(CellFunction criterion, int finestLevel) {
    throw new UnsupportedOperationException();
  }

  /**
   * Checks that all evolved and derived values are finite.
   *
   * @throws org.nuleak.core.ComputationException on every rank, naming the field, place, level and
   *     time of a value that is not, and the state of that cell
   */
  public void requireFinite() {
    throw new UnsupportedOperationException();
  }

  /** Returns a SHA-256 hash of the evolved fields of all blocks in order, as 64 hex digits. */
  public String stateSha256() {
    throw new UnsupportedOperationException();
  }

  /** Stops the threads of this mesh. It leaves the communicator open. */
  @Override
  public void close() {
    throw new UnsupportedOperationException();
  }
}
