package org.nuleak.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nuleak.core.Constants;
import org.nuleak.core.Units;
import org.nuleak.eos.Eos;
import org.nuleak.leakage.Leakage;
import org.nuleak.leakage.NeutrinoRates;
import org.nuleak.leakage.RateFormulas;
import org.nuleak.leakage.ReactionSet;
import org.nuleak.leakage.Species;
import org.nuleak.leakage.SpeciesValues;
import org.nuleak.testkit.RealData;

class RadiateCommandTest {
  private static final String[] SPECIES = {"nue", "anue", "nux"};

  @TempDir Path folder;

  private Outcome radiate(String profile, String... options) throws IOException {
    Path file = Files.writeString(folder.resolve("profile.csv"), profile);
    return Outcome.of(
        Stream.concat(Stream.of("radiate", file.toString(), "--eos", "ls220"), Stream.of(options))
            .toArray(String[]::new));
  }

  private static JsonNode json(Outcome outcome) throws IOException {
    assertThat(outcome.status()).as(outcome.err()).isZero();
    return new ObjectMapper().readTree(outcome.out());
  }

  /** Nothing is absorbed, so every scheme must give the volume times the free rate, redshifted. */
  @ParameterizedTest
  @CsvSource({"leakage, 2", "absorption, 2", "m1, 6"})
  void aTransparentBallEmitsFreely(String scheme, double percent) throws IOException {
    String ball = "r [m];rho;T;Ye;lapse\n0;1e7;3;0,5;0,8\n8000;1e7;3;0,5;0,8\n";
    JsonNode result =
        json(
            radiate(
                ball,
                "--scheme",
                scheme,
                "--reactions",
                "modern",
                "--json",
                "--plots",
                folder.toString()));
    Leakage leakage = Leakage.of(Eos.named("ls220"));
    NeutrinoRates rates =
        RateFormulas.STANDARD
            .withReactions(ReactionSet.MODERN)
            .evaluate(leakage.matter(Units.densityFromCgs(1e7), 3, 0.5), SpeciesValues.ZERO);
    for (Species species : Species.values()) {
      NeutrinoRates.Rate free = rates.free(species);
      double baryons = rates.baryonDensity() * 4 * Math.PI / 3 * Math.pow(8e5, 3);
      assertThat(result.at("/luminosity_erg_s/" + species.label()).asDouble())
          .isCloseTo(
              0.64 * baryons * free.energy() * Constants.ERG_PER_MEV, withinPercentage(percent));
      assertThat(result.at("/mean_energy_mev/" + species.label()).asDouble())
          .isCloseTo(0.8 * free.energy() / free.number(), withinPercentage(percent));
    }
    assertThat(folder.resolve("luminosity.png")).isNotEmptyFile();
  }

  @Test
  void anEnclosedMassStandsForTheRadialMetric() throws IOException {
    String rows = "\n0,1e7,3,0.5,%s\n10,1e7,3,0.5,%s\n";
    double mass = Units.lengthFromKm(10) / 4;
    JsonNode expected = json(radiate("r,rho,T,Ye,g_rr" + rows.formatted(1, 2), "--json"));
    JsonNode actual =
        json(radiate("r,rho,T,Ye,enclosed_mass_msun" + rows.formatted(0, mass), "--json"));
    assertThat(actual).isEqualTo(expected);
    assertThat(radiate("r,rho,T,Ye,enclosed_mass" + rows.formatted(0, 3 * mass)).err())
        .contains("line 3", "black hole");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1,1e12,5,0.2 ; 3,1e11,5,0.2 ; 2,1e10,5,0.2 | line 4 | must rise",
        "1,1e12,5,0.2 ; 2,1e11,5000,0.2 | line 3 | 5000",
        "1e5,1e12,5,0.2 ; 3e7,1e11,5,0.2 | line 3 | r[cm]",
        "1,1e12,5,0.2 | profile.csv | at least 2 rows"
      })
  void refusesABadProfileByRow(String rows, String place, String cause) throws IOException {
    Outcome outcome = radiate("r,rho,T,Ye\n" + rows.replace(" ; ", "\n") + "\n");
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).contains(place, cause);
    assertThat(outcome.out()).isEmpty();
  }

  /** Model G15 of Liebendörfer et al. (2005), with Agile-Boltztran's luminosities in 1e51 erg/s. */
  @ParameterizedTest
  @Tag("validation")
  @CsvSource({"050, 36.7, 31.8, 93", "100, 43.3, 41.5, 88"})
  void supernovaAgainstBoltzmannTransport(String time, double nue, double anue, double nux)
      throws IOException {
    StringBuilder profile = new StringBuilder("r[cm],rho,T,Ye,lapse,g_rr\n");
    for (String line :
        Files.readAllLines(RealData.file("supernova/datafileAB-G15h+" + time + ".txt"))) {
      String[] cells = line.strip().split(" +", -1);
      if (cells.length == 19 && cells[0].matches("\\d+")) {
        double lapse = 1 - Double.parseDouble(cells[17]);
        double metric = Math.pow(1 - Double.parseDouble(cells[18]), -2);
        profile.append(
            String.join(",", cells[3], cells[5], cells[7], cells[10], lapse + "," + metric + "\n"));
      }
    }
    double[] expected = {nue, anue, nux};
    JsonNode transport = json(radiate(profile.toString(), "--scheme", "m1", "--json"));
    JsonNode absorption = json(radiate(profile.toString(), "--scheme", "absorption", "--json"));
    for (int n = 0; n < SPECIES.length; n++) {
      String key = "/luminosity_erg_s/" + SPECIES[n];
      assertThat(transport.at(key).asDouble() / 1e51 / expected[n]).isBetween(1 / 1.25, 1.25);
      if (n < 2) {
        assertThat(absorption.at(key).asDouble() / 1e51 / expected[n]).isBetween(1 / 1.7, 1.7);
      }
    }
  }
}
