package org.nuleak.eos.internal.format;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.nuleak.core.InputException;
import org.nuleak.core.internal.text.TextFile;

/** Checks the sizes that a file declares, before anything is allocated for them. */
final class Sizes {
  static final int MAXIMUM_AXIS = 1_000_000;
  static final int MAXIMUM_NODES = 100_000_000;

  /** Arrays of node values that a reader holds besides those of the finished table. */
  private static final int WORKING_ARRAYS = 6;

  private Sizes() {}

  /** Returns the number of nodes of a shape, and refuses one that no table has. */
  static int nodes(String name, long... shape) {
    double nodes = 1;
    for (long size : shape) {
      nodes *= size >= 1 && size <= MAXIMUM_AXIS ? size : Double.NaN;
    }
    if (!(nodes <= MAXIMUM_NODES)) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "%s: the declared size %s is absurd; an axis has 1 to %,d nodes, and a table at most"
                  + " %,d",
              name,
              describe(shape),
              MAXIMUM_AXIS,
              MAXIMUM_NODES));
    }
    return (int) nodes;
  }

  /** Refuses a table that cannot fit in the heap with this many values at each node. */
  static void requireMemory(String name, long nodes, int quantities) {
    long needed = nodes * (quantities + WORKING_ARRAYS) * Double.BYTES;
    long available = Runtime.getRuntime().maxMemory();
    if (needed > available) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "%s: a table of %,d nodes needs %d MiB, but Java may use only %d MiB; raise -Xmx",
              name,
              nodes,
              needed / TextFile.MEBIBYTE,
              available / TextFile.MEBIBYTE));
    }
  }

  /** Reads a count or index that came as a floating-point number. */
  static long whole(String place, String what, double value) {
    if (value != Math.rint(value) || !Double.isFinite(value)) {
      throw new InputException(place + ": " + what + " is " + value + ", but must be whole");
    }
    return (long) value;
  }

  static String describe(long... shape) {
    return shape.length == 0
        ? "1"
        : Arrays.stream(shape).mapToObj(Long::toString).collect(Collectors.joining(" x "));
  }
}
