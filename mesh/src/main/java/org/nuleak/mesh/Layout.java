package org.nuleak.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.nuleak.core.InputException;
import org.nuleak.mesh.internal.symmetry.SymmetryGroup;

/**
 * The shape of a mesh and the processors that work on it. Lengths and times share one unit (c = 1).
 * Results depend on neither the threads nor the communicator. Immutable and thread-safe.
 */
public final class Layout {
  private static final double WHOLE_CELL_TOLERANCE = 1e-7;

  private final Region domain;
  private final double spacing;
  private final Symmetry symmetry;
  private final Centring centring;
  private final Boundary[] boundaries;
  private final List<Refinement> refinements;
  private final double courantFactor;
  private final double maximumTimeStep;
  private final int blockSize;
  private final int threads;
  private final Communicator communicator;

  private Layout(Builder builder) {
    spacing = builder.spacing;
    symmetry = builder.symmetry;
    centring = builder.centring;
    boundaries = builder.boundaries.clone();
    refinements = List.copyOf(builder.refinements);
    courantFactor = builder.courantFactor;
    maximumTimeStep = builder.maximumTimeStep;
    blockSize = builder.blockSize;
    threads = builder.threads;
    communicator = builder.communicator;
    if (centring == Centring.VERTEX && !symmetry.allowsVertexCentring()) {
      throw new InputException(
          "%s symmetry needs a cell-centred grid, not a vertex one, which has points on its axis."
              .formatted(symmetry));
    }
    Region evolved = builder.domain;
    for (int axis : symmetry.axes()) {
      evolved = fitToCells(applySymmetry(evolved, axis), axis);
    }
    domain = evolved;
    for (int axis : symmetry.axes()) {
      requireLikeImage(axis);
    }
  }

  /** Checks that the domain fits its image, if that is turned rather than mirrored. */
  private void requireLikeImage(int face) {
    for (int axis : SymmetryGroup.of(symmetry).reversedAlong(face)) {
      if (Math.abs(domain.lower(axis) + domain.upper(axis)) > WHOLE_CELL_TOLERANCE * spacing
          || boundary(axis, Side.LOWER) != boundary(axis, Side.UPPER)) {
        throw new InputException(
            "With symmetry %s the domain must reach equally far to both sides along %s, with the same boundary, but it is %s with %s and %s."
                .formatted(
                    symmetry,
                    "xyz".charAt(axis),
                    domain,
                    boundary(axis, Side.LOWER),
                    boundary(axis, Side.UPPER)));
      }
    }
  }

  /**
   * Starts a layout. Unless changed it has one cell-centred level, no symmetry, outflow boundaries,
   * a Courant factor of 0.25, one thread and one rank.
   *
   * @param domain the whole domain, of which a symmetry keeps a part. Along an axis where that is
   *     not a whole number of cells wide, its faces move outward to multiples of the spacing.
   * @param spacing the positive width of a cell of the coarsest level
   */
  public static Builder builder(Region domain, double spacing) {
    return new Builder(domain, spacing);
  }

  private Region applySymmetry(Region region, int axis) {
    if (!symmetry.reflects(axis)) {
      return region;
    }
    if (region.lower(axis) > 0 || region.upper(axis) <= 0) {
      throw new InputException(
          "With symmetry %s the domain must reach from %s = 0 upward, but it is %s."
              .formatted(symmetry, "xyz".charAt(axis), region));
    }
    boundaries[2 * axis] = Boundary.REFLECTING;
    return region.withRange(axis, 0, region.upper(axis));
  }

  private Region fitToCells(Region region, int axis) {
    boolean periodic = boundary(axis, Side.LOWER) == Boundary.PERIODIC;
    if (periodic != (boundary(axis, Side.UPPER) == Boundary.PERIODIC)) {
      throw new InputException(
          "Along %s the boundaries are %s and %s: both or neither must be periodic."
              .formatted("xyz".charAt(axis), boundaries[2 * axis], boundaries[2 * axis + 1]));
    }
    double cells = (region.upper(axis) - region.lower(axis)) / spacing;
    if (cells > 0.5 && Math.abs(cells - Math.rint(cells)) < WHOLE_CELL_TOLERANCE) {
      return region;
    }
    if (periodic) {
      throw new InputException(
          "The periodic axis %s is %s cells long: it must be a whole number."
              .formatted("xyz".charAt(axis), cells));
    }
    return region.withRange(
        axis,
        spacing * Math.floor(region.lower(axis) / spacing + WHOLE_CELL_TOLERANCE),
        spacing * Math.ceil(region.upper(axis) / spacing - WHOLE_CELL_TOLERANCE));
  }

  /** Returns the part of the domain that is evolved, in whole cells. */
  public Region domain() {
    return domain;
  }

