package org.nuleak.spacetime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nuleak.mesh.Boundary;
import org.nuleak.mesh.Layout;
import org.nuleak.mesh.Mesh;
import org.nuleak.mesh.Region;
import org.nuleak.mesh.Symmetry;

/** Ψ₄, the strain and the fluxes, against exact waves and black holes. */
class WaveExtractionTest {
  private static final Vector3 Z = new Vector3(0, 0, 1);

  private static EvolvedSpacetime formulation(String name, Bssn.Builder builder) {
    return name.equals("bssn") ? builder.build() : builder.buildZ4c(0.02, 0);
  }

  private static Multipoles measure(Layout.Builder layout, InitialData data, double radius) {
    Bssn bssn = Bssn.builder().build();
    WaveExtraction waves = bssn.waveExtraction();
    try (Mesh mesh = new Mesh(layout.build(), List.of(bssn, waves))) {
      mesh.initialise(block -> bssn.initialise(block, data));
      assertThatThrownBy(() -> waves.psi4(mesh, 4, 1e3))
          .hasMessageContaining("to stay in the domain");
      return waves.psi4(mesh, 4, radius).get(0);
    }
  }

  /** Turned to the axis (θ, φ), the mode m = 0 becomes the modes √(4π/5) conj Y₂ₘ(θ, φ). */
  @ParameterizedTest
  @CsvSource({
    "AXISYMMETRIC, 0, 0",
    "OCTANT, 90, 0",
    "HALF_TURN, 90, 30",
    "BITANT, 90, 30",
    "NONE, 50, 110"
  })
  void aWaveAboutAnyAxisHasTheModesOfItsRotation(
      Symmetry symmetry, double thetaDegrees, double phiDegrees) {
    double sin = Math.sin(Math.toRadians(thetaDegrees));
    double cos = Math.cos(Math.toRadians(thetaDegrees));
    double phi = Math.toRadians(phiDegrees);
    InitialData wave =
        new TeukolskyWave(new Vector3(sin * Math.cos(phi), sin * Math.sin(phi), cos)).at(1.5);
    Multipoles modes =
        measure(Layout.builder(Region.cube(2.1), 0.15).symmetry(symmetry), wave, 1.3);
    double exact = TeukolskyWave.psi4(1.5, 1.3);
    double[] shares = {
      1.5 * cos * cos - 0.5, -Math.sqrt(1.5) * sin * cos, Math.sqrt(0.375) * sin * sin
    };
    for (Multipoles.Mode mode : Multipoles.modes(4)) {
      int m = mode.m();
      double size = mode.l() > 2 ? 0 : shares[Math.abs(m)] * (m == -1 ? -1 : 1);
      assertThat(
              new double[] {modes.real(mode.l(), m) / exact, modes.imaginary(mode.l(), m) / exact})
          .as("%s", mode)
          .containsExactly(
              new double[] {size * Math.cos(m * phi), -size * Math.sin(m * phi)}, within(0.01));
    }
  }

  /**
   * On the curved slice t = f(x) of flat spacetime each term of Ψ₄ is large, and only their sum is
   * 0.
   */
  @Test
  void flatSpacetimeHasNoWavesOnAnySlice() {
    InitialData slice =
        x -> {
          Vector3 scales = new Vector3(0.2, 0.2, 0.7);
          Vector3 q = Vector3.of(i -> scales.component(i) * x.component(i));
          double f = Math.exp(-q.dot(x));
          Vector3 slope = q.times(-2 * f);
          return new AdmVariables(
              1,
              Vector3.ZERO,
              SymmetricTensor.of(
                  (i, j) -> (i == j ? 1 : 0) - slope.component(i) * slope.component(j)),
              SymmetricTensor.of(
                      (i, j) ->
                          f
                              * (4 * q.component(i) * q.component(j)
                                  - (i == j ? 2 * scales.component(i) : 0)))
                  .times(1 / Math.sqrt(1 - slope.dot(slope))));
        };
    double[] largest =
        DoubleStream.of(0.05, 0.025)
            .mapToObj(
                spacing ->
                    measure(
                        Layout.builder(Region.cube(1.5), spacing).symmetry(Symmetry.AXISYMMETRIC),
                        slice,
                        1))
            .mapToDouble(modes -> Arrays.stream(modes.parts()).map(Math::abs).max().orElseThrow())
            .toArray();
    assertThat(largest[1]).isLessThan(1e-4);
    assertThat(Grids.order(largest[0], largest[1])).isGreaterThan(3.7);
  }

  private static List<Multipoles> record(
      Mesh mesh, WaveExtraction waves, double radius, double end) {
    List<Multipoles> samples = new ArrayList<>(waves.psi4(mesh, 4, radius));
    while (mesh.time() < end - 1e-9) {
      mesh.step();
      samples.addAll(waves.psi4(mesh, 4, radius));
    }
    return samples;
  }

  private static List<Multipoles> teukolsky(
      String name, double spacing, double radius, double end) {
    EvolvedSpacetime spacetime = formulation(name, Bssn.builder());
    WaveExtraction waves = spacetime.waveExtraction();
    Layout layout =
        Layout.builder(Region.cube(radius + 4), spacing)
            .symmetry(Symmetry.AXISYMMETRIC)
            .boundary(Boundary.RADIATIVE)
            .courantFactor(0.4)
            .build();
    try (Mesh mesh = new Mesh(layout, List.of(spacetime, waves))) {
      mesh.initialise(block -> spacetime.initialise(block, new TeukolskyWave(Z).at(0)));
      return record(mesh, waves, radius, end);
    }
  }

