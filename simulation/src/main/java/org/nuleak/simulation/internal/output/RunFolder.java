package org.nuleak.simulation.internal.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.nuleak.core.internal.text.TextFile;
import org.nuleak.simulation.internal.OutputFiles;

/** Where each file of a run lies, and the reading of them. */
public record RunFolder(Path path) {
  public Path scenario() {
    return path.resolve("scenario.resolved.yaml");
  }

  public Path summary() {
    return path.resolve("summary.json");
  }

  public Path report() {
    return path.resolve("report.html");
  }

  public Path checkpoints() {
    return path.resolve("checkpoints");
  }

  public Path lock() {
    return path.resolve(".lock");
  }

  Path seriesFile(String name) {
    return path.resolve(name + ".asc");
  }

  List<Path> seriesFiles() {
    return list(path, ".asc");
  }

  /** Removes the snapshots that a run wrote beyond the iteration from which it now continues. */
  public void deleteSnapshotsAfter(long iteration) {
    Stream.of(
            numbered("profiles", ".csv"),
            numbered("planes", ".csv"),
            numbered("meridional_planes", ".csv"),
            filmFrames())
        .flatMap(List::stream)
        .filter(file -> iterationOf(file) > iteration)
        .forEach(OutputFiles::delete);
  }

  /** Lists the files of a folder that are named by their iteration. */
  private List<Path> numbered(String kind, String ending) {
    return list(path.resolve(kind), ending).stream()
        .filter(file -> file.getFileName().toString().matches("\\d{9}\\.\\w+"))
        .toList();
  }

  static long iterationOf(Path numberedFile) {
    return Long.parseLong(numberedFile.getFileName().toString().substring(0, 9));
  }

  Path filmFrame(long iteration) {
    return path.resolve("film").resolve(String.format(Locale.ROOT, "%09d.png", iteration));
  }

  List<Path> filmFrames() {
    return numbered("film", ".png");
  }

  public Path profile(long iteration) {
    return snapshot("profiles", iteration);
  }

  public Path plane(long iteration) {
    return snapshot("planes", iteration);
  }

  public Path meridionalPlane(long iteration) {
    return snapshot("meridional_planes", iteration);
  }

  private Path snapshot(String kind, long iteration) {
    return path.resolve(kind).resolve(String.format(Locale.ROOT, "%09d.csv", iteration));
  }

  /** Returns whether the folder holds a file that a new run would replace. */
  public boolean holdsOutput() {
    return Stream.of(scenario(), summary(), report(), checkpoints()).anyMatch(Files::exists)
        || hasSeries();
  }

  public boolean hasSeries() {
    return !seriesFiles().isEmpty();
  }

  /** Returns whether one series exists; a run that an earlier release began may lack it. */
  public boolean hasSeries(String name) {
    return Files.exists(seriesFile(name));
  }

  /** Reads a time series, in code units. Its name is that of its file less ".asc". */
  public Series series(String name) {
    return Series.read(seriesFile(name));
  }

  /** Reads the snapshots along x, in order of time. */
  public List<Snapshot> profiles() {
    return list(path.resolve("profiles"), ".csv").stream().map(Snapshot::read).toList();
  }

  /** Lists the snapshots of the equatorial plane, in order of time. */
  public List<Path> planes() {
    return list(path.resolve("planes"), ".csv");
  }

  /** Lists those of the plane y = 0. */
  public List<Path> meridionalPlanes() {
    return list(path.resolve("meridional_planes"), ".csv");
  }

  private static List<Path> list(Path folder, String ending) {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(ending)).sorted().toList();
    } catch (IOException e) {
      throw TextFile.unreadable(folder, e);
    }
  }
}
