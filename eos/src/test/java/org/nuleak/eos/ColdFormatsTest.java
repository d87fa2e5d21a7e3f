package org.nuleak.eos;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.nuleak.core.Constants;
import org.nuleak.core.InputException;
import org.nuleak.core.Progress;
import org.nuleak.core.Units;

/** One polytrope, written in every cold format and as people save files, reads the same. */
@SuppressWarnings("NullAway.Init") // JUnit sets the folder.
class ColdFormatsTest {
  private static final Polytrope POLYTROPE = new Polytrope(100, 2);
  private static final int ROWS = 60;
  private static final double HBAR_C = 197.3269804;
  private static final List<UnaryOperator<String>> SAVINGS =
      List.of(
          text -> text,
          text -> (char) 0xFEFF + text.replace("\n", "\r\n"),
          text -> text.replace("  ", "\t"),
          text -> text.replace("  ", ","),
          text -> text.replace("  ", " , "),
          text -> text.replace("  ", ";").replace('.', ','),
          text -> text.replace("  ", "\t").replace('.', ','),
          text -> text.replaceAll("(\\d)E", "$1D"),
          text -> "SLy table, version 2\n\n" + text.replace("\n", "\n\n# comment\n"));

  private static final String LAL_COMMENT =
      "#60 number of points in H\n# n_B [1/fm^3]  eps[g/cm^3]  P[dyn/cm^2]  mu_B [MeV]  mu_e [MeV]"
          + "  log-enthalpy H [dimensionless]  Y_e+Y_mu[dimensionless]  cs2[speed of sound squared]\n";

  @TempDir Path folder;

  /** The rows, with one letter for each column. */
  static String rows(String columns) {
    return IntStream.range(0, ROWS)
        .mapToObj(
            row -> {
              double[] values = columns.chars().mapToDouble(c -> value(c, row)).toArray();
              return SampleFiles.fortran("  ", values) + "\n";
            })
        .collect(Collectors.joining());
  }

  private static double value(int column, int row) {
    BarotropeState state = POLYTROPE.atDensity(2e-3 * Math.pow(1.2, row + 1 - ROWS));
    double baryons = Units.densityToBaryons(state.density(), Constants.ATOMIC_MASS_UNIT_MEV);
    double perSquareMetre = 1 / (1476.625038 * 1476.625038);
    return switch (column) {
      case 'i' -> row + 1;
      case 'n' -> baryons;
      case 'N' -> baryons * 1e39;
      case 'r' -> Units.densityToCgs(state.density());
      case 'e' -> Units.densityToCgs(state.energyDensity());
      case 'p' -> Units.pressureToCgs(state.pressure());
      case 'E' -> Units.pressureToMevFm3(state.energyDensity());
      case 'P' -> Units.pressureToMevFm3(state.pressure());
      case 'g' -> state.energyDensity() * perSquareMetre;
      case 'q' -> state.pressure() * perSquareMetre;
      case 'f' -> Units.pressureToMevFm3(state.energyDensity()) / HBAR_C;
      case 'F' -> Units.pressureToMevFm3(state.pressure()) / HBAR_C;
      case 'm' -> Units.pressureToMevFm3(state.energyDensity()) * Math.pow(HBAR_C, 3);
      case 'M' -> Units.pressureToMevFm3(state.pressure()) * Math.pow(HBAR_C, 3);
      case '-' -> -1;
      case 'u' -> state.specificEnergy();
      case 'U' -> state.specificEnergy() * Units.SPECIFIC_ENERGY_ERG_G;
      default -> state.pseudoEnthalpy() * Units.SPECIFIC_ENERGY_ERG_G;
    };
  }