  private static double largestError(String name, double spacing) {
    List<Multipoles> samples = teukolsky(name, spacing, 2, 3.2);
    return IntStream.range(0, samples.size())
        .mapToDouble(
            n -> Math.abs(samples.get(n).real(2, 0) - TeukolskyWave.psi4(0.4 * spacing * n, 2)))
        .max()
        .orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(strings = {"bssn", "z4c"})
  void anEvolvedWaveGivesPsi4AtFourthOrder(String name) {
    double order = Grids.order(largestError(name, 0.2), largestError(name, 0.1));
    Grids.report("Teukolsky wave, %s: order of psi4 %.2f", name, order);
    assertThat(order).isGreaterThan(3.7);
  }

  @ParameterizedTest
  @ValueSource(strings = {"bssn", "z4c"})
  @Tag("validation")
  void anEvolvedWaveCarriesItsEnergy(String name) {
    double spacing = 1.0 / 16;
    Waveform waveform = new Waveform(teukolsky(name, spacing, 8, 12.5), 8, 0.4 * spacing, 0.5);
    Grids.report(
        "Teukolsky wave, %s: energy over the exact one %.4f",
        name, waveform.energy() / TeukolskyWave.energy());
    assertThat(waveform.energy()).isCloseTo(TeukolskyWave.energy(), withinPercentage(1));
  }

  /** For rh₂₂ = A(t) e^(−iωt) with a slow A, E = ω² ∫ A² dt/16π and J = 2E/ω. */
  @Test
  void aCircularWaveHasItsStrainAndCarriesTwoUnitsOfSpin() {
    double omega = 3;
    double width = 20;
    Function<Double, Complex> strain = t -> new Complex(-t * t / (width * width), -omega * t).exp();
    List<Multipoles> psi4 = new ArrayList<>();
    for (int n = -1000; n <= 1000; n++) {
      Complex rate = new Complex(-2 * 0.1 * n / (width * width), -omega);
      Complex second =
          strain
              .apply(0.1 * n)
              .multiply(rate.multiply(rate).subtract(2 / (width * width)))
              .divide(50);
      psi4.add(Multipoles.of(2, 0, 0, 0, 0, 0, 0, 0, 0, second.getReal(), second.getImaginary()));
    }
    Waveform waveform = new Waveform(psi4, 50, 0.1, 2);
    double energy = omega * omega * width * Math.sqrt(Math.PI / 2) / (16 * Math.PI);
    assertThat(waveform.energy()).isCloseTo(energy, withinPercentage(0.05));
    assertThat(waveform.angularMomentum()).isCloseTo(2 * energy / omega, withinPercentage(1e-4));
    assertThat(waveform.strain().get(1070).imaginary(2, 2))
        .isCloseTo(strain.apply(7.0).getImaginary(), within(1e-8));
  }

  /**
   * Brill and Lindquist's holes, of total mass 1. Leaver's (1985) mode is Mω = 0.3737 − 0.0890i.
   * Z4c keeps a puncture's mass less well.
   */
  @ParameterizedTest
  @CsvSource({"bssn, 3e-5", "z4c, 3e-4"})
  @Tag("validation")
  void twoHolesThatFallHeadOnRingDownAndLoseWhatTheyRadiate(String name, double errorOfMass) {
    EvolvedSpacetime spacetime =
        formulation(name, Bssn.builder().shift(ShiftCondition.gammaDriver(2)));
    WaveExtraction waves = spacetime.waveExtraction();
    // A wide, fine wave zone: coarser levels reflect the punctures' sharp pulse of gauge.
    Layout layout =
        Layout.builder(Region.cube(128), 2)
            .symmetry(Symmetry.AXISYMMETRIC)
            .boundary(Boundary.RADIATIVE)
            .courantFactor(0.4)
            .refine(1, Region.cube(96))
            .refine(2, Region.cube(64))
            .refine(3, Region.cube(32))
            .refine(4, Region.cube(7))
            .refine(5, Region.cube(3))
            .refine(6, Region.cube(2).withRange(0, -1.25, 1.25))
            .build();
    double radius = 28;
    double arealRadius = radius * Math.pow(1 + 0.5 / radius, 2);
    try (Mesh mesh = new Mesh(layout, List.of(spacetime, waves))) {
      mesh.initialise(block -> spacetime.initialise(block, BlackHoles.headOn(0.5, 0.5, 2.303)));
      List<Multipoles> samples = record(mesh, waves, radius, 96);
      double interval = layout.timeStep(0);
      double[] signal = samples.stream().mapToDouble(sample -> sample.real(2, 0)).toArray();
      // The peak passes at t = 47, and the overtones need some 20 M to fade.
      Complex mode = Ringdown.frequency(signal, interval, 68, 96);
      double mass = new HorizonFinder(spacetime).find(mesh).orElseThrow().mass();
      double energy = new Waveform(samples, arealRadius - 2, interval, 0.1).energy();
      Grids.report(
          "head-on, %s: M omega = %.4f %.4fi, mass lost %.3e, radiated %.3e",
          name, mass * mode.getReal(), mass * mode.getImaginary(), 1 - mass, energy);
      assertThat(mass * mode.getReal()).isCloseTo(0.3737, withinPercentage(2));
      assertThat(mass * mode.getImaginary()).isCloseTo(-0.0890, withinPercentage(10));
      assertThat(mass + energy).isCloseTo(1, within(errorOfMass));
    }
  }
}
