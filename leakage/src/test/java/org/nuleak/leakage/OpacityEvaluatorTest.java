package org.nuleak.leakage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.nuleak.core.Constants;
import org.nuleak.core.InputException;
import org.nuleak.core.Units;
import org.nuleak.eos.Eos;
import org.nuleak.eos.ThermalEos;

class OpacityEvaluatorTest {
  private static final ThermalEos EOS = Eos.named("ls220");
  private static final RateFormulas MODERN =
      RateFormulas.STANDARD.withReactions(ReactionSet.MODERN);
  private static final Leakage LEAKAGE = Leakage.builder(EOS).formulas(MODERN).build();

  private static OpacityRows state(double densityCgs, double temperature, double ye) {
    OpacityRows rows = new OpacityRows(1);
    rows.density()[0] = Units.densityFromCgs(densityCgs);
    rows.temperature()[0] = temperature;
    rows.electronFraction()[0] = ye;
    return rows;
  }

  @ParameterizedTest
  @EnumSource(ReactionSet.class)
  void tablesFollowTheFormulas(ReactionSet reactions) {
    TableErrors.assertOpacitiesWithinTwoPercent(
        Leakage.builder(ToyMatter.TABLE).formulas(RateFormulas.STANDARD.withReactions(reactions)),
        150);
  }

  @Test
  void rowsAreTheFormulasInCodeUnits() {
    OpacityRows rows = state(1e12, 8, 0.15);
    LEAKAGE.opacityEvaluator().opacities(rows, 0, 1);
    NeutrinoRates rates =
        MODERN.evaluate(LEAKAGE.matter(rows.density()[0], 8, 0.15), SpeciesValues.ZERO);
    for (Species species : Species.values()) {
      assertThat(rows.absorption().number().of(species)[0])
          .isCloseTo(rates.absorption(species).number() * Units.LENGTH_CM, withinPercentage(1e-8));
      assertThat(rows.scattering().number().of(species)[0])
          .isCloseTo(rates.scattering(species).number() * Units.LENGTH_CM, withinPercentage(1e-8));
      assertThat(rows.equilibrium().number().of(species)[0] / rows.density()[0])
          .isCloseTo(
              rates.equilibrium(species).number() / rates.baryonDensity(), withinPercentage(1e-8));
      assertThat(rows.equilibrium().energy().of(species)[0] * Units.PRESSURE_DYN_CM2)
          .isCloseTo(
              rates.equilibrium(species).energy() * Constants.ERG_PER_MEV, withinPercentage(1e-8));
    }
  }

  /**
   * Dilute free nucleons absorb a spectrum alike, whether it is their own or comes from elsewhere.
   */
  @ParameterizedTest
  @EnumSource(ReactionSet.class)
  void coolMatterAbsorbsHotNeutrinosAsHotMatterDoes(ReactionSet reactions) {
    OpacityEvaluator evaluator =
        Leakage.builder(EOS)
            .formulas(RateFormulas.STANDARD.withReactions(reactions))
            .composition(CompositionSource.FREE_NUCLEONS)
            .build()
            .opacityEvaluator();
    OpacityRows hot = state(1e7, 4, 0.5);
    evaluator.opacities(hot, 0, 1);
    OpacityRows cool = state(1e7, 1, 0.5);
    evaluator.opacities(cool, 0, 1);
    double emissivity = cool.absorption().energy().nue()[0] * cool.equilibrium().energy().nue()[0];
    for (Species species : Species.values()) {
      cool.neutrinos().number().of(species)[0] = hot.equilibrium().number().of(species)[0];
      cool.neutrinos().energy().of(species)[0] = hot.equilibrium().energy().of(species)[0];
    }
    Arrays.stream(Species.values()).forEach(species -> cool.fluxFactor().of(species)[0] = 1);
    evaluator.opacitiesToNeutrinos(cool, 0, 1);
    NeutrinoRates expected =
        RateFormulas.STANDARD
            .withReactions(reactions)
            .evaluate(LEAKAGE.matter(hot.density()[0], 4, 0.5), SpeciesValues.ZERO);
    for (Species species : List.of(Species.ELECTRON_NEUTRINO, Species.ELECTRON_ANTINEUTRINO)) {
      assertThat(cool.absorption().energy().of(species)[0] / Units.LENGTH_CM)
          .isCloseTo(expected.absorption(Reaction.CAPTURE, species).energy(), withinPercentage(10));
      assertThat(cool.scattering().energy().of(species)[0])
          .isCloseTo(hot.scattering().energy().of(species)[0], withinPercentage(2));
    }
    assertThat(cool.absorption().energy().nue()[0] * cool.equilibrium().energy().nue()[0])
        .isCloseTo(emissivity, withinPercentage(1e-10));
  }

  @ParameterizedTest
  @CsvSource({
    "1e13, 50, 0.1, 42.240, 0.26621",
    "1e14, 20, 0.3, 20.981, 0.24936",
    "1e12, 10, 0.3, 9.3527, 0.25351"
  })
  void trappedEquilibrium(double density, double t, double ye, double finalT, double finalYe) {
    OpacityRows rows = state(density, t, ye);
    assertThat(LEAKAGE.opacityEvaluator().equilibrate(rows, 0, 1)).isZero();
    assertThat(rows.temperature()[0]).isCloseTo(finalT, withinPercentage(0.01));
    assertThat(rows.electronFraction()[0]).isCloseTo(finalYe, withinPercentage(0.01));
  }

  @Test
  void equilibriumKeepsEnergyAndLeptonNumber() {
    SplittableRandom random = new SplittableRandom(3);
    OpacityEvaluator evaluator = LEAKAGE.opacityEvaluator();

    for (int trial = 0; trial < 2000; trial++) {
      double t = Math.pow(10, random.nextDouble(0, 1.8));
      double ye = random.nextDouble(0.06, 0.45);
      OpacityRows rows = state(Math.pow(10, random.nextDouble(10, 15)), t, ye);
      double rho = rows.density()[0];
      assertThat(evaluator.equilibrate(rows, 0, 1)).isZero();
      SpeciesValues number = rows.neutrinos().number().at(0);
      assertThat(rows.electronFraction()[0] + (number.nue() - number.anue()) / rho)
          .isCloseTo(ye, within(1e-7));
      double matter =
          EOS.atTemperature(rho, rows.temperature()[0], rows.electronFraction()[0])
              .specificEnergy();
      assertThat(matter + rows.neutrinos().energy().at(0).sum() / rho)
          .isCloseTo(EOS.atTemperature(rho, t, ye).specificEnergy(), withinPercentage(1e-4));
    }
  }

  @Test
  void refusesShortRows() {
    assertThatThrownBy(() -> LEAKAGE.opacityEvaluator().opacities(new OpacityRows(2), 1, 2))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("densities");
  }
}
