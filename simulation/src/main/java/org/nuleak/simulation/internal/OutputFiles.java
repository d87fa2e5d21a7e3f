package org.nuleak.simulation.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.nuleak.core.ComputationException;
import org.nuleak.core.internal.io.AtomicFile;

/** Writes whole files, so that a reader sees the old content or the new and never a part. */
public final class OutputFiles {
  private OutputFiles() {}

  public static void write(Path file, String text) {
    write(file, text.getBytes(StandardCharsets.UTF_8));
  }

  public static void write(Path file, byte[] content) {
    AtomicFile.write(file, partial -> Files.write(partial, content));
  }

  public static void delete(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      throw new ComputationException("cannot remove " + file + ": " + e, e);
    }
  }
}
