package org.nuleak.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nuleak.testkit.RealData;

@SuppressWarnings("NullAway.Init") // JUnit sets the folder.
class EosCommandTest {
  private static final String GAS = "ideal-gas:gamma=2";

  @TempDir Path folder;

  private record Outcome(int status, String out, String err) {
    double[] numbers(int row) {
      String line = out.lines().toList().get(row);
      return Arrays.stream(line.split(",", -1)).mapToDouble(Double::parseDouble).toArray();
    }
  }

  private static Outcome eos(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words =
        Stream.concat(Stream.of("eos"), Stream.of(arguments).map(String::valueOf))
            .toArray(String[]::new);
    int status = Main.execute(new PrintWriter(out), new PrintWriter(err), words);
    return new Outcome(status, out.toString(), err.toString());
  }

  private Path states(String text) throws IOException {
    return Files.writeString(folder.resolve("states.csv"), text);
  }

  @Test
  void evalGivesTheGasLawInCgsFromASpreadsheetsFile() throws IOException {
    Path file =
        Files.writeString(folder.resolve("a.csv"), "YE;T[keV];nb\r\n0,3;5000;1,0D-3\r\n", UTF_16);
    Outcome outcome = eos("eval", GAS, file);
    assertThat(outcome.out())
        .startsWith("rho[g/cm^3],T[MeV],Ye[1],P[dyn/cm^2],eps[erg/g],s[kB],cs2[c^2]\n");
    double density = 1e36 * 1.6605390666e-24;
    double pressure = 1e36 * 5 * 1.602176634e-6;
    double[] expected = {density, 5, 0.3, pressure, pressure / density};
    for (int column = 0; column < expected.length; column++) {
      assertThat(outcome.numbers(1)[column]).isCloseTo(expected[column], withinPercentage(1e-7));
    }
  }

  @Test
  void labelsStayText() throws IOException {
    Outcome outcome = eos("eval", GAS, states("id,rho,T,Ye\n\"=SUM(1,2)\",1e10,1,0.3\n"));
    assertThat(outcome.out()).contains("\n\"'=SUM(1,2)\",1.0e10,");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "rho,T,Ye;1e10,1,0.3;-1,1,0.3|line 3: rho[g/cm^3] is -1.0",
        "rho,T,Ye;1e10,1,30|line 2: Ye[1] is 30.0",
        "rho,T;1e10,1|no column Ye",
        "T,Ye;1,0.3|no column rho[g/cm^3] or nb"
      })
  void badStatesAreNamedAndNothingIsPrinted(String text, String message) throws IOException {
    Outcome outcome = eos("eval", GAS, states(text.replace(';', '\n')));
    assertThat(outcome.status()).isEqualTo(Main.BAD_INPUT);
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.err()).contains("states.csv", message);
  }

  @Test
  void aStateOffTheTableIsNamedWithTheRange() throws IOException {
    Path table = RealData.file("hot/SFHo_reduced.athtab");
    Outcome outcome = eos("eval", table, states("rho,T,Ye\n1e10,1,0.3\n1e10,500,0.3\n"));
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.err()).contains("line 3", "temperature 500", "131.2");
  }

  @Test
  void infoCountsRepairsAndShowsBothMasses() {
    assertThat(eos("info", RealData.file("hot/SFHo_stellarcollapse_coarse.h5")).out())
        .contains("13 x 11 x 7", "source's mass: 931.494")
        .containsPattern("baryon mass: +930\\.")
        .containsPattern("acausal: +91, lowered")
        .containsPattern("non-monotone: +0")
        .containsPattern("non-finite: +0");
    assertThat(eos("info", RealData.file("cold/LS220B0.rns")).out())
        .contains("RNS", "pressure:", "acausal:");
  }

  @Test
  void aConvertedTableEvaluatesTheSame() throws IOException {
    Path table = RealData.file("hot/SFHo_pycompose_coarse.h5");
    Path converted = folder.resolve("out.h5");
    assertThat(eos("convert", table, converted).status()).isZero();
    Path states = states("rho,T,Ye\n3e12,4,0.2\n");
    double[] before = eos("eval", table, states).numbers(1);
    double[] after = eos("eval", converted, states).numbers(1);
    assertThat(after).hasSize(16);
    for (int column = 0; column < after.length; column++) {
      assertThat(after[column]).isCloseTo(before[column], withinPercentage(1e-9));
    }
    assertThat(eos("convert", converted, converted).err()).contains("being read");
    assertThat(eos("convert", table, folder.resolve("none/out.h5")).status())
        .isEqualTo(Main.BAD_INPUT);
    assertThat(eos("convert", GAS, converted).err()).contains("only a table");
  }

  @Test
  void everyHelpHasAnExample() {
    for (String command : List.of("info", "eval", "convert")) {
      assertThat(eos(command, "--help").out()).contains("Example:", "nuleak eos " + command);
    }
    assertThat(eos().status()).isEqualTo(Main.BAD_INPUT);
  }
}
