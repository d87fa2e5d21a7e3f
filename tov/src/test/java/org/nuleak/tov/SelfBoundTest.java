package org.nuleak.tov;

import static org.assertj.core.api.Assertions.assertThat;
import static org.nuleak.tov.Stars.assertClose;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nuleak.core.Units;
import org.nuleak.eos.Barotrope;
import org.nuleak.eos.Eos;
import org.nuleak.tov.StarSequence.Branch;

/** Stars of the bag model, P = (e − 4B)/3, with B = 60 MeV/fm³. */
class SelfBoundTest {
  /** 240 MeV/fm³, in code units. */
  private static final double SURFACE = Units.pressureFromCgs(240 * 1.602176634e33);

  private static final Barotrope BAG = PhasedMatter.selfBound(SURFACE, 1.0 / 3);
  private static final Tov TOV = Tov.of(BAG);

  @Test
  void theMaximumMassIsKnownAndScalesWithTheBagConstant() {
    Star heaviest = TOV.atMaximumMass();
    assertClose(heaviest.mass(), 1.9637, 3e-5);
    assertThat(TOV.notes(heaviest)).isEmpty();
    Star scaled = Tov.of(PhasedMatter.selfBound(4 * SURFACE, 1.0 / 3)).atMaximumMass();
    assertClose(scaled.mass(), heaviest.mass() / 2, 1e-10);
    assertThat(fundamental(heaviest.centralDensity() * (1 - 1e-5))).isPositive();
    assertThat(fundamental(heaviest.centralDensity() * (1 + 1e-5))).isNegative();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.3, 1.4, 1.96})
  void starsAndTheirTidesMatchTheTextbookEquationsWithTheSurfaceTerm(double mass) {
    Star star = TOV.atMass(mass);
    TextbookStar expected = new TextbookStar(star.centre().pressure()).through(SURFACE, 3, 0, 0);
    assertClose(mass, expected.mass(), 1e-9);
    assertClose(star.radius(), expected.radius(), 1e-9);
    assertClose(star.loveNumber(), expected.loveNumber(), 1e-7);
    assertClose(star.atArealRadius(star.radius()).matter().energyDensity(), SURFACE, 1e-9);
    assertThat(star.atArealRadius(1.000001 * star.radius()).density()).isZero();
  }

  @Test
  void aTinyStarIsAUniformDropThatRingsLikeASphericalCavity() {
    Star drop = TOV.atMass(1e-12);
    assertClose(drop.radius(), Math.cbrt(1e-12 / (4 * Math.PI / 3 * SURFACE)), 1e-7);
    assertClose(drop.loveNumber(), 0.75, 1e-7);
    assertClose(drop.momentOfInertia(), 0.4e-12 * drop.radius() * drop.radius(), 1e-7);
    for (RadialModes modes : List.of(RadialModes.fullGr(drop), RadialModes.cowling(drop))) {
      for (int nodes = 0; nodes < 3; nodes++) {
        double waveNumber = (nodes + 1) * Math.PI / drop.radius();
        assertClose(modes.mode(nodes).angularFrequencySquared(), waveNumber * waveNumber / 3, 1e-5);
      }
    }
  }

  @Test
  void theSequenceIsStableDownToSmallMasses() {
    StarSequence sequence = TOV.sequence();
    assertThat(sequence.branches()).extracting(Branch::isStable).containsExactly(true, false);
    assertThat(sequence.stars().get(0).mass()).isLessThan(0.02);
    assertThat(sequence.notes()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, -2})
  void aTableOfThirtyRowsGivesTheSameStars(int firstRow, @TempDir Path folder) throws IOException {
    StringBuilder text = new StringBuilder("e[MeV/fm^3] P[MeV/fm^3]\n");
    for (int i = firstRow; i <= 30; i++) {
      text.append(240 + 90 * i).append(' ').append(30 * i).append('\n');
    }
    Tov table =
        Tov.of(Eos.barotrope(Files.writeString(folder.resolve("bag.txt"), text).toString()));
    assertClose(table.atMaximumMass().mass(), TOV.atMaximumMass().mass(), 1e-9);
    for (double mass : new double[] {1e-9, 0.01, 1.4}) {
      Star star = table.atMass(mass);
      Star exact = TOV.atMass(mass);
      assertClose(star.radius(), exact.radius(), 1e-9);
      assertClose(star.baryonMass(), exact.baryonMass(), 1e-9);
      assertClose(star.loveNumber(), exact.loveNumber(), 1e-8);
      assertClose(
          RadialModes.fullGr(star).frequencyKhz(0),
          RadialModes.fullGr(exact).frequencyKhz(0),
          1e-6);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e7, 1e9, 1e11})
  void aCrustDoesNotBringInTheWhiteDwarfsThatItIsMadeOf(double baseDensity) {
    double base = Units.densityFromCgs(baseDensity);
    double jump = SURFACE / Stars.DWARF_MATTER.atDensity(base).energyDensity();
    Tov tov = Tov.of(PhasedMatter.above(Stars.DWARF_MATTER, base, jump, 1.0 / 3));
    Star star = tov.atMass(0.6);
    assertThat(star.radius() / TOV.atMass(0.6).radius()).isBetween(1.0, 1.1);
    assertThat(tov.notes(star)).isEmpty();
    assertClose(tov.atMaximumMass().mass(), 1.9637, 1e-4);
  }

  private static double fundamental(double density) {
    return RadialModes.fullGr(TOV.atCentralDensity(density)).frequencyKhz(0);
  }
}
