package org.nuleak.hydro.internal;

import static org.nuleak.core.internal.rows.Indices.dot;
import static org.nuleak.core.internal.rows.Indices.sum;
import static org.nuleak.core.internal.rows.Indices.symmetric;
import static org.nuleak.core.internal.rows.Indices.vector;

import java.util.HashMap;
import java.util.Map;
import org.nuleak.core.internal.rows.GridArray;
import org.nuleak.core.internal.rows.Offset;
import org.nuleak.core.internal.rows.Row;
import org.nuleak.hydro.Geometry;
import org.nuleak.hydro.Primitives;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.internal.rows.Cells;
import org.nuleak.mesh.internal.rows.Stencil;

/** The geometric sources of the Valencia equations: Galeazzi et al. (2013), Eqs. (35) and (36). */
final class SourceFormulas {
  /** Below this lapse the correction to gravity's work fades, since it divides by the lapse. */
  private static final double FADING_LAPSE = 0.25;

  /** The compression in a strong shock in a monatomic gas. */
  private static final double SHOCK_DENSITY_RATIO = 4;

  private final Cells cells;
  private final Geometry geometry;
  private final Primitives primitives;
  private final MetricFormulas metric;
  private final FluidFormulas fluid;
  private final Map<Field, Row[]> changes = new HashMap<>();

  /** √γ Sᵏ = √γ ρhW² vᵏ. */
  private final Row[] current;

  /** √γ Sᵏˡ = √γ (ρhW² vᵏvˡ + p γᵏˡ). */
  private final Row[][] stress;

  /** √γ (τ + D). */
  private final Row totalEnergy;

  SourceFormulas(Cells cells, Setup setup) {
    this.cells = cells;
    geometry = setup.geometry();
    primitives = setup.primitives();
    metric = new MetricFormulas(geometry, 0, cells::value);
    fluid =
        new FluidFormulas(
            metric,
            cells.value(primitives.density()),
            cells.value(primitives.pressure()),
            cells.value(primitives.internalEnergyDensity()),
            cells.value(primitives.scaledVelocity()));
    current = vector(k -> fluid.inertia.times(fluid.velocity[k]));
    stress =
        symmetric(
            (k, l) ->
                current[k].times(fluid.velocity[l]).plus(fluid.pressure.times(metric.upper[k][l])));
    totalEnergy = fluid.mass.plus(fluid.energy);
  }

  /** The rate of √γ Sⱼ. */
  Row momentum(int j) {
    return j == 0 ? gravity(j).plus(centrifugalForce()) : gravity(j);
  }

  /** (α/2) Sᵏˡ∂ⱼγₖₗ + Sₖ∂ⱼβᵏ − (τ + D) ∂ⱼα. */
  private Row gravity(int j) {
    Row[][] metricChange = symmetric((k, l) -> change(geometry.metric().component(k, l))[j]);
    Row[] shiftChange = vector(k -> change(geometry.shift().component(k))[j]);
    return metric
        .lapse
        .times(dot(stress, metricChange))
        .times(0.5)
        .plus(dot(fluid.momentum, shiftChange))
        .minus(totalEnergy.times(change(geometry.lapse())[j]))
        .times(cells.inverseSpacing());
  }

  /**
   * What a cell gains along x because the azimuthal direction turns from one of its walls to the
   * other: Sₐ (αvᵃ − βᵃ)/x. {@link WallForce} adds the pressure's part. The azimuthal momentum
   * itself has no source: that of gravity cancels against the turning of the walls.
   */
  private Row centrifugalForce() {
    return sum(
        a ->
            cells.symmetry().hasAxis(a)
                ? Row.ZERO
                : fluid.momentum[a].times(fluid.advectionSpeed(a)).over(cells.coordinate(0)));
  }

  /** The rate of √γ τ: αSᵏˡKₖₗ − Sʲ∂ⱼα, given the numerical flux of √γ(τ + D) along each axis. */
  Row energy(GridArray[] totalEnergyFlux) {
    Row work = dot(vector(j -> movedCurrent(j, totalEnergyFlux[j])), change(geometry.lapse()));
    return metric
        .lapse
        .times(dot(stress, cells.value(geometry.curvature())))
        .minus(work.times(cells.inverseSpacing()));
  }

  /**
   * √γ Sʲ as the numerical flux moved it. The flux of τ + D is αSʲ − βʲ(τ + D), so the mean of the
   * cell's two face fluxes differs from that by the truncation error, which is added here. Gravity
   * then works only on what crosses the faces: a velocity that merely offsets the solver's
   * diffusion heats nothing.
   */
  private Row movedCurrent(int j, GridArray flux) {
    Row weight = metric.lapse.reciprocal().min(Row.constant(1 / FADING_LAPSE));
    Row numerical = flux.here().plus(flux.at(Offset.along(j, 1))).times(0.5);
    Row exact = metric.lapse.times(current[j]).minus(metric.shift[j].times(totalEnergy));
    return current[j].plus(weight.times(numerical.minus(exact)));
  }

  /** The change of the potential ln α across the cell. */
  Row potentialStep() {
    Row[] lapseChange = change(geometry.lapse());
    return dot(lapseChange, lapseChange).sqrt().over(metric.lapse);
  }

  /**
   * By how much Wvʲ falls between the cell's neighbours, summed over the axes. A neighbour far
   * thinner than any shock could make it has too little momentum to count.
   */
  Row compression() {
    return sum(
        j ->
            cells.symmetry().hasAxis(j)
                ? approach(j, -1).minus(approach(j, 1)).rounded()
                : Row.ZERO);
  }

  /** How much faster than the cell its neighbour moves along an axis, as far as that counts. */
  private Row approach(int axis, int side) {
    Field z = primitives.scaledVelocity().component(axis);
    Offset neighbour = Offset.along(axis, side);
    Row perDensity = Row.constant(SHOCK_DENSITY_RATIO).over(cells.value(primitives.density()));
    Row weight = cells.at(primitives.density(), neighbour).times(perDensity).min(Row.ONE);
    return weight.times(cells.at(z, neighbour).minus(cells.value(z))).rounded();
  }

  /** Δ∂ⱼ of a field along the grid's axes, to fourth order; zero along any other. */
  private Row[] change(Field field) {
    return changes.computeIfAbsent(
        field,
        u ->
            Row.fused(
                vector(
                    j ->
                        cells.symmetry().hasAxis(j)
                            ? new Stencil(n -> cells.at(u, Offset.along(j, n)))
                                .first()
                                .times(Stencil.PER_FIRST)
                            : Row.ZERO)));
  }
}
