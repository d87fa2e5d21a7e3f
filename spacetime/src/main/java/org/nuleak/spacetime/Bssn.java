package org.nuleak.spacetime;

import java.util.ArrayList;
import java.util.List;
import org.nuleak.core.InputException;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.Box;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.Mesh;
import org.nuleak.mesh.Stage;
import org.nuleak.mesh.TensorField;
import org.nuleak.mesh.VectorField;
import org.nuleak.spacetime.internal.conformal.BssnFormulation;
import org.nuleak.spacetime.internal.conformal.ConformalSystem;
import org.nuleak.spacetime.internal.conformal.Formulation;
import org.nuleak.spacetime.internal.conformal.Z4cFormulation;

/**
 * Einstein's equations in the BSSNOK form (Galeazzi et al. 2013, Sec. II A), under any symmetry of
 * the mesh, with G = c = M☉ = 1. Differences are of fourth order, with upwinded advection and
 * Kreiss-Oliger dissipation. The conformal variable is W = e^(−2φ), and det γ̃ = 1 and tr Ã = 0 are
 * restored after every stage. Thread-safe.
 *
 * <pre>{@code
 * Bssn bssn = Bssn.builder().shift(ShiftCondition.gammaDriver(2)).build();
 * try (Mesh mesh = new Mesh(layout, List.of(bssn))) {
 *   mesh.initialise(block -> bssn.initialise(block, BlackHoles.puncture(1)));
 *   mesh.advanceTo(50);
 * }
 * }</pre>
 */
public final class Bssn implements EvolvedSpacetime {
  private final ConformalSystem system;

  private Bssn(ConformalSystem system) {
    this.system = system;
  }

  /**
   * Starts a system. Unless changed it is vacuum, with 1+log slicing, the Γ-driver with η = 1/M☉,
   * and a dissipation of 0.1.
   */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the floating-point additions and multiplications of the 3D right-hand side a cell. */
  public int operationsPerCell() {
    return system.operationsPerCell();
  }

  @Override
  public Field lapse() {
    return system.lapse();
  }

  @Override
  public VectorField shift() {
    return system.shift();
  }

  @Override
  public TensorField metric() {
    return system.metric();
  }

  @Override
  public TensorField curvature() {
    return system.curvature();
  }

  @Override
  public Field conformalFactor() {
    return system.conformalFactor();
  }

  @Override
  public Field hamiltonianConstraint() {
    return system.hamiltonianConstraint();
  }

  @Override
  public VectorField momentumConstraint() {
    return system.momentumConstraint();
  }

  @Override
  public WaveExtraction waveExtraction() {
    return system.waveExtraction();
  }

  @Override
  public long flooredValues() {
    return system.flooredValues();
  }

  @Override
  public List<Field> fields() {
    return system.fields();
  }

  @Override
  public void initialise(Block block, InitialData data) {
    system.initialise(block, data);
  }

  @Override
  public void computeConstraints(Mesh mesh) {
    system.computeConstraints(mesh);
  }

  @Override
  public void rightHandSide(Block block, Stage stage) {
    system.rightHandSide(block, stage);
  }

  @Override
  public boolean readsGhosts(Field field) {
    return system.readsGhosts(field);
  }

  @Override
  public void derive(Block block, Box cells, Stage stage) {
    system.derive(block, cells, stage);
  }

  /** Collects the settings of the equations. Not thread-safe. */
  public static final class Builder {
    private Slicing slicing = Slicing.ONE_PLUS_LOG;
    private ShiftCondition shift = ShiftCondition.gammaDriver(1);
    private double dissipation = 0.1;
    private final List<Matter> matter = new ArrayList<>();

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

    /** Sets the fields from which the matter terms are read, in place of any given before. */
    public Builder matter(Matter value) {
      matter.clear();
      return addMatter(value);
    }

    /** Adds the stress-energy of another kind of matter, such as radiation, to what was given. */
    public Builder addMatter(Matter value) {
      matter.add(value);
      return this;
    }

    /**
     * Returns the system, with new fields.
     *
     * @throws InputException if Java runs without {@code --add-modules jdk.incubator.vector}
     */
    public Bssn build() {
      return new Bssn(system(new BssnFormulation()));
    }

    /**
     * Returns the same system in the Z4c form (Bernuzzi and Hilditch 2010), in which violations of
     * the constraints travel away and are damped. Its field {@code trk} holds K − 2Θ.
     *
     * @param kappa1 the rate of damping in 1/M☉, zero or more; 0.02 is usual
     * @param kappa2 the share by which Θ is damped further, above −1 and at most 1; 0 is usual
     */
    public EvolvedSpacetime buildZ4c(double kappa1, double kappa2) {
      if (!(kappa1 >= 0 && Double.isFinite(kappa1) && kappa2 > -1 && kappa2 <= 1)) {
        throw new InputException(
            "Z4c needs a finite kappa1 >= 0 and a kappa2 above -1 and at most 1, not %s and %s."
                .formatted(kappa1, kappa2));
      }
      return system(new Z4cFormulation(kappa1, kappa2));
    }

    private ConformalSystem system(Formulation formulation) {
      return new ConformalSystem(
          new ConformalSystem.Settings(
              formulation, slicing, shift, dissipation, List.copyOf(matter)));
    }
  }
}
