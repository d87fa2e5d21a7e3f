package org.nuleak.mesh.internal.grid;

import java.util.stream.IntStream;

/** A range of positions in a {@link FieldTable}, from {@code first} to before {@code end}. */
public record Slots(int first, int end) {
  public int count() {
    return end - first;
  }

  public int[] toArray() {
    return IntStream.range(first, end).toArray();
  }
}
