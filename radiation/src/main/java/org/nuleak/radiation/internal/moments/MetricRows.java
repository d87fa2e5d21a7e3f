package org.nuleak.radiation.internal.moments;

import static org.nuleak.core.internal.rows.Indices.dot;
import static org.nuleak.core.internal.rows.Indices.symmetric;
import static org.nuleak.core.internal.rows.Indices.vector;

import org.nuleak.core.internal.rows.Indices;
import org.nuleak.core.internal.rows.Offset;
import org.nuleak.core.internal.rows.Row;
import org.nuleak.hydro.Geometry;
import org.nuleak.mesh.internal.rows.Cells;

/** The 3+1 metric at an offset from each cell, as formulas. */
final class MetricRows {
  final Row lapse;
  final Row[] shift;
  final Row[][] lower;
  final Row[][] upper;
  final Row determinant;

  MetricRows(Cells cells, Geometry geometry, Offset offset) {
    lapse = cells.at(geometry.lapse(), offset);
    shift = vector(i -> cells.at(geometry.shift().component(i), offset));
    lower = symmetric((i, j) -> cells.at(geometry.metric().component(i, j), offset));
    Row[][] cofactors = Indices.cofactors(lower);
    determinant = dot(lower[0], cofactors[0]);
    Row inverse = determinant.reciprocal();
    upper = symmetric((i, j) -> cofactors[i][j].times(inverse));
  }
}
