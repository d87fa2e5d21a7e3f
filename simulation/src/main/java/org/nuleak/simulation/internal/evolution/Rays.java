package org.nuleak.simulation.internal.evolution;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nuleak.core.Units;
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
import org.nuleak.leakage.SpeciesValues;
import org.nuleak.mesh.Communicator;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.Mesh;
import org.nuleak.simulation.internal.model.Model;
import org.nuleak.simulation.internal.scenario.Keys;

/** Samples the mesh on the spherical grid of the optical depths. Each rank integrates its rays. */
final class Rays {
  private final RayGrid grid;
  private final Leakage leakage;
  private final LeakageEvaluator evaluator;
  private final List<Field> matterAndMetric;

  Rays(Model model, Leakage leakage, Hydro hydro) {
    this.grid =
        RayGrid.builder()
            .outerRadius(model.reach())
            .radialSpacing(Units.lengthFromKm(model.settings().get(Keys.RAY_SPACING)))
            .angularSteps(model.settings().get(Keys.RAYS))
            .symmetry(RaySymmetry.valueOf(model.settings().get(Keys.SYMMETRY).name()))
            .build();
    this.leakage = leakage;
    this.evaluator = leakage.evaluator();
    Stream<Field> matter =
        Stream.of(
            hydro.primitives().density(),
            hydro.primitives().temperature(),
            hydro.primitives().electronFraction());
    this.matterAndMetric =
        Stream.concat(matter, hydro.geometry().metric().components().stream()).toList();
  }

  OpticalDepth integrate(Mesh mesh) {
    Communicator ranks = mesh.layout().communicator();
    RayShare share = new RayShare(ranks.rank(), ranks.size());
    double[] own = OpticalDepth.integrateShare(grid, share, samples -> sample(mesh, samples));
    return OpticalDepth.merge(grid, ranks.gather(own));
  }

  /** Returns the mean coordinate radii of the neutrinospheres. */
  SpeciesValues neutrinospheres(Mesh mesh, OpticalDepth depth) {
    return Neutrinospheres.find(
            leakage,
            depth,
            (points, rows) -> {
              double[][] values = interpolate(mesh, matterAndMetric.subList(0, 3), points);
              System.arraycopy(values[0], 0, rows.density(), 0, points.length());
              System.arraycopy(values[1], 0, rows.temperature(), 0, points.length());
              System.arraycopy(values[2], 0, rows.electronFraction(), 0, points.length());
            })
        .meanRadii();
  }

  private void sample(Mesh mesh, RaySamples samples) {
    double[][] values = interpolate(mesh, matterAndMetric, samples.points());
    LeakageRows rows =
        new LeakageRows(0)
            .density(values[0])
            .temperature(values[1])
            .electronFraction(values[2])
            .opacities(samples.opacities());
    evaluator.opacities(rows, 0, samples.count());
    samples.setSpatialMetric(Arrays.copyOfRange(values, 3, values.length));
  }

  /** Linear interpolation makes no new extrema at the star's surface. */
  private static double[][] interpolate(Mesh mesh, List<Field> fields, PointRows points) {
    double[][] positions =
        IntStream.range(0, points.length())
            .mapToObj(n -> new double[] {points.x()[n], points.y()[n], points.z()[n]})
            .toArray(double[][]::new);
    return mesh.interpolate(fields, positions, 1);
  }
}
