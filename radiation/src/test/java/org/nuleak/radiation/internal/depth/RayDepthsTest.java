package org.nuleak.radiation.internal.depth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.nuleak.core.Units;
import org.nuleak.eos.Eos;
import org.nuleak.eos.ThermalEos;
import org.nuleak.hydro.Geometry;
import org.nuleak.hydro.Hydro;
import org.nuleak.hydro.InitialState;
import org.nuleak.leakage.Leakage;
import org.nuleak.leakage.LeakageRows;
import org.nuleak.leakage.PointRows;
import org.nuleak.leakage.RayGrid;
import org.nuleak.leakage.Species;
import org.nuleak.leakage.SpeciesRows;
import org.nuleak.mesh.Layout;
import org.nuleak.mesh.Mesh;
import org.nuleak.mesh.Region;
import org.nuleak.mesh.Symmetry;
import org.nuleak.radiation.internal.leakage.LeakageScheme;

/** A static Gaussian cloud in flat space, against a quadrature of its opacity. */
class RayDepthsTest {
  private static final ThermalEos EOS = Eos.named("ls220");
  private static final Leakage LEAKAGE = Leakage.of(EOS);
  private static final double DENSITY = Units.densityFromCgs(1e12);
  private static final double WIDTH = 3;
  private static final double REACH = 7;
  private static final Species SPECIES = Species.ELECTRON_NEUTRINO;

  @ParameterizedTest
  @EnumSource(Symmetry.class)
  void theDepthOfACellIsTheIntegralOutward(Symmetry symmetry) {
    Geometry geometry = Geometry.given();
    Hydro hydro = Hydro.builder(Hydro.usualRecovery(EOS, DENSITY), geometry).build();
    RayGrid rays =
        RayDepths.raysFor(symmetry).outerRadius(REACH).radialSpacing(0.25).angularSteps(3).build();
    DepthSolver depths = new RayDepths(hydro, LEAKAGE, rays);
    Layout layout = Layout.builder(Region.cube(8), 0.5).symmetry(symmetry).threads(1).build();
    try (Mesh mesh =
        new Mesh(
            layout,
            List.of(geometry.flatSpace(), hydro, new LeakageScheme(hydro, LEAKAGE, depths)))) {
      mesh.initialise(
          block ->
              hydro.initialise(
                  block,
                  (x, y, z) ->
                      InitialState.atRest(
                          EOS.atTemperature(density(Math.sqrt(x * x + y * y + z * z)), 5, 0.2))));
      depths.solve(mesh);
      double innermost = 0.25 * Math.sqrt(symmetry.axes().size());
      assertThat(mesh.maximum(depths.depth(SPECIES)))
          .isCloseTo(depthAt(innermost), withinPercentage(2));

      PointRows point = new PointRows(new double[] {-1}, new double[] {2}, new double[] {-2});
      SpeciesRows there = SpeciesRows.ofLength(1);
      depths.interpolate(mesh, point, there);
      assertThat(there.of(SPECIES)[0]).isCloseTo(depthAt(3), withinPercentage(2));
    }
  }

  private static double density(double radius) {
    return DENSITY * (1e-5 + Math.exp(-radius * radius / (WIDTH * WIDTH)));
  }

  private static double depthAt(double radius) {
    int count = 1000;
    double step = (REACH - radius) / count;
    LeakageRows rows = new LeakageRows(count);
    Arrays.setAll(rows.density(), n -> density(radius + (n + 0.5) * step));
    Arrays.fill(rows.temperature(), 5);
    Arrays.fill(rows.electronFraction(), 0.2);
    LEAKAGE.evaluator().opacities(rows, 0, count);
    return step * Arrays.stream(rows.opacities().of(SPECIES)).sum();
  }
}
