package org.nuleak.mesh;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.nuleak.core.InputException;
import org.nuleak.core.internal.rows.Simd;
import org.nuleak.mesh.internal.grid.FieldTable;
import org.nuleak.mesh.internal.grid.Footprints;
import org.nuleak.mesh.internal.grid.Geometry;
import org.nuleak.mesh.internal.grid.Hierarchy;
import org.nuleak.mesh.internal.grid.LevelShape;
import org.nuleak.mesh.internal.grid.Nesting;
import org.nuleak.mesh.internal.parallel.SharedFailure;
import org.nuleak.mesh.internal.query.BlockQueries;
import org.nuleak.mesh.internal.query.FiniteCheck;
import org.nuleak.mesh.internal.query.Flagging;
import org.nuleak.mesh.internal.query.Interpolation;
import org.nuleak.mesh.internal.stepping.Driver;
import org.nuleak.mesh.internal.symmetry.SymmetryGroup;

/**
 * Evolves systems of equations on nested grids with the classical fourth-order Runge-Kutta method
 * and Berger-Oliger subcycling. It knows no physics.
 *
 * <p>One thread at a time may call a mesh, and not from inside one of its callbacks; the mesh
 * spreads the work over its own threads, and an exception in one of them reaches the caller. With
 * several ranks, all must make the same calls in the same order, and an exception on one is thrown
 * on all; only the getters, {@code forEachBlock} and {@code evaluateRates} concern one rank alone.
 * After a failed step the state is undefined. Results are the same bit for bit on any number of
 * threads and ranks. Lengths and times are in the unit of the {@link Layout}.
 *
 * <pre>{@code
 * Layout layout = Layout.builder(Region.cube(8), 0.25).refine(1, Region.cube(3)).build();
 * try (Mesh mesh = new Mesh(layout, List.of(system))) {
 *   mesh.initialise(block -> Arrays.fill(block.values(field), 1));
 *   mesh.advanceTo(10);
 *   double total = mesh.integrate(field);
 * }
 * }</pre>
 */
public final class Mesh implements AutoCloseable {
  private static final int HIGHEST_ORDER = 2 * Block.GHOSTS - 1;

  private final Layout layout;
  private final Driver driver;

  /**
   * Creates a mesh at time 0 with all fields zero.
   *
   * @param systems the equations, in the order in which they are to be called
   * @throws InputException if two fields share a name, or the grid cannot fit in the Java heap
   */
  public Mesh(Layout layout, List<? extends EvolutionSystem> systems) {
    Simd.require();
    this.layout = layout;
    driver = new Driver(layout, List.copyOf(systems));
  }

  /** Returns the size that a mesh would have, without allocating its fields. */
  public static Footprint footprint(Layout layout, List<? extends EvolutionSystem> systems) {
    Geometry geometry = new Geometry(layout);
    return Footprints.of(
        geometry, new FieldTable(systems), new Nesting(geometry, layout.refinements()).regions());
  }

  /** Returns the present size of this mesh. */
  public Footprint footprint() {
    Hierarchy hierarchy = driver.hierarchy();
    return Footprints.of(
        hierarchy.geometry(),
        hierarchy.fields(),
        hierarchy.shapes().stream().map(LevelShape::cells).toList());
  }

  /** Returns the layout with which this mesh was created. */
  public Layout layout() {
    return layout;
  }

  /** Returns the fields of all systems, each once. */
  public List<Field> fields() {
    return driver.hierarchy().fields().fields();
  }

  /** Returns the present number of levels, 1 or more. */
  public int levels() {
    return driver.hierarchy().levels().size();
  }

  /** Returns the time that all levels have reached. */
  public double time() {
    return driver.time();
  }

  /** Returns the number of coarse steps taken. */
  public long iteration() {
    return driver.iteration();
  }

  /**
   * Sets the initial data and then calls {@link #synchronise}.
   *
   * @param initialData sets the evolved fields on a block's interior, given fields on all its
   *     cells, and any first guesses in derived fields; it is called from several threads at once
   */
  public void initialise(Consumer<Block> initialData) {
    SharedFailure.onAnyRank(driver.transport(), () -> forEachBlock(initialData));
    synchronise();
  }

  /**
   * Makes the mesh consistent after evolved fields were changed from outside: derives the other
   * fields, restricts fine levels to coarse ones and fills all ghost cells.
   */
  public void synchronise() {
    driver.synchronise();
  }

  /** Advances all levels by one step of the coarsest, {@code layout().timeStep(0)}. */
  public void step() {
    step(layout().timeStep(0));
  }

  /** Advances all levels by one coarse step of the given positive length. */
  public void step(double timeStep) {
    if (!(timeStep > 0 && Double.isFinite(timeStep))) {
      throw new InputException("The time step is " + timeStep + ": it must be finite and > 0.");
    }
    driver.step(timeStep);
  }

  /** Advances to exactly the given time, in equal steps no longer than the layout's. */
  public void advanceTo(double endTime) {
    double span = endTime - time();
    if (!(span >= 0 && Double.isFinite(span))) {
      throw new InputException(
          "The end time is " + endTime + ": it must be finite and at least " + time() + ".");
    }
    long steps = (long) Math.ceil(span / layout.timeStep(0) * (1 - 1e-12));
    for (long n = 0; n < steps; n++) {
      step(span / (double) steps);
    }
    driver.setClock(endTime, iteration());
  }

