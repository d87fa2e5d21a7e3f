package org.nuleak.leakage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.EnumSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.nuleak.core.Constants;
import org.nuleak.core.InputException;
import org.nuleak.core.Units;
import org.nuleak.eos.Quantity;
import org.nuleak.eos.TabulatedEos;
import org.nuleak.eos.ThermalEos;

class LeakageEvaluatorTest {
  private static final Leakage LEAKAGE = Leakage.of(ToyMatter.TABLE);

  @Test
  void codeUnitsAgreeWithTheFormulasInCgs() {
    for (ThermalEos eos : List.of(ToyMatter.TABLE, ToyMatter.ANALYTIC)) {
      for (CompositionSource source : CompositionSource.values()) {
        Leakage leakage = Leakage.builder(eos).composition(source).build();
        LeakageRows rows = States.random(eos, 40, 1);
        leakage.evaluator().rates(rows, 0, 40);
        for (int at = 0; at < 40; at++) {
          assertMatchesFormulas(leakage, rows, at);
        }
      }
    }
  }

  private static void assertMatchesFormulas(Leakage leakage, LeakageRows rows, int at) {
    Matter matter =
        leakage.matter(rows.density()[at], rows.temperature()[at], rows.electronFraction()[at]);
    NeutrinoRates cgs = leakage.formulas().evaluate(matter, rows.opticalDepths().at(at));
    for (Species species : Species.values()) {
      assertClose(rows.opacities().of(species)[at] / Units.LENGTH_CM, cgs.opacity(species));
      assertClose(
          rows.numberLosses().of(species)[at] / Units.TIME_S, cgs.effective(species).number());
      assertClose(
          rows.energyLosses().of(species)[at] / Units.TIME_S * matter.baryonMassMev(),
          cgs.effective(species).energy());
    }
    assertClose(rows.electronFractionRate()[at] / Units.TIME_S, cgs.electronFractionRate());
  }

  private static void assertClose(double actual, double expected) {
    assertThat(actual).isCloseTo(expected, within(1e-9 * Math.abs(expected) + 1e-240));
  }

  /** For ν_x at the centre, χ = ζR and Q n_b = 4π c g T² (π²/12) / (3 (hc)³ ζ R²). */
  @Test
  void opaqueSphereDiffusesAtTheClosedFormRate() {
    Leakage leakage =
        Leakage.builder(ToyMatter.TABLE).composition(CompositionSource.FREE_NUCLEONS).build();
    double baryons = 1e14 * 8.987551787e20 / (Constants.PROTON_MASS_MEV * 1.602176634e-6);
    double zeta = baryons * 1.705e-44 / (4 * 0.51099895 * 0.51099895);
    double radiusCm = 1e8;
    double expected =
        (4 * Math.PI * 2.99792458e10 * 4 * 30 * 30 * Math.PI * Math.PI / 12)
            / (3 * Math.pow(1.239841984e-10, 3) * zeta * radiusCm * radiusCm * baryons);

    LeakageRows rows = States.single(1e14, 30, 0.3);
    LeakageEvaluator evaluator = leakage.evaluator();
    evaluator.opacities(rows, 0, 1);
    double radius = radiusCm / Units.LENGTH_CM;
    RayGrid grid = RayGrid.builder().outerRadius(2 * radius).radialSpacing(radius / 100).build();
    double opacity = rows.opacities().at(0).nux();
    OpticalDepth depth = OpticalDepth.integrate(grid, Profiles.of(r -> r < radius ? opacity : 0));
    rows.opticalDepths().of(Species.HEAVY_LEPTON)[0] = depth.at(0, 0, 0).nux();
    evaluator.rates(rows, 0, 1);
    double throughCode = rows.energyLosses().at(0).nux() * Constants.PROTON_MASS_MEV / Units.TIME_S;
    assertThat(throughCode).isCloseTo(expected, withinPercentage(0.01));

    NeutrinoRates cgs =
        leakage
            .formulas()
            .evaluate(
                leakage.matter(rows.density()[0], 30, 0.3),
                new SpeciesValues(0, 0, zeta * radiusCm));
    assertThat(cgs.diffusive(Species.HEAVY_LEPTON).energy())
        .isCloseTo(expected, withinPercentage(1e-6));
  }

  @Test
  void coldMatterCornersAndNonsenseGiveFiniteRates() {
    for (RateMethod method : RateMethod.values()) {
      for (Prescription prescription : Prescription.values()) {
        Corners.assertFiniteRates(
            Leakage.builder(ToyMatter.TABLE)
                .method(method)
                .formulas(RateFormulas.STANDARD.withPrescription(prescription))
                .build());
      }
    }
  }

  @Test
  void touchesOnlyItsPartOfTheRows() {
    LeakageRows whole = States.random(ToyMatter.TABLE, 30, 3);
    LeakageRows part = States.random(ToyMatter.TABLE, 30, 3);
    LEAKAGE.evaluator().rates(whole, 0, 30);
    LEAKAGE.evaluator().rates(part, 7, 11);
    assertThatThrownBy(() -> LEAKAGE.evaluator().rates(part, 20, 11))
        .hasMessageContaining("densities has 30 values");
    for (int at = 0; at < 30; at++) {
      assertThat(part.opacities().at(at))
          .isEqualTo(at >= 7 && at < 18 ? whole.opacities().at(at) : SpeciesValues.ZERO);
    }
  }

  @Test
  void atmosphereBelowTheCutoffIsVacuum() {
    Leakage leakage =
        Leakage.builder(ToyMatter.TABLE).cutoffDensity(Units.densityFromCgs(1e8)).build();
    LeakageRows rows = States.single(1e9, 10, 0.3);
    LeakageEvaluator evaluator = leakage.evaluator();
    evaluator.rates(rows, 0, 1);
    assertThat(rows.energyLosses().at(0).sum()).isPositive();
    rows.density()[0] = leakage.cutoffDensity();
    evaluator.rates(rows, 0, 1);
    assertThat(rows.energyLosses().at(0).sum() + rows.opacities().at(0).sum()).isZero();
  }

  @Test
  void denseCellShieldsItself() {
    LeakageRows shielded = States.single(1e14, 10, 0.1).shieldingLength(0.1);
    LeakageRows buried = States.single(1e14, 10, 0.1);
    LEAKAGE.evaluator().rates(shielded, 0, 1);
    for (Species species : Species.values()) {
      buried.opticalDepths().of(species)[0] = 0.1 * shielded.opacities().of(species)[0];
    }
    LEAKAGE.evaluator().rates(buried, 0, 1);
    for (Species species : Species.values()) {
      assertClose(
          shielded.energyLosses().at(0).of(species), buried.energyLosses().at(0).of(species));
    }
  }

  @Test
  void refusesAnEosThatLacksWhatItNeeds() {
    TabulatedEos noComposition = tableUpTo(Quantity.PROTON_POTENTIAL);
    assertThatThrownBy(() -> Leakage.of(noComposition))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("leakage.composition=free-nucleons");
    Leakage.Builder free =
        Leakage.builder(noComposition).composition(CompositionSource.FREE_NUCLEONS);
    assertThat(free.build().matter(1e-6, 1, 0.2).composition().protonFraction()).isEqualTo(0.2);
    assertThatThrownBy(() -> Leakage.of(tableUpTo(Quantity.ENTROPY)))
        .hasMessageContaining("toy table has no chemical potentials");
  }

  private static TabulatedEos tableUpTo(Quantity last) {
    return new TabulatedEos(
        ToyMatter.tabulate(EnumSet.range(Quantity.PRESSURE, last).toArray(Quantity[]::new)));
  }
}
