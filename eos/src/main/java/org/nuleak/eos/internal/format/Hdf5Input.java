package org.nuleak.eos.internal.format;

import io.jhdf.HdfFile;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.dataset.DatasetReader;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.nuleak.core.InputException;
import org.nuleak.core.internal.text.Lines;

/**
 * An HDF5 file that may be damaged. Sizes are checked before data are read, links are not followed,
 * and every failure becomes an {@link InputException} that names the file and the dataset.
 */
final class Hdf5Input implements AutoCloseable {
  private static final long SIGNATURE = 0x894844460D0A1A0AL;

  /** Deflate shrinks data by no more than 1032 to 1. */
  private static final int BEST_COMPRESSION = 1100;

  private final String name;
  private final long fileSize;
  private final HdfFile file;

  /** Opens the file, of which the head has been read. */
  Hdf5Input(String name, Path path, byte[] head, long fileSize) {
    this.name = name;
    this.fileSize = fileSize;
    long declared = declaredSize(head);
    if (Long.compareUnsigned(declared, fileSize) > 0) {
      throw new InputException(
          (name + ": the file is truncated: it has " + fileSize + " bytes, but its HDF5 header")
              + (" declares " + Long.toUnsignedString(declared)));
    }
    file = guarded(name, "the header", () -> new HdfFile(path));
  }

  /** Whether the signature is at the start, or after a user block. */
  static boolean recognises(byte[] head) {
    ByteBuffer bytes = ByteBuffer.wrap(head);
    for (int at = 0; at + Long.BYTES <= head.length; at = Math.max(512, 2 * at)) {
      if (bytes.getLong(at) == SIGNATURE) {
        return true;
      }
    }
    return false;
  }

  String name() {
    return name;
  }

  /** The names in the root group. */
  Set<String> names() {
    return guarded(name, "the root group", () -> new TreeSet<>(file.getChildren().keySet()));
  }

  boolean has(String path) {
    return find(path) != null;
  }

  /** The dimensions of a dataset, slowest first; none for a scalar. */
  long[] shape(String path) {
    Dataset dataset = dataset(path);
    return guarded(name, path, dataset::getDimensionsAsLong);
  }

  /** A number stored as a scalar or as an array of one. */
  double scalar(String path) {
    double[] values = numbers(path, 1);
    return values[0];
  }

  /** A dataset of one dimension, or a scalar. */
  double[] axis(String path) {
    long[] shape = shape(path);
    if (shape.length > 1) {
      throw wrongShape(path, "one dimension");
    }
    return numbers(path, Sizes.nodes(name + ", " + path, shape));
  }

  /** A dataset of the given shape, flattened. Dimensions of one may be present or left out. */
  double[] array(String path, long... expected) {
    if (!Arrays.equals(squeeze(shape(path)), squeeze(expected))) {
      throw wrongShape(path, Sizes.describe(expected));
    }
    return numbers(path, Sizes.nodes(name + ", " + path, expected));
  }

  /** The part of a dataset of the shape [layers, ...] at one index of its first dimension. */
  double[] layer(String path, int index, int layers, long... expected) {
    long[] whole = LongStream.concat(LongStream.of(layers), LongStream.of(expected)).toArray();
    long[] shape = shape(path);
    if (!Arrays.equals(squeeze(shape), squeeze(whole)) || (layers > 1 && shape[0] != layers)) {
      throw wrongShape(path, Sizes.describe(whole));
    }
    return numbers(path, index, Sizes.nodes(name + ", " + path, expected));
  }

  /** A dataset of text. */
  String text(String path) {
    Dataset dataset = dataset(path);
    requireStored(path, dataset);
    Object data = guarded(name, path, dataset::getData);
    return data instanceof String[] lines ? String.join("\n", lines) : String.valueOf(data);
  }

  @Override
  public void close() {
    file.close();
  }

  private double[] numbers(String path, int count) {
    Dataset dataset = dataset(path);
    if (guarded(name, path, dataset::getSize) != count) {
      throw wrongShape(path, count + (count == 1 ? " value" : " values"));
    }
    return numbers(path, 0, count);
  }

