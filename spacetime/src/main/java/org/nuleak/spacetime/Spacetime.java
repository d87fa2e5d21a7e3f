package org.nuleak.spacetime;

import org.nuleak.mesh.EvolutionSystem;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.TensorField;
import org.nuleak.mesh.VectorField;

/**
 * A system that offers the 3+1 variables to others, with G = c = M☉ = 1. They are valid in ghost
 * cells too. List it in a mesh before the systems that read it. Thread-safe.
 */
public interface Spacetime extends EvolutionSystem {
  /** Returns the lapse α. */
  Field lapse();

  /** Returns the shift βⁱ. */
  VectorField shift();

  /** Returns the spatial metric γᵢⱼ. */
  TensorField metric();

  /** Returns the extrinsic curvature Kᵢⱼ, in 1/M☉. */
  TensorField curvature();
}
