package org.nuleak.hydro.internal;

import static org.nuleak.core.internal.rows.Indices.vector;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.nuleak.core.internal.rows.Row;
import org.nuleak.hydro.Primitives;
import org.nuleak.hydro.SurfaceFlattening;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.internal.rows.Cells;

/**
 * The numerical fluxes of the Valencia equations, Galeazzi et al. (2013), Eqs. (34) to (37),
 * through the faces along one axis. Inside, index 0 is along that axis, so that all three share
 * their compiled loops.
 *
 * <p>Both p and ρε are reconstructed, beside ρ and Wvⁱ, and the sound speeds are those of the two
 * cells. So no face consults the EOS, and none can fall off a table.
 */
final class FluxFormulas {
  private static final int NORMAL = 0;

  private final Cells faces;
  private final int axis;
  private final Setup setup;

  /** The steepness of what the mass carries: the velocity along a face, Ye and the entropy. */
  private final Sides carriedSteepness;

  final Row mass;
  final Row energy;
  private final Row[] momentum;

  /** {@code highOrder} is 1, or 0 at the faces that fall back to first order. */
  FluxFormulas(Cells faces, Setup setup, int axis, Row highOrder) {
    this.faces = faces;
    this.axis = axis;
    this.setup = setup;
    Primitives fields = setup.primitives();
    FaceStencil rho = stencil(fields.density());
    FaceStencil p = stencil(fields.pressure());
    FaceStencil normal = stencil(fields.scaledVelocity().component(axis));
    FaceStencil lapse = stencil(setup.geometry().lapse());
    Sides steepness =
        Sides.ofCells(n -> Flattening.inShocks(p, normal, n).times(highOrder)).fused();
    boolean moves = setup.surfaceFlattening() == SurfaceFlattening.MOVING;
    Sides normalSteepness =
        Sides.ofCells(
                n ->
                    moves
                        ? Flattening.atMovingSurfaces(lapse, rho, p, n)
                        : Flattening.atSurfaces(lapse, rho, p, n))
            .times(steepness)
            .fused();
    carriedSteepness = moves ? normalSteepness : steepness;

    Sides density = atFaces(fields.density(), steepness);
    Sides pressure = atFaces(fields.pressure(), steepness);
    Sides internalEnergy = atFaces(fields.internalEnergyDensity(), steepness);
    Sides[] z = new Sides[3];
    Arrays.setAll(
        z,
        i ->
            atFaces(
                fields.scaledVelocity().component((axis + i) % 3),
                i == NORMAL ? normalSteepness : carriedSteepness));

    MetricFormulas metric = new MetricFormulas(setup.geometry(), axis, this::meanAtFace);
    FluidFormulas left =
        new FluidFormulas(
            metric,
            density.left(),
            pressure.left(),
            internalEnergy.left(),
            vector(i -> z[i].left()));
    FluidFormulas right =
        new FluidFormulas(
            metric,
            density.right(),
            pressure.right(),
            internalEnergy.right(),
            vector(i -> z[i].right()));
    Function<Function<FluidFormulas, Row>, Sides> both =
        part -> new Sides(part.apply(left), part.apply(right));
    Hlle solver = solver(left, right, stencil(fields.soundSpeedSquared()));

    // F(D) = wD,  F(Sⱼ) = wSⱼ + α√γ p δⱼⁿ,  F(τ) = wτ + α√γ p vⁿ
    Sides stress = both.apply(fluid -> metric.lapse.times(fluid.pressure));
    IntFunction<Row> ofMomentum =
        j -> solver.flux(both.apply(fluid -> fluid.momentum[j]), j == NORMAL ? stress : Sides.ZERO);
    Row[] fluxes =
        Row.fused(
            solver.flux(both.apply(fluid -> fluid.mass)),
            solver.flux(
                both.apply(fluid -> fluid.energy),
                stress.times(both.apply(fluid -> fluid.velocity[NORMAL]))),
            ofMomentum.apply(0),
            ofMomentum.apply(1),
            ofMomentum.apply(2));
    mass = fluxes[0];
    energy = fluxes[1];
    momentum = vector(j -> fluxes[2 + (j + 3 - axis) % 3]);
  }

  /** The flux of √γ Sⱼ, with j numbering x, y and z. */
  Row momentum(int j) {
    return momentum[j];
  }

  /** The value of a passive scalar that crosses each face. */
  Row upwind(Field specific) {
    return Hlle.upwind(mass, atFaces(specific, carriedSteepness));
  }

  private static Hlle solver(
      FluidFormulas left, FluidFormulas right, FaceStencil soundSpeedSquared) {
    FluidFormulas.Waves fromLeft = left.waves(NORMAL, soundSpeedSquared.cell(-1));
    FluidFormulas.Waves fromRight = right.waves(NORMAL, soundSpeedSquared.cell(0));
    return new Hlle(
        new Sides(fromLeft.slowest(), fromRight.slowest()),
        new Sides(fromLeft.fastest(), fromRight.fastest()),
        new Sides(left.advectionSpeed(NORMAL), right.advectionSpeed(NORMAL)));
  }

  private Sides atFaces(Field variable, Sides steepnessOfCells) {
    FaceReconstruction reconstruction = setup.faceReconstruction(variable);
    FaceStencil q = stencil(variable);
    if (axis == 0 && faces.symmetry().isAzimuthal(variable)) {
      // Over x it is even and nearly uniform, so limiters leave rigid rotation as it is.
      FaceStencil overX = new FaceStencil(n -> q.cell(n).over(faces.placeAlongX(n)).rounded());
      Row x = faces.placeAlongX(-0.5);
      return reconstruction.reconstruct(overX, steepnessOfCells).times(new Sides(x, x)).fused();
    }
    return reconstruction.reconstruct(q, steepnessOfCells).fused();
  }

  /** Unlike a higher-order interpolant, the mean keeps the metric positive next to a puncture. */
  private Row meanAtFace(Field field) {
    FaceStencil q = stencil(field);
    return q.cell(-1).plus(q.cell(0)).times(0.5).rounded();
  }

  private FaceStencil stencil(Field variable) {
    return new FaceStencil(faces, variable, axis);
  }
}
