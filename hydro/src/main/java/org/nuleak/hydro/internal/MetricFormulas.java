package org.nuleak.hydro.internal;

import static org.nuleak.core.internal.rows.Indices.dot;
import static org.nuleak.core.internal.rows.Indices.symmetric;
import static org.nuleak.core.internal.rows.Indices.vector;

import java.util.function.Function;
import org.nuleak.core.internal.rows.Indices;
import org.nuleak.core.internal.rows.Row;
import org.nuleak.hydro.Geometry;
import org.nuleak.mesh.Field;

/** The 3+1 metric on a batch of cells or faces, as formulas. */
final class MetricFormulas {
  /** α. */
  final Row lapse;

  /** βⁱ. */
  final Row[] shift;

  /** γᵢⱼ. */
  final Row[][] lower;

  /** γⁱʲ. */
  final Row[][] upper;

  /** √γ. */
  final Row volume;

  /**
   * Takes each component from {@code sample}. Index 0 is along {@code firstAxis}, and the others
   * follow in a cycle.
   */
  MetricFormulas(Geometry fields, int firstAxis, Function<Field, Row> sample) {
    lapse = sample.apply(fields.lapse());
    shift = vector(i -> sample.apply(fields.shift().component((firstAxis + i) % 3)));
    lower =
        symmetric(
            (i, j) ->
                sample.apply(fields.metric().component((firstAxis + i) % 3, (firstAxis + j) % 3)));
    Row[][] cofactors = Indices.cofactors(lower);
    Row determinant = dot(lower[0], cofactors[0]);
    Row inverse = determinant.reciprocal();
    upper = symmetric((i, j) -> cofactors[i][j].times(inverse));
    volume = determinant.sqrt();
  }
}
