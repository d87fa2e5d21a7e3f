package org.nuleak.eos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.nuleak.core.InputException;
import org.nuleak.eos.Barotrope.Breakpoint;

class BarotropeTest {
  private static final Polytrope POLYTROPE = new Polytrope(100, 2);
  private static final double[] GAMMAS = {1.584, 0.622, 1.357, 3.005};
  private static final double[] BREAKS = {4e-7, 4e-6, 2.4e-4};

  private static TabulatedBarotropeBuilder sampled(int cells) {
    double[] densities = ToyMatter.logarithmic(new Range(1e-12, 5e-3), cells, 0.5);
    return TabulatedBarotrope.builder("sampled")
        .pressures(Arrays.stream(densities).map(d -> 100 * d * d).toArray())
        .energyDensities(Arrays.stream(densities).map(d -> d + 100 * d * d).toArray());
  }

  private static TabulatedBarotropeBuilder columns(double[] energies, double[] pressures) {
    return TabulatedBarotrope.builder("columns").energyDensities(energies).pressures(pressures);
  }

  static Stream<Named<Barotrope>> barotropes() {
    return Stream.of(
            POLYTROPE,
            new Polytrope(2, 5.0 / 3),
            new PiecewisePolytrope(1.5, GAMMAS, BREAKS),
            sampled(30).build())
        .map(barotrope -> Named.of(barotrope.name(), barotrope));
  }

  @ParameterizedTest
  @MethodSource("barotropes")
  void pseudoEnthalpyAndSoundSpeedMeetTheirDefinitions(Barotrope barotrope) {
    assertThat(barotrope.atDensity(barotrope.densityRange().min()).pseudoEnthalpy()).isZero();
    for (double density = 1.1e-9; density < 4e-3; density *= 3.1) {
      BarotropeState state = barotrope.atDensity(density);
      BarotropeState low = barotrope.atDensity(density * (1 - 1e-5));
      BarotropeState high = barotrope.atDensity(density * (1 + 1e-5));
      double rise = high.pressure() - low.pressure();
      assertThat(high.pseudoEnthalpy() - low.pseudoEnthalpy())
          .isCloseTo(rise / (state.energyDensity() + state.pressure()), withinPercentage(1e-6));
      assertThat(state.soundSpeedSquared())
          .isCloseTo(rise / (high.energyDensity() - low.energyDensity()), withinPercentage(1e-6));
      BarotropeState back = barotrope.atPseudoEnthalpy(state.pseudoEnthalpy());
      assertThat(back.density()).isCloseTo(density, withinPercentage(1e-10));
      assertThat(back.pressure()).isCloseTo(state.pressure(), withinPercentage(1e-10));
    }
    assertThatThrownBy(() -> barotrope.atPseudoEnthalpy(-1e-9)).isInstanceOf(InputException.class);
  }

  @Test
  void piecesJoinContinuously() {
    Barotrope pieces = new PiecewisePolytrope(1.5, GAMMAS, BREAKS);
    assertThat(pieces.breakpoints()).hasSize(3).noneMatch(Breakpoint::isDensityJump);
    for (double density : BREAKS) {
      BarotropeState below = pieces.atDensity(Math.nextDown(density));
      BarotropeState above = pieces.atDensity(density);
      assertThat(below.pressure()).isCloseTo(above.pressure(), withinPercentage(1e-12));
      assertThat(below.specificEnergy()).isCloseTo(above.specificEnergy(), withinPercentage(1e-12));
    }
    assertThat(new PiecewisePolytrope(100, new double[] {2}, new double[0]).atDensity(1e-3))
        .isEqualTo(POLYTROPE.atDensity(1e-3));
  }

  @Test
  void badParametersAreRefused() {
    assertThatThrownBy(() -> new PiecewisePolytrope(1, GAMMAS, new double[] {1, 2, 3, 4}))
        .hasMessageContaining("4 pieces and 4 break densities");
    assertThatThrownBy(() -> new PiecewisePolytrope(1, GAMMAS, new double[] {1, 3, 2}))
        .hasMessageContaining("break density 3 is 2.0");
    assertThatThrownBy(() -> new Polytrope(100, 1)).hasMessageContaining("gamma is 1.0");
    assertThatThrownBy(() -> new Polytrope(Double.NaN, 2)).hasMessageContaining("K is NaN");
    assertThatThrownBy(() -> new HybridEos(POLYTROPE, 2.5)).hasMessageContaining("at most 2");
  }

