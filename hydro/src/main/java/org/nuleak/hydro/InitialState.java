package org.nuleak.hydro;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nuleak.core.InputException;
import org.nuleak.eos.EosState;

/** The initial state of the fluid at a point, in code units. Immutable and thread-safe. */
public final class InitialState {
  private static final InitialState VACUUM = new InitialState(null, new double[3]);

  private final @Nullable EosState matter;
  private final double[] velocity;

  private InitialState(@Nullable EosState matter, double[] velocity) {
    this.matter = matter;
    this.velocity = velocity;
  }

  /** Returns the state of a point without matter, which gets the atmosphere. */
  public static InitialState vacuum() {
    return VACUUM;
  }

  /** Returns matter at rest for a normal observer. The state must come from the fluid's EOS. */
  public static InitialState atRest(EosState matter) {
    return new InitialState(matter, VACUUM.velocity);
  }

  /**
   * Returns moving matter. The state must come from the fluid's EOS.
   *
   * @param velocity the three Cartesian components v^i that a normal observer measures, in c; in
   *     spherical symmetry only the first, radial one counts
   */
  public static InitialState moving(EosState matter, double[] velocity) {
    if (velocity.length != 3) {
      throw new InputException("A velocity has 3 components, not " + velocity.length + ".");
    }
    return new InitialState(matter, velocity.clone());
  }

  /** Returns the state of the matter, or nothing in vacuum. */
  public Optional<EosState> matter() {
    return Optional.ofNullable(matter);
  }

  /** Returns v^i along an axis (0, 1 or 2), in c. */
  public double velocity(int axis) {
    return velocity[axis];
  }

  /** The initial state as a function of position. Several threads call it at once. */
  @FunctionalInterface
  public interface Profile {
    /** Returns the state at a point, whose coordinates are in code units. */
    InitialState at(double x, double y, double z);
  }
}
