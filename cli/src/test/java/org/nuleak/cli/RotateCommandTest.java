package org.nuleak.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nuleak.core.Units;

class RotateCommandTest {
  @TempDir Path folder;

  @Test
  void printsAndDrawsBu6() throws IOException {
    JsonNode star =
        json(
            "--rho-c " + Units.densityToCgs(1.28e-3) + " --axis-ratio 0.7 --json",
            "--plots",
            folder.toString());
    assertThat(star.get("mass_msun").asDouble()).isCloseTo(1.62728923, within(2e-6));
    assertThat(star.get("radius_km").asDouble()).isCloseTo(17.2668, within(1e-4));
    assertThat(star.get("spin_hz").asDouble()).isCloseTo(792.17, within(0.01));
    assertThat(star.get("equator_spin_hz").asDouble()).isLessThan(star.get("kepler_hz").asDouble());
    assertThat(star.get("angular_momentum").asDouble()).isCloseTo(1.5037501, within(2e-6));
    assertThat(star.get("t_over_w").asDouble()).isCloseTo(0.0741981, within(1e-7));
    assertThat(star.get("grv2").asDouble() + star.get("grv3").asDouble()).isBetween(0.0, 1e-6);
    assertThat(folder.resolve("meridional-section.png")).isNotEmptyFile();
    assertThat(folder.resolve("rotation-profile.png")).isNotEmptyFile();
  }

  @Test
  void aSequenceLiesBetweenItsLimits() throws IOException {
    JsonNode all =
        json(
            "--sequence --spin-hz 700 --points 4 --tolerance 1e-3 --json",
            "--plots",
            folder.toString());
    assertThat(all.at("/maximum_mass/mass_msun").asDouble())
        .isGreaterThan(all.at("/static_limit/maximum_mass/mass_msun").asDouble(9))
        .isLessThan(all.at("/kepler_limit/maximum_mass/mass_msun").asDouble());
    assertThat(all.get("notes").toString()).contains("would shed mass");
    assertThat(folder.resolve("mass-radius.png")).isNotEmptyFile();
  }

  @Test
  void aSequenceIsCsv() {
    Outcome outcome =
        rotate(
            "--sequence --axis-ratio 0.8 --law j-constant:A=1 --points 3 --rho-c-range 4e14 8e14");
    assertThat(outcome.out().lines()).hasSize(4);
    assertThat(outcome.out()).startsWith("central_density_g_cm3,mass_msun,");
  }

  @ParameterizedTest
  @CsvSource({
    "--rho-c 7.9e14 --spin-hz 2000, the attainable range is 0 to 853",
    "--mass 3 --spin-hz 100, to 1.638",
    "--mass 1.4, --axis-ratio",
    "--mass 1.4 --kepler --law rigid, must be uniform",
    "--mass 1.4 --kepler --points 5, need --sequence",
    "--mass 1.4 --kepler --entropy 1, is no table"
  })
  void refusesWithTheCause(String options, String cause) {
    Outcome outcome = rotate(options);
    assertThat(outcome.status()).isEqualTo(Main.BAD_INPUT);
    assertThat(outcome.err()).contains(cause);
    assertThat(outcome.out()).isEmpty();
  }

  private static JsonNode json(String options, String... more) throws IOException {
    Outcome outcome = rotate(options, more);
    assertThat(outcome.status()).as(outcome.err()).isZero();
    return new ObjectMapper().readTree(outcome.out());
  }

  private static Outcome rotate(String options, String... more) {
    String[] words = ("rotate polytrope:K=100,gamma=2 " + options).split(" ", -1);
    return Outcome.of(Stream.concat(Stream.of(words), Stream.of(more)).toArray(String[]::new));
  }
}
