package org.nuleak.spacetime;

import org.nuleak.mesh.Block;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.Mesh;
import org.nuleak.mesh.VectorField;

/**
 * A spacetime that follows Einstein's equations, in any formulation, with G = c = M☉ = 1.
 * Thread-safe.
 */
public interface EvolvedSpacetime extends Spacetime {
  /** Sets the initial data on a block. Call it from {@link Mesh#initialise}. */
  void initialise(Block block, InitialData data);

  /** Returns W = e^(−2φ) = γ^(−1/6), which is 1 far away and 0 at a puncture. */
  Field conformalFactor();

  /** Returns ℋ = R + K² − KᵢⱼKⁱʲ − 16πE in 1/M☉², as {@link #computeConstraints} last left it. */
  Field hamiltonianConstraint();

  /** Returns ℳᵢ = DʲKᵢⱼ − DᵢK − 8πSᵢ in 1/M☉², as {@link #computeConstraints} last left it. */
  VectorField momentumConstraint();

  /** Fills the constraint fields on the interior of all blocks, for the mesh's present state. */
  void computeConstraints(Mesh mesh);

  /** Returns a new system that measures gravitational waves. List it in the mesh with this one. */
  WaveExtraction waveExtraction();

  /**
   * Returns how often, on this rank, a value was raised to its floor: 1e-4 for W and 1e-8 for the
   * lapse. That should happen only beside a puncture.
   */
  long flooredValues();
}