  static Stream<Arguments> files() {
    String columns = "columns with a header";
    String lastRow = rows("ephN").lines().toList().get(ROWS - 1) + "\n";
    List<String> descending = new ArrayList<>();
    rows("rp").lines().forEach(line -> descending.add(0, line));
    return Stream.of(
        Arguments.of("RNS", ROWS + " \n" + rows("ephN")),
        Arguments.of("RNS", "# e  P  h  n\n" + ROWS + "\n" + rows("ephN")),
        Arguments.of(
            "LORENE",
            ("#\n#\n#\n#\n#\n" + ROWS + " <-- Number of lines\n#\n")
                + ("# n_B [fm^{-3}]  rho [g/cm^3]  p [dyn/cm^2]\n#\n" + rows("inep"))),
        Arguments.of("LALSimulation", "0  0\n" + rows("qg")),
        Arguments.of("LALSimulation", "# pressure  energy_density\n" + rows("qg")),
        Arguments.of("LALSimulation", rows("inepuuuuu")),
        Arguments.of("LALSimulation", LAL_COMMENT + rows("inepuuuuu")),
        Arguments.of("RNS", ROWS + "\n" + rows("ephNu")),
        Arguments.of("RNS", 3 * ROWS + "\n" + rows("ephN") + lastRow.repeat(2 * ROWS)),
        Arguments.of("RNS", 3 * ROWS + "\n" + rows("ephN") + "0  0  0  0\n".repeat(2 * ROWS)),
        Arguments.of("RNS", ROWS + "\n" + rows("ephN") + lastRow.repeat(ROWS)),
        Arguments.of("RNS", ROWS + "\n" + rows("ephN") + "0  0  0  0\n".repeat(ROWS)),
        Arguments.of(columns, "ed[1/fm^4]  pr[1/fm^4]  nb\n" + rows("fFn")),
        Arguments.of(columns, "e  P\n" + rows("ep")),
        Arguments.of(columns, "# a remark\n".repeat(1500) + "e  P\n" + rows("ep")),
        Arguments.of(columns, "P[MeV/fm^3]  e[MeV/fm^3]\n" + rows("iPE")),
        Arguments.of(columns, "P (MeV/fm^3)  nB/n0  e (MeV/fm^3)\n" + rows("PnE")),
        Arguments.of(columns, "N  nb[fm^-3]  E/A  e  P/e  P  Ye\n" + rows("inheup-")),
        Arguments.of(columns, "e  P[dyn/cm^2]  P[MeV/fm^3]\n" + rows("epP")),
        Arguments.of(columns, "rho[fm^-3]  e[fm^-4]  P[1/fm^4]\n" + rows("nfF")),
        Arguments.of(columns, "e[MeV^4]  P_MeV4\n" + rows("mM")),
        Arguments.of(columns, "e[1/m^2]  P[m^-2]\n" + rows("gq")),
        Arguments.of(columns, "# P[MeV/fm^3]  NB[1/fm^3]  Energy_Density[MeV/fm3]\n" + rows("PnE")),
        Arguments.of(columns, "nb  eps (MeV/fm^3)  p (MeV/fm^3)  h\n" + rows("nEPh")),
        Arguments.of(columns, "nb  rho  P\n" + rows("nep")),
        Arguments.of(columns, "nb  rho  P\n" + rows("nrp")),
        Arguments.of(columns, "rho  eps  P\n" + rows("rup")),
        Arguments.of(columns, "rho  eps  P\n" + rows("rUp")),
        Arguments.of(columns, "rho  eps[erg/g]  P\n" + rows("rUp")),
        Arguments.of(columns, "rho  P\n" + String.join("\n", descending)));
  }

  private static void assertIsPolytrope(Barotrope cold) {
    for (double density : new double[] {1e-6, 1e-4, 1.9e-3}) {
      BarotropeState state = cold.atDensity(density);
      BarotropeState exact = POLYTROPE.atDensity(density);
      assertThat(state.pressure()).isCloseTo(exact.pressure(), withinPercentage(0.1));
      assertThat(state.energyDensity()).isCloseTo(exact.energyDensity(), withinPercentage(0.1));
    }
  }

  @ParameterizedTest(name = "{index}: {0}")
  @MethodSource("files")
  void everyFormatReadsHoweverItIsSaved(String format, String text) throws IOException {
    Path file = folder.resolve("table");
    for (UnaryOperator<String> saving : SAVINGS) {
      Files.writeString(file, saving.apply(text));
      EosSource source = Eos.read(file, Progress.SILENT);
      assertThat(source.format()).isEqualTo(format);
      assertIsPolytrope(source.barotrope().orElseThrow());
    }
    assertIsPolytrope(Eos.barotrope(Files.writeString(file, text, UTF_16).toString()));
  }

