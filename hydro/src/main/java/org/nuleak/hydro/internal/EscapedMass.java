package org.nuleak.hydro.internal;

import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.Boundary;
import org.nuleak.mesh.Box;
import org.nuleak.mesh.Centring;
import org.nuleak.mesh.Layout;
import org.nuleak.mesh.Side;
import org.nuleak.mesh.Stage;

/** The baryon mass that the numerical fluxes carry out of the domain. Thread-safe. */
public final class EscapedMass {
  /** Each block has a sum of its own, so that the total does not depend on threads or ranks. */
  private final Map<Integer, Double> byBlock = new ConcurrentHashMap<>();

  /** Books a stage's flux of mass along an axis, which is known on the faces of the given cells. */
  void add(Block block, Stage stage, int axis, double[] flux, Box cells) {
    int end = block.interior().upper(axis);
    double rate = 0;
    if (cells.lower(axis) == 0 && isOpen(block, axis, Side.LOWER)) {
      rate -= through(block, axis, flux, cells.withRange(axis, 0, 1), 0);
    }
    if (cells.upper(axis) == end && isOpen(block, axis, Side.UPPER)) {
      rate += through(block, axis, flux, cells.withRange(axis, end - 1, end), 1);
    }
    if (rate != 0) {
      byBlock.merge(block.number(), rate * stage.weight() * stage.timeStep(), Double::sum);
    }
  }

  private static boolean isOpen(Block block, int axis, Side side) {
    return block
        .boundary(axis, side)
        .filter(kind -> kind == Boundary.OUTFLOW || kind == Boundary.RADIATIVE)
        .isPresent();
  }

  /** The rate through the lower (0) or upper (1) faces of a layer's uncovered cells and images. */
  private static double through(Block block, int axis, double[] flux, Box layer, int face) {
    double[] sum = {0};
    layer.forEach(
        (i, j, k) -> {
          double areaOverVolume =
              axis == 0 ? block.faceArea(i + face) / block.cellVolume(i) : 1 / block.spacing();
          sum[0] +=
              flux[block.index(i, j, k) + face * block.stride(axis)]
                  * areaOverVolume
                  * block.integrationWeight(i, j, k);
        });
    return sum[0];
  }

  /** Returns the total since the last call. Collective. */
  public double take(Layout layout) {
    double[] own =
        byBlock.entrySet().stream()
            .flatMapToDouble(entry -> DoubleStream.of(entry.getKey(), entry.getValue()))
            .toArray();
    byBlock.clear();
    Map<Double, Double> inOrder = new TreeMap<>();
    for (double[] ofRank : layout.communicator().gather(own)) {
      for (int n = 0; n < ofRank.length; n += 2) {
        inOrder.merge(ofRank[n], ofRank[n + 1], Double::sum);
      }
    }
    // A vertex on the edge has the weight of half a cell, but the area of a whole one.
    int weight = layout.centring() == Centring.VERTEX ? 2 : 1;
    return weight * inOrder.values().stream().reduce(0.0, Double::sum);
  }
}
