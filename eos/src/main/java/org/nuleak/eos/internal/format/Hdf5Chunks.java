package org.nuleak.eos.internal.format;

import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.dataset.chunked.ChunkedDatasetV4;
import io.jhdf.exceptions.HdfException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Puts the chunks of an HDF5 dataset together, and fails where one was never written.
 *
 * <p>Since HDF5 1.10, the chunks of a dataset with at most one unlimited axis are listed in an
 * array: in the order of the greatest shape that the dataset may take, with the unlimited axis
 * running slowest. jhdf 0.13 takes that list to be in the order of the present shape, so each chunk
 * is asked for at the place where jhdf has put it.
 */
final class Hdf5Chunks {
  private final ChunkedDataset dataset;
  private final int[] shape;
  private final int[] chunkShape;
  private final long[] greatestShape;
  private final int[] unlimited;

  Hdf5Chunks(ChunkedDataset dataset) {
    this.dataset = dataset;
    shape = dataset.getDimensions();
    chunkShape = dataset.getChunkDimensions();
    greatestShape = dataset.getMaxSize();
    unlimited = axes().filter(axis -> greatestShape[axis] < 0).toArray();
  }

  /** Whether an extensible array of chunks has holes, beyond which jhdf loses count. */
  boolean hasHolesInItsList() {
    return isListed()
        && unlimited.length == 1
        && axes()
            .anyMatch(a -> a != unlimited[0] && chunks(a, greatestShape[a]) > chunks(a, shape[a]));
  }

  /** The bytes of the elements from {@code start} to below {@code start + count}, in C order. */
  ByteBuffer read(long start, int count) {
    int width = dataset.getDataType().getSize();
    byte[] bytes = new byte[Math.multiplyExact(count, width)];
    int[] counts = axes().map(axis -> (int) chunks(axis, shape[axis])).toArray();
    int last = shape.length - 1;
    long layer = product(shape) / shape[0];
    long chunkCount = product(counts);
    long chunkSize = product(chunkShape);
    for (long number = 0; number < chunkCount; number++) {
      int[] chunk = indices(number, counts);
      long first = (long) chunk[0] * chunkShape[0] * layer;
      if (first >= start + count || first + chunkShape[0] * layer <= start) {
        continue;
      }
      byte[] stored = dataset.getDecompressedChunk(placeInJhdf(chunk, counts));
      if (stored.length / width < chunkSize) {
        throw new HdfException("a chunk is shorter than its declared shape");
      }
      int length = Math.min(chunkShape[last], shape[last] - chunk[last] * chunkShape[last]);
      for (int row = 0; row < chunkSize; row += chunkShape[last]) {
        long element = elementInDataset(chunk, indices(row, chunkShape));
        long from = Math.max(element, start);
        long to = Math.min(element + length, start + count);
        if (element >= 0 && to > from) {
          int source = (int) (row + from - element) * width;
          System.arraycopy(
              stored, source, bytes, (int) (from - start) * width, (int) (to - from) * width);
        }
      }
    }
    return ByteBuffer.wrap(bytes);
  }

  /** Where an element of a chunk lies in the dataset; −1 if it lies beyond the edge. */
  private long elementInDataset(int[] chunk, int[] inChunk) {
    long element = 0;
    for (int axis = 0; axis < shape.length; axis++) {
      long index = (long) chunk[axis] * chunkShape[axis] + inChunk[axis];
      if (index >= shape[axis]) {
        return -1;
      }
      element = element * shape[axis] + index;
    }
    return element;
  }

  private int[] placeInJhdf(int[] chunk, int[] counts) {
    int[] place = chunk;
    if (isListed()) {
      long number = unlimited.length == 1 ? chunk[unlimited[0]] : 0;
      for (int axis = 0; axis < shape.length; axis++) {
        if (greatestShape[axis] >= 0) {
          number = number * chunks(axis, greatestShape[axis]) + chunk[axis];
        }
      }
      place = indices(number, counts);
    }
    int[] offset = place.clone();
    Arrays.setAll(offset, axis -> offset[axis] * chunkShape[axis]);
    return offset;
  }

  /** Older files, and datasets with several unlimited axes, store the place of each chunk. */
  private boolean isListed() {
    return dataset instanceof ChunkedDatasetV4 && unlimited.length <= 1;
  }

  private long chunks(int axis, long size) {
    return (size + chunkShape[axis] - 1) / chunkShape[axis];
  }

  private IntStream axes() {
    return IntStream.range(0, shape.length);
  }

  /** The indices of an element in C order. The first may pass the size of its axis. */
  private static int[] indices(long number, int[] sizes) {
    int[] indices = new int[sizes.length];
    long rest = number;
    for (int axis = sizes.length - 1; axis > 0; axis--) {
      indices[axis] = (int) (rest % sizes[axis]);
      rest /= sizes[axis];
    }
    indices[0] = Math.toIntExact(rest);
    return indices;
  }

  private static long product(int[] sizes) {
    return Arrays.stream(sizes).asLongStream().reduce(1, Math::multiplyExact);
  }
}
