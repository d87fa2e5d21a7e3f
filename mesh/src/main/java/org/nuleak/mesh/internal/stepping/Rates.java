package org.nuleak.mesh.internal.stepping;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.nuleak.core.internal.rows.Lanes;
import org.nuleak.mesh.Box;
import org.nuleak.mesh.internal.grid.GridBlock;
import org.nuleak.mesh.internal.transfer.ArrayBox;
import org.nuleak.mesh.internal.transfer.Buffers;

/**
 * One thread's time derivatives of the evolved fields on the block at hand, by slot. An array is
 * zeroed only when someone asks to add to it; until then it reads as a shared array of zeros.
 */
final class Rates {
  private final Buffers buffers = new Buffers();
  private final double[][] arrays;
  private double[] zeros = {};
  private @Nullable GridBlock block;

  /**
   * The cells whose rates a boundary condition will give, and the slots in which they are still
   * unset.
   */
  private List<ArrayBox> layers = List.of();

  private final boolean[] layersAreUnset;

  Rates(int slots) {
    arrays = new double[slots][0];
    layersAreUnset = new boolean[slots];
  }

  void clear(GridBlock next, List<ArrayBox> boundaryLayers) {
    layers = boundaryLayers;
    Arrays.fill(layersAreUnset, false);
    block = next;
    if (zeros.length < next.arrayLength() + Lanes.WIDTH) {
      zeros = new double[next.arrayLength() + Lanes.WIDTH];
    }
    Arrays.fill(arrays, zeros);
  }

  /** Returns all rates, to be read. */
  double[][] bySlot() {
    return arrays;
  }

  @SuppressWarnings("ReferenceEquality")
  boolean isZero(int slot) {
    return arrays[slot] == zeros;
  }

  /** Returns an array that is about to be set everywhere but in the boundary layers. */
  double[] toReplace(int slot) {
    layersAreUnset[slot] |= isZero(slot);
    return ownArray(slot);
  }

  /** Returns an array that is about to be set in the boundary layers. */
  double[] toSetInLayers(int slot) {
    layersAreUnset[slot] = false;
    return toAddTo(slot);
  }

  private double[] ownArray(int slot) {
    arrays[slot] = buffers.get(slot, Objects.requireNonNull(block).arrayLength());
    return arrays[slot];
  }

  double[] toAddTo(int slot) {
    for (int n = 0; layersAreUnset[slot] && n < layers.size(); n++) {
      layers.get(n).clear(arrays[slot]);
    }
    layersAreUnset[slot] = false;
    if (isZero(slot)) {
      double[] rate = ownArray(slot);
      GridBlock cells = Objects.requireNonNull(block);
      Box interior = cells.interior();
      for (int k = 0; k < interior.size(2); k++) {
        Arrays.fill(
            rate, cells.index(0, 0, k), cells.index(interior.size(0), interior.size(1) - 1, k), 0);
      }
    }
    return arrays[slot];
  }
}
