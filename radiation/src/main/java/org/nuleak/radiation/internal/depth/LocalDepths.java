package org.nuleak.radiation.internal.depth;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.nuleak.hydro.Hydro;
import org.nuleak.leakage.Leakage;
import org.nuleak.leakage.LeakageEvaluator;
import org.nuleak.leakage.LeakageRows;
import org.nuleak.leakage.OpticalDepth;
import org.nuleak.leakage.PointRows;
import org.nuleak.leakage.RayGrid;
import org.nuleak.leakage.Species;
import org.nuleak.leakage.SpeciesRows;
import org.nuleak.leakage.SpeciesValues;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.Box;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.Mesh;
import org.nuleak.mesh.Stage;
import org.nuleak.radiation.internal.CellMask;
import org.nuleak.radiation.internal.MatterCells;
import org.nuleak.radiation.internal.PointSampler;

/** Optical depths along the most transparent way out, for matter of any shape. */
public final class LocalDepths implements DepthSolver {
  private static final Species[] SPECIES = Species.values();

  private final Map<Species, Field> opacities = new EnumMap<>(Species.class);
  private final Map<Species, EikonalDepth> solvers = new EnumMap<>(Species.class);
  private final Hydro hydro;
  private final Leakage leakage;
  private final RayGrid rays;
  private final Supplier<Workspace> workspaces = Workspace::new;
  private boolean isFollowing;

  /** The rays serve only to find the neutrinospheres. */
  public LocalDepths(Hydro hydro, Leakage leakage, RayGrid rays) {
    this.hydro = hydro;
    this.leakage = leakage;
    this.rays = rays;
    for (Species species : SPECIES) {
      Field opacity = Field.of("zeta_" + species.label(), Field.Role.DERIVED);
      opacities.put(species, opacity);
      solvers.put(species, new EikonalDepth("chi_" + species.label(), opacity, hydro.geometry()));
    }
  }

  @Override
  public Field depth(Species species) {
    return Objects.requireNonNull(solvers.get(species)).depth();
  }

  @Override
  public List<Field> fields() {
    return solvers.values().stream().flatMap(solver -> solver.fields().stream()).toList();
  }

  @Override
  public boolean readsGhosts(Field field) {
    return hydro.geometry().metric().components().contains(field) || fields().contains(field);
  }

  @Override
  public boolean stepsImplicitly(Field field) {
    return solvers.values().stream().anyMatch(solver -> solver.stepsImplicitly(field));
  }

  @Override
  public void rightHandSide(Block block, Stage stage) {
    solvers.values().forEach(solver -> solver.rightHandSide(block, stage));
  }

  @Override
  public void derive(Block block, Box cells, Stage stage) {
    boolean isBetweenSteps = stage.timeStep() == 0;
    if (isBetweenSteps || stage.index() == EikonalDepth.SWEEP_STAGE - 1) {
      stage.workspace(workspaces).findOpacities(block, cells);
    }
  }

  /** Solves once. From then on the depths follow the matter, through checkpoints too. */
  @Override
  public void solve(Mesh mesh) {
    if (!isFollowing && mesh.maximum(depth(Species.HEAVY_LEPTON)) == 0) {
      EikonalDepth.solve(mesh, List.copyOf(solvers.values()));
    }
    isFollowing = true;
  }

  @Override
  public void interpolate(Mesh mesh, PointRows points, SpeciesRows depths) {
    double[][] values =
        new PointSampler(mesh, points).sample(Stream.of(SPECIES).map(this::depth).toList());
    for (int n = 0; n < SPECIES.length; n++) {
      System.arraycopy(values[n], 0, depths.of(SPECIES[n]), 0, points.length());
    }
  }

  @Override
  public SpeciesValues neutrinospheres(Mesh mesh) {
    PointRows points = pointsOfRays();
    SpeciesRows sampled = SpeciesRows.ofLength(points.length());
    interpolate(mesh, points, sampled);
    double[] onRays = new double[SPECIES.length * points.length()];
    Arrays.setAll(
        onRays, n -> Math.max(0, sampled.of(SPECIES[n % SPECIES.length])[n / SPECIES.length]));
    return RayDepths.meanNeutrinospheres(
        mesh, hydro, leakage, OpticalDepth.fromArray(rays, onRays));
  }

  private PointRows pointsOfRays() {
    PointRows points = PointRows.ofLength(rays.rayCount() * rays.pointsPerRay());
    for (int ray = 0, at = 0; ray < rays.rayCount(); ray++) {
      double sine = StrictMath.sin(rays.polarAngle(ray));
      double x = sine * StrictMath.cos(rays.azimuth(ray));
      double y = sine * StrictMath.sin(rays.azimuth(ray));
      double z = StrictMath.cos(rays.polarAngle(ray));
      for (int point = 0; point < rays.pointsPerRay(); point++, at++) {
        points.x()[at] = rays.radius(point) * x;
        points.y()[at] = rays.radius(point) * y;
        points.z()[at] = rays.radius(point) * z;
      }
    }
    return points;
  }

  private final class Workspace {
    private final MatterCells row = new MatterCells(hydro.primitives(), leakage.cutoffDensity());
    private final LeakageRows rows = new LeakageRows(MatterCells.CAPACITY);
    private final LeakageEvaluator evaluator = leakage.evaluator();

    void findOpacities(Block block, Box cells) {
      opacities.values().forEach(field -> MatterCells.clear(block, cells, field));
      row.forEachRow(
          block,
          cells,
          CellMask.EMPTY,
          () -> {
            row.gatherState(block, rows.density(), rows.temperature(), rows.electronFraction());
            evaluator.opacities(rows, 0, row.count());
            opacities.forEach(
                (species, field) -> row.scatter(rows.opacities().of(species), block.values(field)));
          });
    }
  }
}
