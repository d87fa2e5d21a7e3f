package org.nuleak.mesh.internal.transfer;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.nuleak.core.internal.rows.Lanes.SPECIES;

import java.util.stream.IntStream;
import org.nuleak.core.internal.rows.Lanes;
import org.nuleak.mesh.Box;
import org.nuleak.mesh.internal.grid.GridBlock;
import org.nuleak.mesh.internal.grid.Image;
import org.nuleak.mesh.internal.grid.Slots;
import org.nuleak.mesh.internal.parallel.MessagePart;

/**
 * What one coarse block supplies to a {@link Prolongation}: its values, and during a step the rates
 * of its four stages. Each of these snapshots lists its points x fastest, with the fields of a
 * point side by side.
 */
public final class CoarseSample {
  /** The snapshots of a step: the values at its start, then the four rates. */
  public static final int STEP_SNAPSHOTS = 5;

  private final GridBlock source;
  private final Box target;
  private final int firstSlot;
  private final double[] signs;
  private final int[] carriers;
  private final int[] implicitSlots;
  private final int[] positions;
  private final int snapshotLength;
  private final MessagePart messagePart;

  CoarseSample(GridBlock source, GridBlock fine, Image image, Slots slots, int snapshots) {
    this.source = source;
    target = image.target();
    firstSlot = slots.first();
    signs =
        IntStream.range(slots.first(), slots.end())
            .mapToDouble(slot -> source.fields().sign(slot, image.mirrors()))
            .toArray();
    carriers =
        IntStream.range(slots.first(), slots.end())
            .map(source.fields()::carrier)
            .filter(slot -> slot >= 0)
            .map(slot -> slot - slots.first())
            .distinct()
            .toArray();
    implicitSlots =
        IntStream.of(source.fields().implicit())
            .filter(slot -> slot >= slots.first() && slot < slots.end())
            .toArray();
    IntStream.Builder found = IntStream.builder();
    if (source.isLocal()) {
      Box place = source.placeInLevel();
      target.forEach(
          (i, j, k) ->
              found.add(
                  source.index(
                      image.sourceIndex(0, i) - place.lower(0),
                      image.sourceIndex(1, j) - place.lower(1),
                      image.sourceIndex(2, k) - place.lower(2))));
    }
    positions = found.build().toArray();
    snapshotLength = (int) target.cellCount() * signs.length;
    messagePart = BoxCopy.messagePart(source, fine, (long) snapshots * snapshotLength);
  }

  public GridBlock source() {
    return source;
  }

  public MessagePart messagePart() {
    return messagePart;
  }

  /** Takes a snapshot of arrays, given by slot, that are laid out like the coarse block's. */
  public void record(int snapshot, double[][] arrays) {
    double[] data = messagePart.data();
    int next = snapshot * snapshotLength;
    for (int position : positions) {
      for (int n = 0; n < signs.length; n++) {
        data[next + n] = signs[n] * arrays[firstSlot + n][position];
      }
      next += signs.length;
    }
  }

  /**
   * Replaces the four rates of each field that steps implicitly by its mean rate over the step that
   * has just ended, so that any weights interpolate it linearly in time.
   */
  public void recordEnd(double[][] arrays, double timeStep) {
    double[] data = messagePart.data();
    for (int slot : implicitSlots) {
      int n = slot - firstSlot;
      for (int point = 0, at = n; point < positions.length; point++, at += signs.length) {
        double rate = (signs[n] * arrays[slot][positions[point]] - data[at]) / timeStep;
        for (int snapshot = 1; snapshot < STEP_SNAPSHOTS; snapshot++) {
          data[at + snapshot * snapshotLength] = rate;
        }
      }
    }
  }

  /**
   * Writes this sample's part of a patch: the first snapshot, plus the rates times their weights if
   * there are any.
   */
  void evaluate(double[] rateWeights, Box patch, double[] values) {
    int length = target.size(0) * signs.length;
    int read = 0;
    for (int k = target.lower(2); k < target.upper(2); k++) {
      for (int j = target.lower(1); j < target.upper(1); j++) {
        int row = (k - patch.lower(2)) * patch.size(1) + j - patch.lower(1);
        int write = (row * patch.size(0) + target.lower(0) - patch.lower(0)) * signs.length;
        if (rateWeights.length == 0) {
          System.arraycopy(messagePart.data(), read, values, write, length);
        } else {
          combine(rateWeights, read, values, write, length);
          keepCarriersPositive(rateWeights, read, values, write, length);
        }
        read += length;
      }
    }
  }

  /**
   * Ahead of a steep front the cubic in time undershoots. Where it gives a carrier less than half
   * of its value at the start of the step, all fields of the point are interpolated linearly
   * between the ends of the step instead.
   */
  private void keepCarriersPositive(
      double[] weights, int read, double[] values, int write, int length) {
    double[] data = messagePart.data();
    int gap = snapshotLength;
    double elapsed = weights[0] + weights[1] + weights[2] + weights[3];
    for (int carrier : carriers) {
      for (int point = 0; point < length; point += signs.length) {
        if (values[write + point + carrier] < data[read + point + carrier] / 2) {
          for (int n = point; n < point + signs.length; n++) {
            int at = read + n;
            double rates =
                data[at + gap] + 2 * (data[at + 2 * gap] + data[at + 3 * gap]) + data[at + 4 * gap];
            values[write + n] = data[at] + elapsed * rates / 6;
          }
        }
      }
    }
  }

  private void combine(double[] weights, int read, double[] values, int write, int length) {
    double[] data = messagePart.data();
    int gap = snapshotLength;
    double first = weights[0];
    double second = weights[1];
    double third = weights[2];
    double fourth = weights[3];
    int i = 0;
    // Lanes.load would exceed the compiler's budget for inlining here, and box its vectors.
    for (; i <= length - Lanes.WIDTH; i += Lanes.WIDTH) {
      int at = read + i;
      fromArray(SPECIES, data, at + gap)
          .mul(first)
          .add(fromArray(SPECIES, data, at + 2 * gap).mul(second))
          .add(fromArray(SPECIES, data, at + 3 * gap).mul(third))
          .add(fromArray(SPECIES, data, at + 4 * gap).mul(fourth))
          .add(fromArray(SPECIES, data, at))
          .intoArray(values, write + i);
    }
    for (; i < length; i++) {
      int at = read + i;
      values[write + i] =
          data[at + gap] * first
              + data[at + 2 * gap] * second
              + data[at + 3 * gap] * third
              + data[at + 4 * gap] * fourth
              + data[at];
    }
  }
}
