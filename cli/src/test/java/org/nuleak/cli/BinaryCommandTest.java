package org.nuleak.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BinaryCommandTest {
  private static final String GALLERY =
      "--baryon-masses 1.44477 1.44477 --separation-km 44.998 --tolerance 1e-3";

  @TempDir Path folder;

  /** The values are those of LORENE's file in the Einstein Toolkit's gallery. */
  @Test
  void printsAndDrawsABinary() throws IOException {
    Outcome outcome = binary(GALLERY + " --json --plots", folder.toString());
    JsonNode binary = new ObjectMapper().readTree(outcome.out());
    assertThat(binary.get("orbital_hz").asDouble()).isCloseTo(283.22, within(0.28));
    assertThat(binary.get("adm_mass_msun").asDouble()).isCloseTo(2.693936, within(3e-4));
    assertThat(binary.get("komar_mass_msun").asDouble()).isCloseTo(2.693936, within(3e-4));
    assertThat(binary.get("angular_momentum").asDouble()).isCloseTo(7.39069, within(7e-3));
    assertThat(binary.at("/stars/1/mass_msun").asDouble()).isCloseTo(1.359752, within(1e-5));
    assertThat(binary.at("/stars/0/central_density_g_cm3").asDouble())
        .isCloseTo(4.579e14, within(5e11));
    assertThat(folder.resolve("orbital-plane.png")).isNotEmptyFile();
  }

  @Test
  void printsTheDataAtAFilesPoints() throws IOException {
    Path points = Files.writeString(folder.resolve("points.csv"), "x[m],y,z\n22499,0,0\n0,0,1e5\n");
    List<List<String>> rows =
        binary(GALLERY + " --inspiral --at", points.toString())
            .out()
            .lines()
            .map(line -> List.of(line.split(",")))
            .toList();
    assertThat(rows).hasSize(3);
    assertThat(cell(rows, 1, "density_g_cm3")).isCloseTo(4.579e14, within(5e11));
    assertThat(cell(rows, 1, "velocity_x_c")).isBetween(-2e-3, -5e-4);
    assertThat(cell(rows, 2, "density_g_cm3")).isZero();
    assertThat((cell(rows, 2, "metric_yy") - 1) * 1e5 / 2)
        .isCloseTo(2.693936 * 1.476625, within(1e-3));
  }

  @ParameterizedTest
  @CsvSource({
    "--masses 3 1.4 --separation-km 45, attainable range",
    "--masses 1.4 1.4 --separation-km -1, finite and above 0",
    "--masses 1.4 1.4 --masses 1 1 --separation-km 45, once",
    "--masses 1.4 1.4 --separation-km 45 --radial-velocity -1, from -0.05 to 0.05",
    "--masses 1.4 1.4 --separation-km 45 --radial-velocity 0 --inspiral, not both",
    "--masses 1.4 1.4 --separation-km 45 --tolerance 1e-9, from 1e-6",
    "--masses 1.4 1.4 --separation-km 45 --at absent.csv, absent.csv",
    "--masses 1.4 1.4, --separation-km"
  })
  void refusesWithTheCause(String options, String cause) {
    Outcome outcome = binary(options);
    assertThat(outcome.status()).isEqualTo(Main.BAD_INPUT);
    assertThat(outcome.err()).contains(cause);
  }

  private static double cell(List<List<String>> rows, int row, String name) {
    return Double.parseDouble(rows.get(row).get(rows.get(0).indexOf(name)));
  }

  private static Outcome binary(String options, String... more) {
    String[] words = ("binary polytrope:K=123.6413,gamma=2 " + options).split(" ");
    return Outcome.of(Stream.concat(Stream.of(words), Stream.of(more)).toArray(String[]::new));
  }
}
