package org.nuleak.simulation.internal.observer;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.ByteBuffer;
import java.util.Base64;

/** Stores a long array in an observer's part of a checkpoint, as Base64 of its big-endian bits. */
final class SavedNumbers {
  private SavedNumbers() {}

  static String write(double[] values) {
    ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * values.length);
    bytes.asDoubleBuffer().put(values);
    return Base64.getEncoder().encodeToString(bytes.array());
  }

  static double[] read(JsonNode saved) {
    byte[] bytes = Base64.getDecoder().decode(saved.asText());
    double[] values = new double[bytes.length / Double.BYTES];
    ByteBuffer.wrap(bytes).asDoubleBuffer().get(values);
    return values;
  }
}
