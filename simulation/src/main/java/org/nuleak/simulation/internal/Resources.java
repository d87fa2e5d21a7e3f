package org.nuleak.simulation.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Reads text files that ship inside the jar. */
public final class Resources {
  private Resources() {}

  /** Returns the text of a resource that lies beside the given class. */
  public static String text(Class<?> neighbour, String name) {
    try (InputStream stream = Objects.requireNonNull(neighbour.getResourceAsStream(name), name)) {
      return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + name + " from the jar", e);
    }
  }
}
