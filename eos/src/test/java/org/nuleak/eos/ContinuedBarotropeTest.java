package org.nuleak.eos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.nuleak.eos.Barotrope.Breakpoint;

class ContinuedBarotropeTest {
  /** Pieces from soft to far too stiff, so that matter may turn acausal and back again. */
  private static Barotrope randomPieces(SplittableRandom random) {
    double[] gammas = {1.4, 0, 0, 0, 0};
    double[] breaks = {2e-4, 0, 0, 0};
    for (int i = 1; i < gammas.length; i++) {
      gammas[i] = random.nextDouble(1.05, 6);
      if (i < breaks.length) {
        breaks[i] = breaks[i - 1] * random.nextDouble(1.2, 3);
      }
    }
    return new PiecewisePolytrope(0.1, gammas, breaks);
  }

  /** Rows without a crust, with density jumps and acausal intervals anywhere. */
  private static Barotrope randomTable(SplittableRandom random) {
    double[] energies = new double[25];
    double[] pressures = new double[25];
    energies[0] = 1e-4;
    pressures[0] = 1e-4 * Math.pow(10, random.nextDouble(-6, -1.5));
    for (int i = 1; i < energies.length; i++) {
      double rise = energies[i - 1] * random.nextDouble(0.01, 0.3);
      energies[i] = energies[i - 1] + rise;
      pressures[i] = pressures[i - 1] + rise * Math.max(0, random.nextDouble(-0.3, 1.4));
    }
    return TabulatedBarotrope.builder("table")
        .energyDensities(energies)
        .pressures(pressures)
        .build();
  }

  private static double enthalpy(BarotropeState state) {
    return (state.energyDensity() + state.pressure()) / state.density();
  }

  private static Barotrope assertContinues(Barotrope original) {
    Barotrope continued = ContinuedBarotrope.of(original);
    HybridEos hybrid = new HybridEos(continued, 1.8);
    assertThat(hybrid.densityRange()).isEqualTo(Range.NON_NEGATIVE);
    assertThat(ContinuedBarotrope.of(continued)).isSameAs(continued);
    assertThat(continued.atPseudoEnthalpy(0).density()).isZero();
    double reached = 0;
    for (Breakpoint joint : continued.breakpoints()) {
      assertThat(joint.pseudoEnthalpy()).isGreaterThan(reached);
      reached = joint.pseudoEnthalpy();
      assertThat(continued.atPseudoEnthalpy(reached).density())
          .isCloseTo(joint.above().density(), withinPercentage(1e-10));
      BarotropeState before = continued.atPseudoEnthalpy(reached * (1 - 1e-13));
      assertThat(before.pressure()).isCloseTo(joint.above().pressure(), withinPercentage(1e-6));
      assertThat(before.density()).isCloseTo(joint.below().density(), withinPercentage(1e-5));
      assertThat(enthalpy(before)).isCloseTo(enthalpy(joint.above()), withinPercentage(1e-7));
    }
    for (double density = 1.3e-12; density < 1; density *= 1.07) {
      BarotropeState state = continued.atDensity(density);
      assertThat(state.soundSpeedSquared()).isNotNegative().isLessThan(1);
      assertThat(state.pressure()).isLessThan(state.energyDensity());
      assertThat(hybrid.atTemperature(density, 0, 0.3).pressure())
          .isCloseTo(state.pressure(), withinPercentage(1e-10));
      if (continued.originalDensityRange().contains(density)) {
        assertThat(state.pressure()).isEqualTo(original.atDensity(density).pressure());
        assertThat(state.specificEnergy()).isEqualTo(original.atDensity(density).specificEnergy());
      }
      if (state.soundSpeedSquared() > 0) {
        BarotropeState next = continued.atDensity(density * (1 + 1e-8));
        double rise = next.pressure() - state.pressure();
        assertThat(rise / (next.energyDensity() - state.energyDensity()))
            .isCloseTo(state.soundSpeedSquared(), within(1e-5));
        assertThat(continued.atPseudoEnthalpy(state.pseudoEnthalpy()).density())
            .isCloseTo(density, withinPercentage(1e-7));
      }
    }
    return continued;
  }

  @Property(tries = 60, seed = "1")
  void anyPolytropicPiecesBecomeCausalAndKeepTheFirstLaw(@ForAll long seed) {
    Barotrope continued = assertContinues(randomPieces(new SplittableRandom(seed)));
    // The first law is d ln h = dH.
    for (double density = 1e-9; density < 1; density *= 1.3) {
      BarotropeState state = continued.atDensity(density);
      assertThat(Math.log(enthalpy(state))).isCloseTo(state.pseudoEnthalpy(), within(1e-11));
    }
  }

