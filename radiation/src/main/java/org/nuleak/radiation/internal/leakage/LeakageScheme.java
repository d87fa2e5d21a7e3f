package org.nuleak.radiation.internal.leakage;

import java.util.List;
import java.util.function.Supplier;
import org.nuleak.hydro.Hydro;
import org.nuleak.leakage.Leakage;
import org.nuleak.leakage.LeakageRows;
import org.nuleak.leakage.PointRows;
import org.nuleak.leakage.SpeciesRows;
import org.nuleak.leakage.SpeciesValues;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.Box;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.Mesh;
import org.nuleak.mesh.Stage;
import org.nuleak.radiation.internal.CellMask;
import org.nuleak.radiation.internal.NeutrinoEnergy;
import org.nuleak.radiation.internal.NeutrinoScheme;
import org.nuleak.radiation.internal.NeutrinoTotals;
import org.nuleak.radiation.internal.PointSampler;
import org.nuleak.radiation.internal.Tally;
import org.nuleak.radiation.internal.depth.DepthSolver;

/**
 * The leakage scheme of Galeazzi et al. (2013): the fluid loses the effective rates ℛ and 𝒬 of
 * their Eqs. (66) and (67), and nothing is absorbed. The rates follow every Runge-Kutta stage, with
 * optical depths that are held through a coarse step. Each block tallies what it loses with the
 * stages' own weights, so the energy reported is the energy removed.
 */
public final class LeakageScheme implements NeutrinoScheme {
  private final Hydro hydro;
  private final Leakage leakage;
  private final DepthSolver depths;
  private final Supplier<LeakageKernel> kernels;
  private final Tally.OfBlocks tallies = new Tally.OfBlocks();
  private volatile CellMask excluded = CellMask.EMPTY;

  public LeakageScheme(Hydro hydro, Leakage leakage, DepthSolver depths) {
    this.hydro = hydro;
    this.leakage = leakage;
    this.depths = depths;
    this.kernels = () -> new LeakageKernel(hydro, leakage, depths);
  }

  @Override
  public List<Field> fields() {
    return depths.fields();
  }

  @Override
  public void rightHandSide(Block block, Stage stage) {
    // The fluid asks for its sources itself.
    depths.rightHandSide(block, stage);
  }

  @Override
  public void derive(Block block, Box cells, Stage stage) {
    depths.derive(block, cells, stage);
  }

  @Override
  public boolean stepsImplicitly(Field field) {
    return depths.stepsImplicitly(field);
  }

  @Override
  public void exchange(Block block, Stage stage, Gains gains) {
    exchange(block, stage, gains, Emitted.ESCAPE);
  }

  /** Does the same, and hands on what the fluid loses. */
  public void exchange(Block block, Stage stage, Gains gains, Emitted emitted) {
    LeakageKernel.Target target =
        new LeakageKernel.Target(
            gains::addInFluidFrame, emitted, tallies.of(block), stage.weight() * stage.timeStep());
    stage.workspace(kernels).evaluate(block, stage.timeStep(), excluded, target);
  }

  @Override
  public boolean readsGhosts(Field field) {
    return depths.readsGhosts(field);
  }

  @Override
  public void prepareStep(Mesh mesh) {
    depths.solve(mesh);
  }

  @Override
  public NeutrinoTotals finishStep(Mesh mesh) {
    return tallies.collect(mesh);
  }

  @Override
  public void exclude(CellMask cells) {
    excluded = cells;
  }

  @Override
  public NeutrinoEnergy luminosities(Mesh mesh) {
    mesh.forEachBlock(
        (block, stage) -> {
          LeakageKernel.Target target =
              new LeakageKernel.Target(
                  LeakageKernel.Fluid.UNCHANGED, Emitted.ESCAPE, tallies.of(block), 1);
          stage
              .workspace(kernels)
              .evaluate(block, mesh.layout().timeStep(block.level()), excluded, target);
        });
    return tallies.collect(mesh).energy();
  }

  @Override
  public SpeciesValues neutrinospheres(Mesh mesh) {
    return depths.neutrinospheres(mesh);
  }

  @Override
  public SpeciesRows energyLosses(Mesh mesh, PointRows points) {
    LeakageRows rows = new LeakageRows(points.length());
    new PointSampler(mesh, points).sampleMatter(hydro.primitives(), rows, List.of());
    depths.interpolate(mesh, points, rows.opticalDepths());
    rows.shieldingLength(mesh.layout().spacing(mesh.levels() - 1) / 2);
    leakage.evaluator().rates(rows, 0, points.length());
    return rows.energyLosses();
  }
}
