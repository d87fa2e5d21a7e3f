package org.nuleak.simulation.internal.outflow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.Mesh;
import org.nuleak.simulation.internal.evolution.Horizons;
import org.nuleak.spacetime.Vector3;

/**
 * Spreads tracers over the matter outside the horizons that is thinner than a given density.
 *
 * <p>A cell's share of them is in proportion to its baryon mass over √ρ, so the thin layers, from
 * which the ejecta come, get many light ones. The cells' shares are laid end to end and cut into
 * equal parts, each of which gets one tracer.
 */
public record TracerSeeds(Mesh mesh, FluidSampler sampler, Horizons horizons, double densest) {
  /** Multiples of the roots of distinct primes, less their whole parts, fill a cube evenly. */
  private static final double[] IRRATIONALS = {
    Math.sqrt(2), Math.sqrt(3), Math.sqrt(5), Math.sqrt(7)
  };

  /** A seed is x, y, z and the √ρ of its cell. */
  private static final int SEED = 4;

  /**
   * Returns so many tracers, which hold all of that matter's mass; none if there is none.
   * Collective.
   */
  public Tracers place(int count) {
    Map<Integer, Double> sharesBefore = new TreeMap<>();
    double shares = 0;
    double mass = 0;
    for (Map.Entry<Integer, double[]> block : gather(this::addUp).entrySet()) {
      sharesBefore.put(block.getKey(), shares);
      shares += block.getValue()[0];
      mass += block.getValue()[1];
    }
    if (!(shares > 0)) {
      return Tracers.NONE;
    }
    double perShare = count / shares;
    double[] seeds =
        gather(
                (block, out) ->
                    seed(block, sharesBefore.getOrDefault(block.number(), 0.0), perShare, out))
            .values()
            .stream()
            .flatMapToDouble(Arrays::stream)
            .toArray();
    return withMass(seeds, mass);
  }

  private void addUp(Block block, DoubleConsumer out) {
    double[] sums = new double[2];
    forEachCell(
        block,
        (fluid, volume) -> {
          sums[0] += share(fluid, volume);
          sums[1] += volume * fluid.conservedDensity();
        });
    Arrays.stream(sums).forEach(out);
  }

  private void seed(Block block, double sharesBefore, double perShare, DoubleConsumer out) {
    double[] own = {0};
    forEachCell(
        block,
        (fluid, volume) -> {
          double from = (sharesBefore + own[0]) * perShare;
          own[0] += share(fluid, volume);
          double to = (sharesBefore + own[0]) * perShare;
          for (int n = (int) from; n < to; n++) {
            double mark = n + scatter(n, 3);
            if (from <= mark && mark < to) {
              for (int axis = 0; axis < 3; axis++) {
                double width = block.symmetry().axes().contains(axis) ? block.spacing() : 0;
                out.accept(fluid.position().component(axis) + (scatter(n, axis) - 0.5) * width);
              }
              out.accept(Math.sqrt(fluid.density()));
            }
          }
        });
  }

  /** A seed that lies in the atmosphere at the edge of its cell is dropped. */
  private Tracers withMass(double[] seeds, double mass) {
    List<Vector3> places = new ArrayList<>();
    for (int first = 0; first < seeds.length; first += SEED) {
      places.add(new Vector3(seeds[first], seeds[first + 1], seeds[first + 2]));
    }
    List<Optional<FluidElement>> met = sampler.at(mesh, places);
    double weights = 0;
    for (int n = 0; n < met.size(); n++) {
      weights += met.get(n).isPresent() ? seeds[SEED * n + 3] : 0;
    }
    List<Tracer> tracers = new ArrayList<>();
    for (int n = 0; n < met.size(); n++) {
      double own = mass * seeds[SEED * n + 3] / weights;
      met.get(n).ifPresent(fluid -> tracers.add(Tracer.in(fluid, own)));
    }
    return new Tracers(tracers);
  }

  private static double share(FluidElement fluid, double volume) {
    return volume * fluid.conservedDensity() / Math.sqrt(fluid.density());
  }

  private static double scatter(int tracer, int dimension) {
    return (tracer + 1) * IRRATIONALS[dimension] % 1;
  }

  private void forEachCell(Block block, FluidSampler.CellAction action) {
    sampler.forEachCell(
        block,
        (fluid, volume) -> {
          Vector3 at = fluid.position();
          if (fluid.density() < densest && !horizons.contains(at.x(), at.y(), at.z())) {
            action.accept(fluid, volume);
          }
        });
  }

  /** Returns on every rank the numbers that each block gives, by the number of the block. */
  private SortedMap<Integer, double[]> gather(BiConsumer<Block, DoubleConsumer> numbers) {
    Map<Integer, double[]> own = new ConcurrentHashMap<>();
    mesh.forEachBlock(
        block -> {
          DoubleStream.Builder out = DoubleStream.builder();
          numbers.accept(block, out);
          own.put(block.number(), out.build().toArray());
        });
    DoubleStream.Builder message = DoubleStream.builder();
    own.forEach(
        (number, values) -> Arrays.stream(values).forEach(message.add(number).add(values.length)));
    SortedMap<Integer, double[]> all = new TreeMap<>();
    for (double[] ofRank : mesh.layout().communicator().gather(message.build().toArray())) {
      int next = 0;
      while (next < ofRank.length) {
        int end = next + 2 + (int) ofRank[next + 1];
        all.put((int) ofRank[next], Arrays.copyOfRange(ofRank, next + 2, end));
        next = end;
      }
    }
    return all;
  }
}
