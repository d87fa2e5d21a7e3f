package org.nuleak.testkit;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;

/** Finds other people's data files, which are not part of the project. */
public final class RealData {
  private RealData() {}

  /**
   * Returns a file under the folder given by {@code -Dnuleak.data}. Without that property the
   * calling test is skipped; with it, a missing file is a failure.
   */
  public static Path file(String relativePath) {
    String folder = System.getProperty("nuleak.data", "");
    Assumptions.assumeFalse(folder.isEmpty(), "needs real data: pass -Dnuleak.data=DIR");
    Path file =
        Path.of(System.getProperty("nuleak.root", "")).resolve(folder).resolve(relativePath);
    if (!Files.exists(file)) {
      throw new AssertionError(file + " is missing from the folder given by -Dnuleak.data");
    }
    return file;
  }
}