  /** A run of values in C order: all of a dataset, or all at one index of its first dimension. */
  private double[] numbers(String path, int index, int count) {
    Dataset dataset = dataset(path);
    if (dataset instanceof ChunkedDataset chunked
        && guarded(name, path, () -> new Hdf5Chunks(chunked).hasHolesInItsList())) {
      throw new InputException(
          (name + ": the chunk layout of " + path + " cannot be read: an extensible array with one")
              + " unlimited axis, and room to grow along another. Rewrite the file with"
              + " h5repack -l CONTI, or in h5py without maxshape");
    }
    requireStored(path, dataset);
    Sizes.requireMemory(name, count, 0);
    Object data = guarded(name, path, () -> flat(dataset, index, count));
    if (data instanceof double[] doubles && doubles.length == count) {
      return doubles;
    }
    if (data instanceof Number number) {
      return new double[] {number.doubleValue()};
    }
    if (data == null || !data.getClass().isArray() || Array.getLength(data) != count) {
      throw new InputException(name + ": " + path + " holds no numbers");
    }
    double[] values = new double[count];
    for (int i = 0; i < count; i++) {
      if (!(Array.get(data, i) instanceof Number number)) {
        throw new InputException(name + ": " + path + " holds no numbers");
      }
      values[i] = number.doubleValue();
    }
    return values;
  }

  private Object flat(Dataset dataset, int index, int count) {
    ByteBuffer bytes;
    if (dataset instanceof ChunkedDataset chunked) {
      bytes = new Hdf5Chunks(chunked).read((long) index * count, count);
    } else if (dataset.getSize() == count) {
      return dataset.isScalar() ? dataset.getData() : dataset.getDataFlat();
    } else {
      int[] shape = dataset.getDimensions().clone();
      long[] offset = new long[shape.length];
      shape[0] = 1;
      offset[0] = index;
      bytes = ((DatasetBase) dataset).getSliceDataBuffer(offset, shape);
    }
    return DatasetReader.readDataset(
        dataset.getDataType(), bytes, count, file.getHdfBackingStorage());
  }

  private void requireStored(String path, Dataset dataset) {
    long bytes = guarded(name, path, dataset::getSizeInBytes);
    if (bytes < 0
        || bytes / BEST_COMPRESSION > fileSize
        || guarded(name, path, () -> hasUnwrittenParts(dataset))) {
      throw new InputException(
          (name + ": " + path + " is truncated: it declares " + bytes + " bytes, but they were")
              + (" never all written; the file has " + fileSize));
    }
  }

  /** Under a compression filter such parts cannot be told by size, and show when they are read. */
  private static boolean hasUnwrittenParts(Dataset dataset) {
    return dataset instanceof ChunkedDataset
        && dataset.getFilters().isEmpty()
        && dataset.getStorageInBytes() < dataset.getSizeInBytes();
  }

  private InputException wrongShape(String path, String expected) {
    return new InputException(
        (name + ": " + path + " has the shape " + Sizes.describe(shape(path)))
            + (", but should have " + expected));
  }

  private Dataset dataset(String path) {
    Dataset dataset = find(path);
    if (dataset == null) {
      throw new InputException(name + ": the dataset " + path + " is missing");
    }
    return dataset;
  }

  private @Nullable Dataset find(String path) {
    Node node = file;
    for (String part : path.split("/", -1)) {
      if (!(node instanceof Group group)) {
        return null;
      }
      node = guarded(name, path, group::getChildren).get(part);
    }
    return node instanceof Dataset dataset ? dataset : null;
  }

  /** A damaged file can make the HDF5 library fail in any way, by a wild allocation too. */
  private static <T> T guarded(String name, String what, Supplier<T> reading) {
    try {
      return reading.get();
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError | InternalError e) {
      String cause = e instanceof OutOfMemoryError ? "too large for memory" : e.getMessage();
      throw new InputException(
          (name + ": " + what + " cannot be read; the HDF5 file is truncated, damaged or of an")
              + (" unsupported kind" + (cause == null ? "" : " (" + Lines.quote(cause) + ")")),
          e);
    }
  }

  /** The end-of-file address in a superblock with 8-byte addresses at the start, or else 0. */
  private static long declaredSize(byte[] head) {
    ByteBuffer bytes = ByteBuffer.wrap(head);
    if (head.length < 64 || bytes.getLong(0) != SIGNATURE) {
      return 0;
    }
    int version = head[8];
    int addressBytes = version < 2 ? head[13] : head[9];
    int position = version == 0 ? 40 : version == 1 ? 44 : 28;
    return addressBytes == Long.BYTES ? bytes.order(ByteOrder.LITTLE_ENDIAN).getLong(position) : 0;
  }

  private static long[] squeeze(long[] shape) {
    return Arrays.stream(shape).filter(size -> size != 1).toArray();
  }
}
