package org.nuleak.radiation.internal.depth;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nuleak.hydro.Hydro;
import org.nuleak.leakage.Leakage;
import org.nuleak.leakage.LeakageEvaluator;
import org.nuleak.leakage.LeakageRows;
import org.nuleak.leakage.Neutrinospheres;
import org.nuleak.leakage.OpticalDepth;
import org.nuleak.leakage.PointRows;
import org.nuleak.leakage.RayGrid;
import org.nuleak.leakage.RaySamples;
import org.nuleak.leakage.RayShare;
import org.nuleak.leakage.RaySymmetry;
import org.nuleak.leakage.Species;
import org.nuleak.leakage.SpeciesRows;
import org.nuleak.leakage.SpeciesValues;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.Box;
import org.nuleak.mesh.Communicator;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.Mesh;
import org.nuleak.mesh.Symmetry;
import org.nuleak.radiation.internal.PointSampler;

/**
 * Optical depths along radial rays, Eq. (71) of Galeazzi et al. (2013). The matter is sampled on a
 * spherical grid, each rank integrates its share of the rays, and χ is interpolated back to the
 * cells. It suits one roughly round body.
 */
public final class RayDepths implements DepthSolver {
  private static final Species[] SPECIES = Species.values();

  private final Map<Species, Field> fields = new EnumMap<>(Species.class);
  private final Hydro hydro;
  private final Leakage leakage;
  private final LeakageEvaluator evaluator;
  private final RayGrid grid;
  private @Nullable OpticalDepth onRays;

  /** The rays must have no more symmetry than the mesh: see {@link #raysFor}. */
  public RayDepths(Hydro hydro, Leakage leakage, RayGrid grid) {
    this.hydro = hydro;
    this.leakage = leakage;
    this.evaluator = leakage.evaluator();
    this.grid = grid;
    for (Species species : SPECIES) {
      fields.put(species, Field.of("chi_" + species.label(), Field.Role.LOCAL));
    }
  }

  /** Starts a grid of the fewest rays about the origin that serve a mesh of this symmetry. */
  public static RayGrid.Builder raysFor(Symmetry symmetry) {
    return RayGrid.builder().symmetry(raySymmetry(symmetry));
  }

  private static RaySymmetry raySymmetry(Symmetry symmetry) {
    if (symmetry.axes().size() == 1) {
      return RaySymmetry.SPHERICAL;
    }
    if (symmetry.axes().size() == 2) {
      return RaySymmetry.AXISYMMETRIC;
    }
    if (IntStream.range(0, 3).allMatch(symmetry::reflects)) {
      return RaySymmetry.OCTANT;
    }
    return symmetry.reflects(2) ? RaySymmetry.BITANT : RaySymmetry.NONE;
  }

  @Override
  public Field depth(Species species) {
    return Objects.requireNonNull(fields.get(species));
  }

  @Override
  public void solve(Mesh mesh) {
    Communicator ranks = mesh.layout().communicator();
    RayShare share = new RayShare(ranks.rank(), ranks.size());
    double[] own = OpticalDepth.integrateShare(grid, share, samples -> sample(mesh, samples));
    OpticalDepth merged = OpticalDepth.merge(grid, ranks.gather(own));
    mesh.forEachBlock(block -> spread(merged, block));
    onRays = merged;
  }

  @Override
  public void interpolate(Mesh mesh, PointRows points, SpeciesRows depths) {
    solved().interpolate(points, depths, 0, points.length());
  }

  @Override
  public SpeciesValues neutrinospheres(Mesh mesh) {
    return meanNeutrinospheres(mesh, hydro, leakage, solved());
  }

  static SpeciesValues meanNeutrinospheres(
      Mesh mesh, Hydro hydro, Leakage leakage, OpticalDepth depth) {
    return Neutrinospheres.find(
            leakage,
            depth,
            (points, rows) ->
                new PointSampler(mesh, points).sampleMatter(hydro.primitives(), rows, List.of()))
        .meanRadii();
  }

  private OpticalDepth solved() {
    return Objects.requireNonNull(onRays, "the depths have not been solved for");
  }

  private void sample(Mesh mesh, RaySamples samples) {
    int length = samples.points().length();
    LeakageRows rows =
        new LeakageRows(0)
            .density(new double[length])
            .temperature(new double[length])
            .electronFraction(new double[length])
            .opacities(samples.opacities());
    samples.setSpatialMetric(
        new PointSampler(mesh, samples.points())
            .sampleMatter(hydro.primitives(), rows, hydro.geometry().metric().components()));
    evaluator.opacities(rows, 0, samples.count());
  }

  /**
   * Interpolates the depths to each line of cells as far as it holds matter. Beyond that they are
   * zero, and matter that arrives within the step shields itself.
   */
  private void spread(OpticalDepth depth, Block block) {
    Box box = block.interior();
    int length = box.size(0);
    double[] density = block.values(hydro.primitives().density());
    double cutoffDensity = leakage.cutoffDensity();
    PointRows points = PointRows.ofLength(length);
    SpeciesRows line = SpeciesRows.ofLength(length);
    Arrays.setAll(points.x(), i -> block.coordinate(0, i));
    fields.values().forEach(field -> Arrays.fill(block.values(field), 0));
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
              for (Species species : SPECIES) {
                System.arraycopy(line.of(species), 0, block.values(depth(species)), start, count);
              }
            });
  }
}
