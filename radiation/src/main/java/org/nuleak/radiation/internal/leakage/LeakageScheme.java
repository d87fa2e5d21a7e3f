package org.nuleak.radiation.internal.leakage;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.nuleak.hydro.Hydro;
import org.nuleak.leakage.Leakage;
import org.nuleak.leakage.LeakageRows;
import org.nuleak.leakage.PointRows;
import org.nuleak.leakage.SpeciesRows;
import org.nuleak.leakage.SpeciesValues;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.Mesh;
import org.nuleak.mesh.Stage;
import org.nuleak.radiation.internal.CellMask;
import org.nuleak.radiation.internal.NeutrinoEnergy;
import org.nuleak.radiation.internal.NeutrinoScheme;
import org.nuleak.radiation.internal.NeutrinoTotals;
import org.nuleak.radiation.internal.PointSampler;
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
  private final Map<Integer, LossTally> tallies = new ConcurrentHashMap<>();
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
    // Nothing is evolved here, and the fluid asks for its sources itself.
  }

  @Override
  public void exchange(Block block, Stage stage, Gains gains) {
    LeakageKernel.Target target =
        new LeakageKernel.Target(
            gains::addInFluidFrame, tally(block), stage.weight() * stage.timeStep());
    stage.workspace(kernels).evaluate(block, stage.timeStep(), excluded, target);
  }

  @Override
  public boolean readsGhosts(Field field) {
    return false;
  }

  @Override
  public void prepareStep(Mesh mesh) {
    depths.solve(mesh);
  }

  @Override
  public NeutrinoTotals finishStep(Mesh mesh) {
    return LossTally.collect(mesh, this::tally);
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
              new LeakageKernel.Target(LeakageKernel.Fluid.UNCHANGED, tally(block), 1);
          stage
              .workspace(kernels)
              .evaluate(block, mesh.layout().timeStep(block.level()), excluded, target);
        });
    return LossTally.collect(mesh, this::tally).energy();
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

  /** Made on first use, since a block may arrive from another rank at any time between steps. */
  private LossTally tally(Block block) {
    return tallies.computeIfAbsent(block.number(), number -> new LossTally());
  }
}
