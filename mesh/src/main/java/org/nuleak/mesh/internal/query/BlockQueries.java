package org.nuleak.mesh.internal.query;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.nuleak.core.internal.io.Sha256;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.Box;
import org.nuleak.mesh.CellFunction;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.internal.grid.GridBlock;
import org.nuleak.mesh.internal.grid.Hierarchy;
import org.nuleak.mesh.internal.grid.Image;
import org.nuleak.mesh.internal.parallel.Exchange;
import org.nuleak.mesh.internal.parallel.SharedFailure;
import org.nuleak.mesh.internal.parallel.Transport;
import org.nuleak.mesh.internal.parallel.WorkerPool;
import org.nuleak.mesh.internal.transfer.BoxCopy;

/**
 * Collective questions about all blocks. Each block gives its own answer, and every rank combines
 * the answers in the order of the blocks, so the result depends on neither threads nor ranks.
 */
public record BlockQueries(Hierarchy hierarchy, WorkerPool pool, Transport transport) {
  private static final int DIGEST_WORDS = 8;

  /** Returns the {@code count} numbers that each block of the mesh writes, block after block. */
  double[] collect(int count, BiConsumer<GridBlock, double[]> question) {
    double[] answers = new double[count * hierarchy.blocks().size()];
    forEachLocalBlock(
        block -> {
          double[] answer = new double[count];
          question.accept(block, answer);
          System.arraycopy(answer, 0, answers, count * block.number(), count);
        });
    return transport.merge(answers);
  }

  void forEachLocalBlock(Consumer<GridBlock> action) {
    List<GridBlock> blocks = hierarchy.localBlocks();
    SharedFailure.onAnyRank(
        transport, () -> pool.run(blocks.size(), (n, worker) -> action.accept(blocks.get(n))));
  }

  public double[] sum(int count, BiConsumer<Block, double[]> terms) {
    double[] answers = collect(count, terms::accept);
    double[] sums = new double[count];
    for (int n = 0; n < answers.length; n++) {
      sums[n % count] += answers[n];
    }
    return sums;
  }

  public double integrate(CellFunction function) {
    return sum(1, (block, sum) -> sum[0] = integrate(block, function.on(block)))[0];
  }

  /** Adds by rows and then planes, which keeps the rounding error of a large block small. */
  private static double integrate(Block block, CellFunction.Values values) {
    Box box = block.interior();
    double total = 0;
    for (int k = 0; k < box.upper(2); k++) {
      double plane = 0;
      for (int j = 0; j < box.upper(1); j++) {
        double row = 0;
        for (int i = 0; i < box.upper(0); i++) {
          if (!block.isCovered(i, j, k)) {
            row += block.integrationWeight(i, j, k) * values.at(i, j, k);
          }
        }
        plane += row;
      }
      total += plane;
    }
    return total;
  }

  /** Returns the maximum for a sign of 1, and the minimum for −1. */
  public double extremum(CellFunction function, double sign) {
    double[] largest =
        collect(
            1,
            (block, answer) -> {
              CellFunction.Values values = function.on(block);
              answer[0] = Double.NEGATIVE_INFINITY;
              block
                  .interior()
                  .forEach(
                      (i, j, k) -> {
                        if (!block.isCovered(i, j, k)) {
                          answer[0] = Math.max(answer[0], sign * values.at(i, j, k));
                        }
                      });
            });
    return sign * Arrays.stream(largest).max().orElseThrow();
  }

  /** Returns the hash of the blocks' own hashes, each of its evolved interior values. */
  public String sha256() {
    MessageDigest digest = Sha256.newDigest();
    for (double word : collect(DIGEST_WORDS, BlockQueries::hash)) {
      digest.update(ByteBuffer.allocate(Integer.BYTES).putInt((int) word).array());
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  private static void hash(GridBlock block, double[] words) {
    MessageDigest digest = Sha256.newDigest();
    Box box = block.interior();
    ByteBuffer row = ByteBuffer.allocate(Double.BYTES * box.size(0)).order(ByteOrder.LITTLE_ENDIAN);
    for (int slot = 0; slot < block.fields().evolved().end(); slot++) {
      double[] values = block.arrays()[slot];
      box.withRange(0, 0, 1)
          .forEach(
              (i, j, k) -> {
                row.asDoubleBuffer().put(values, block.index(0, j, k), box.size(0));
                digest.update(row.array());
              });
    }
    ByteBuffer hash = ByteBuffer.wrap(digest.digest());
    Arrays.setAll(words, n -> hash.getInt());
  }

  /** Brings the blocks to rank 0 one at a time, with the given fields alone if they are remote. */
  public void visit(List<Field> fields, Consumer<Block> visitor) {
    int[] slots = fields.stream().mapToInt(hierarchy.fields()::slot).toArray();
    SharedFailure failure = new SharedFailure(transport);
    for (GridBlock block : hierarchy.blocks()) {
      GridBlock shown = block.owner() == 0 ? block : bringToRankZero(block, slots);
      if (transport.rank() == 0 && !failure.isHeld()) {
        try {
          visitor.accept(shown);
        } catch (RuntimeException thrown) {
          failure.hold(thrown);
        }
      }
    }
    failure.throwIfAny();
  }

  private GridBlock bringToRankZero(GridBlock block, int[] slots) {
    var address = new GridBlock.Address(block.level(), block.placeInLevel(), block.number(), 0);
    GridBlock copy = new GridBlock(hierarchy.geometry(), hierarchy.fields(), address);
    if (copy.isLocal()) {
      double[][] arrays = new double[hierarchy.fields().all().count()][0];
      Arrays.stream(slots).forEach(slot -> arrays[slot] = new double[block.arrayLength()]);
      copy.adopt(arrays);
      hierarchy.markUncovered(copy);
    }
    Box stored = hierarchy.geometry().grow(block.placeInLevel(), Block.GHOSTS);
    List<BoxCopy> copies = new ArrayList<>();
    for (int slot : slots) {
      copies.add(new BoxCopy(block, copy, new Image(stored, stored, 0), slot));
    }
    Exchange exchange = new Exchange(transport, copies.stream().map(BoxCopy::messagePart).toList());
    copies.forEach(BoxCopy::send);
    exchange.deliver();
    copies.forEach(BoxCopy::receive);
    return copy;
  }
}
