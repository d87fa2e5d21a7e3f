package org.nuleak.simulation.internal.outflow;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.nuleak.core.ComputationException;
import org.nuleak.simulation.internal.OutputFiles;

/**
 * The readings of all tracers, kept in one file as a run goes. After a line with its version, each
 * row has the time as a double, and T, ρ, r and Ye of each tracer as floats, or NaN once it has
 * ended. All are big-endian and in code units.
 */
public final class TracerLog {
  static final int COLUMNS = 4;

  private static final byte[] HEADER =
      "nuleak tracer log, format 1\n".getBytes(StandardCharsets.US_ASCII);

  private final Path file;
  private final int count;
  private int rows;

  /** Continues a log after as many of the given rows as it has, or starts one. */
  public TracerLog(Path file, int count, int keptRows) {
    this.file = file;
    this.count = count;
    if (keptRows == 0 || !Files.exists(file)) {
      OutputFiles.write(file, HEADER);
    }
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
      rows = (int) Math.max(0, Math.min(keptRows, (channel.size() - HEADER.length) / rowBytes()));
      channel.truncate(startOf(rows));
    } catch (IOException e) {
      throw new ComputationException("cannot continue " + file + ": " + e, e);
    }
  }

  public int rows() {
    return rows;
  }

  public void add(double time, Tracers tracers) {
    ByteBuffer row = ByteBuffer.allocate(rowBytes()).putDouble(time);
    for (Tracer tracer : tracers.all()) {
      Tracer.Reading met = tracer.reading();
      double[] values = {met.temperature(), met.density(), met.radius(), met.electronFraction()};
      for (double value : values) {
        row.putFloat(tracer.isFollowed() ? (float) value : Float.NaN);
      }
    }
    try {
      Files.write(file, row.array(), StandardOpenOption.APPEND);
    } catch (IOException e) {
      throw new ComputationException("cannot write " + file + ": " + e, e);
    }
    rows++;
  }

  /** Waits until the rows are on the disk, as a checkpoint that counts them needs. */
  public void force() {
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
      channel.force(false);
    } catch (IOException e) {
      throw new ComputationException("cannot write " + file + ": " + e, e);
    }
  }

  /** The rows of some consecutive tracers; {@code values} is [row][tracer × column]. */
  @SuppressWarnings("ArrayRecordComponent") // It is neither compared nor shared.
  record Part(double[] times, float[][] values) {}

  Part read(int firstTracer, int tracers) {
    Part part = new Part(new double[rows], new float[rows][COLUMNS * tracers]);
    long offset = Double.BYTES + (long) Float.BYTES * COLUMNS * firstTracer;
    try (FileChannel channel = FileChannel.open(file)) {
      for (int row = 0; row < rows; row++) {
        part.times[row] = read(channel, startOf(row), Double.BYTES).getDouble();
        read(channel, startOf(row) + offset, Float.BYTES * COLUMNS * tracers)
            .asFloatBuffer()
            .get(part.values[row]);
      }
    } catch (IOException e) {
      throw new ComputationException("cannot read " + file + ": " + e, e);
    }
    return part;
  }

  private static ByteBuffer read(FileChannel channel, long start, int length) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(length);
    while (bytes.hasRemaining()) {
      if (channel.read(bytes, start + bytes.position()) < 0) {
        throw new IOException("it has been cut short");
      }
    }
    return bytes.flip();
  }

  private int rowBytes() {
    return Double.BYTES + Float.BYTES * COLUMNS * count;
  }

  private long startOf(int row) {
    return HEADER.length + (long) row * rowBytes();
  }
}
