package org.nuleak.radiation.internal.depth;

import java.util.Arrays;
import java.util.List;
import org.nuleak.leakage.PointRows;
import org.nuleak.leakage.Species;
import org.nuleak.leakage.SpeciesRows;
import org.nuleak.leakage.SpeciesValues;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.EvolutionSystem;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.Mesh;
import org.nuleak.mesh.Stage;

/**
 * A way to find the optical depths of the matter on a mesh. They are free of the neutrino's energy
 * E: χ = τ/E² = ∫ ζ ds, Eq. (58) of Galeazzi et al. (2013). Calls that take the mesh are
 * collective.
 *
 * <p>The scheme that uses a solver passes on to it the calls that it gets as a system.
 */
public interface DepthSolver extends EvolutionSystem {
  /** Returns the field that holds χ of a species in each interior cell. */
  Field depth(Species species);

  @Override
  default List<Field> fields() {
    return Arrays.stream(Species.values()).map(this::depth).toList();
  }

  @Override
  default void rightHandSide(Block block, Stage stage) {}

  @Override
  default boolean readsGhosts(Field field) {
    return false;
  }

  /**
   * Makes the depths those of the present state, unless they have followed it through the step. The
   * methods below answer for the last such call.
   */
  void solve(Mesh mesh);

  /** Sets χ at some points. */
  void interpolate(Mesh mesh, PointRows points, SpeciesRows depths);

  /** Returns the mean coordinate radii of the neutrinospheres. */
  SpeciesValues neutrinospheres(Mesh mesh);
}
