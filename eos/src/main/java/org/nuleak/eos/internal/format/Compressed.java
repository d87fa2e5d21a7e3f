package org.nuleak.eos.internal.format;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.nuleak.core.Progress;
import org.nuleak.core.internal.text.TextFile;

/** Unpacks a bzip2 or gzip file into a temporary one, for as long as it is being read. */
final class Compressed {
  private Compressed() {}

  static boolean recognises(byte[] head) {
    return isBzip2(head) || (head.length > 1 && head[0] == 0x1F && head[1] == (byte) 0x8B);
  }

  static <T> T read(Path file, byte[] head, Progress progress, Function<Path, T> reader) {
    String task = "Unpacking " + file.getFileName();
    try (UnpackedFiles unpacked = new UnpackedFiles(file);
        FileChannel packed = FileChannel.open(file);
        InputStream in =
            open(file, head, new BufferedInputStream(Channels.newInputStream(packed)))) {
      unpacked.write("table", in, written -> progress.update(task, 0.999 * shareRead(packed)));
      progress.update(task, 1);
      return unpacked.read(unpacked.path("table"), reader);
    } catch (IOException e) {
      throw TextFile.unreadable(file, e);
    }
  }

  private static double shareRead(FileChannel packed) {
    try {
      return (double) packed.position() / packed.size();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static InputStream open(Path file, byte[] head, InputStream packed) {
    try {
      return isBzip2(head)
          ? new BZip2CompressorInputStream(packed, /* decompressConcatenated= */ true)
          : new GZIPInputStream(packed);
    } catch (IOException | RuntimeException e) {
      throw UnpackedFiles.damaged(file, e);
    }
  }

  private static boolean isBzip2(byte[] head) {
    return BZip2CompressorInputStream.matches(head, head.length);
  }
}
