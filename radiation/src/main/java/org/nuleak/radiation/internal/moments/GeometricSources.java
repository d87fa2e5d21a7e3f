package org.nuleak.radiation.internal.moments;

import static org.nuleak.core.internal.rows.Indices.dot;
import static org.nuleak.core.internal.rows.Indices.sum;
import static org.nuleak.core.internal.rows.Indices.symmetric;
import static org.nuleak.core.internal.rows.Indices.vector;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.nuleak.core.internal.rows.GridArray;
import org.nuleak.core.internal.rows.Offset;
import org.nuleak.core.internal.rows.Row;
import org.nuleak.core.internal.rows.Store;
import org.nuleak.hydro.Geometry;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.Box;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.Stage;
import org.nuleak.mesh.internal.rows.Cells;
import org.nuleak.mesh.internal.rows.GridKind;
import org.nuleak.mesh.internal.rows.Stencil;
import org.nuleak.mesh.internal.rows.Sweep;

/**
 * Adds what gravity and the shape of the cells do to the moments of all species. One per thread.
 */
final class GeometricSources {
  private final Cells cells;
  private final Geometry geometry;
  private final MetricRows metric;
  private final Map<Field, Row[]> gradients = new HashMap<>();

  /** The axes for which a rotation stands. */
  private final List<Integer> removedAxes;

  /**
   * 1/x, as the difference of a cell's two areas along x gives it, so that uniform pressure rests.
   */
  private final GridArray curvature = new GridArray();

  private final Sweep sweep;

  GeometricSources(GridKind grid, Geometry geometry, List<MomentFields> species) {
    this.geometry = geometry;
    cells = new Cells(grid, MomentFluxes.BATCH);
    metric = new MetricRows(cells, geometry, Offset.NONE);
    removedAxes = Stream.of(0, 1, 2).filter(axis -> !cells.symmetry().hasAxis(axis)).toList();
    for (MomentFields fields : species) {
      MomentFormulas moments = new MomentFormulas(cells, fields, metric, Offset.NONE);
      List<Store> stores =
          new ArrayList<>(cells.addToRates(List.of(fields.energy), field -> energy(moments)));
      stores.addAll(
          cells.addToRates(
              fields.flux.components(),
              Cells.components(
                  vector(i -> momentum(moments, i).plus(i == 0 ? walls(moments) : Row.ZERO)))));
      cells.output(stores);
    }
    sweep = new Sweep(cells);
  }

  /** αPⁱʲKᵢⱼ − Fʲ∂ⱼα. */
  private Row energy(MomentFormulas moments) {
    return metric
        .lapse
        .times(dot(moments.pressure, cells.value(geometry.curvature())))
        .minus(dot(vector(moments::upperFlux), gradient(geometry.lapse())));
  }

  /** (α/2) Pʲᵏ∂ᵢγⱼₖ + Fⱼ∂ᵢβʲ − E∂ᵢα. */
  private Row momentum(MomentFormulas moments, int i) {
    Row[][] metricSlope = symmetric((j, k) -> gradient(geometry.metric().component(j, k))[i]);
    return metric
        .lapse
        .times(dot(moments.pressure, metricSlope))
        .times(0.5)
        .plus(dot(moments.flux, vector(j -> gradient(geometry.shift().component(j))[i])))
        .minus(moments.energy.times(gradient(geometry.lapse())[i]));
  }

  /** The momentum that crosses a cell's walls along a removed axis a pushes it along x: fᵃₐ/x. */
  private Row walls(MomentFormulas moments) {
    return sum(a -> removedAxes.contains(a) ? moments.fluxOfMomentum(a, a) : Row.ZERO)
        .times(curvature.here());
  }

  /** The derivatives along the grid's axes, to fourth order. Those along a rotation cancel. */
  private Row[] gradient(Field field) {
    return gradients.computeIfAbsent(
        field, u -> Row.fused(vector(j -> removedAxes.contains(j) ? Row.ZERO : slope(u, j))));
  }

  private Row slope(Field field, int axis) {
    return new Stencil(n -> cells.at(field, Offset.along(axis, n)))
        .first()
        .times(cells.inverseSpacing())
        .times(2.0 / 3);
  }

  void add(Block block, Stage stage) {
    if (!removedAxes.isEmpty()) {
      double[] values = stage.scratch(0);
      curvature.values = values;
      Box interior = block.interior();
      int first = block.index(0, 0, 0);
      for (int i = 0; i < interior.size(0); i++) {
        values[first + i] =
            (block.faceArea(i + 1) - block.faceArea(i))
                / (removedAxes.size() * block.cellVolume(i));
      }
      interior
          .withRange(0, 0, 1)
          .forEach(
              (i, j, k) ->
                  System.arraycopy(values, first, values, block.index(0, j, k), interior.size(0)));
    }
    sweep.run(block, block.interior(), stage);
  }
}
