package org.nuleak.eos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nuleak.core.Constants;
import org.nuleak.core.InputException;
import org.nuleak.eos.Barotrope.Breakpoint;

/** What becomes of the rows of a cold table: its surface, its interpolation and its repairs. */
class ColdRowsTest {
  private static final double BAG_CONSTANT = 1e-4;
  private static final int ROWS = 80;

  /** ρ, e and P of the polytrope K = 100, Γ = 2. */
  private static double[][] polytrope() {
    double[] densities =
        IntStream.range(0, ROWS).mapToDouble(i -> 1e-9 * Math.pow(1.2, i)).toArray();
    return new double[][] {
      densities,
      Arrays.stream(densities).map(d -> d + 100 * d * d).toArray(),
      Arrays.stream(densities).map(d -> 100 * d * d).toArray()
    };
  }

  private static TabulatedBarotropeBuilder builder(double[][] columns) {
    return TabulatedBarotrope.builder("table")
        .densities(columns[0])
        .energyDensities(columns[1])
        .pressures(columns[2])
        .fitBaryonMass();
  }

  /** The bag model, e = 3P + 4B, from a first pressure in steps of B/2. */
  private static Barotrope bag(double firstPressure) {
    double[] pressures =
        IntStream.range(0, 20).mapToDouble(i -> BAG_CONSTANT * (firstPressure + i / 2.0)).toArray();
    return TabulatedBarotrope.builder("bag")
        .pressures(pressures)
        .energyDensities(Arrays.stream(pressures).map(p -> 3 * p + 4 * BAG_CONSTANT).toArray())
        .build();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -0.5, -0.2, -0.9})
  void theBagModelIsExactFromItsSurfaceOn(double firstPressure) {
    Barotrope bag = bag(firstPressure);
    assertThat(bag.isSelfBound()).isTrue();
    assertThat(bag.notes().get(0)).contains("self-bound");
    assertThat(bag.densityRange().min()).isCloseTo(4 * BAG_CONSTANT, withinPercentage(1e-12));
    for (double enthalpy = 0; enthalpy < 0.5; enthalpy += 0.013) {
      // e + P = 4B exp(4H), and ρ = 4B exp(3H).
      BarotropeState state = bag.atPseudoEnthalpy(enthalpy);
      assertThat(state.pressure())
          .isCloseTo(BAG_CONSTANT * Math.expm1(4 * enthalpy), within(1e-17));
      assertThat(state.density())
          .isCloseTo(4 * BAG_CONSTANT * Math.exp(3 * enthalpy), withinPercentage(1e-11));
      assertThat(state.soundSpeedSquared()).isCloseTo(1.0 / 3, within(1e-13));
    }
  }

  @Test
  void aNearlySelfBoundTableKeepsItsSoundSpeed() {
    Barotrope bag = bag(1e-5);
    assertThat(bag.isSelfBound()).isFalse();
    for (Breakpoint joint : bag.breakpoints()) {
      assertThat(joint.below().soundSpeedSquared()).isCloseTo(1.0 / 3, within(1e-13));
      assertThat(joint.above().soundSpeedSquared()).isCloseTo(1.0 / 3, within(1e-13));
    }
  }

  @Test
  void ironAtZeroPressureIsNotSelfBoundMatter() {
    double[][] columns = polytrope();
    columns[2][0] = 0;
    assertThat(builder(columns).build().isSelfBound()).isFalse();
  }

  @Property(tries = 200, seed = "1")
  void causalRowsHaveACausalInterpolant(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] energies = new double[12];
    double[] pressures = new double[12];
    energies[0] = 1e-4;
    pressures[0] = Math.pow(10, random.nextDouble(-14, -5));
    for (int i = 1; i < energies.length; i++) {
      double rise = energies[i - 1] * Math.pow(10, random.nextDouble(-3, 1));
      energies[i] = energies[i - 1] + rise;
      pressures[i] =
          pressures[i - 1] + rise * Math.max(0, random.nextDouble(i == 1 ? 0.1 : -0.2, 1));
    }
    Barotrope table =
        TabulatedBarotrope.builder("table").energyDensities(energies).pressures(pressures).build();
    Range range = table.densityRange();
    for (double density = range.min(); density < range.max(); density *= 1.02) {
      assertThat(table.atDensity(density).soundSpeedSquared()).isNotNegative().isLessThan(1);
    }
    for (Breakpoint joint : table.breakpoints()) {
      assertThat(joint.below().soundSpeedSquared()).isLessThan(1);
      assertThat(joint.above().soundSpeedSquared()).isLessThan(1);
    }
  }

  @ParameterizedTest(name = "column {0}, row {1} times {2}")
  @CsvSource({
    "0, 1, 1.1", "0, 30, 1.1", "0, 30, 1e3", "0, 30, 1e-3", "0, 80, 3", "1, 30, 0.9", "1, 30, 1e4",
    "1, 30, 1e-2", "1, 80, 1e-6", "2, 1, 1e3", "2, 30, 1e3", "2, 30, 2.5", "2, 60, 1e-3",
        "2, 60, -1",
    "2, 80, 1e9"
  })
  void oneBadRowIsNamedAndTakesNoOtherWithIt(int column, int row, double factor) {
    double[][] columns = polytrope();
    columns[column][row - 1] *= factor;
    TabulatedBarotrope table = builder(columns).build();
    assertThat(table.notes()).singleElement().asString().contains("(row " + row + ")");
    assertThat(table.rowCount()).isEqualTo(ROWS - 1);
    assertThat(table.baryonMassMev()).isEqualTo(Constants.ATOMIC_MASS_UNIT_MEV);
    for (double density = 2e-9; density < 1e-3; density *= 1.1) {
      assertThat(table.atDensity(density).pressure())
          .isCloseTo(100 * density * density, withinPercentage(1e-9));
    }
  }

  @Test
  void aBadPressureDoesNotEnterTheEnergiesOfLaterRows() {
    double[][] columns = polytrope();
    columns[2][40] *= 1e4;
    Barotrope table =
        TabulatedBarotrope.builder("table").densities(columns[0]).pressures(columns[2]).build();
    assertThat(table.atDensity(columns[0][70]).specificEnergy())
        .isCloseTo(100 * (columns[0][70] - columns[0][0]), withinPercentage(1e-9));
  }

  @Test
  void densitiesWithTooFewDigitsDoNotLowerTheBaryonMass() {
    double[][] columns = polytrope();
    Arrays.setAll(columns[0], row -> 1e-9 * Math.rint(columns[0][row] / 1e-9));
    TabulatedBarotrope table = builder(columns).build();
    assertThat(table.notes()).anyMatch(note -> note.contains("too few digits"));
    assertThat(table.baryonMassMev())
        .isCloseTo(Constants.ATOMIC_MASS_UNIT_MEV, withinPercentage(0.5));
    assertThat(table.atDensity(1e-3).pressure()).isCloseTo(1e-4, withinPercentage(1));
  }

  @Test
  void aCrustWhosePressureIsRoundedToZeroIsNotSelfBoundMatter() {
    double[][] columns = polytrope();
    Arrays.setAll(columns[2], row -> 1e-11 * Math.rint(columns[2][row] / 1e-11));
    TabulatedBarotrope table = builder(columns).build();
    assertThat(table.isSelfBound()).isFalse();
    assertThat(table.notes()).anyMatch(note -> note.contains("lacks the crust"));
  }

  @Test
  void aCrustWithAnotherBaryonMassIsKept() {
    double[][] columns = polytrope();
    IntStream.range(0, 8).forEach(row -> columns[0][row] *= 1.01);
    assertThat(builder(columns).build().rowCount()).isEqualTo(ROWS);
  }

  @Test
  void aLargelyDamagedTableIsRefusedUnlessItsUserInsists() {
    double[][] columns = polytrope();
    SplittableRandom random = new SplittableRandom(3);
    for (int row = 60; row < ROWS; row++) {
      for (double[] column : columns) {
        column[row] *= Math.pow(10, random.nextDouble(-4, 4));
      }
    }
    assertThatThrownBy(builder(columns)::build)
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("of 80 rows need repair", "damaged", "force-repair:table");
    assertThat(builder(columns).forceRepair().build().atDensity(1e-6).pressure())
        .isCloseTo(1e-10, withinPercentage(1e-9));
  }

  @Test
  void aPressureThatMostlyFallsIsRefused() {
    double[][] columns = polytrope();
    for (int row = 30; row < ROWS; row++) {
      columns[2][row] = 0.99 * columns[2][row - 1];
    }
    assertThatThrownBy(builder(columns)::build).hasMessageContainingAll("rows 31-80", "pressure");
  }
}
