package org.nuleak.eos.internal.format;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.LongConsumer;
import org.nuleak.core.InputException;
import org.nuleak.core.internal.text.TextFile;

/** A temporary folder for the content of a packed file, for as long as that is being read. */
final class UnpackedFiles implements AutoCloseable {
  /** Tables of numbers shrink by a few times. Beyond this, the content is padding. */
  private static final int GREATEST_EXPANSION = 1000;

  private static final int ALWAYS_ALLOWED_BYTES = 16 * TextFile.MEBIBYTE;
  private static final long MAXIMUM_BYTES = 1L << 33;

  private final Path packed;
  private final Path folder;
  private final List<File> files = new ArrayList<>();
  private long total;

  UnpackedFiles(Path packed) {
    this.packed = packed;
    try {
      folder = Files.createTempDirectory("nuleak-");
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  Path path(String name) {
    return folder.resolve(name);
  }

  /** Copies a stream into the folder, and tells a listener how many bytes it has written. */
  void write(String name, InputStream in, LongConsumer listener) {
    long size = packed.toFile().length();
    long limit = Math.min(MAXIMUM_BYTES, Math.max(ALWAYS_ALLOWED_BYTES, size * GREATEST_EXPANSION));
    long before = total;
    files.add(path(name).toFile());
    try (OutputStream out = Files.newOutputStream(path(name))) {
      byte[] buffer = new byte[TextFile.MEBIBYTE];
      for (int count = fill(in, buffer); count > 0; count = fill(in, buffer)) {
        total += count;
        if (total > limit) {
          throw new InputException(
              packed + ": its unpacked size is absurd: more than " + limit + " bytes from " + size);
        }
        out.write(buffer, 0, count);
        listener.accept(total - before);
      }
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  /** Has one of the files read. A refusal names the packed file in place of this folder. */
  <T> T read(Path file, Function<Path, T> reader) {
    try {
      return reader.apply(file);
    } catch (InputException e) {
      String message = String.valueOf(e.getMessage());
      String named =
          files.size() == 1 ? message.replace(file.toString(), folder.toString()) : message;
      throw new InputException(named.replace(folder.toString(), packed.toString()), e);
    }
  }

  @Override
  public void close() {
    // Windows keeps a file that is still mapped into memory.
    List<File> kept = files.stream().filter(file -> !file.delete()).toList();
    if (!folder.toFile().delete()) {
      folder.toFile().deleteOnExit();
      kept.forEach(File::deleteOnExit);
    }
  }

  static InputException damaged(Path packed, Exception cause) {
    return new InputException(
        packed + ": the compressed file is truncated or damaged (" + cause.getMessage() + ")",
        cause);
  }

  private int fill(InputStream in, byte[] buffer) {
    try {
      return in.readNBytes(buffer, 0, buffer.length);
    } catch (IOException | RuntimeException e) {
      throw damaged(packed, e);
    }
  }

  private UncheckedIOException unwritable(IOException cause) {
    return new UncheckedIOException(
        packed + ": cannot be unpacked into the temporary folder (" + cause.getMessage() + ")",
        cause);
  }
}
