package org.nuleak.hydro.internal;

import static org.nuleak.hydro.internal.MetricFormulas.vector;

import java.util.function.Function;
import org.nuleak.core.internal.rows.Row;

/**
 * The numerical fluxes of the Valencia equations through the faces along one axis.
 *
 * <p>Both p and ρε are reconstructed, beside ρ and W v^i, and the sound speeds are those of the two
 * cells. So no face consults the EOS, and none can fall off a table.
 */
final class FluxFormulas {
  final Row mass;
  final Row[] momentum;
  final Row energy;

  /** The upwind values, with which electrons and entropy ride on the flux of mass. */
  final Row electronFraction;

  final Row entropy;

  /** {@code highOrder} is 1, or 0 at the faces that fall back to first order. */
  FluxFormulas(
      Batch faces,
      BlockArrays arrays,
      FaceReconstruction reconstruction,
      int axis,
      int dimensions,
      Row highOrder) {
    Sides steepness =
        new Sides(
            Row.computedBy(new Flattening(faces, arrays, axis, -1)).times(highOrder),
            Row.computedBy(new Flattening(faces, arrays, axis, 0)).times(highOrder));
    Function<Variable, Sides> atFaces =
        q -> reconstruction.reconstruct(new FaceStencil(faces, q, axis), steepness);

    Sides density = atFaces.apply(arrays.density);
    Sides pressure = atFaces.apply(arrays.pressure);
    Sides heat = atFaces.apply(arrays.internalEnergy);
    Sides normalSteepness =
        new Sides(
            steepness.left().times(Row.computedBy(new SurfaceFlattening(faces, arrays, axis, -1))),
            steepness.right().times(Row.computedBy(new SurfaceFlattening(faces, arrays, axis, 0))));
    Sides[] z = {Sides.ZERO, Sides.ZERO, Sides.ZERO};
    for (int i = 0; i < dimensions; i++) {
      z[i] =
          reconstruction.reconstruct(
              new FaceStencil(faces, arrays.scaledVelocity[i], axis),
              i == axis ? normalSteepness : steepness);
    }

    // Unlike a higher-order interpolant, the mean stays positive definite next to a puncture.
    MetricFormulas metric = new MetricFormulas(arrays, dimensions, q -> faces.meanAtFace(q, axis));
    FluidFormulas left =
        new FluidFormulas(
            metric, density.left(), pressure.left(), heat.left(), vector(i -> z[i].left()));
    FluidFormulas right =
        new FluidFormulas(
            metric, density.right(), pressure.right(), heat.right(), vector(i -> z[i].right()));
    Hlle solver =
        new Hlle(
            left.waveSpeeds(axis, faces.at(arrays.soundSpeedSquared, axis, -1)),
            right.waveSpeeds(axis, faces.at(arrays.soundSpeedSquared)),
            new Sides(left.advectionSpeed(axis), right.advectionSpeed(axis)));

    // F(D) = w D,  F(S_j) = w S_j + α√γ p δ_j^n,  F(τ) = w τ + α√γ p v^n
    Sides push = new Sides(metric.lapse.times(left.pressure), metric.lapse.times(right.pressure));
    Sides work =
        new Sides(push.left().times(left.velocity[axis]), push.right().times(right.velocity[axis]));
    mass = solver.flux(new Sides(left.mass, right.mass));
    momentum =
        vector(
            j ->
                solver.flux(
                    new Sides(left.momentum[j], right.momentum[j]), j == axis ? push : Sides.ZERO));
    energy = solver.flux(new Sides(left.energy, right.energy), work);
    electronFraction = Hlle.upwind(mass, atFaces.apply(arrays.electronFraction));
    entropy = Hlle.upwind(mass, atFaces.apply(arrays.entropy));
  }
}
