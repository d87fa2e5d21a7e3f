package org.nuleak.spacetime;

import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;
import org.nuleak.core.InputException;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.Box;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.Mesh;
import org.nuleak.mesh.Stage;
import org.nuleak.mesh.TensorField;
import org.nuleak.mesh.VectorField;
import org.nuleak.spacetime.internal.bssn.AlgebraicConstraints;
import org.nuleak.spacetime.internal.bssn.ConstraintEquations;
import org.nuleak.spacetime.internal.bssn.Conversion;
import org.nuleak.spacetime.internal.bssn.EvolutionEquations;
import org.nuleak.spacetime.internal.bssn.Slice;
import org.nuleak.spacetime.internal.bssn.Variables;
import org.nuleak.spacetime.internal.grid.Formulas;

/**
 * Einstein's equations in the BSSNOK form (Galeazzi et al. 2013, Sec. II A), in 3D or in spherical
 * symmetry, with G = c = M☉ = 1. Differences are of fourth order, with upwinded advection and
 * Kreiss-Oliger dissipation. The conformal variable is W = e^(−2φ), and det γ̃ = 1 and tr Ã = 0 are
 * restored after every stage. Thread-safe.
 */
public final class Bssn implements Spacetime {
  private final Variables variables;
  private final List<Field> fields;
  private final Formulas rates;
  private final Formulas algebra;
  private final Formulas constraints;
  private final LongAdder flooredValues = new LongAdder();

  private Bssn(Slicing slicing, ShiftCondition shift, double dissipation, @Nullable Matter matter) {
    Variables v = new Variables(slicing, shift);
    variables = v;
    List<Field> all = v.all();
    if (matter != null) {
      all.addAll(matter.fields());
    }
    fields = List.copyOf(all);
    rates =
        new Formulas(
            cells ->
                new EvolutionEquations(new Slice(cells, v, matter, dissipation))
                    .addRates(slicing, shift));
    algebra = new Formulas(cells -> AlgebraicConstraints.enforce(cells, v, flooredValues));
    constraints =
        new Formulas(cells -> new ConstraintEquations(new Slice(cells, v, matter, 0)).store());
  }

  /**
   * Starts a system. Unless changed it is vacuum, with 1+log slicing, the Γ-driver with η = 1/M☉,
   * and a dissipation of 0.1.
   */
  public static Builder builder() {
    return new Builder();
  }

  /** Sets the initial data on a block. Call it from {@link Mesh#initialise}. */
  public void initialise(Block block, InitialData data) {
    new Conversion(block, data).toBssn(variables);
  }

  @Override
  public Field lapse() {
    return variables.lapse;
  }

  @Override
  public VectorField shift() {
    return variables.shift;
  }

  @Override
  public TensorField metric() {
    return variables.metric;
  }

  @Override
  public TensorField curvature() {
    return variables.curvature;
  }

  /** Returns W = e^(−2φ) = γ^(−1/6), which is 1 far away and 0 at a puncture. */
  public Field conformalFactor() {
    return variables.conformalFactor;
  }

  /** Returns ℋ = R + K² − KᵢⱼKⁱʲ − 16πE in 1/M☉², as {@link #computeConstraints} last left it. */
  public Field hamiltonianConstraint() {
    return variables.hamiltonian;
  }

  /** Returns ℳᵢ = DʲKᵢⱼ − DᵢK − 8πSᵢ in 1/M☉², as {@link #computeConstraints} last left it. */
  public VectorField momentumConstraint() {
    return variables.momentum;
  }

  /** Fills the constraint fields on the interior of all blocks, for the mesh's present state. */
  public void computeConstraints(Mesh mesh) {
    mesh.forEachBlock((block, stage) -> constraints.apply(block, block.interior(), stage));
  }

  /**
   * Returns how often, on this rank, a value was raised to its floor: 1e-4 for W and 1e-8 for the
   * lapse. That should happen only beside a puncture.
   */
  public long flooredValues() {
    return flooredValues.sum();
  }

  /** Returns the floating-point additions and multiplications of the 3D right-hand side a cell. */
  public int operationsPerCell() {
    return rates.operationsPerPoint();
  }

  @Override
  public List<Field> fields() {
    return fields;
  }

  @Override
  public void rightHandSide(Block block, Stage stage) {
    rates.apply(block, block.interior(), stage);
  }

  @Override
  public void derive(Block block, Box cells, Stage stage) {
    algebra.apply(block, cells, stage);
  }

  /** Collects the settings of the equations. Not thread-safe. */
  public static final class Builder {
    private Slicing slicing = Slicing.ONE_PLUS_LOG;
    private ShiftCondition shift = ShiftCondition.gammaDriver(1);
    private double dissipation = 0.1;
    private @Nullable Matter matter;

    private Builder() {}

    /** Sets how the lapse evolves. */
    public Builder slicing(Slicing value) {
      slicing = value;
      return this;
    }

    /** Sets how the shift evolves. */
    public Builder shift(ShiftCondition value) {
      shift = value;
      return this;
    }

    /**
     * Sets the strength ε of the Kreiss-Oliger term, from 0 to 1. Along each axis it damps the
     * shortest wave at the rate ε/Δ.
     */
    public Builder dissipation(double value) {
      if (!(value >= 0 && value <= 1)) {
        throw new InputException("The dissipation is " + value + ": it must be from 0 to 1.");
      }
      dissipation = value;
      return this;
    }

    /** Sets the fields from which the matter terms are read. */
    public Builder matter(Matter value) {
      matter = value;
      return this;
    }

    /**
     * Returns the system, with new fields.
     *
     * @throws InputException if Java runs without {@code --add-modules jdk.incubator.vector}
     */
    public Bssn build() {
      return new Bssn(slicing, shift, dissipation, matter);
    }
  }
}
