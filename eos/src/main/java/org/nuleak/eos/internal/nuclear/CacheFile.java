package org.nuleak.eos.internal.nuclear;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HexFormat;
import java.util.zip.CRC32C;
import org.nuleak.core.internal.io.Sha256;
import org.nuleak.eos.EosTable;
import org.nuleak.eos.Quantity;

/**
 * The layout of a cached table: two lines of text with the version and the definition; each {@link
 * Quantity} at all nodes as little-endian doubles; and the CRC-32C of those. The values are the
 * unrepaired ones, so that a loaded table reports the same repairs as a fresh one.
 */
final class CacheFile {
  /** Rises whenever the layout or any computed number changes. */
  static final int VERSION = 3;

  private static final int CHUNK = 1 << 15;

  private final ModelDefinition definition;
  private final byte[] header;
  private final ByteBuffer buffer =
      ByteBuffer.allocateDirect(CHUNK * Double.BYTES).order(ByteOrder.LITTLE_ENDIAN);

  CacheFile(ModelDefinition definition) {
    this.definition = definition;
    header =
        ("nuleak nuclear table, version " + VERSION + "\n" + definition.cacheKey() + "\n")
            .getBytes(StandardCharsets.UTF_8);
  }

  /** Returns a file name that no other definition or version has. */
  String name() {
    byte[] hash = Sha256.newDigest().digest(header);
    return definition.name()
        + "-v"
        + VERSION
        + "-"
        + HexFormat.of().formatHex(hash, 0, 8)
        + ".table";
  }

  void write(Path path, double[][] nodes) throws IOException {
    try (FileChannel file = FileChannel.open(path, StandardOpenOption.WRITE)) {
      CRC32C checksum = new CRC32C();
      drain(buffer.clear().put(header).flip(), file);
      for (double[] values : nodes) {
        for (int start = 0; start < values.length; start += CHUNK) {
          int count = Math.min(CHUNK, values.length - start);
          buffer.clear().asDoubleBuffer().put(values, start, count);
          checksum.update(buffer.limit(count * Double.BYTES));
          drain(buffer.rewind(), file);
        }
      }
      drain(buffer.clear().putLong(checksum.getValue()).flip(), file);
    }
  }

  /**
   * Returns the table in a file.
   *
   * @throws IOException if the file is unreadable, damaged or not this definition's
   */
  EosTable read(Path path) throws IOException {
    try (FileChannel file = FileChannel.open(path)) {
      int nodeCount = definition.grid().nodeCount();
      int quantities = Quantity.values().length;
      long size = header.length + Long.BYTES + (long) Double.BYTES * nodeCount * quantities;
      if (file.size() != size) {
        throw new IOException("it has " + file.size() + " bytes instead of " + size);
      }
      if (!fill(file, header.length).equals(ByteBuffer.wrap(header))) {
        throw new IOException("its header is that of another table");
      }
      CRC32C checksum = new CRC32C();
      double[][] nodes = new double[quantities][nodeCount];
      for (double[] values : nodes) {
        for (int start = 0; start < values.length; start += CHUNK) {
          int count = Math.min(CHUNK, values.length - start);
          fill(file, count * Double.BYTES).asDoubleBuffer().get(values, start, count);
          checksum.update(buffer);
        }
      }
      if (fill(file, Long.BYTES).getLong() != checksum.getValue()) {
        throw new IOException("its checksum does not match");
      }
      return TableMaker.assemble(definition, nodes);
    }
  }

  private ByteBuffer fill(FileChannel file, int bytes) throws IOException {
    buffer.clear().limit(bytes);
    while (buffer.hasRemaining()) {
      if (file.read(buffer) < 0) {
        throw new EOFException("it ends early");
      }
    }
    return buffer.flip();
  }

  private static void drain(ByteBuffer bytes, FileChannel file) throws IOException {
    while (bytes.hasRemaining()) {
      file.write(bytes);
    }
  }
}
