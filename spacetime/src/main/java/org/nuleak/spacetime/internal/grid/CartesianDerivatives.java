package org.nuleak.spacetime.internal.grid;

import org.nuleak.core.internal.rows.Row;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.TensorField;
import org.nuleak.mesh.VectorField;

/** Finite differences along all three axes. */
final class CartesianDerivatives implements Derivatives {
  private final Cells cells;
  private final Row[][] weights;

  CartesianDerivatives(Cells cells, Row[] shift, double dissipation) {
    this.cells = cells;
    Row inverseSpacing = cells.inverseSpacing();
    weights = new Row[3][];
    for (int axis = 0; axis < 3; axis++) {
      weights[axis] = AxisStencil.weights(shift[axis], dissipation, inverseSpacing);
    }
  }

  @Override
  public Jet of(Field field) {
    Port port = cells.port(field);
    Row[][] along = new Row[3][];
    Row transport = Row.ZERO;
    for (int axis = 0; axis < 3; axis++) {
      along[axis] = AxisStencil.of(cells.batch, port, axis, weights[axis], transport);
      transport = along[axis][AxisStencil.TRANSPORT];
    }
    Row[][] second =
        Indices.symmetric(
            (i, j) ->
                i == j
                    ? along[i][AxisStencil.SECOND]
                    : Row.computedBy(new MixedStencil(cells.batch, port, i, j)));
    return new Jet(
        cells.value(field), Indices.vector(i -> along[i][AxisStencil.FIRST]), second, transport);
  }

  @Override
  public Jet[] of(VectorField vector) {
    return vector.components().stream().map(this::of).toArray(Jet[]::new);
  }

  @Override
  public Jet[][] of(TensorField tensor) {
    Jet[][] jets = new Jet[3][3];
    for (int i = 0; i < 3; i++) {
      for (int j = i; j < 3; j++) {
        jets[i][j] = of(tensor.component(i, j));
        jets[j][i] = jets[i][j];
      }
    }
    return jets;
  }
}
