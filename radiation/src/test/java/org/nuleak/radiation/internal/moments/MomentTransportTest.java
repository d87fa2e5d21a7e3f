package org.nuleak.radiation.internal.moments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nuleak.hydro.Geometry;
import org.nuleak.mesh.Boundary;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.Layout;
import org.nuleak.mesh.Mesh;
import org.nuleak.mesh.Region;
import org.nuleak.mesh.Side;
import org.nuleak.mesh.Symmetry;

/** Transport against exact solutions. The planar ones run on a rod of cells in three dimensions. */
class MomentTransportTest {
  private final GivenMedium medium = new GivenMedium();

  /** A rod along an axis, which the medium's direction follows. */
  private Layout.Builder rod(int axis, double from, double to, double spacing) {
    medium.direction = new double[3];
    medium.direction[axis] = 1;
    return Layout.builder(Region.cube(spacing / 2).withRange(axis, from, to), spacing)
        .boundary(Boundary.PERIODIC)
        .boundary(axis, Boundary.OUTFLOW)
        .blockSize(256);
  }

  @ParameterizedTest
  @CsvSource({"0, 0, 0.025, 0.10", "1, 0.5, 0.025, 0.10", "0, 0.5, 0.0125, 0.035"})
  void aBeamMovesAtTheSpeedOfLightThroughAnyFluid(
      int axis, double speed, double spacing, double bound) {
    medium.speed = speed;
    try (Mesh mesh =
        medium.start(rod(axis, -1.5, 4.5, spacing), p -> Math.exp(-9 * p[axis] * p[axis]), 1)) {
      mesh.advanceTo(3);
      assertThat(medium.error(mesh, p -> Math.exp(-9 * Math.pow(p[axis] - 3, 2))))
          .isLessThan(bound);
    }
  }

  @Test
  @Tag("validation")
  void aDiscCastsAShadow() {
    medium.absorption = p -> Math.hypot(p[0], p[1]) < 1 ? 1 : 0;
    medium.lamp = p -> p[0] < -1.3;
    Region slab = Region.cube(0.025).withRange(0, -1.5, 2).withRange(1, 0, 1.6);
    Layout.Builder layout =
        Layout.builder(slab, 0.05).boundary(2, Boundary.PERIODIC).boundary(1, Boundary.REFLECTING);
    try (Mesh mesh = medium.start(layout, p -> 0, 1)) {
      mesh.advanceTo(4.5);
      System.out.printf(
          "Transport: shadow over the exact one %.3f%n",
          GivenMedium.at(mesh, medium.fields.energy, 1.5, 0, 0) / Math.exp(-2));
      assertThat(GivenMedium.at(mesh, medium.fields.energy, 1.5, 0, 0))
          .isCloseTo(Math.exp(-2), withinPercentage(5));
      assertThat(GivenMedium.at(mesh, medium.fields.energy, 1.5, 1.4, 0))
          .isCloseTo(1, withinPercentage(1));
    }
  }

  /** E of a uniform sphere of radius 1 with J_eq = 1. */
  private static double sphereEnergy(double kappa, double r) {
    double sum = 0;
    for (int n = 0; n < 2000; n++) {
      double mu = (n + 0.5) / 1000 - 1;
      double squared = 1 - r * r * (1 - mu * mu);
      double path =
          r < 1 ? r * mu + Math.sqrt(squared) : mu > 0 && squared > 0 ? 2 * Math.sqrt(squared) : 0;
      sum += (1 - Math.exp(-kappa * path)) / 2000;
    }
    return sum;
  }

  private void checkSphere(Symmetry symmetry, double kappa, double spacing, double end) {
    medium.absorption = p -> GivenMedium.radius(p) < 1 ? kappa : 0;
    medium.equilibrium = 1;
    Layout.Builder layout =
        Layout.builder(Region.cube(4), 4 * spacing)
            .symmetry(symmetry)
            .refine(2, Region.cube(1.2))
            .courantFactor(0.4);
    try (Mesh mesh = medium.start(layout, p -> 0, 0)) {
      mesh.advanceTo(end);
      medium.transport.collect(mesh);
      mesh.advanceTo(end + 0.5);
      double luminosity = medium.transport.collect(mesh).energy().source().nue() / 0.5;
      double exact =
          Math.PI
              * (1
                  - 1 / (2 * kappa * kappa)
                  + (1 / kappa + 1 / (2 * kappa * kappa)) * Math.exp(-2 * kappa));
      System.out.printf(
          "Transport: sphere %s, kappa %s: luminosity %+.1f%%%n",
          symmetry, kappa, 100 * (luminosity / exact - 1));
      assertThat(luminosity).isCloseTo(exact, withinPercentage(5));
      double sum = 0;
      double error = 0;
      for (double r = 0.025; r < 3; r += 0.05) {
        sum += sphereEnergy(kappa, r);
        error +=
            Math.abs(
                GivenMedium.at(mesh, medium.fields.energy, 0.48 * r, 0.6 * r, 0.64 * r)
                    - sphereEnergy(kappa, r));
      }
      System.out.printf("Transport: its L1 error %.1f%%%n", 100 * error / sum);
      assertThat(error / sum).isLessThan(0.07);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 10, 100})
  void aUniformSphereShines(double kappa) {
    checkSphere(Symmetry.SPHERICAL, kappa, 0.025, 10);
  }

