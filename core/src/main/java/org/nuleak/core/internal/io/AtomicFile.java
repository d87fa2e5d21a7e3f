package org.nuleak.core.internal.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.nuleak.core.ComputationException;

/** Writes whole files, so that a reader sees the old content or the new and never a part. */
public final class AtomicFile {
  /** What a file's name ends with until it is complete. */
  public static final String UNFINISHED = ".part";

  /** Makes a file at a path where none exists. */
  @FunctionalInterface
  public interface Content {
    void writeTo(Path partial) throws IOException;
  }

  private AtomicFile() {}

  /** Makes the file's folder if need be. Two writers must not work on one file at once. */
  public static void write(Path file, Content content) {
    Path partial = file.toAbsolutePath().resolveSibling(file.getFileName() + UNFINISHED);
    try {
      Files.createDirectories(partial.getParent());
      Files.deleteIfExists(partial);
      try {
        content.writeTo(partial);
        Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(partial);
      }
    } catch (IOException e) {
      throw new ComputationException("cannot write " + file + ": " + e, e);
    }
  }
}
