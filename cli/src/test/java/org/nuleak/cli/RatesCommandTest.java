package org.nuleak.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nuleak.testkit.RealData;

class RatesCommandTest {
  private static final Path REFERENCE =
      Path.of(System.getProperty("nuleak.root", ".."))
          .resolve("leakage/src/test/resources/org/nuleak/leakage/rates-reference.csv");

  @TempDir Path folder;

  private static Outcome rates(Path file, String... options) {

    String[] args =
        Stream.concat(Stream.of("rates", file.toString()), Stream.of(options))
            .toArray(String[]::new);
    return Outcome.of(args);
  }

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("states.csv"), text);
  }

  @Test
  void reproducesTheReferenceFileFromItsInputs() throws IOException {
    List<String> expected = Files.readAllLines(REFERENCE);
    String inputs = Files.readString(REFERENCE).replaceAll("(?m)^((?:[^,]*,){16}[^,]*),.*$", "$1");
    List<String> actual = rates(file(inputs)).out().lines().toList();
    assertThat(actual).hasSize(25).first().isEqualTo(expected.get(0));
    List<String> headings = List.of(expected.get(0).split(",", -1));
    for (int row = 1; row < actual.size(); row++) {
      String[] ours = actual.get(row).split(",", -1);
      String[] theirs = expected.get(row).split(",", -1);
      assertThat(ours[0]).isEqualTo(theirs[0]);
      for (int column = 1; column < theirs.length; column++) {
        double value = Double.parseDouble(theirs[column]);
        double floor = headings.get(column).startsWith("eta") ? 1e-9 : 1e-240;
        assertThat(Double.parseDouble(ours[column]))
            .as("%s of %s", headings.get(column), ours[0])
            .isCloseTo(value, within(Double.isFinite(value) ? 1e-9 * Math.abs(value) + floor : 0));
      }
    }
  }

  @Test
  void withAnEosThreeColumnsSufficeAndTheOutputReadsBack() throws IOException {
    String eos = RealData.file("hot/SFHo_reduced.athtab").toString();
    Path states = file("Ye;T [MeV];nb [fm^-3]\n0,1;10;1,0D-3\n0,3;3;1,0D-6\n");
    Outcome refused = rates(states, "--eos", eos);
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("--composition free-nucleons");
    Outcome first = rates(states, "--eos", eos, "--composition", "free-nucleons");
    assertThat(first.out().lines()).hasSize(3);
    assertThat(rates(file(first.out())).out()).isEqualTo(first.out());
  }

  @Test
  void modernReactionsAddBremsstrahlungAndOpacities() {
    Outcome outcome =
        rates(REFERENCE.resolveSibling("rates-bns-nurates.csv"), "--reactions", "modern");
    List<String> lines = outcome.out().lines().toList();
    List<String> headings = List.of(lines.get(0).split(",", -1));
    assertThat(lines.get(0)).startsWith(rates(REFERENCE).out().lines().findFirst().orElseThrow());
    assertThat(headings)
        .contains("Q_brem_nux[MeV/(s baryon)]", "kappa_cap_anue[1/cm]", "kappa_scatter_nue[1/cm]");
    assertThat(
            Double.parseDouble(
                lines.get(1).split(",", -1)[headings.indexOf("kappa_brem_nux[1/cm]")]))
        .isCloseTo(2.2081925e-19, withinPercentage(1e-4));
  }

  @Test
  void namesTheLineOfABadStateAndWritesNothing() throws IOException {
    String header = "rho,T,Ye,mu_e,mu_n,mu_p,Xn,Xp,chi_nux\n1e11,5,.1,5,916,904,.9,.1,0\n";
    Outcome outcome = rates(file(header + "1e11,5,.1,5,916,904,.9,.1,-1\n"));
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.err()).contains("states.csv, line 3", "chi_nux is -1.0");
    assertThat(rates(file(header + "1e11,0,.1,5,916,904,.9,.1,0\n")).err()).contains("T is 0.0");
  }

  @Test
  void saysWhatIsMissing() throws IOException {
    Path states = file("rho,T,Ye\n1e11,5,0.1\n");
    assertThat(rates(states).err()).contains("no column mu_e", "--eos");
    assertThat(rates(states, "--eos", "ideal-gas:gamma=2").err()).contains("chemical potentials");
    assertThat(rates(states, "--prescription", "x").err()).contains("harmonic, exponential");
  }
}
