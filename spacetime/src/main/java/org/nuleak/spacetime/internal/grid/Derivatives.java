package org.nuleak.spacetime.internal.grid;

import org.nuleak.mesh.Field;
import org.nuleak.mesh.TensorField;
import org.nuleak.mesh.VectorField;

/** Provides the Cartesian partial derivatives of fields, whatever the grid's symmetry. */
public interface Derivatives {
  FieldDerivatives of(Field scalar);

  FieldDerivatives[] of(VectorField vector);

  FieldDerivatives[][] of(TensorField tensor);
}
