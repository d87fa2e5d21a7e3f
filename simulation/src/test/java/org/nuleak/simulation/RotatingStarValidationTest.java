package org.nuleak.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nuleak.core.Units;
import org.nuleak.eos.BetaEquilibrium;
import org.nuleak.eos.Eos;
import org.nuleak.simulation.internal.observer.BaryonObserver;
import org.nuleak.simulation.internal.observer.FluidObserver;
import org.nuleak.simulation.internal.observer.HorizonObserver;
import org.nuleak.simulation.internal.observer.NeutrinoSeries;
import org.nuleak.simulation.internal.observer.RotationObserver;
import org.nuleak.simulation.internal.observer.SpacetimeObserver;
import org.nuleak.simulation.internal.output.RunFolder;
import org.nuleak.simulation.internal.output.Series;
import org.nuleak.simulation.internal.output.Snapshot;
import org.nuleak.simulation.internal.output.Spectrum;
import org.nuleak.testkit.Folders;
import org.nuleak.tov.Tov;

/** Rotating stars at full size, against linear theory, their own equilibria and Kerr's solution. */
@Tag("validation")
class RotatingStarValidationTest {
  private static final Scenario BU6 = Scenario.named("rotating-star");

  @TempDir Path temporary;

  private RunFolder run(String name, Scenario scenario) {
    Path folder = Folders.forLongRuns(temporary).resolve(name);
    assertThat(Simulation.of(scenario).resume(folder).isFinished()).isTrue();
    return new RunFolder(folder);
  }

  private static double show(String what, double value) {
    System.out.printf(Locale.ROOT, "%s: %.5g%n", what, value);
    return value;
  }

  /** Baryons and angular momentum change only by what repairs booked. */
  static void requireBudgetsClosed(RunFolder run) {
    Map.of(
            BaryonObserver.MASS,
            BaryonObserver.REPAIRED_MASS,
            RotationObserver.ANGULAR_MOMENTUM,
            RotationObserver.REPAIRED)
        .forEach(
            (total, repaired) ->
                assertThat(
                        run.series(total).plus(run.series(repaired).times(-1)).normalised().last())
                    .as(total)
                    .isCloseTo(1, within(1e-13)));
  }

  /** The frequencies are from a Rayleigh-Ritz solution of the linear equations. */
  @ParameterizedTest
  @CsvSource({"BU2, 0.9, 2.6049, 1.8988", "BU6, 0.7, 2.4662, 1.7844"})
  void starsOnAFixedSpacetimeRingAtTheirLinearFrequencies(
      String name, double axisRatio, double radialKhz, double quadrupoleKhz) {
    Scenario ringing =
        BU6.with("star.axis_ratio", axisRatio)
            .with("spacetime", "fixed")
            .with("perturbation.kind", "quadrupole")
            .with("perturbation.velocity_c", 0.005)
            .with("grid.spacing_km", 0.45)
            .with("time.end_ms", 6);
    Spectrum spectrum =
        new Spectrum(run(name + "-cowling", ringing).series(FluidObserver.CENTRAL_DENSITY));
    assertThat(show(name + ", F in kHz", spectrum.peakKhz(2.2, 3)))
        .isCloseTo(radialKhz, withinPercentage(1));
    assertThat(show(name + ", 2f in kHz", spectrum.peakKhz(1, 2.2)))
        .isCloseTo(quadrupoleKhz, withinPercentage(1));
  }

  @Test
  void aRapidlyRotatingStarKeepsItsDensityAndItsProfileForFiveTurns() throws IOException {
    RunFolder run = run("rotating-star", BU6);
    JsonNode star = new ObjectMapper().readTree(run.summary().toFile()).path("star");
    double spinHz = star.path("spin_hz").asDouble();
    Series density = run.series(FluidObserver.CENTRAL_DENSITY);
    assertThat(1e-3 * density.endMs() * spinHz).isGreaterThan(5);
    assertThat(
            show(
                "BU6, change of the central density",
                density.normalised().map(ratio -> Math.abs(ratio - 1)).maximum()))
        .isLessThan(0.01);
    double radiusKm = Units.lengthToKm(9.94850);
    double worst = 0;
    for (Snapshot profile : run.profiles()) {
      for (int n = 0; profile.get(Snapshot.Value.X_KM)[n] < 0.9 * radiusKm; n++) {
        worst = Math.max(worst, Math.abs(profile.get(Snapshot.Value.SPIN_HZ)[n] / spinHz - 1));
      }
    }
    assertThat(show("BU6, change of the rotation profile", worst)).isLessThan(0.02);
    requireBudgetsClosed(run);
  }

