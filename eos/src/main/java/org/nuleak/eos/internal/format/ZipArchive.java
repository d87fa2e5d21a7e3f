package org.nuleak.eos.internal.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.nuleak.core.InputException;
import org.nuleak.core.Progress;
import org.nuleak.core.internal.text.Lines;

/** Unpacks the table in a zip archive: the files of CompOSE's eos.zip, or the only file. */
final class ZipArchive {
  private final Path file;
  private final ZipFile zip;
  private final Progress progress;
  private final List<? extends ZipEntry> entries;

  private ZipArchive(Path file, ZipFile zip, Progress progress) {
    this.file = file;
    this.zip = zip;
    this.progress = progress;
    // macOS adds hidden files of the same names.
    entries =
        zip.stream()
            .filter(entry -> !entry.isDirectory() && !entry.getName().matches("(?s)(.*/)?\\.[^/]*"))
            .toList();
  }

  static boolean recognises(byte[] head) {
    return new String(head, 0, Math.min(head.length, 4), ISO_8859_1).matches("PK(\3\4|\5\6)");
  }

  /** Hands the unpacked eos.thermo, with its set beside it, or the only file, to a reader. */
  static <T> T read(Path file, Progress progress, Function<Path, T> reader) {
    try (ZipFile zip = new ZipFile(file.toFile(), ISO_8859_1);
        UnpackedFiles unpacked = new UnpackedFiles(file)) {
      return unpacked.read(new ZipArchive(file, zip, progress).unpack(unpacked), reader);
    } catch (IOException | IllegalArgumentException e) {
      throw e instanceof InputException refusal ? refusal : UnpackedFiles.damaged(file, e);
    }
  }

  private Path unpack(UnpackedFiles target) throws IOException {
    // The set that ends in .ns is the cold slice, which some archives hold beside the whole table.
    for (String suffix : List.of("", ".ns")) {
      String ending = ".thermo" + suffix;
      List<? extends ZipEntry> tables =
          entries.stream().filter(entry -> entry.getName().endsWith(ending)).toList();
      if (tables.size() > 1) {
        throw new InputException(
            file
                + ": the archive holds several tables, "
                + names(tables)
                + "; unpack it and name one");
      }
      if (tables.size() == 1) {
        String thermo = tables.get(0).getName();
        return unpackSet(thermo.substring(0, thermo.length() - ending.length()), suffix, target);
      }
    }
    if (entries.size() != 1) {
      throw new InputException(
          (file + ": the archive holds neither CompOSE's eos.thermo nor a single file, but ")
              + (entries.isEmpty() ? "nothing" : names(entries)));
    }
    return unpack(entries.get(0), "table", target);
  }

  /** The files get fixed names, so that no name in the archive becomes a path. */
  private Path unpackSet(String stem, String suffix, UnpackedFiles target) throws IOException {
    for (String part : ComposeAsciiReader.PARTS) {
      ZipEntry entry = zip.getEntry(stem + "." + part + suffix);
      if (entry != null) {
        unpack(entry, "eos." + part, target);
      }
    }
    return target.path("eos.thermo");
  }

  private Path unpack(ZipEntry entry, String name, UnpackedFiles target) throws IOException {
    String task = "Unpacking " + name + " of " + file.getFileName();
    CRC32 checksum = new CRC32();
    try (InputStream in = new CheckedInputStream(zip.getInputStream(entry), checksum)) {
      double size = Math.max(1, (double) entry.getSize());
      target.write(name, in, written -> progress.update(task, Math.min(0.999, written / size)));
    }
    if (checksum.getValue() != entry.getCrc()) {
      throw new ZipException("wrong checksum of " + Lines.quote(entry.getName()));
    }
    progress.update(task, 1);
    return target.path(name);
  }

  private static String names(List<? extends ZipEntry> entries) {
    return entries.stream()
            .limit(6)
            .map(entry -> Lines.quote(entry.getName()))
            .collect(Collectors.joining(", "))
        + (entries.size() > 6 ? ", ..." : "");
  }
}
