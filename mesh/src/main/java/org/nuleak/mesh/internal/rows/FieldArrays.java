package org.nuleak.mesh.internal.rows;

import java.util.ArrayList;
import java.util.List;
import org.nuleak.core.internal.rows.GridArray;
import org.nuleak.core.internal.rows.Row;
import org.nuleak.core.internal.rows.Store;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.Stage;
import org.nuleak.mesh.TensorField;
import org.nuleak.mesh.VectorField;

/** One thread's pointers to the arrays of the block at hand, and to their rates. */
public final class FieldArrays {
  private final Pointers values = new Pointers();
  private final Pointers rates = new Pointers();
  private final Pointers ratesSoFar = new Pointers();
  private final Pointers replacedRates = new Pointers();

  /** Returns a pointer that {@link #bind} keeps on a field's values. */
  public GridArray of(Field field) {
    return values.to(field);
  }

  public GridArray[] of(VectorField field) {
    return field.components().stream().map(this::of).toArray(GridArray[]::new);
  }

  /** The entries ij and ji are the same pointer. */
  public GridArray[][] of(TensorField field) {
    GridArray[][] components = new GridArray[3][3];
    for (int i = 0; i < 3; i++) {
      for (int j = 0; j < 3; j++) {
        components[i][j] = of(field.component(i, j));
      }
    }
    return components;
  }

  public GridArray rateOf(Field field) {
    return rates.to(field);
  }

  /** Returns the store that adds to a rate on all evolved cells, and so spares zeroing it first. */
  Store addEverywhere(Field field, Row rate) {
    return replacedRates.to(field).set(ratesSoFar.to(field).here().plus(rate));
  }

  public void bind(Block block) {
    for (int n = 0; n < values.fields.size(); n++) {
      values.arrays.get(n).values = block.values(values.fields.get(n));
    }
  }

  public void bindRates(Block block, Stage stage) {
    for (int n = 0; n < rates.fields.size(); n++) {
      rates.arrays.get(n).values = stage.rate(rates.fields.get(n));
    }
    for (int n = 0; n < replacedRates.fields.size(); n++) {
      Field field = replacedRates.fields.get(n);
      ratesSoFar.arrays.get(n).values = MeshStage.of(block, stage).rateSoFar(field);
      replacedRates.arrays.get(n).values = MeshStage.of(block, stage).rateToReplace(field);
    }
  }

  private static final class Pointers {
    final List<Field> fields = new ArrayList<>();
    final List<GridArray> arrays = new ArrayList<>();

    GridArray to(Field field) {
      if (!fields.contains(field)) {
        fields.add(field);
        arrays.add(new GridArray());
      }
      return arrays.get(fields.indexOf(field));
    }
  }
}
