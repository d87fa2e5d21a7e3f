package org.nuleak.spacetime.internal.grid;

import org.nuleak.core.internal.rows.Row;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.TensorField;
import org.nuleak.mesh.VectorField;

/** Finite differences along all three axes. */
final class CartesianDerivatives implements Derivatives {
  private final Cells cells;
  private final Row[] weights;

  CartesianDerivatives(Cells cells, Row[] shift, double dissipation) {
    this.cells = cells;
    weights = AxisStencil.weights(cells, shift, 3, dissipation);
  }

  @Override
  public Jet of(Field field) {
    Port port = cells.port(field);
    Jet along = AxisStencil.of(cells.batch, port, weights);
    Row[][] second =
        Indices.symmetric(
            (i, j) ->
                i == j
                    ? along.dd[i][i]
                    : Row.computedBy(new MixedStencil(cells.batch, port, i, j)));
    return new Jet(along.value, along.d, second, along.transport);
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
