package org.nuleak.simulation.internal.output;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nuleak.core.internal.text.TextFile;
import org.nuleak.simulation.internal.OutputFiles;
import org.nuleak.simulation.internal.report.Film;
import org.nuleak.simulation.internal.report.FilmFrame;

/**
 * The folder {@code film}: a PNG file for each frame, and {@code film.json} with their geometry.
 */
public final class FilmFiles {
  private static final int FORMAT = 1;

  /** A longer film is thinned out in the report, which would otherwise grow without bound. */
  private static final int MOST_FRAMES_SHOWN = 240;

  private final RunFolder folder;

  public FilmFiles(RunFolder folder) {
    this.folder = folder;
  }

  public void write(long iteration, FilmFrame frame) {
    OutputFiles.write(folder.filmFrame(iteration), frame.png());
  }

  /** Says how wide the planes are, and the time of one iteration. */
  public void describe(double halfWidthKm, double stepMs) {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    json.put("format_version", FORMAT).put("half_width_km", halfWidthKm).put("step_ms", stepMs);
    OutputFiles.write(
        folder.filmFrame(0).resolveSibling("film.json"), json.toPrettyString() + "\n");
  }

  /** Returns the frames so far, if there are any. */
  public Optional<Film> read(double halfWidthKm, double stepMs) {
    List<Path> files = folder.filmFrames();
    int shown = Math.min(files.size(), MOST_FRAMES_SHOWN);
    List<Film.Still> frames =
        IntStream.range(0, shown)
            .mapToObj(n -> files.get(n * (files.size() - 1) / Math.max(1, shown - 1)))
            .map(
                file -> Film.Still.of(stepMs * (double) RunFolder.iterationOf(file), content(file)))
            .toList();
    return frames.isEmpty() ? Optional.empty() : Optional.of(new Film(halfWidthKm, frames));
  }

  private static byte[] content(Path file) {
    try {
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw TextFile.unreadable(file, e);
    }
  }
}
