package org.nuleak.spacetime;

import java.util.List;
import org.nuleak.mesh.EvolutionSystem;
import org.nuleak.mesh.Mesh;

/**
 * Measures gravitational waves on coordinate spheres about the origin, under any symmetry, with G =
 * c = M☉ = 1. As a system of the mesh it holds six fields and evolves nothing. Thread-safe.
 *
 * <pre>{@code
 * WaveExtraction waves = bssn.waveExtraction();
 * try (Mesh mesh = new Mesh(layout, List.of(bssn, waves))) {
 *   mesh.initialise(block -> bssn.initialise(block, data));
 *   mesh.advanceTo(80);
 *   double quadrupole = waves.psi4(mesh, 4, 50).get(0).real(2, 0);
 * }
 * }</pre>
 */
public interface WaveExtraction extends EvolutionSystem {
  /**
   * Returns the modes of Ψ₄ on each sphere, in 1/M☉² and not multiplied by the radius. Far away Ψ₄
   * = ∂ₜ²(h₊ − ih×). With several ranks all must call it, and all get the same result.
   *
   * @param degree the greatest l, from 2 to {@link Multipoles#MAXIMUM_DEGREE}
   * @param radii coordinate radii in M☉
   * @throws org.nuleak.core.InputException if a sphere leaves the domain
   */
  List<Multipoles> psi4(Mesh mesh, int degree, double... radii);
}
