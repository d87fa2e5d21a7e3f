package org.nuleak.tov;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.nuleak.tov.Stars.assertClose;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nuleak.core.InputException;
import org.nuleak.core.Units;
import org.nuleak.eos.Barotrope;
import org.nuleak.eos.BetaEquilibrium;
import org.nuleak.eos.Eos;
import org.nuleak.eos.ThermalEos;
import org.nuleak.testkit.RealData;

class RealTablesTest {
  @ParameterizedTest
  @CsvSource({
    "LS220B0.rns, 2.0426, 12.71",
    "NL3_05-Oct-2017.rns, 2.784, 14.77",
    "SFHo_25-Sept-2017.rns, 2.056, 11.89",
    "eos_sly4.d, 2.049, 11.73"
  })
  void coldTablesGiveTheirMaximumMassAndRadius(String file, double maximum, double radiusKm) {
    Tov tov = Tov.of(cold(file));
    Star heaviest = tov.atMaximumMass();
    double found = tov.atMass(1.4).radiusKm();
    System.out.println(file + ": maximum mass " + heaviest.mass() + ", R(1.4) " + found + " km");
    assertClose(heaviest.mass(), maximum, 0.007);
    assertClose(found, radiusKm, 0.01);
    assertThat(fundamental(tov, heaviest.centralDensity() * (1 - 1e-4))).isPositive();
    assertThat(fundamental(tov, heaviest.centralDensity() * (1 + 1e-4))).isNegative();
    assertThatThrownBy(() -> tov.atMass(0.01)).hasMessageContaining("attainable range is from 0.");
  }

  /** The columns are the central pressure in m⁻², M, R in km, M/R and k₂. */
  @Test
  void ls220MatchesTheSequenceOfTovpy() throws IOException {
    Tov tov = Tov.of(cold("LS220B0.rns"));
    List<String> lines = Files.readAllLines(RealData.file("cold/LS220B0.sequence.txt"));
    double[] worst = new double[3];
    // The rows after the 160th need more pressure than the table has.
    for (int i = 1; i <= 160; i += 6) {
      double[] row =
          Arrays.stream(lines.get(i).split("\\s+")).mapToDouble(Double::parseDouble).toArray();
      Star star = tov.atCentralPressure(row[0] * Math.pow(Units.LENGTH_CM / 100, 2));
      worst[0] = Math.max(worst[0], Math.abs(star.mass() / row[1] - 1));
      worst[1] = Math.max(worst[1], Math.abs(star.radiusKm() / row[2] - 1));
      worst[2] = Math.max(worst[2], Math.abs(star.loveNumber() / row[4] - 1));
    }
    System.out.println("LS220B0, worst differences in M, R and k2: " + Arrays.toString(worst));
    assertThat(worst[0]).isLessThan(2e-4);
    assertThat(worst[1]).isLessThan(2e-3);
    assertThat(worst[2]).isLessThan(1e-2);
  }

  @Test
  void anEntropyOutOfReachAtTheCentreIsRefusedWithTheRange() {
    ThermalEos eos = Eos.named(RealData.file("hot/SFHo_reduced.athtab").toString());
    double density = Units.densityFromCgs(7.7e14);
    assertThat(Tov.solve(BetaEquilibrium.isentropic(eos, 1), density).mass()).isBetween(1.0, 2.5);
    for (double entropy : new double[] {1e-5, 30}) {
      assertThatThrownBy(() -> Tov.solve(BetaEquilibrium.isentropic(eos, entropy), density))
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll("cannot reach this entropy", "there it has from");
    }
  }

  private static double fundamental(Tov tov, double density) {
    return RadialModes.fullGr(tov.atCentralDensity(density)).frequencyKhz(0);
  }

  private static Barotrope cold(String file) {
    return Eos.barotrope(RealData.file("cold/" + file).toString());
  }
}