  @Test
  void aBlankLineOrARuleMayLieBetweenNamesAndUnits() throws IOException {
    String names = "# e  P\n";
    String units = "# MeV/fm^3  MeV/fm^3\n";
    for (String gap : List.of("\n", "#\n", "# -----\n")) {
      for (String header : List.of(names + gap + units, units + gap + names)) {
        Path file = Files.writeString(folder.resolve("table"), header + rows("EP"));
        assertIsPolytrope(Eos.barotrope(file.toString()));
      }
    }
  }

  static Stream<Arguments> faults() {
    String rns = ROWS + "\n" + rows("ephN");
    return Stream.of(
        Arguments.of(ROWS + 1 + "\n" + rows("ephN"), "declares '61' rows, but has 60"),
        Arguments.of("99999999999999999999\n" + rows("ephN"), "truncated, or the count is wrong"),
        Arguments.of(rns.substring(0, rns.length() - 30), "line 61: the row is truncated"),
        Arguments.of(rns + "the end\n", "line 62: the row is truncated or damaged: 'the'"),
        Arguments.of("# n rho[MeV/fm^3] p\n" + ROWS + "\n" + rows("inEp"), "another unit"),
        Arguments.of("e  P\n" + rows("EP"), "state the units"),
        Arguments.of("nb  e  P\n" + rows("Nep"), "energy per baryon"),
        Arguments.of("e  P[psi]\n" + rows("ep"), "the unit 'psi' of P"),
        Arguments.of("rho  eps  P\n" + rows("rep"), "eps does not fit the first law"),
        Arguments.of("rho  e\n" + rows("re"), "no column P"),
        Arguments.of("e,P\n" + rows("ep").replace("  ", ",").replace('.', ','), "decimal commas"),
        Arguments.of(rows("ep"), "needs a header"),
        Arguments.of(ROWS + "\n" + rows("pehN"), "if e and P were swapped"),
        Arguments.of("P[MeV/fm^3]  e[MeV/fm^3]\n" + rows("EP"), "the two are swapped"),
        Arguments.of("e[MeV/fm^3]  P\n" + rows("EP"), "which no matter has; check"),
        Arguments.of(ROWS - 1 + "\n" + rows("ephN"), "declares '59' rows, but has 60"),
        Arguments.of("nb  e[psi]  P\n" + rows("nep"), "the unit 'psi' of e"),
        Arguments.of("nB/n0  P\n" + rows("np"), "the unit 'n0' of nb"),
        Arguments.of("e  P\n" + rows("ep") + rows("ep"), "joins several tables"),
        Arguments.of("e  P\n# gap\n-1  1\n" + rows("ep"), "energy density in line 3 is -"),
        Arguments.of("#\n".repeat(10_000) + "e  P\n" + rows("ep"), "first 10000 lines"),
        Arguments.of("Dear diary\n", "no rows of numbers"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("faults")
  void faultsAreRefusedByName(String text, String message) throws IOException {
    Path file = Files.writeString(folder.resolve("table"), text);
    assertThatThrownBy(() -> Eos.barotrope(file.toString()))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(file.toString())
        .hasMessageContaining(message);
  }

  @Test
  void aTableThatIsRefusedForItsRepairsOpensOnRequest() throws IOException {
    Path file = Files.writeString(folder.resolve("table"), "e  P\n" + rows("ep") + rows("ep"));
    Barotrope cold = Eos.barotrope("force-repair:" + file);
    assertIsPolytrope(cold);
    assertThat(cold.notes().get(0)).contains("lines 62-121");
  }

  @Test
  void eosComposeInBetaEquilibriumIsALineWithItsElectronFraction() {
    double[][][][] thermo = {{{column('P')}}, {{column('E')}}};
    Map<String, Object> datasets =
        Map.of(
            "Parameters/nb",
            column('n'),
            "Parameters/t",
            new double[] {0.1},
            "Parameters/yq",
            column('u'),
            "Thermo_qty/index_thermo",
            new int[] {1, 24},
            "Thermo_qty/thermo",
            thermo);
    Barotrope cold = Eos.barotrope(SampleFiles.hdf5(folder.resolve("a"), datasets).toString());
    assertIsPolytrope(cold);
    assertThat(cold.atDensity(1e-3).electronFraction()).isCloseTo(0.1, withinPercentage(1));
    assertThat(cold.atDensity(1e-3).temperature()).isCloseTo(0.1, withinPercentage(1e-9));
  }

  private static double[] column(char letter) {
    return IntStream.range(0, ROWS).mapToDouble(row -> value(letter, row)).toArray();
  }
}
