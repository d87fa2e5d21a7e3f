package org.nuleak.eos.internal.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.nuleak.core.InputException;
import org.nuleak.core.Progress;
import org.nuleak.core.internal.io.Sha256;
import org.nuleak.core.internal.text.Lines;
import org.nuleak.core.internal.text.TextFile;

/** Finds the format of a file from its content, and has it read. */
public final class EosFiles {
  private static final int HEAD_BYTES = 1 << 16;

  private final String name;
  private final ReadOptions options;
  private final Progress progress;

  private EosFiles(String name, ReadOptions options, Progress progress) {
    this.name = name;
    this.options = options;
    this.progress = progress;
  }

  /** Reads a file, or the folder of a CompOSE table. */
  public static FileContent read(Path path, ReadOptions options, Progress progress) {
    return new EosFiles(path.toString(), options, progress).read(path);
  }

  private FileContent read(Path path) {
    if (ComposeAsciiReader.thermoFile(path).isPresent()) {
      return readUnpacked(path);
    }
    if (Files.isDirectory(path)) {
      throw new InputException(name + ": this folder has no eos.thermo, so it is no CompOSE table");
    }
    if (Files.exists(path) && !Files.isRegularFile(path)) {
      throw new InputException(name + ": a table must be a regular file, not a pipe or device");
    }
    byte[] head = head(path);
    if (ZipArchive.recognises(head)) {
      return ZipArchive.read(path, progress, this::readUnpacked);
    }
    return Compressed.recognises(head)
        ? Compressed.read(path, head, progress, this::readUnpacked)
        : readPlain(path, head);
  }

  private FileContent readUnpacked(Path path) {
    Optional<Path> thermo = ComposeAsciiReader.thermoFile(path);
    return thermo.isPresent()
        ? ComposeAsciiReader.read(name, thermo.get(), progress).finish(options, progress)
        : readPlain(path, head(path));
  }

  /** The SHA-256 of a file; for CompOSE, of eos.t, nb, yq, thermo and compo joined end to end. */
  public static String checksum(Path path) {
    MessageDigest digest = Sha256.newDigest();
    List<Path> files =
        ComposeAsciiReader.thermoFile(path).map(ComposeAsciiReader::members).orElse(List.of(path));
    for (Path file : files) {
      try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
        in.transferTo(OutputStream.nullOutputStream());
      } catch (IOException e) {
        throw TextFile.unreadable(file, e);
      }
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  private FileContent readPlain(Path file, byte[] head) {
    long size = file.toFile().length();
    if (size == 0) {
      throw new InputException(name + ": the file is empty");
    }
    if (Hdf5Input.recognises(head)) {
      try (Hdf5Input hdf5 = new Hdf5Input(name, file, head, size)) {
        return readHdf5(hdf5);
      }
    }
    if (AthtabReader.recognises(head)) {
      return AthtabReader.read(name, file, head, size).finish(options, progress);
    }
    TextFile start = TextFile.of(name, head);
    if (start.isBinary()) {
      throw new InputException(
          name
              + ": the format is unknown; the file is neither HDF5, .athtab, zip, bzip2, gzip nor text");
    }
    try (Lines lines = start.lines()) {
      if (NumberLines.first(lines).filter(ShenReader::recognises).isPresent()
          && !ColdColumnReader.hasColdHeader(start)) {
        return ShenReader.read(name, file, progress).finish(options, progress);
      }
    }
    return ColdTextReader.read(
        name, TextFile.read(file, ColdTextReader.MAXIMUM_BYTES), options, progress);
  }

  private FileContent readHdf5(Hdf5Input file) {
    if (StellarcollapseReader.recognises(file)) {
      return StellarcollapseReader.read(file, options, progress);
    }
    if (PyComposeReader.recognises(file)) {
      return PyComposeReader.read(file).finish(options, progress);
    }
    if (ComposeHdf5Reader.recognises(file)) {
      return ComposeHdf5Reader.read(file).finish(options, progress);
    }
    throw new InputException(
        (name + ": this HDF5 file is no stellarcollapse table (logrho), PyCompOSE table (nb, Q1)")
            + " or eoscompose.h5 (Parameters/nb); it holds "
            + Lines.quote(String.join(", ", file.names())));
  }

  private static byte[] head(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(HEAD_BYTES);
    } catch (IOException e) {
      throw TextFile.unreadable(file, e);
    }
  }
}
