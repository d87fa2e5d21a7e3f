package org.nuleak.radiation.internal.moments;

import static org.nuleak.core.internal.rows.Indices.dot;
import static org.nuleak.core.internal.rows.Indices.symmetric;
import static org.nuleak.core.internal.rows.Indices.vector;

import org.nuleak.core.internal.rows.Offset;
import org.nuleak.core.internal.rows.Row;
import org.nuleak.mesh.internal.rows.Cells;

/**
 * The moments of one species at an offset from each cell, and their fluxes: Shibata et al. (2011,
 * Prog. Theor. Phys. 125, 1255). All include the factor √γ.
 */
final class MomentFormulas {
  final Row energy;

  /** Fᵢ. */
  final Row[] flux;

  /** Pⁱʲ. */
  final Row[][] pressure;

  private final Row number;
  private final Row[] numberFlux;
  private final MetricRows metric;

  MomentFormulas(Cells cells, MomentFields fields, MetricRows metric, Offset offset) {
    this.metric = metric;
    energy = cells.at(fields.energy, offset);
    number = cells.at(fields.number, offset);
    flux = vector(i -> cells.at(fields.flux.component(i), offset));
    pressure = symmetric((i, j) -> cells.at(fields.pressure.component(i, j), offset));
    numberFlux = vector(i -> cells.at(fields.numberFlux.component(i), offset));
  }

  /** Fʲ. */
  Row upperFlux(int j) {
    return dot(metric.upper[j], flux);
  }

  /** αFʲ − βʲE. */
  Row fluxOfEnergy(int j) {
    return transport(j, upperFlux(j), energy);
  }

  /** αPʲᵢ − βʲFᵢ. */
  Row fluxOfMomentum(int j, int i) {
    return transport(j, dot(pressure[j], metric.lower[i]), flux[i]);
  }

  /** αNʲ − βʲN. */
  Row fluxOfNumber(int j) {
    return transport(j, numberFlux[j], number);
  }

  private Row transport(int j, Row current, Row density) {
    return metric.lapse.times(current).minus(metric.shift[j].times(density)).rounded();
  }
}
