package org.nuleak.spacetime.internal.grid;

import java.util.HashMap;
import java.util.Map;
import org.nuleak.core.internal.rows.Row;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.TensorField;
import org.nuleak.mesh.VectorField;

/** Finite differences along all three axes. */
final class CartesianDerivatives implements Derivatives {
  private final Cells cells;
  private final Row[] weights;
  private final Map<Field, FieldDerivatives> known = new HashMap<>();

  CartesianDerivatives(Cells cells, Row[] shift, double dissipation) {
    this.cells = cells;
    weights = AxisStencil.weights(cells, shift, 3, dissipation);
  }

  @Override
  public FieldDerivatives of(Field field) {
    return known.computeIfAbsent(field, this::differentiate);
  }

  private FieldDerivatives differentiate(Field field) {
    Port port = cells.port(field);
    FieldDerivatives along = AxisStencil.of(cells.batch, port, weights);
    Row[][] second =
        Indices.symmetric(
            (i, j) ->
                i == j
                    ? along.dd[i][i]
                    : Row.computedBy(new MixedStencil(cells.batch, port, i, j)));
    return new FieldDerivatives(along.value, along.d, second, along.advectionAndDissipation);
  }

  @Override
  public FieldDerivatives[] of(VectorField vector) {
    return vector.components().stream().map(this::of).toArray(FieldDerivatives[]::new);
  }

  @Override
  public FieldDerivatives[][] of(TensorField tensor) {
    FieldDerivatives[][] jets = new FieldDerivatives[3][3];
    for (int i = 0; i < 3; i++) {
      for (int j = i; j < 3; j++) {
        jets[i][j] = of(tensor.component(i, j));
        jets[j][i] = jets[i][j];
      }
    }
    return jets;
  }
}