  /** Returns the width of a cell on a level; 0 is the coarsest. */
  public double spacing(int level) {
    return spacing / (double) (1L << level);
  }

  /** Returns the symmetry. */
  public Symmetry symmetry() {
    return symmetry;
  }

  /** Returns where values sit. */
  public Centring centring() {
    return centring;
  }

  /** Returns the condition on a face of the evolved domain. */
  public Boundary boundary(int axis, Side side) {
    return boundaries[face(axis, side)];
  }

  /** Returns the refined regions with which a mesh starts. */
  public List<Refinement> refinements() {
    return refinements;
  }

  /** Returns the time step of a level: that of the next coarser one, or half of it. */
  public double timeStep(int level) {
    double step = courantFactor * spacing(level);
    while (step > maximumTimeStep) {
      step /= 2;
    }
    return step;
  }

  /** Returns the most cells of a 3D block along y and z; along x it is twice that. */
  public int blockSize() {
    return blockSize;
  }

  /** Returns the number of threads in each rank. */
  public int threads() {
    return threads;
  }

  /** Returns the ranks that share the mesh. */
  public Communicator communicator() {
    return communicator;
  }

  private static int face(int axis, Side side) {
    if (axis < 0 || axis > 2) {
      throw new InputException("Axis " + axis + " does not exist: use 0, 1 or 2.");
    }
    return 2 * axis + (side == Side.LOWER ? 0 : 1);
  }

  /** Collects the settings of a layout. Not thread-safe. */
  public static final class Builder {
    private final Region domain;
    private final double spacing;
    private final Boundary[] boundaries = new Boundary[6];
    private final List<Refinement> refinements = new ArrayList<>();
    private Symmetry symmetry = Symmetry.NONE;
    private Centring centring = Centring.CELL;
    private double courantFactor = 0.25;
    private double maximumTimeStep = Double.POSITIVE_INFINITY;
    private int blockSize = 32;
    private int threads = 1;
    private Communicator communicator = Communicator.single();

    private Builder(Region domain, double spacing) {
      this.domain = domain;
      this.spacing = positive("grid spacing", spacing);
      Arrays.fill(boundaries, Boundary.OUTFLOW);
    }

    /** Sets the symmetry. Its mirrors override the boundaries set for those faces. */
    public Builder symmetry(Symmetry value) {
      symmetry = value;
      return this;
    }

    /** Sets where values sit. */
    public Builder centring(Centring value) {
      centring = value;
      return this;
    }

    /** Sets the condition on all faces. */
    public Builder boundary(Boundary value) {
      Arrays.fill(boundaries, value);
      return this;
    }

    /** Sets the condition on both faces of an axis: 0, 1 or 2. */
    public Builder boundary(int axis, Boundary value) {
      return boundary(axis, Side.LOWER, value).boundary(axis, Side.UPPER, value);
    }

    /** Sets the condition on one face. */
    public Builder boundary(int axis, Side side, Boundary value) {
      boundaries[face(axis, side)] = value;
      return this;
    }

    /** Covers a region with a level, as {@link Refinement} describes. A level may have several. */
    public Builder refine(int level, Region region) {
      refinements.add(new Refinement(level, region));
      return this;
    }

    /** Sets the positive ratio of a level's time step to its spacing. */
    public Builder courantFactor(double value) {
      courantFactor = positive("Courant factor", value);
      return this;
    }

    /**
     * Limits the time step, for equations with damping terms. Coarse levels that would exceed the
     * limit share the step of the first level that does not.
     */
    public Builder maximumTimeStep(double value) {
      maximumTimeStep = positive("maximum time step", value);
      return this;
    }

    /**
     * Sets the most cells of a 3D block along y and z, from 4 to 256; the default is 32. Smaller
     * blocks keep more threads and ranks busy, and spend more on ghost cells.
     */
    public Builder blockSize(int cells) {
      blockSize = within("block size", cells, 4, 256);
      return this;
    }

    /** Sets the number of threads in each rank, from 1 to 4096. */
    public Builder threads(int count) {
      threads = within("number of threads", count, 1, 4096);
      return this;
    }

    /** Sets the ranks that share the mesh: {@link Communicator#single} or its {@code world}. */
    public Builder communicator(Communicator value) {
      communicator = value;
      return this;
    }

    /**
     * Returns the layout.
     *
     * @throws InputException if the settings contradict each other
     */
    public Layout build() {
      return new Layout(this);
    }

    private static double positive(String what, double value) {
      if (!(value > 0 && Double.isFinite(value))) {
        throw new InputException("The " + what + " is " + value + ": it must be finite and > 0.");
      }
      return value;
    }

    private static int within(String what, int value, int least, int most) {
      if (value < least || value > most) {
        throw new InputException(
            "The " + what + " is " + value + ": it must be from " + least + " to " + most + ".");
      }
      return value;
    }
  }
}
