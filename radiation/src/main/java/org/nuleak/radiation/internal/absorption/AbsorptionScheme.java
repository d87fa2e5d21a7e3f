package org.nuleak.radiation.internal.absorption;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.nuleak.hydro.Hydro;
import org.nuleak.leakage.PointRows;
import org.nuleak.leakage.Species;
import org.nuleak.leakage.SpeciesRows;
import org.nuleak.leakage.SpeciesValues;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.Box;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.Mesh;
import org.nuleak.mesh.Stage;
import org.nuleak.mesh.internal.rows.PerThread;
import org.nuleak.radiation.internal.CellMask;
import org.nuleak.radiation.internal.NeutrinoEnergy;
import org.nuleak.radiation.internal.NeutrinoMatter;
import org.nuleak.radiation.internal.NeutrinoScheme;
import org.nuleak.radiation.internal.NeutrinoTotals;
import org.nuleak.radiation.internal.PointSampler;
import org.nuleak.radiation.internal.Tally;
import org.nuleak.radiation.internal.depth.DepthSolver;
import org.nuleak.radiation.internal.leakage.LeakageScheme;

/**
 * Leakage whose ν_e and ν̄_e are followed on their way out, where they heat the matter and change
 * its Ye. Their energy at infinity and their number are conserved fields, so what the fluid loses
 * is on the mesh or has left it, to rounding. The totals are the fluid's net losses.
 */
public final class AbsorptionScheme implements NeutrinoScheme {
  private static final int MOVING_STAGE = 0;
  private static final int LAST_STAGE = 3;

  private final EscapingNeutrinos nue = EscapingNeutrinos.of(Species.ELECTRON_NEUTRINO);
  private final EscapingNeutrinos anue = EscapingNeutrinos.of(Species.ELECTRON_ANTINEUTRINO);
  private final List<Field> evolved =
      List.of(nue.energy(), nue.number(), anue.energy(), anue.number());
  private final LeakageScheme emission;
  private final List<Field> geometry;
  private final PerThread<List<EscapeSweep>> sweeps;
  private final Supplier<AbsorptionKernel> kernels;
  private final Tally.OfBlocks tallies = new Tally.OfBlocks();
  private volatile CellMask excluded = CellMask.EMPTY;

  public AbsorptionScheme(NeutrinoMatter matter, DepthSolver depths) {
    Hydro hydro = matter.hydro();
    emission = new LeakageScheme(hydro, matter.leakage(), depths);
    geometry =
        hydro.geometry().fields().stream()
            .filter(field -> !hydro.geometry().curvature().components().contains(field))
            .toList();
    Field depth = depths.depth(Species.ELECTRON_NEUTRINO);
    sweeps =
        new PerThread<>(
            grid ->
                grid.symmetry().axes().stream()
                    .map(axis -> new EscapeSweep(grid, axis, hydro.geometry(), depth, evolved))
                    .toList());
    kernels = () -> new AbsorptionKernel(matter, depths, List.of(nue, anue));
  }

  @Override
  public List<Field> fields() {
    return Stream.of(emission.fields(), evolved, List.of(nue.heating(), anue.heating()))
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public boolean readsGhosts(Field field) {
    return evolved.contains(field) || geometry.contains(field) || emission.readsGhosts(field);
  }

  @Override
  public boolean stepsImplicitly(Field field) {
    return evolved.contains(field) || emission.stepsImplicitly(field);
  }

  @Override
  public void exchange(Block block, Stage stage, Gains gains) {
    double[][] rates = evolved.stream().map(stage::rate).toArray(double[][]::new);
    emission.exchange(
        block,
        stage,
        gains,
        (species, cell, energy, number) -> {
          if (species != Species.HEAVY_LEPTON) {
            int first = species == Species.ELECTRON_NEUTRINO ? 0 : 2;
            rates[first][cell] += energy;
            rates[first + 1][cell] += number;
          }
        });
  }

  @Override
  public void rightHandSide(Block block, Stage stage) {
    emission.rightHandSide(block, stage);
    if (stage.index() == MOVING_STAGE) {
      sweeps.on(block, stage).forEach(sweep -> sweep.addDivergence(block, stage));
    }
  }

  @Override
  public void derive(Block block, Box cells, Stage stage) {
    if (stage.cause() == Stage.Cause.UPDATE && stage.index() == LAST_STAGE) {
      excluded.clear(block, cells, evolved);
      stage.workspace(kernels).absorb(block, stage, excluded, tallies.of(block));
    }
    emission.derive(block, cells, stage);
  }

  @Override
  public void prepareStep(Mesh mesh) {
    emission.prepareStep(mesh);
  }

  @Override
  public NeutrinoTotals finishStep(Mesh mesh) {
    return emission.finishStep(mesh).plus(tallies.collect(mesh));
  }

  @Override
  public void exclude(CellMask cells) {
    excluded = cells;
    emission.exclude(cells);
  }

  @Override
  public NeutrinoEnergy luminosities(Mesh mesh) {
    return emission.luminosities(mesh);
  }

  @Override
  public SpeciesValues neutrinospheres(Mesh mesh) {
    return emission.neutrinospheres(mesh);
  }

  @Override
  public SpeciesRows energyLosses(Mesh mesh, PointRows points) {
    SpeciesRows losses = emission.energyLosses(mesh, points);
    double[][] heating =
        new PointSampler(mesh, points).sample(List.of(nue.heating(), anue.heating()));
    for (int n = 0; n < points.length(); n++) {
      losses.nue()[n] -= heating[0][n];
      losses.anue()[n] -= heating[1][n];
    }
    return losses;
  }
}
