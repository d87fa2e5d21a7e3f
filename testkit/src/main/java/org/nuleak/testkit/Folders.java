package org.nuleak.testkit;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Whole folders of output, to copy and to compare. */
public final class Folders {
  private Folders() {}

  /** Returns the bytes of each file with this ending as text, by its path within the folder. */
  public static Map<String, String> texts(Path folder, String ending) throws IOException {
    Map<String, String> texts = new TreeMap<>();
    for (Path file : files(folder)) {
      if (file.toString().endsWith(ending)) {
        texts.put(
            folder.relativize(file).toString(),
            Files.readString(file, StandardCharsets.ISO_8859_1));
      }
    }
    return texts;
  }

  /** Copies all files under one folder into another. */
  public static void copy(Path from, Path to) throws IOException {
    for (Path file : files(from)) {
      Path target = to.resolve(from.relativize(file));
      Files.createDirectories(target.getParent());
      Files.copy(file, target);
    }
  }

  /**
   * Returns where long runs go: the folder given by {@code -Dnuleak.runs}, in which they are kept
   * and resumed, or else the temporary one.
   */
  public static Path forLongRuns(Path temporary) {
    String kept = System.getProperty("nuleak.runs", "");
    return kept.isEmpty()
        ? temporary
        : Path.of(System.getProperty("nuleak.root", "")).resolve(kept);
  }

  private static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(Files::isRegularFile).toList();
    }
  }
}
