package org.nuleak.simulation.internal.output;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.nuleak.core.ComputationException;

/**
 * The time series of a run, one file each in Carpet's ASCII layout. Rows wait in memory to be
 * appended.
 */
public final class SeriesFiles {
  private static final String HEADER =
      "# nuleak time series, format 1, in units of G = c = Msun = 1\n#\n# column format: 1:it 2:time 3:data\n";
  private static final Pattern ROW = Pattern.compile("(\\d{1,18}) \\S+ \\S+");

  /** How sure a write must be before it returns. */
  public enum Durability {
    VISIBLE,
    ON_DISK
  }

  private final RunFolder folder;
  private final Map<String, StringBuilder> pending = new LinkedHashMap<>();

  public SeriesFiles(RunFolder folder) {
    this.folder = folder;
  }

  public void add(long iteration, double time, Map<String, Double> row) {
    row.forEach(
        (name, value) ->
            pending
                .computeIfAbsent(name, unused -> new StringBuilder())
                .append(iteration)
                .append(' ')
                .append(time)
                .append(' ')
                .append(value)
                .append('\n'));
  }

  public void flush(Durability durability) {
    pending.forEach(
        (name, rows) -> {
          Path file = folder.seriesFile(name);
          try (FileChannel channel =
              FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.APPEND)) {
            ByteBuffer bytes =
                StandardCharsets.US_ASCII.encode((channel.size() == 0 ? HEADER : "") + rows);
            rows.setLength(0);
            while (bytes.hasRemaining()) {
              channel.write(bytes);
            }
            if (durability == Durability.ON_DISK) {
              channel.force(false);
            }
          } catch (IOException e) {
            throw new ComputationException("cannot write " + file + ": " + e, e);
          }
        });
  }

  /**
   * Drops the rows after an iteration, and any row that a crash left unfinished. A file with
   * another header is not a series of ours, and stays.
   */
  public void cutAfter(long iteration) {
    for (Path file : folder.seriesFiles()) {
      try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
        String text = Files.readString(file, StandardCharsets.ISO_8859_1);
        if (text.startsWith(HEADER) || HEADER.startsWith(text)) {
          channel.truncate(lengthThrough(text, iteration));
        }
      } catch (IOException e) {
        throw new ComputationException("cannot continue " + file + ": " + e, e);
      }
    }
  }

  private static int lengthThrough(String text, long iteration) {
    int kept = 0;
    for (int start = 0, end = text.indexOf('\n');
        end >= 0;
        start = end + 1, end = text.indexOf('\n', start)) {
      var row = ROW.matcher(text).region(start, end);
      if (row.matches() && Long.parseLong(row.group(1)) <= iteration) {
        kept = end + 1;
      }
    }
    return kept;
  }
}