  /** Returns by how much the central density, the least lapse and J differ at most, relatively. */
  private double[] differencesIn3d(double spacingKm) {
    Scenario kicked =
        BU6.with("grid.spacing_km", spacingKm)
            .with("perturbation.kind", "kick")
            .with("perturbation.velocity_c", -0.03)
            .with("time.end_ms", 0.4);
    RunFolder plane = run("kicked-axisymmetric-" + spacingKm, kicked);
    RunFolder space = run("kicked-bitant-" + spacingKm, kicked.with("grid.symmetry", "bitant"));
    assertThat(plane.series(FluidObserver.CENTRAL_DENSITY).normalised().maximum())
        .isGreaterThan(1.1);
    return Stream.of(
            FluidObserver.CENTRAL_DENSITY,
            SpacetimeObserver.MINIMUM_LAPSE,
            RotationObserver.ANGULAR_MOMENTUM)
        .mapToDouble(
            name ->
                show(
                    name + " at " + spacingKm + " km differs in 3D by",
                    space.series(name).plus(plane.series(name).times(-1)).map(Math::abs).maximum()
                        / plane.series(name).first()))
        .toArray();
  }

  @Test
  void aRunIn3dConvergesToTheAxisymmetricOne() {
    double[] coarse = differencesIn3d(1.125);
    double[] fine = differencesIn3d(0.75);
    for (int n = 0; n < fine.length; n++) {
      assertThat(fine[n]).isLessThan(0.01);
      assertThat(Math.log(coarse[n] / fine[n]) / Math.log(1.5)).as("order").isGreaterThan(1.5);
    }
  }

  /** No matter stays in orbit, so the hole has the star's M = 1.86040 and J/M² = 0.54355. */
  @Test
  void aCollapseLeavesAHoleWithTheMassAndSpinOfTheStar() {
    RunFolder run = run("rotating-collapse", Scenario.named("rotating-collapse"));
    assertThat(show("D4, mass of the hole", run.series(HorizonObserver.MASS).last()))
        .isCloseTo(1.86040, withinPercentage(0.5));
    assertThat(show("D4, spin of the hole", run.series(HorizonObserver.SPIN).last()))
        .isCloseTo(0.54355, withinPercentage(1));
    requireBudgetsClosed(run);
  }

  /** Kerr's mode l = 2, m = 0 for that mass and spin is at 6.691 kHz (Leaver's method). */
  @Test
  void theWaveOfTheCollapseEndsInTheRingingOfTheHole() {
    RunFolder run = run("rotating-collapse", Scenario.named("rotating-collapse"));
    assertThat(show("D4, ringing in kHz", WavesTest.ringingKhz(WavesTest.quadrupole(run))))
        .isCloseTo(6.691, withinPercentage(5));
  }

  /** The frequency is from the equations of Lindblom and Detweiler. */
  @Test
  void aStaticStarWithAQuadrupoleRadiatesInItsFundamentalMode() {
    Scenario ringing =
        Scenario.named("polytrope-oscillation")
            .with("grid.symmetry", "axisymmetric")
            .with("perturbation.kind", "quadrupole")
            .with("waves.radius_km", 100)
            .with("waves.spheres", 1)
            .with("time.end_ms", 5);
    Series wave = WavesTest.quadrupole(run("polytrope-quadrupole", ringing));
    assertThat(show("2f in kHz", new Spectrum(wave.between(1, 5)).peakKhz(1, 2.5)))
        .isCloseTo(1.5783, withinPercentage(1));
  }

  @Test
  void aRemnantHeavierThanAnyStaticStarHoldsWhileItCools() throws IOException {
    RunFolder run = run("hot-remnant", Scenario.named("hot-remnant"));
    double heaviestStatic =
        Tov.of(BetaEquilibrium.isentropic(Eos.named("ls220"), 2)).atMaximumMass().mass();
    assertThat(run.series(SpacetimeObserver.ADM_MASS).last()).isGreaterThan(1.1 * heaviestStatic);
    assertThat(run.series(FluidObserver.CENTRAL_DENSITY).normalised().last())
        .isCloseTo(1, within(0.01));
    JsonNode summary = new ObjectMapper().readTree(run.summary().toFile());
    double added =
        summary.required("repaired_energy_erg").asDouble()
            / summary.required("neutrino_energy_erg").asDouble();
    assertThat(show("remnant, energy added by repairs over that radiated", added))
        .isBetween(-0.5, 0.5);
    // Matter that rotates gives its neutrinos angular momentum, less than E R.
    Series spin =
        run.series(RotationObserver.ANGULAR_MOMENTUM)
            .plus(run.series(RotationObserver.REPAIRED).times(-1));
    double radiated = run.series(NeutrinoSeries.ENERGY).last();
    assertThat(
            show("remnant, J lost over energy radiated", (spin.first() - spin.last()) / radiated))
        .isPositive()
        .isLessThan(Units.lengthFromKm(15.2));
  }
}
