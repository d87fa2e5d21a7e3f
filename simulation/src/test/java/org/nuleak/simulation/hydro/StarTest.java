package org.nuleak.simulation.hydro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.DoubleSummaryStatistics;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nuleak.core.Units;
import org.nuleak.eos.Barotrope;
import org.nuleak.eos.BetaEquilibrium;
import org.nuleak.eos.Eos;
import org.nuleak.eos.IdealGas;
import org.nuleak.eos.Polytrope;
import org.nuleak.eos.ThermalEos;
import org.nuleak.hydro.DualEnergy;
import org.nuleak.mesh.Layout;
import org.nuleak.mesh.Region;
import org.nuleak.mesh.Symmetry;
import org.nuleak.simulation.hydro.EvolvedStar.Model;
import org.nuleak.simulation.hydro.EvolvedStar.Ringing;
import org.nuleak.testkit.RealData;
import org.nuleak.tov.RadialMode;
import org.nuleak.tov.RadialModes;
import org.nuleak.tov.Star;
import org.nuleak.tov.Tov;

/** The fluid solver on equilibrium stars. */
class StarTest {
  private static final double POLYTROPE_KHZ = 2.6861;
  private static final double FINE_KM = 0.148;

  @Test
  void polytropeRingsAtItsCowlingFrequency() {
    ringPolytrope(Symmetry.SPHERICAL, 0.3, 0.5);
  }

  @Test
  @Tag("validation")
  void polytropeRingsAtItsCowlingFrequencyInThreeDimensions() {
    ringPolytrope(Symmetry.OCTANT, 0.45, 1.5);
  }

  @ParameterizedTest
  @Tag("validation")
  @CsvSource({"ls220, 0, 0", "ls220, 0, 1", "nl3, 0, 0", "nl3, 0, 1", "nl3, 1, 0", "nl3, 1, 1"})
  void nuclearStarRingsAsLinearTheorySays(String name, double entropy, int nodes) {
    ThermalEos eos = Eos.named(name);
    Star star = nuclearStar(eos, entropy, 9.3e14);
    double expected = mode(star, nodes).frequencyKhz();
    try (EvolvedStar run = fine(ringing(star, eos, nodes), DualEnergy.UNRESOLVED_GRAVITY)) {
      double found = run.ring(3, () -> {}).peakNear(expected);
      System.out.printf(
          "%s, s = %.0f, %d nodes: %.4f kHz, linear %.4f; mass drift %.1e%n",
          name, entropy, nodes, found, expected, run.massDrift());
      assertThat(found).isCloseTo(expected, withinPercentage(nodes == 0 ? 0.5 : 1));
      assertThat(run.massDrift()).isCloseTo(0, within(1e-6));
    }
  }

  @Test
  @Tag("validation")
  void coldSurfaceStaysColdOnlyWithTheEntropy() {
    ThermalEos eos = Eos.named("ls220");
    Model model = ringing(nuclearStar(eos, 0, 9.3e14), eos, 0);
    DoubleSummaryStatistics hottest = new DoubleSummaryStatistics();
    try (EvolvedStar run = fine(model, DualEnergy.UNRESOLVED_GRAVITY);
        EvolvedStar plain = fine(model, DualEnergy.NEVER)) {
      Ringing ringing = run.ring(20, () -> hottest.accept(run.hottestAbove(1e9)));
      double drift = ringing.mean(0.8, 1) - ringing.mean(0, 0.2);
      plain.ring(2, () -> {});
      System.out.printf(
          "cold star: hottest %.2f MeV (%.1f MeV without the entropy); central density drifts"
              + " %.1e, mass %.1e%n",
          hottest.getMax(), plain.hottestAbove(1e9), drift, run.massDrift());
      assertThat(hottest.getMax()).isLessThan(1).isLessThan(plain.hottestAbove(1e9));
      assertThat(drift).isCloseTo(0, within(1e-3));
      assertThat(run.massDrift()).isCloseTo(0, within(1e-6));
    }
  }

  @Test
  @Tag("validation")
  void hotStarOnACoarseRealTableHoldsTogether() {
    ThermalEos eos = Eos.named(RealData.file("hot/SFHo_reduced.athtab").toString());
    Model model = new Model(nuclearStar(eos, 1, 7.7e14), eos, radius -> 0);
    try (EvolvedStar run =
        EvolvedStar.cowling(
            model, model.grid(Symmetry.OCTANT, 0.5), DualEnergy.UNRESOLVED_GRAVITY)) {
      assertThat(run.ring(0.3, () -> {}).mean(0, 1)).isCloseTo(1, within(0.01));
      System.out.printf("hot SFHo star: mass drift %.1e%n", run.massDrift());
      assertThat(run.massDrift()).isCloseTo(0, within(1e-5));
    }
  }

  /** Without excision, the whole star falls into the puncture and the run goes on. */
  @Test
  @Tag("validation")
  void collapseRunsOnInsideTheBlackHole() {
    Star star = Tov.solve(new Polytrope(100, 2), 7.993e-3);
    Model model = new Model(star, new IdealGas(2), radius -> -0.005 * radius / star.radius());
    Layout.Builder layout = Layout.builder(Region.cube(102.4), 1.6).symmetry(Symmetry.SPHERICAL);
    for (int level = 1; level < 5; level++) {
      layout.refine(level, Region.cube(102.4 / (1 << level)));
    }
    try (EvolvedStar run = EvolvedStar.fullGr(model, layout)) {
      run.mesh().advanceTo(200);
      run.mesh().requireFinite();
      System.out.printf("collapse: %s%n", run.hydro().corrections());
      assertThat(run.mesh().minimum(run.hydro().geometry().lapse())).isLessThan(0.05);
    }
  }

  private static void ringPolytrope(Symmetry symmetry, double spacingKm, double percent) {
    Model model = ringing(Tov.solve(new Polytrope(100, 2), 1.28e-3), new IdealGas(2), 0);
    try (EvolvedStar run =
        EvolvedStar.cowling(
            model, model.grid(symmetry, spacingKm), DualEnergy.UNRESOLVED_GRAVITY)) {
      double found = run.ring(1.5, () -> {}).peakNear(POLYTROPE_KHZ);
      System.out.printf(
          "polytrope, %s: %.4f kHz; mass drift %.1e%n", symmetry, found, run.massDrift());
      assertThat(found).isCloseTo(POLYTROPE_KHZ, withinPercentage(percent));
      assertThat(run.massDrift()).isCloseTo(0, within(1e-6));
    }
  }

  private static Star nuclearStar(ThermalEos eos, double entropy, double densityCgs) {
    Barotrope slice =
        entropy > 0 ? BetaEquilibrium.isentropic(eos, entropy) : BetaEquilibrium.coldest(eos);
    return Tov.solve(slice, Units.densityFromCgs(densityCgs));
  }

  private static RadialMode mode(Star star, int nodes) {
    return RadialModes.cowling(star).withFrozenComposition().mode(nodes);
  }

  private static Model ringing(Star star, ThermalEos eos, int nodes) {
    RadialMode mode = mode(star, nodes);
    return new Model(star, eos, radius -> 0.01 * mode.velocity(radius));
  }

  private static EvolvedStar fine(Model model, DualEnergy dualEnergy) {
    return EvolvedStar.cowling(model, model.grid(Symmetry.SPHERICAL, FINE_KM), dualEnergy);
  }
}