  /** Calls the action for each block of this rank, from several threads at once. */
  public void forEachBlock(Consumer<Block> action) {
    forEachBlock((block, stage) -> action.accept(block));
  }

  /** Does the same, and lends the action the scratch space of its thread. */
  public void forEachBlock(BiConsumer<Block, Stage> action) {
    driver.forEachBlock(action);
  }

  /**
   * Evaluates the right-hand sides of the present state without advancing it, and shows each block
   * of this rank with its {@link Stage#rate rates} to the action, from several threads at once.
   */
  public void evaluateRates(BiConsumer<Block, Stage> action) {
    driver.evaluateRates(action);
  }

  /**
   * Shows every block of every rank to the visitor on rank 0, one at a time in the order of {@link
   * Block#number}, on the calling thread. The visitor may read the given fields, and must copy what
   * it wants to keep.
   */
  public void visitBlocks(List<Field> fields, Consumer<Block> visitor) {
    queries().visit(fields, visitor);
  }

  /** Returns the integral of a field, as {@link #integrate(CellFunction)} defines it. */
  public double integrate(Field field) {
    return integrate(CellFunction.of(field));
  }

  /**
   * Returns the integral over coordinate volume, taking each region from its finest level. It
   * covers the whole domain: an image under the {@link Symmetry} counts like the cell itself. That
   * is right for a scalar. Pass the integrals of a vector's or tensor's components through {@link
   * Symmetry#average}.
   */
  public double integrate(CellFunction function) {
    return queries().integrate(function);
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
    return queries().sum(count, terms);
  }

  /** Returns the largest value of a field on cells that are not covered, or NaN if one is NaN. */
  public double maximum(Field field) {
    return maximum(CellFunction.of(field));
  }

  /** Returns the largest value on cells that are not covered, or NaN if one is NaN. */
  public double maximum(CellFunction function) {
    return queries().extremum(function, 1);
  }

  /** Returns the smallest value of a field on cells that are not covered, or NaN if one is NaN. */
  public double minimum(Field field) {
    return minimum(CellFunction.of(field));
  }

  /** Returns the smallest value on cells that are not covered, or NaN if one is NaN. */
  public double minimum(CellFunction function) {
    return queries().extremum(function, -1);
  }

  /**
   * Interpolates fields to points with Lagrange polynomials, each on the finest level that holds
   * it. Points may lie in any image of the evolved domain; under a symmetry of rotation, vectors
   * and tensors are rotated to the point. Each rank passes its own points, which may differ or be
   * none.
   *
   * @param points the points, each as x, y, z
   * @param order the degree of the polynomials, from 1 (linear, no new extrema) to 5
   * @return the values as [field][point]; NaN for a point outside the domain
   */
  public double[][] interpolate(List<Field> fields, double[][] points, int order) {
    if (order < 1 || order > HIGHEST_ORDER) {
      throw new InputException(
          "The order of interpolation is "
              + order
              + ": it must be from 1 to "
              + HIGHEST_ORDER
              + ".");
    }
    for (double[] point : points) {
      if (point.length != 3) {
        throw new InputException(
            "A point needs 3 coordinates, not " + Arrays.toString(point) + ".");
      }
    }
    return SymmetryGroup.of(layout.symmetry())
        .rotateToPoints(
            fields, points, wanted -> new Interpolation(queries(), wanted, order).at(points));
  }

  /**
   * Replaces all refined regions, for example to move a box. Cells that stay on their level keep
   * their values and new ones are interpolated, which keeps the totals of conserved fields on a
   * cell-centred mesh.
   */
  public void regrid(List<Refinement> refinements) {
    driver.regrid(new Nesting(driver.hierarchy().geometry(), refinements));
  }

  /**
   * Replaces all refined regions by the layout's own and those that a criterion asks for, with a
   * margin of two cells. One call adds at most one level.
   *
   * @param criterion positive at the cells that the next finer level should cover
   * @param finestLevel the finest level that the criterion may create, 1 or more
   */
  public void regrid(CellFunction criterion, int finestLevel) {
    Refinement.requireLevel(finestLevel);
    Nesting nesting = new Nesting(driver.hierarchy().geometry(), layout.refinements());
    Flagging.request(queries(), criterion, finestLevel, nesting);
    driver.regrid(nesting);
  }

  /**
   * Checks that all evolved and derived values are finite.
   *
   * @throws org.nuleak.core.ComputationException on every rank, naming the field, place, level and
   *     time of a value that is not, and the state of that cell
   */
  public void requireFinite() {
    FiniteCheck.require(queries(), time());
  }

  /** Returns a SHA-256 hash of the evolved fields of all blocks in order, as 64 hex digits. */
  public String stateSha256() {
    return queries().sha256();
  }

  /**
   * Shares the blocks of each level anew among the ranks, by the time that each block takes when
   * undisturbed. Call it after the first few steps and then now and again. It changes no result.
   *
   * @return whether any block moved, which on one rank is never
   */
  public boolean rebalance() {
    return driver.rebalance();
  }

  /** Returns what this rank sends to the others in one coarse step. */
  public Traffic traffic() {
    return driver.traffic();
  }

  Driver driver() {
    return driver;
  }

  private BlockQueries queries() {
    return new BlockQueries(driver.hierarchy(), driver.pool(), driver.transport());
  }

  /** Stops the threads of this mesh. It leaves the communicator open. */
  @Override
  public void close() {
    driver.close();
  }
}
