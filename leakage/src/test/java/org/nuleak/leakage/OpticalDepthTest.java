package org.nuleak.leakage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.nuleak.core.ComputationException;
import org.nuleak.core.InputException;

class OpticalDepthTest {
  private static final OpacitySampler ELLIPSOID =
      Profiles.inSpace((x, y, z) -> Math.exp(-Math.sqrt(x * x + 2 * y * y + 3 * z * z)));
  private static final OpticalDepth FULL = ellipsoid(RaySymmetry.NONE);
  private static final OpticalDepth BITANT = ellipsoid(RaySymmetry.BITANT);
  private static final OpticalDepth OCTANT = ellipsoid(RaySymmetry.OCTANT);

  private static OpticalDepth ellipsoid(RaySymmetry symmetry) {
    return OpticalDepth.integrate(grid(0.5).angularSteps(5).symmetry(symmetry).build(), ELLIPSOID);
  }

  private static RayGrid.Builder grid(double spacing) {
    return RayGrid.builder().outerRadius(12).radialSpacing(spacing);
  }

  private static RayGrid oneRay(double spacing) {
    return grid(spacing).symmetry(RaySymmetry.SPHERICAL).build();
  }

  @Test
  void exponentialAtmosphereIsExactAtAnySteepness() {
    for (double scaleHeight : new double[] {2, 0.5, 0.05}) {
      RayGrid grid = oneRay(0.5);
      OpticalDepth depth =
          OpticalDepth.integrate(grid, Profiles.of(r -> Math.exp(-r / scaleHeight)));
      double outermost = Math.exp(-grid.radius(grid.pointsPerRay() - 1) / scaleHeight);
      for (int point = 1; point < grid.pointsPerRay() - 1; point++) {
        double exact = scaleHeight * (Math.exp(-grid.radius(point) / scaleHeight) - outermost);
        assertThat(depth.onRay(0, point).nue()).isCloseTo(exact, withinPercentage(1e-10));
      }
    }
  }

  @Test
  void depthAtASurfaceDoesNotDependOnHowEmptyTheOutsideIs() {
    for (int index = 0; index <= 3; index++) {
      double n = index;
      for (double outside : new double[] {0, 1e-30, 1e-10}) {
        OpticalDepth depth =
            OpticalDepth.integrate(
                oneRay(0.5), Profiles.of(r -> r < 8 ? Math.pow(8 - r, n) : outside));
        assertThat(depth.at(7.75, 0, 0).nue())
            .isCloseTo(Math.pow(0.25, n + 1) / (n + 1), withinPercentage(8));
        assertThat(depth.at(0, 0, 8.25).nue()).isLessThan(1e-9);
      }
    }
  }

  /** A lopsided cloud: along a ray, ζ = a / (1 + r)³ with a depending on the direction. */
  @Test
  void convergesAtSecondOrderOffCentre() {
    double coarse = cloudError(4);
    double fine = cloudError(8);
    System.out.printf("Optical depth: mean error %.2e, order %.2f%n", fine, order(coarse, fine));
    assertThat(order(coarse, fine)).isBetween(1.8, 2.3);
    assertThat(fine).isLessThan(0.01);
  }

  private static double order(double coarse, double fine) {
    return Math.log(coarse / fine) / Math.log(2);
  }

  private static double cloudError(int steps) {
    Profiles.Field strength =
        (x, y, z) -> 2 + (0.5 * (x - 1) - 0.7 * (y - 2) + (z - 3)) / distance(x, y, z);
    RayGrid grid = grid(2.0 / steps).angularSteps(steps).centre(1, 2, 3).build();
    OpticalDepth depth =
        OpticalDepth.integrate(
            grid,
            Profiles.inSpace(
                (x, y, z) -> strength.at(x, y, z) / Math.pow(1 + distance(x, y, z), 3)));
    double end = 1 + grid.radius(grid.pointsPerRay() - 1);
    SplittableRandom random = new SplittableRandom(1);
    double sum = 0;
    for (int i = 0; i < 1000; i++) {
      double x = 1 + random.nextDouble(-4, 4);
      double y = 2 + random.nextDouble(-4, 4);
      double z = 3 + random.nextDouble(-4, 4);
      double integral = (Math.pow(1 + distance(x, y, z), -2) - Math.pow(end, -2)) / 2;
      sum += Math.abs(depth.at(x, y, z).anue() / (strength.at(x, y, z) * integral) - 1);
    }
    return sum / 1000;
  }

