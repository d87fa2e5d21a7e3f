package org.nuleak.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nuleak.core.Units;
import org.nuleak.testkit.RealData;

class TovCommandTest {
  private static final String POLYTROPE = "polytrope:K=100,gamma=2";

  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @Test
  void aStarPrintsTheDocumentedKeys() throws IOException {
    String density = Double.toString(Units.densityToCgs(1.28e-3));
    JsonNode star = json(POLYTROPE, "--rho-c", density, "--modes", "2", "--json");
    assertClose(star.get("mass_msun"), 1.400160);
    assertClose(star.get("baryon_mass_msun"), 1.506176);
    assertClose(star.get("baryon_mass_amu_msun"), 1.506176);
    assertClose(star.get("radius_km"), Units.lengthToKm(9.585624));
    assertClose(star.get("central_density_g_cm3"), Double.parseDouble(density));
    assertClose(star.get("love_k2"), 0.0738907);
    for (String kind : List.of("_khz", "_frozen_khz")) {
      assertThat(star.get("cowling" + kind)).hasSize(2);
      assertClose(star.get("cowling" + kind).get(1), 4.5494);
      assertClose(star.get("full_gr" + kind).get(0), 1.4425);
    }
  }

  @Test
  void anUnstableModeIsNegative() {
    assertThat(run(POLYTROPE, "--rho-c", "4.9e15", "--modes", "1")).isZero();
    assertThat(out.toString()).containsPattern("full_gr_khz +-\\d");
  }

  @Test
  void aSequenceIsCsvWithItsPlots(@TempDir Path folder) {
    assertThat(run(POLYTROPE, "--sequence", "--points", "20", "--plots", folder.toString()))
        .isZero();
    List<String> lines = out.toString().lines().toList();
    assertThat(lines).hasSize(22);
    assertThat(lines.get(0)).startsWith("central_density_g_cm3,mass_msun,").endsWith(",stable");
    assertThat(lines.get(1)).endsWith(",true");
    assertThat(lines.get(21)).endsWith(",false");
    for (String plot : List.of("mass-radius", "mass-density", "mass-baryon-mass")) {
      assertThat(folder.resolve(plot + ".png")).isNotEmptyFile();
    }
  }

  @Test
  void aSequenceInJsonHasItsMaxima() throws IOException {
    JsonNode sequence = json(POLYTROPE, "--sequence", "--rho-c-range", "1e14", "5e15", "--json");
    assertClose(sequence.at("/stars/0/central_density_g_cm3"), 1e14);
    assertClose(sequence.at("/maximum_mass/mass_msun"), 1.63728);
    assertClose(sequence.at("/maximum_baryon_mass/mass_msun"), 1.63728);
  }

  @Test
  void aProfileRunsFromTheCentreToTheSurface() throws IOException {
    JsonNode star = json(POLYTROPE, "--mass", "1.4", "--profile", "--modes", "1", "--json");
    assertClose(star.at("/profile/0/cowling_xi_over_r/0"), 1);
    assertClose(star.at("/profile/199/enclosed_mass_msun"), 1.4);
  }

  @Test
  void severalEntropiesAtOneBaryonMassAreACoolingTrack() throws IOException {
    String table = RealData.file("hot/SFHo_reduced.athtab").toString();
    JsonNode track =
        json(table, "--baryon-mass", "1.6", "--entropy", "2", "--entropy", "1", "--json");
    assertClose(track.at("/stars/1/baryon_mass_msun"), 1.6);
    assertThat(track.at("/stars/1/radiated_energy_erg").asDouble())
        .as("regression pin: our own result")
        .isCloseTo(5.8064e52, withinPercentage(0.1));
  }

  @Test
  void baryonMassesAreAlsoGivenInAtomicMassUnits() throws IOException {
    String table = RealData.file("hot/SFHo_reduced.athtab").toString();
    JsonNode star = json(table, "--mass", "1.4", "--profile", "--json");
    double baryons =
        star.get("baryon_mass_msun").asDouble() / star.get("formal_baryon_mass_mev").asDouble();
    assertClose(star.get("baryon_mass_amu_msun"), 931.494 * baryons);
    assertClose(star.at("/profile/199/enclosed_baryon_mass_amu_msun"), 931.494 * baryons);
  }

  @Test
  void aNarrowDipDoesNotHideTheStableStars() throws IOException, URISyntaxException {
    JsonNode star = json(resource("twin.txt"), "--mass", "1.4", "--json");
    assertThat(star.get("radius_km").asDouble()).isCloseTo(13.647, within(5e-4));
    assertThat(star.get("twins")).isEmpty();
    assertThat(star.get("notes")).isEmpty();
  }

  @Test
  void aTwinIsNamedInTheJsonAndInAWarning() throws IOException, URISyntaxException {
    JsonNode star = json(resource("twin-denser.txt"), "--mass", "1.37", "--json");
    assertThat(star.get("radius_km").asDouble()).isCloseTo(13.664, within(5e-4));
    assertThat(star.at("/twins/0/radius_km").asDouble()).isCloseTo(12.84, within(5e-3));
    assertThat(star.at("/notes/0").asText()).contains("twin");
    assertThat(err.toString()).contains("a twin exists");
  }

  @Test
  void aTwinIsNamedInTheTextAndBesideASequence() throws URISyntaxException {
    assertThat(run(resource("twin-denser.txt"), "--mass", "1.37")).isZero();
    assertThat(out.toString()).containsPattern("twin_radius_km +12.8");
    assertThat(run(resource("twin-denser.txt"), "--sequence", "--points", "3")).isZero();
    assertThat(err.toString()).contains("twins exist");
  }

  @ParameterizedTest
  @CsvSource({
    "--mass 3, from 0 to 1.637",
    "--rho-c -1, must be above 0",
    "--rho-c NaN, must be above 0",
    "--mass 1 --max-mass, mutually exclusive",
    "--json, --rho-c",
    "--mass 1 --entropy 1, no table in density",
    "--mass 1 --entropy 1 --temperature 1, not both",
    "--mass 1 --modes -1, from 0 to 51",
    "--mass 1 --plots here, need --sequence",
    "--sequence --points 1, from 3 to 2000",
    "--sequence --rho-c-range 2e15 1e15, the lower first",
    "--mass 1 --tolerance 0, from 1e-13"
  })
  void badInputGetsOneMessage(String options, String message) {
    assertThat(run(POLYTROPE, options.split(" ", -1))).isEqualTo(Main.BAD_INPUT);
    assertThat(err.toString()).contains(message).doesNotContain("\tat ");
    assertThat(out.toString()).isEmpty();
  }

  private static String resource(String name) throws URISyntaxException {
    return Path.of(TovCommandTest.class.getResource(name).toURI()).toString();
  }

  private int run(String eos, String... options) {
    String[] args = Stream.concat(Stream.of("tov", eos), Stream.of(options)).toArray(String[]::new);
    return Main.execute(new PrintWriter(out), new PrintWriter(err), args);
  }

  private JsonNode json(String eos, String... options) throws IOException {
    assertThat(run(eos, options)).as(err::toString).isZero();
    return new ObjectMapper().readTree(out.toString());
  }

  private static void assertClose(JsonNode actual, double expected) {
    assertThat(actual.asDouble()).isCloseTo(expected, withinPercentage(2e-3));
  }
}
