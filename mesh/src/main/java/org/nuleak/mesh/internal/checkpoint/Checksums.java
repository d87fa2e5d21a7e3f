package org.nuleak.mesh.internal.checkpoint;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.nuleak.core.ComputationException;
import org.nuleak.mesh.Communicator;

/**
 * The list of a checkpoint's files, in the form of {@code sha256sum}. It covers whole files, so
 * that damaged HDF5 is never parsed. The manifest comes last, so that a list cut short is noticed
 * too.
 */
final class Checksums {
  static final String FILE = "SHA256SUMS";

  /** More than a list for a million ranks takes. */
  private static final long LONGEST_LIST = 100_000_000;

  private Checksums() {}

  /** Writes the list, given the checksum of each rank's file and then that of the manifest. */
  static void write(Path folder, List<byte[]> sums) throws IOException {
    StringBuilder text = new StringBuilder();
    for (int n = 0; n < sums.size(); n++) {
      text.append(line(sums.get(n), fileName(n, sums.size()))).append('\n');
    }
    Archive.force(Files.writeString(folder.resolve(FILE), text));
  }

  private static String fileName(int position, int count) {
    return position == count - 1 ? Manifest.FILE : Manifest.rankFile(position);
  }

  private static String line(byte[] sum, String name) {
    return HexFormat.of().formatHex(sum) + "  " + name;
  }

  /** Checks this rank's share of the files, and throws with the reason if one is not sound. */
  static void verify(Path folder, Communicator ranks) {
    try {
      Path list = folder.resolve(FILE);
      List<String> lines =
          Files.size(list) > LONGEST_LIST
              ? List.of()
              : Files.readAllLines(list, StandardCharsets.ISO_8859_1);
      if (lines.size() < 2) {
        throw new ComputationException(FILE + " is incomplete");
      }
      for (int n = ranks.rank(); n < lines.size(); n += ranks.size()) {
        String name = fileName(n, lines.size());
        if (!lines.get(n).equals(line(Archive.checksum(folder.resolve(name)), name))) {
          throw new ComputationException(name + " does not match its checksum");
        }
      }
    } catch (IOException | UncheckedIOException failure) {
      throw new ComputationException(
          "a file cannot be read (" + CheckpointFolder.reason(failure) + ")", failure);
    }
  }
}