  @Test
  void hybridStaysPhysicalJustBelowTheColdEnergy() {
    HybridEos eos = new HybridEos(POLYTROPE, 1.8);
    double energy = Math.nextDown(POLYTROPE.atDensity(1e-15).specificEnergy());
    EosRows row =
        new EosRows(1).density(new double[] {1e-15}).specificEnergy(new double[] {energy});
    eos.evaluator().atSpecificEnergy(row, 0, 1);
    assertThat(row.pressure()[0])
        .isCloseTo(1e-28, withinPercentage(1e-12))
        .isEqualTo(eos.atSpecificEnergy(1e-15, energy, 0.5).pressure());
    assertThat(row.soundSpeedSquared()[0]).isCloseTo(2e-13, withinPercentage(1e-9));
  }

  @Test
  void hybridEndsWhereItsColdMatterTurnsAcausal() {
    // For Γ = 3, cs² = 3x/(1 + 3x/2) with x = Kρ² reaches 1 at x = 2/3.
    assertThat(new HybridEos(new Polytrope(1e5, 3), 2).densityRange().max())
        .isCloseTo(Math.sqrt(2e-5 / 3), withinPercentage(1e-8));
    assertThat(new HybridEos(POLYTROPE, 2).densityRange()).isEqualTo(Range.NON_NEGATIVE);
  }

  @Test
  void tableWithoutDensitiesConvergesToItsPolytrope() {
    double[] errors = new double[2];
    for (int level = 0; level < 2; level++) {
      Barotrope table = sampled(200 << level).build();
      for (double density = 1e-4; density < 4e-3; density *= 1.01) {
        errors[level] =
            Math.max(
                errors[level],
                Math.abs(table.atDensity(density).pressure() / (100 * density * density) - 1));
      }
    }
    assertThat(errors[1]).isLessThan(1e-4);
    assertThat(errors[0] / errors[1]).isBetween(3.5, 4.5);
  }

  @Test
  void equalPressuresAreOneDensityJump() {
    Barotrope table =
        columns(new double[] {1, 2, 3, 4, 5}, new double[] {0.1, 0.2, 0.2, 0.2, 0.5}).build();
    assertThat(table.breakpoints()).hasSize(1);
    Breakpoint jump = table.breakpoints().get(0);
    assertThat(jump.isDensityJump()).isTrue();
    // Below the jump P = e/10, for which H = ln(P/P₀)/11.
    assertThat(jump.pseudoEnthalpy()).isCloseTo(Math.log(2) / 11, within(1e-15));
    assertThat(jump.above().density() / jump.below().density()).isCloseTo(4.2 / 2.2, within(1e-14));
    assertThat(table.atPseudoEnthalpy(jump.pseudoEnthalpy())).isEqualTo(jump.above());
    assertThat(table.atPseudoEnthalpy(Math.nextDown(jump.pseudoEnthalpy())).energyDensity())
        .isCloseTo(2, within(1e-14));
    BarotropeState mixed = table.atDensity(1.5 * jump.below().density());
    assertThat(mixed.pressure()).isEqualTo(0.2);
    assertThat(mixed.soundSpeedSquared()).isZero();
  }

  @Test
  void untidyRowsAreMendedAndReported() {
    TabulatedBarotrope table =
        columns(
                new double[] {0, 1e-3, 1, 2, 2, 3, 4},
                new double[] {0, 1e-3, 0.1, 0.3, 0.3, 0.27, 0.5})
            .densities(new double[] {0, 1e-20, 1, 1.9, 1.9, 2.8, 3.6})
            .build();
    assertThat(table.rowCount()).isEqualTo(4);
    assertThat(table.densityRange()).isEqualTo(new Range(1, 3.6));
    assertThat(table.atDensity(2.5).pressure()).isEqualTo(0.3);
    assertThat(String.join("\n", table.notes()))
        .contains("left out: 2", "does not rise at 1 point", "falls, by up to 10%, at 1 point");
    assertThat(
            columns(new double[] {3, 2, 1}, new double[] {0.3, 0.2, 0.1})
                .build()
                .densityRange()
                .min())
        .isOne();
  }

  @Test
  void unusableColumnsAreRefused() {
    double[] three = {1, 2, 3};
    assertThatThrownBy(columns(three, new double[] {1, Double.NaN, 3})::build)
        .hasMessageContaining("columns: the pressure in row 2 is NaN");
    assertThatThrownBy(columns(three, new double[] {1, 2})::build)
        .hasMessageContaining("2 pressures");
    assertThatThrownBy(columns(three, new double[] {1, 1, 1})::build).hasMessageContaining("never");
    assertThatThrownBy(columns(three, new double[] {0, 0, 1})::build)
        .hasMessageContaining("1 usable");
  }
}
