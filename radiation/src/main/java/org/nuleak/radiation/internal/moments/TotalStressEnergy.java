package org.nuleak.radiation.internal.moments;

import static org.nuleak.core.internal.rows.Indices.dot;
import static org.nuleak.core.internal.rows.Indices.symmetric;

import java.util.List;
import java.util.function.Function;
import org.nuleak.core.internal.rows.Indices;
import org.nuleak.core.internal.rows.Offset;
import org.nuleak.core.internal.rows.Row;
import org.nuleak.hydro.Geometry;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.internal.rows.Cells;
import org.nuleak.mesh.internal.rows.FieldFormulas;

/** The formulas of E, Sᵢ and Sᵢⱼ of a fluid, plus the neutrinos' E, Fᵢ and Pᵢⱼ. */
record TotalStressEnergy(FieldFormulas fluid, Geometry geometry, List<MomentFields> species)
    implements FieldFormulas {
  @Override
  public List<Field> fields() {
    return fluid.fields();
  }

  @Override
  public Row[] on(Cells cells) {
    MetricRows metric = new MetricRows(cells, geometry, Offset.NONE);
    Row perVolume = metric.determinant.sqrt().reciprocal();
    Function<Function<MomentFields, Field>, Row> total =
        part ->
            species.stream()
                .map(part)
                .map(cells::value)
                .reduce(Row.ZERO, Row::plus)
                .times(perVolume);
    Row[][] upper = symmetric((i, j) -> total.apply(one -> one.pressure.component(i, j)));
    Row[][] mixed = Indices.matrix((i, j) -> dot(metric.lower[i], upper[j]));
    Row[] rows = fluid.on(cells).clone();
    for (int n = 0; n < rows.length; n++) {
      List<Integer> at = fields().get(n).indices();
      Row radiation =
          switch (at.size()) {
            case 0 -> total.apply(one -> one.energy);
            case 1 -> total.apply(one -> one.flux.component(at.get(0)));
            default -> dot(mixed[at.get(0)], metric.lower[at.get(1)]);
          };
      rows[n] = rows[n].plus(radiation);
    }
    return Row.fused(rows);
  }
}
