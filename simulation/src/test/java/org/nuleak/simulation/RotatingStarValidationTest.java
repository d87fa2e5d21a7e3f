package org.nuleak.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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

  @Test
  void aRunIn3dAgreesWithTheAxisymmetricOne() {
    Scenario kicked =
        BU6.with("grid.spacing_km", 0.75)
            .with("perturbation.kind", "kick")
            .with("perturbation.velocity_c", -0.03)
            .with("time.end_ms", 0.4);
    RunFolder plane = run("kicked-axisymmetric", kicked);
    RunFolder space = run("kicked-bitant", kicked.with("grid.symmetry", "bitant"));
    for (String name : List.of(FluidObserver.CENTRAL_DENSITY, SpacetimeObserver.MINIMUM_LAPSE)) {
      Series expected = plane.series(name).normalised();
      double swing =
          show(name + " swings by", expected.map(ratio -> Math.abs(ratio - 1)).maximum());
      double difference =
          space.series(name).normalised().plus(expected.times(-1)).map(Math::abs).maximum();
      assertThat(show(name + " differs in 3D by", difference)).isLessThan(0.05 * swing);
    }
    assertThat(
            show(
                "J in 3D over J in axisymmetry",
                space.series(RotationObserver.ANGULAR_MOMENTUM).last()
                    / plane.series(RotationObserver.ANGULAR_MOMENTUM).last()))
        .isCloseTo(1, within(0.01));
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

  @Test
  void aRemnantHeavierThanAnyStaticStarHoldsWhileItCools() {
    RunFolder run = run("hot-remnant", Scenario.named("hot-remnant"));
    double heaviestStatic =
        Tov.of(BetaEquilibrium.isentropic(Eos.named("ls220"), 2)).atMaximumMass().mass();
    assertThat(run.series(SpacetimeObserver.ADM_MASS).last()).isGreaterThan(1.1 * heaviestStatic);
    assertThat(run.series(FluidObserver.CENTRAL_DENSITY).normalised().last())
        .isCloseTo(1, within(0.01));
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
