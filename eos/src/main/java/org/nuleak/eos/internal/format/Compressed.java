package org.nuleak.eos.internal.format;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.nuleak.core.InputException;
import org.nuleak.core.Progress;
import org.nuleak.core.internal.text.TextFile;

/** Unpacks a bzip2 or gzip file into a temporary one, for as long as it is being read. */
final class Compressed {
  /** Tables of numbers shrink by a few times. Beyond this, the content is padding. */
  private static final int GREATEST_EXPANSION = 1000;

  private static final int ALWAYS_ALLOWED_BYTES = 16 * TextFile.MEBIBYTE;
  private static final long MAXIMUM_BYTES = 1L << 33;

  private Compressed() {}

  static boolean recognises(byte[] head) {
    return isBzip2(head) || (head.length > 1 && head[0] == 0x1F && head[1] == (byte) 0x8B);
  }

  static <T> T read(Path file, byte[] head, Progress progress, Function<Path, T> reader) {
    try {
      Path unpacked = Files.createTempFile("nuleak-", ".table");
      try {
        unpack(file, head, unpacked, progress);
        return reader.apply(unpacked);
      } catch (InputException e) {
        String message = String.valueOf(e.getMessage());
        throw new InputException(message.replace(unpacked.toString(), file.toString()), e);
      } finally {
        // Windows keeps a file that is still mapped into memory.
        if (!unpacked.toFile().delete()) {
          unpacked.toFile().deleteOnExit();
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(
          file + ": cannot be unpacked into the temporary folder (" + e.getMessage() + ")", e);
    }
  }

  private static void unpack(Path file, byte[] head, Path target, Progress progress)
      throws IOException {
    String task = "Unpacking " + file.getFileName();
    long size = Files.size(file);
    long limit = Math.min(MAXIMUM_BYTES, Math.max(ALWAYS_ALLOWED_BYTES, size * GREATEST_EXPANSION));
    try (FileChannel packed = FileChannel.open(file);
        InputStream in =
            open(file, head, new BufferedInputStream(Channels.newInputStream(packed)));
        OutputStream out = Files.newOutputStream(target)) {
      byte[] buffer = new byte[TextFile.MEBIBYTE];
      long written = 0;
      for (int count = fill(file, in, buffer); count > 0; count = fill(file, in, buffer)) {
        written += count;
        if (written > limit) {
          throw new InputException(
              (file + ": its unpacked size is absurd: more than " + limit + " bytes from " + size));
        }
        out.write(buffer, 0, count);
        progress.update(task, 0.999 * packed.position() / size);
      }
    }
    progress.update(task, 1);
  }

  private static InputStream open(Path file, byte[] head, InputStream packed) {
    try {
      return isBzip2(head)
          ? new BZip2CompressorInputStream(packed, /* decompressConcatenated= */ true)
          : new GZIPInputStream(packed);
    } catch (IOException | RuntimeException e) {
      throw damaged(file, e);
    }
  }

  private static int fill(Path file, InputStream in, byte[] buffer) {
    try {
      return in.readNBytes(buffer, 0, buffer.length);
    } catch (IOException | RuntimeException e) {
      throw damaged(file, e);
    }
  }

  private static InputException damaged(Path file, Exception cause) {
    return new InputException(
        file + ": the compressed file is truncated or damaged (" + cause.getMessage() + ")", cause);
  }

  private static boolean isBzip2(byte[] head) {
    return BZip2CompressorInputStream.matches(head, head.length);
  }
}
