package org.nuleak.core.internal.rows;

/** A row on its way into a {@link GridArray}. Spare lanes leave the array as it was. */
public final class Store {
  final GridArray array;
  final Operation operation;
  final Row value;

  Store(GridArray array, Operation operation, Row value) {
    this.array = array;
    this.operation = operation;
    this.value = value;
  }
}
