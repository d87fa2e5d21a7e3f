package org.nuleak.radiation.internal.depth;

import java.util.Arrays;
import java.util.List;
import org.nuleak.leakage.PointRows;
import org.nuleak.leakage.Species;
import org.nuleak.leakage.SpeciesRows;
import org.nuleak.leakage.SpeciesValues;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.Mesh;

/**
 * A way to find the optical depths of the matter on a mesh. They are free of the neutrino's energy
 * E: χ = τ/E² = ∫ ζ ds, Eq. (58) of Galeazzi et al. (2013). Calls that take the mesh are
 * collective.
 */
public interface DepthSolver {
  /** Returns the field that holds χ of a species in each interior cell. */
  Field depth(Species species);

  /** Returns all the fields that the mesh must hold for this solver. */
  default List<Field> fields() {
    return Arrays.stream(Species.values()).map(this::depth).toList();
  }

  /** Finds the depths of the present state. The methods below answer for the last such call. */
  void solve(Mesh mesh);

  /** Sets χ at some points. */
  void interpolate(Mesh mesh, PointRows points, SpeciesRows depths);

  /** Returns the mean coordinate radii of the neutrinospheres. */
  SpeciesValues neutrinospheres(Mesh mesh);
}