  @ParameterizedTest
  @Tag("validation")
  @CsvSource({
    "AXISYMMETRIC, 1, 0.05",
    "AXISYMMETRIC, 10, 0.05",
    "OCTANT, 1, 0.05",
    "OCTANT, 10, 0.04"
  })
  void aUniformSphereShinesOnCartesianGrids(Symmetry symmetry, double kappa, double spacing) {
    checkSphere(symmetry, kappa, spacing, 8.5);
  }

  private static double erf(double x) {
    double end = Math.max(-6, Math.min(6, x));
    return IntStream.range(0, 400)
            .mapToDouble(n -> Math.exp(-Math.pow(end * (n + 0.5) / 400, 2)))
            .sum()
        * end
        / 200
        / Math.sqrt(Math.PI);
  }

  private void checkStaticDiffusion(Layout.Builder layout, double bound) {
    medium.scattering = 1000;
    double length = Math.sqrt(4 * 10 / (3 * medium.scattering));
    try (Mesh mesh = medium.start(layout, p -> Math.abs(p[0]) < 0.5 ? 1 : 0, 0)) {
      double total = mesh.integrate(medium.fields.energy);
      mesh.advanceTo(10);
      assertThat(
              medium.error(
                  mesh, p -> (erf((p[0] + 0.5) / length) - erf((p[0] - 0.5) / length)) / 2))
          .isLessThan(bound);
      assertThat(mesh.integrate(medium.fields.energy)).isCloseTo(total, withinPercentage(1e-3));
    }
  }

  @Test
  void staticDiffusion() {
    checkStaticDiffusion(rod(0, 0, 1, 0.02).boundary(0, Side.LOWER, Boundary.REFLECTING), 0.025);
  }

  @Test
  @Tag("validation")
  void staticDiffusionOnAFinerGrid() {
    checkStaticDiffusion(rod(0, 0, 1, 0.01).boundary(0, Side.LOWER, Boundary.REFLECTING), 0.015);
  }

  /** The finer level ends in the middle of the front. */
  @Test
  @Tag("validation")
  void staticDiffusionAcrossARefinementBoundary() {
    checkStaticDiffusion(
        rod(0, 0, 1, 0.02)
            .boundary(0, Side.LOWER, Boundary.REFLECTING)
            .refine(1, Region.cube(0.54)),
        0.025);
  }

  private void checkMovingDiffusion(Layout.Builder layout, double bound) {
    medium.scattering = 1000;
    medium.speed = 0.5;
    double ww = 4.0 / 3;
    double q = 1 + 12 * 4 / (medium.scattering * Math.pow(ww, 1.5));
    try (Mesh mesh = medium.start(layout, p -> Math.exp(-9 * p[0] * p[0]), 2 * ww / (4 * ww - 1))) {
      mesh.advanceTo(4);
      assertThat(medium.error(mesh, p -> Math.exp(-9 * Math.pow(p[0] - 2, 2) / q) / Math.sqrt(q)))
          .isLessThan(bound);
      for (Field field : List.of(medium.fields.energy, medium.fields.number)) {
        double moment =
            mesh.integrate(
                block ->
                    (i, j, k) ->
                        block.coordinate(0, i) * block.values(field)[block.index(i, j, k)]);
        assertThat(moment / mesh.integrate(field)).isCloseTo(2, within(1e-3));
      }
    }
  }

  @Test
  void movingDiffusion() {
    checkMovingDiffusion(rod(0, -1.5, 3.5, 0.02), 0.02);
  }

  @Test
  @Tag("validation")
  void movingDiffusionOnAFinerGrid() {
    checkMovingDiffusion(rod(0, -1.5, 3.5, 0.01), 0.005);
  }

  /** The pulse enters a finer level and leaves it again. */
  @Test
  @Tag("validation")
  void movingDiffusionAcrossRefinementBoundaries() {
    checkMovingDiffusion(
        rod(0, -1.5, 3.5, 0.02).refine(1, Region.cube(1).withRange(0, 0.7, 1.3)), 0.02);
  }

