package org.nuleak.hydro.internal;

import static org.nuleak.hydro.internal.MetricFormulas.contract;
import static org.nuleak.hydro.internal.MetricFormulas.tensor;
import static org.nuleak.hydro.internal.MetricFormulas.vector;

import org.nuleak.core.internal.rows.Row;

/** The geometric sources of the Valencia equations: Galeazzi et al. (2013), Sec. II B. */
final class SourceFormulas {
  /** Below this lapse the correction to gravity's work fades, since it divides by the lapse. */
  private static final double FADING_LAPSE = 0.25;

  /** The compression in a strong shock in a monatomic gas. */
  private static final double SHOCK_DENSITY_RATIO = 4;

  final MetricFormulas metric;
  final FluidFormulas fluid;

  /** The rate of √γ S_j. */
  final Row[] momentum;

  /** The rate of √γ τ. */
  final Row energy;

  /** The change of the potential ln α across the cell. */
  final Row potentialStep;

  /** By how much W v^i falls between the cell's neighbours, summed over the axes. */
  final Row compression;

  private final Batch cells;
  private final BlockArrays arrays;
  private final int dimensions;

  /** √γ S^kl = √γ (ρhW² v^k v^l + p γ^kl). */
  private final Row[][] stress = new Row[3][3];

  /** √γ (τ + D). */
  private final Row totalEnergy;

  /** Δ ∂_j α. */
  private final Row[] lapseChange;

  SourceFormulas(Batch cells, BlockArrays arrays, int dimensions, Row inverseSpacing) {
    this.cells = cells;
    this.arrays = arrays;
    this.dimensions = dimensions;
    metric = new MetricFormulas(arrays, dimensions, cells::at);
    fluid =
        new FluidFormulas(
            metric,
            cells.at(arrays.density),
            cells.at(arrays.pressure),
            cells.at(arrays.internalEnergy),
            vector(arrays.scaledVelocity, dimensions, cells::at));
    Row[] current = vector(k -> fluid.inertia.times(fluid.velocity[k]));
    for (int k = 0; k < 3; k++) {
      for (int l = k; l < 3; l++) {
        stress[k][l] =
            current[k].times(fluid.velocity[l]).plus(fluid.pressure.times(metric.upper[k][l]));
        stress[l][k] = stress[k][l];
      }
    }
    totalEnergy = fluid.mass.plus(fluid.energy);
    lapseChange = vector(j -> j < dimensions ? cells.change(arrays.lapse, j) : Row.ZERO);
    momentum = vector(j -> j < dimensions ? force(j).times(inverseSpacing) : Row.ZERO);

    // α S^kl K_kl − S^j ∂_j α
    Row[][] curvature = tensor(arrays.curvature, dimensions, cells::at);
    Row[] moved = movedCurrent(current);
    energy =
        metric
            .lapse
            .times(contract(stress, curvature))
            .minus(contract(moved, lapseChange).times(inverseSpacing));

    potentialStep = Batch.sqrt(contract(lapseChange, lapseChange)).times(metric.lapse.reciprocal());
    compression = compression();
  }

  /** A neighbour far thinner than any shock could make it has too little momentum to count. */
  private Row compression() {
    Row perDensity = cells.at(arrays.density).reciprocal().times(SHOCK_DENSITY_RATIO);
    Row sum = Row.ZERO;
    for (int j = 0; j < dimensions; j++) {
      Variable z = arrays.scaledVelocity[j];
      Row own = cells.at(z);
      Row below = cells.at(arrays.density, j, -1).times(perDensity).min(Row.ONE);
      Row above = cells.at(arrays.density, j, 1).times(perDensity).min(Row.ONE);
      sum = sum.plus(below.times(cells.at(z, j, -1).minus(own)));
      sum = sum.plus(above.times(own.minus(cells.at(z, j, 1))));
    }
    return sum;
  }

  /** Δ times (α/2) S^kl ∂_j γ_kl + S_k ∂_j β^k − (τ + D) ∂_j α. */
  private Row force(int j) {
    Row[][] metricChange = tensor(arrays.metric, dimensions, q -> cells.change(q, j));
    Row[] shiftChange = vector(arrays.shift, dimensions, q -> cells.change(q, j));
    return metric
        .lapse
        .times(contract(stress, metricChange))
        .times(0.5)
        .plus(contract(fluid.momentum, shiftChange))
        .minus(totalEnergy.times(lapseChange[j]));
  }

  /**
   * √γ S^j as the numerical flux moved it. The flux of τ + D is α S^j − β^j (τ + D), so the mean of
   * the cell's two face fluxes differs from that by the truncation error, which is added here.
   * Gravity then works only on what crosses the faces: a velocity that merely offsets the solver's
   * diffusion heats nothing.
   */
  private Row[] movedCurrent(Row[] current) {
    Row weight = metric.lapse.reciprocal().min(Row.constant(1 / FADING_LAPSE));
    return vector(
        j -> {
          if (j >= dimensions) {
            return Row.ZERO;
          }
          Variable flux = arrays.totalEnergyFlux[j];
          Row numerical = cells.at(flux).plus(cells.at(flux, j, 1)).times(0.5);
          Row exact = metric.lapse.times(current[j]).minus(metric.shift[j].times(totalEnergy));
          return current[j].plus(weight.times(numerical.minus(exact)));
        });
  }
}
