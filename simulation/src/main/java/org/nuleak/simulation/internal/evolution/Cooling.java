package org.nuleak.simulation.internal.evolution;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.nuleak.hydro.Hydro;
import org.nuleak.hydro.NeutrinoSources;
import org.nuleak.leakage.Leakage;
import org.nuleak.leakage.OpticalDepth;
import org.nuleak.leakage.PointRows;
import org.nuleak.leakage.Species;
import org.nuleak.leakage.SpeciesRows;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.Box;
import org.nuleak.mesh.EvolutionSystem;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.Mesh;
import org.nuleak.mesh.Stage;

/**
 * Leakage as the fluid's neutrino sources. The rates follow every Runge-Kutta stage, with optical
 * depths that are held through a coarse step. Each block tallies what it loses with the stages' own
 * weights, so the energy reported is the energy removed.
 */
final class Cooling implements NeutrinoSources, EvolutionSystem {
  private static final Species[] SPECIES = Species.values();

  private final List<Field> depths =
      Arrays.stream(SPECIES)
          .map(species -> Field.of("chi_" + species.label(), Field.Role.LOCAL))
          .toList();
  private final Map<Integer, double[]> tallies = new ConcurrentHashMap<>();
  private final Supplier<CoolingKernel> kernels;
  private final Supplier<Hydro> hydro;
  private final double cutoffDensity;
  private volatile @Nullable Hole hole;

  /** The fluid is asked for only once the run is under way, since it is built around this. */
  Cooling(Leakage leakage, Supplier<Hydro> hydro) {
    this.hydro = hydro;
    this.cutoffDensity = leakage.cutoffDensity();
    this.kernels = () -> new CoolingKernel(hydro.get(), leakage, depths);
  }

  @Override
  public List<Field> fields() {
    return depths;
  }

  @Override
  public void rightHandSide(Block block, Stage stage) {
    // The fluid asks for its sources itself, through supply.
  }

  @Override
  public void supply(Block block, Stage stage, Rates rates) {
    CoolingKernel.Target target =
        new CoolingKernel.Target(
            rates.energyLoss(),
            rates.electronFractionRate(),
            tally(block),
            stage.weight() * stage.timeStep());
    stage.workspace(kernels).evaluate(block, stage.timeStep(), hole, target);
  }

  /** Stops all emission inside a hole. */
  void leaveOut(@Nullable Hole interior) {
    hole = interior;
  }

  /** Returns the tallies since the last call, summed over all blocks, and clears them. */
  double[] collect(Mesh mesh) {
    return mesh.sumOverBlocks(
        CoolingKernel.TALLY_LENGTH,
        (block, sums) -> {
          System.arraycopy(tally(block), 0, sums, 0, sums.length);
          Arrays.fill(tally(block), 0);
        });
  }

  /** Returns the luminosities of the present state. */
  Radiated luminosities(Mesh mesh) {
    mesh.forEachBlock(
        (block, stage) -> {
          CoolingKernel.Target target =
              new CoolingKernel.Target(stage.scratch(0), stage.scratch(1), tally(block), 1);
          stage
              .workspace(kernels)
              .evaluate(block, mesh.layout().timeStep(block.level()), hole, target);
        });
    return Radiated.of(collect(mesh));
  }

  /**
   * Interpolates the depths to the cells of every line that holds matter. Elsewhere they are zero,
   * and matter that arrives within the step shields itself.
   */
  void spread(Mesh mesh, OpticalDepth depth) {
    mesh.forEachBlock(
        block -> {
          Box box = block.interior();
          int length = box.size(0);
          double[] density = block.values(hydro.get().primitives().density());
          PointRows points = PointRows.ofLength(length);
          SpeciesRows line = SpeciesRows.ofLength(length);
          Arrays.setAll(points.x(), i -> block.coordinate(0, i));
          depths.forEach(field -> Arrays.fill(block.values(field), 0));
          box.withRange(0, 0, 1)
              .forEach(
                  (i, j, k) -> {
                    int start = block.index(0, j, k);
                    int count = length;
                    while (count > 0 && density[start + count - 1] <= cutoffDensity) {
                      count--;
                    }
                    Arrays.fill(points.y(), 0, count, block.coordinate(1, j));
                    Arrays.fill(points.z(), 0, count, block.coordinate(2, k));
                    depth.interpolate(points, line, 0, count);
                    for (int s = 0; s < SPECIES.length; s++) {
                      System.arraycopy(
                          line.of(SPECIES[s]), 0, block.values(depths.get(s)), start, count);
                    }
                  });
        });
  }

  /** Made on first use, since a block may arrive from another rank at any time between steps. */
  private double[] tally(Block block) {
    return tallies.computeIfAbsent(
        block.number(), number -> new double[CoolingKernel.TALLY_LENGTH]);
  }
}