  @Property(tries = 100, seed = "1")
  void anyTableSpansAllDensitiesAndItsCrustKeepsTheFirstLaw(@ForAll long seed) {
    Barotrope continued = assertContinues(randomTable(new SplittableRandom(seed)));
    double inVacuum = 1 + continued.atDensity(0).specificEnergy();
    BarotropeState crust = continued.atDensity(1e-6);
    assertThat(Math.log(enthalpy(crust) / inVacuum))
        .isCloseTo(crust.pseudoEnthalpy(), within(1e-13));
  }

  @Test
  void aStiffPolytropeIsContinuedFromItsCausalLimit() {
    // For Γ = 3, cs² = 3x/(1 + 3x/2) with x = Kρ² reaches 1 at x = 2/3, where e = 2P.
    double limit = Math.sqrt(2e-5 / 3);
    Barotrope continued = ContinuedBarotrope.of(new Polytrope(1e5, 3));
    assertThat(continued.originalDensityRange().max()).isCloseTo(limit, withinPercentage(1e-8));
    // With cs² = 1, e − P stays and e + P grows as ρ².
    assertThat(continued.atDensity(3 * limit).pressure())
        .isCloseTo(limit * (9 * 2 - 2.0 / 3) / 2, withinPercentage(1e-3));
    assertThat(continued.notes()).singleElement().asString().contains("above 1.595e+15", "acausal");
  }

  @Test
  void theGasOfAStiffPolytropeHasTheContinuedPolytropeAsAnAdiabat() {
    ThermalEos gas = Eos.named("polytrope:K=1e5,gamma=3");
    Barotrope continued = ContinuedBarotrope.of(new Polytrope(1e5, 3));
    for (double density = 1e-4; density < 1; density *= 2) {
      BarotropeState cold = continued.atDensity(density);
      EosState state = gas.atSpecificEnergy(density, cold.specificEnergy(), 0.3);
      assertThat(state.pressure()).isCloseTo(cold.pressure(), withinPercentage(1e-3));
      assertThat(state.entropy()).isCloseTo(Math.log(1e5) / 2, within(1e-5));
    }
  }

  @Test
  void oneSteepIntervalDoesNotCutATable() {
    double[] energies = {1e-4, 2e-4, 3e-4, 3.01e-4, 4e-4, 5e-4, 6e-4};
    double[] pressures = {1e-5, 4e-5, 7e-5, 8e-5, 10.97e-5, 13.97e-5, 16.97e-5};
    Barotrope table =
        TabulatedBarotrope.builder("steep").energyDensities(energies).pressures(pressures).build();
    Barotrope continued = assertContinues(table);
    BarotropeState late = continued.atDensity(0.9 * table.densityRange().max());
    assertThat(late.pressure())
        .isCloseTo(8e-5 + 0.3 * (late.energyDensity() - 3.01e-4), within(1e-15));
    assertThat(String.join("\n", continued.notes()))
        .contains(
            "continued to vacuum",
            "acausal in 1 stretch between",
            "ends, it is continued with cs2 = 0.3000");
  }

  @Test
  void aTableThatEndsInAPhaseTransitionStiffensAgain() {
    Barotrope table =
        TabulatedBarotrope.builder("soft")
            .energyDensities(new double[] {1e-4, 5e-4, 1e-3})
            .pressures(new double[] {1e-6, 0.9999e-4, 1e-4})
            .build();
    assertThat(assertContinues(table).atDensity(1).soundSpeedSquared())
        .isCloseTo(0.1, within(1e-12));
  }

  @Test
  void whatLacksNothingIsLeftAloneAndSelfBoundMatterKeepsItsSurface() {
    Polytrope causal = new Polytrope(100, 2);
    assertThat(ContinuedBarotrope.of(causal)).isSameAs(causal);
    Barotrope bag =
        TabulatedBarotrope.builder("bag")
            .energyDensities(new double[] {4e-4, 7e-4})
            .pressures(new double[] {0, 1e-4})
            .build();
    Barotrope continued = ContinuedBarotrope.of(bag);
    assertThat(continued.isSelfBound()).isTrue();
    assertThat(continued.densityRange()).isEqualTo(new Range(4e-4, Double.POSITIVE_INFINITY));
  }
}