  private static double distance(double x, double y, double z) {
    return Math.hypot(x - 1, Math.hypot(y - 2, z - 3));
  }

  @Property(tries = 500, seed = "3")
  void mirrorsGiveTheSameDepthsAsTheWholeSphere(
      @ForAll @DoubleRange(min = -9, max = 9) double x,
      @ForAll @DoubleRange(min = -9, max = 9) double y,
      @ForAll @DoubleRange(min = -9, max = 9) double z) {
    double full = FULL.at(x, y, z).nux();
    assertThat(BITANT.at(x, y, z).nux()).isCloseTo(full, within(1e-12 * full));
    assertThat(OCTANT.at(x, y, z).nux()).isCloseTo(full, within(1e-12 * full));
  }

  @Test
  void pathLengthIsProper() {
    RayGrid grid = grid(0.5).angularSteps(2).build();
    double[] metric = {2, 0.3, -0.2, 3, 0.1, 4};
    OpticalDepth depth =
        OpticalDepth.integrate(
            grid,
            samples -> {
              Profiles.of(r -> 1).sample(samples);
              double[][] rows = new double[6][samples.count()];
              IntStream.range(0, 6).forEach(c -> Arrays.fill(rows[c], metric[c]));
              samples.setSpatialMetric(rows);
            });
    for (int ray = 0; ray < grid.rayCount(); ray++) {
      double x = Math.sin(grid.polarAngle(ray)) * Math.cos(grid.azimuth(ray));
      double y = Math.sin(grid.polarAngle(ray)) * Math.sin(grid.azimuth(ray));
      double z = Math.cos(grid.polarAngle(ray));
      double radial = 2 * x * x + 3 * y * y + 4 * z * z + 0.6 * x * y - 0.4 * x * z + 0.2 * y * z;
      assertThat(depth.onRay(ray, 0).nue()).isCloseTo(12 * Math.sqrt(radial), within(1e-12));
    }
  }

  @Test
  void sharesOfAnyNumberOfRanksMergeBitForBit() {
    RayGrid grid = OCTANT.grid();
    for (int ranks : new int[] {1, 2, 5, 50}) {
      List<double[]> shares =
          IntStream.range(0, ranks)
              .mapToObj(rank -> new RayShare(rank, ranks))
              .map(share -> OpticalDepth.integrateShare(grid, share, ELLIPSOID))
              .toList();
      assertThat(OpticalDepth.merge(grid, shares).toArray()).isEqualTo(OCTANT.toArray());
    }
    assertThat(OpticalDepth.fromArray(grid, OCTANT.toArray()).at(1, 2, 3))
        .isEqualTo(OCTANT.at(1, 2, 3));
  }

  @Test
  void refusesWhatCannotBeIntegrated() {
    assertThatThrownBy(() -> OpticalDepth.integrate(oneRay(1), Profiles.of(r -> Double.NaN)))
        .isInstanceOf(ComputationException.class)
        .hasMessageContaining("opacity of nue is NaN");
    assertThatThrownBy(() -> OpticalDepth.fromArray(oneRay(1), new double[5]))
        .isInstanceOf(InputException.class);
    assertThatThrownBy(() -> RayGrid.builder().radialSpacing(1).build())
        .hasMessageContaining("outer radius");
    assertThatThrownBy(() -> grid(1e-12).build()).hasMessageContaining("points");
    assertThatThrownBy(() -> new RayShare(2, 2)).hasMessageContaining("0 to 1");
  }
}
