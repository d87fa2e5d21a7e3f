package org.nuleak.radiation.internal.moments;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.nuleak.hydro.Hydro;
import org.nuleak.leakage.PointRows;
import org.nuleak.leakage.RayGrid;
import org.nuleak.leakage.Species;
import org.nuleak.leakage.SpeciesRows;
import org.nuleak.leakage.SpeciesValues;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.Box;
import org.nuleak.mesh.EvolutionSystem;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.Mesh;
import org.nuleak.mesh.Stage;
import org.nuleak.mesh.internal.rows.FieldFormulas;
import org.nuleak.radiation.internal.CellMask;
import org.nuleak.radiation.internal.NeutrinoEnergy;
import org.nuleak.radiation.internal.NeutrinoMatter;
import org.nuleak.radiation.internal.NeutrinoScheme;
import org.nuleak.radiation.internal.NeutrinoTotals;
import org.nuleak.radiation.internal.PointSampler;
import org.nuleak.radiation.internal.depth.RayDepths;

/**
 * Grey two-moment transport of the three species through a fluid, which gains what they lose. The
 * opacities are found once a step, and the fluid gets its share after the last stage. The mesh
 * starts without neutrinos, and the totals count what has crossed the edge of the domain.
 */
public final class MomentScheme implements NeutrinoScheme {
  private final List<MomentFields> species =
      Stream.of(Species.values()).map(MomentFields::new).toList();
  private final List<Field> evolved =
      species.stream().flatMap(one -> one.evolved().stream()).toList();

  /** The energy that a unit rest mass lost to each species per proper time, in the last step. */
  private final List<Field> losses =
      species.stream()
          .map(one -> Field.of(one.species.label() + "_loss", Field.Role.DERIVED))
          .toList();

  private final Hydro hydro;
  private final RayDepths depths;
  private final MomentTransport transport;
  private final Supplier<MatterCoupling> couplings;
  private final Supplier<OverdrawnCells> overdrawn;
  private volatile CellMask excluded = CellMask.EMPTY;

  /** The rays serve only to find the neutrinospheres. */
  public MomentScheme(NeutrinoMatter matter, RayGrid rays) {
    hydro = matter.hydro();
    depths = new RayDepths(hydro, matter.leakage(), rays);
    transport = new MomentTransport(hydro.geometry(), hydro.primitives().scaledVelocity(), species);
    couplings = () -> new MatterCoupling(matter, species, losses);
    overdrawn = () -> new OverdrawnCells(matter, species);
  }

  @Override
  public List<Field> fields() {
    return Stream.of(transport.fields(), losses, depths.fields()).flatMap(List::stream).toList();
  }

  @Override
  public boolean readsGhosts(Field field) {
    return transport.readsGhosts(field);
  }

  @Override
  public boolean stepsImplicitly(Field field) {
    return transport.stepsImplicitly(field);
  }

  @Override
  public void exchange(Block block, Stage stage, Gains gains) {
    // The exchange is implicit, so it is no rate.
  }

  @Override
  public void rightHandSide(Block block, Stage stage) {
    transport.rightHandSide(block, stage);
  }

  @Override
  public void derive(Block block, Box cells, Stage stage) {
    boolean endsStep = stage.index() == MomentTransport.LAST_STAGE;
    if (MomentTransport.completesStep(stage)) {
      stage.workspace(overdrawn).refill(block, cells, stage, excluded);
    }
    if (stage.cause() == Stage.Cause.UPDATE) {
      excluded.clear(block, cells, evolved);
      if (endsStep) {
        transport.relax(block, cells, stage, 0);
        stage.workspace(couplings).exchange(block, stage, excluded, transport);
        return;
      }
    } else if (stage.timeStep() == 0 || (endsStep && stage.cause() == Stage.Cause.PROLONGATION)) {
      Box needed = MomentTransport.withinReach(block, cells);
      if (!needed.isEmpty()) {
        stage.workspace(couplings).findOpacities(block, needed, CellMask.EMPTY, 0);
      }
    }
    transport.derive(block, cells, stage);
  }

  @Override
  public void prepareStep(Mesh mesh) {
    // All that is held through a step is in the fields.
  }

  @Override
  public NeutrinoTotals finishStep(Mesh mesh) {
    return transport.collect(mesh);
  }

  @Override
  public void exclude(CellMask cells) {
    excluded = cells;
  }

  @Override
  public NeutrinoEnergy luminosities(Mesh mesh) {
    return NeutrinoEnergy.ZERO;
  }

  @Override
  public NeutrinoEnergy stored(Mesh mesh) {
    return transport.stored(mesh);
  }

  @Override
  public EvolutionSystem addStressEnergy(EvolutionSystem ofFluid) {
    return new TotalStressEnergy((FieldFormulas) ofFluid, hydro.geometry(), species);
  }

  @Override
  public SpeciesValues neutrinospheres(Mesh mesh) {
    depths.solve(mesh);
    return depths.neutrinospheres(mesh);
  }

  @Override
  public SpeciesRows energyLosses(Mesh mesh, PointRows points) {
    double[][] values = new PointSampler(mesh, points).sample(losses);
    return new SpeciesRows(values[0], values[1], values[2]);
  }
}
