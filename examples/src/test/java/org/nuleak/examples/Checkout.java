package org.nuleak.examples;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the project's own files. */
final class Checkout {
  static final Path ROOT = Path.of(System.getProperty("nuleak.root", "..")).toAbsolutePath();

  private Checkout() {}

  /** Returns the files at or under a path whose names have the given ending. */
  static List<Path> files(String path, String ending) {
    if (!Files.exists(ROOT.resolve(path))) {
      return List.of();
    }
    try (Stream<Path> found = Files.walk(ROOT.resolve(path))) {
      return found.filter(file -> file.toString().endsWith(ending)).sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static List<Path> examplePrograms() {
    return files("examples/src/main/java", "Example.java");
  }

  static String read(Path file) {
    try {
      return Files.readString(ROOT.resolve(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the first group of every match in a file. */
  static List<String> find(Path file, String regex) {
    return Pattern.compile(regex).matcher(read(file)).results().map(m -> m.group(1)).toList();
  }
}