  /**
   * Returns the error of a round pulse that moves askew to the grid. Time dilation slows its
   * diffusion by W across the motion and, with the contraction, by W³ along it.
   */
  private double errorOfRoundPulse(Layout.Builder layout, double speed, double end) {
    medium.scattering = 200;
    medium.speed = speed;
    medium.direction = new double[] {0.8, 0.6, 0};
    double ww = 1 / (1 - speed * speed);
    double across = 1 + 12 * end / (medium.scattering * Math.sqrt(ww));
    double along = 1 + (across - 1) / ww;
    try (Mesh mesh =
        medium.start(
            layout,
            p -> Math.exp(-9 * Math.pow(GivenMedium.radius(p), 2)),
            4 * ww * speed / (4 * ww - 1))) {
      mesh.advanceTo(end);
      return medium.error(
          mesh,
          p -> {
            double ahead = 0.8 * p[0] + 0.6 * p[1] - speed * end;
            double aside = Math.hypot(0.6 * p[0] - 0.8 * p[1], p[2]);
            return Math.exp(-9 * (ahead * ahead / along + aside * aside / across))
                / (across * Math.sqrt(along));
          });
    }
  }

  /** The pulse is six coarse cells wide, and its steepest flank lies on a finer cube's faces. */
  @ParameterizedTest
  @Tag("validation")
  @CsvSource({"OCTANT, 0, 3", "BITANT, 0.5, 1"})
  void aRefinementBoundaryDoesNotSpoilDiffusionInThreeDimensions(
      Symmetry symmetry, double speed, double end) {
    double far = 0.96 + 0.8 * speed * end;
    Region domain = Region.cube(0.96).withRange(0, -0.96, far).withRange(1, -0.96, far);
    Layout.Builder layout = Layout.builder(domain, 0.04).symmetry(symmetry);
    double uniform = errorOfRoundPulse(layout, speed, end);
    assertThat(errorOfRoundPulse(layout.refine(1, Region.cube(0.24)), speed, end))
        .isLessThan(uniform)
        .isLessThan(0.05);
  }

  /** An opaque emitter of radius 4M, with Schwarzschild's metric outside it. */
  @Test
  void redshiftKeepsTheLuminosityAndMeanEnergyAtInfinity() {
    medium.absorption = p -> Math.abs(p[0]) < 4 ? 20 : 0;
    medium.equilibrium = 1;
    Geometry geometry = medium.geometry;
    DoubleUnaryOperator lapseSquared = r -> 1 - 2 / Math.max(3, r);
    medium.metric =
        block -> {
          geometry.flatSpace().prepare(block);
          block
              .allCells()
              .forEach(
                  (i, j, k) -> {
                    double squared = lapseSquared.applyAsDouble(Math.abs(block.coordinate(0, i)));
                    block.values(geometry.lapse())[block.index(i, j, k)] = Math.sqrt(squared);
                    block.values(geometry.metric().component(0, 0))[block.index(i, j, k)] =
                        1 / squared;
                  });
        };
    try (Mesh mesh =
        medium.start(
            Layout.builder(Region.cube(40), 0.1).symmetry(Symmetry.SPHERICAL).courantFactor(0.5),
            p -> 0,
            0)) {
      mesh.advanceTo(120);
      DoubleSummaryStatistics luminosities = new DoubleSummaryStatistics();
      DoubleSummaryStatistics energies = new DoubleSummaryStatistics();
      for (double r = 6.05; r < 35; r += 1) {
        double squared = lapseSquared.applyAsDouble(r);
        // The field is √g_rr times the covariant flux, so g_rr times the one that is measured.
        luminosities.accept(
            squared
                * squared
                * r
                * r
                * GivenMedium.at(mesh, medium.fields.flux.component(0), r, 0, 0));
        energies.accept(
            Math.sqrt(squared)
                * GivenMedium.at(mesh, medium.fields.energy, r, 0, 0)
                / GivenMedium.at(mesh, medium.fields.number, r, 0, 0));
      }
      System.out.printf(
          "Transport: with redshift, spread of the luminosity %.2f%% and the mean energy %.2f%%%n",
          100 * (luminosities.getMax() / luminosities.getMin() - 1),
          100 * (energies.getMax() / energies.getMin() - 1));
      assertThat(luminosities.getMax() / luminosities.getMin()).isBetween(1.0, 1.003);
      assertThat(energies.getMax() / energies.getMin()).isBetween(1.0, 1.003);
    }
  }
}
