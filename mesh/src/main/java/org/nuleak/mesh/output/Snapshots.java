package org.nuleak.mesh.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.nuleak.core.ComputationException;
import org.nuleak.core.internal.io.AtomicFile;

/** The folders of the iterations, inside the folder of an output. */
final class Snapshots {
  private static final String PREFIX = "it_";
  private static final Pattern FOLDER = Pattern.compile(PREFIX + "\\d{8,18}");
  private static final Pattern OUR_FILE =
      Pattern.compile(
          "(.+\\.[xyz]{1,3}\\.h5|grid\\.vthb|grid_\\d+\\.vti)("
              + Pattern.quote(AtomicFile.UNFINISHED)
              + ")?");
  private static final Pattern TIME = Pattern.compile(" time=\"([-+.\\dE]+)\"");

  private final Path folder;
  private final Path series;

  Snapshots(Path folder) {
    this.folder = folder;
    series = folder.resolve(VtkWriter.INDEX + ".series");
  }

  Path folderOf(long iteration) {
    return folder.resolve(String.format(Locale.ROOT, PREFIX + "%08d", iteration));
  }

  void discardAfter(long iteration) {
    try {
      for (Path snapshot : snapshots()) {
        if (iterationOf(snapshot) > iteration) {
          discard(snapshot);
        }
      }
    } catch (IOException e) {
      throw new ComputationException("cannot delete grid output in " + folder + ": " + e, e);
    }
    if (Files.exists(series)) {
      writeParaviewSeries();
    }
  }

  /** Lists the AMR sets that are there with their times, in ParaView's format for file series. */
  void writeParaviewSeries() {
    AtomicFile.write(
        series,
        partial -> {
          List<String> entries = new ArrayList<>();
          for (Path snapshot : snapshots()) {
            Path index = snapshot.resolve(VtkWriter.INDEX);
            Matcher time = TIME.matcher(Files.exists(index) ? Files.readString(index) : "");
            if (time.find()) {
              entries.add(
                  "  {\"name\": \"%s/%s\", \"time\": %s}"
                      .formatted(snapshot.getFileName(), VtkWriter.INDEX, time.group(1)));
            }
          }
          Files.writeString(
              partial,
              "{\"file-series-version\": \"1.0\", \"files\": [\n"
                  + String.join(",\n", entries)
                  + "\n]}\n");
        });
  }

  private static void discard(Path snapshot) throws IOException {
    for (Path file : list(snapshot, OUR_FILE)) {
      Files.delete(file);
    }
    if (list(snapshot, Pattern.compile(".*", Pattern.DOTALL)).isEmpty()) {
      Files.delete(snapshot);
    }
  }

  private List<Path> snapshots() throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    return list(folder, FOLDER).stream()
        .filter(path -> Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS))
        .sorted(Comparator.comparingLong(Snapshots::iterationOf))
        .toList();
  }

  private static long iterationOf(Path snapshot) {
    return Long.parseLong(snapshot.getFileName().toString().substring(PREFIX.length()));
  }

  private static List<Path> list(Path parent, Pattern name) throws IOException {
    try (Stream<Path> entries = Files.list(parent)) {
      return entries.filter(path -> name.matcher(path.getFileName().toString()).matches()).toList();
    }
  }
}
