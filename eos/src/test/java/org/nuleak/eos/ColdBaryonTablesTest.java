package org.nuleak.eos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.nuleak.core.Constants.ELECTRON_MASS_MEV;
import static org.nuleak.core.Constants.HBAR_C_MEV_FM;
import static org.nuleak.core.Constants.NEUTRON_MASS_MEV;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.IterativeLegendreGaussIntegrator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nuleak.core.Units;

/** Cold CompOSE tables of nucleons with E = m + a n + S(n)(1 − 2Y)², with and without leptons. */
@SuppressWarnings("NullAway.Init") // JUnit sets the folder.
class ColdBaryonTablesTest {
  private static final double MUON_MASS_MEV = 105.6583755;
  private static final double[] BARYONS =
      IntStream.range(0, 30).mapToDouble(i -> 0.04 * Math.pow(1.11, i)).toArray();

  @TempDir Path folder;

  /** A row whose leptons share a chemical potential, and are integrated numerically. */
  private record Row(double n, double charge, double leptonPotential, boolean muons) {
    static Row inEquilibrium(double n, boolean muons) {
      DoubleUnaryOperator chargeAt = mu -> leptons(mu, muons, false) / n;
      double mu =
          new BrentSolver(1e-13)
              .solve(200, m -> m - 4 * symmetry(n) * (1 - 2 * chargeAt.applyAsDouble(m)), 1, 900);
      return new Row(n, chargeAt.applyAsDouble(mu), mu, muons);
    }

    static Row atFraction(double n, double charge) {
      double momentum = HBAR_C_MEV_FM * Math.cbrt(3 * Math.PI * Math.PI * n * charge);
      return new Row(n, charge, Math.hypot(momentum, ELECTRON_MASS_MEV), false);
    }

    static double symmetry(double n) {
      return 200 * n;
    }

    static double leptons(double mu, boolean muons, boolean byEnergy) {
      double sum = 0;
      for (double mass : new double[] {ELECTRON_MASS_MEV, muons ? MUON_MASS_MEV : mu}) {
        if (mu > mass) {
          sum +=
              new IterativeLegendreGaussIntegrator(24, 1e-11, 0)
                  .integrate(
                      1_000_000,
                      k -> k * k * (byEnergy ? Math.hypot(k, mass) : 1),
                      0,
                      Math.sqrt(mu * mu - mass * mass));
        }
      }
      return sum / (Math.PI * Math.PI * Math.pow(HBAR_C_MEV_FM, 3));
    }

    double interaction() {
      return 100 * n + symmetry(n) * Math.pow(1 - 2 * charge, 2);
    }

    double energy(boolean withLeptons) {
      double leptons = withLeptons ? leptons(leptonPotential, muons, true) / n : 0;
      return NEUTRON_MASS_MEV + interaction() + leptons;
    }

    double pressure(boolean withLeptons) {
      double leptons = withLeptons ? leptonPotential * charge - energy(true) + energy(false) : 0;
      return n * (interaction() + leptons);
    }

    double[] scaled(boolean withLeptons) {
      double mass = NEUTRON_MASS_MEV;
      double chargePotential = -4 * symmetry(n) * (1 - 2 * charge);
      double energy = energy(withLeptons) / mass - 1;
      return new double[] {
        pressure(withLeptons) / n,
        0,
        (2 * interaction() - charge * chargePotential) / mass,
        chargePotential / mass,
        withLeptons ? (leptonPotential + chargePotential) / mass : 0,
        energy,
        energy
      };
    }
  }

  private static List<Row> rows(String kind) {
    return Arrays.stream(BARYONS)
        .mapToObj(
            n ->
                kind.startsWith("beta")
                    ? Row.inEquilibrium(n, kind.contains("muons"))
                    : Row.atFraction(n, Double.parseDouble(kind)))
        .toList();
  }

  private Path ascii(List<Row> rows, boolean leptons, int flag, double statedCharge)
      throws IOException {
    Path table = Files.createTempDirectory(folder, "table");
    Files.writeString(table.resolve("eos.nb"), "1\n30\n" + SampleFiles.fortran("\n", BARYONS));
    Files.writeString(table.resolve("eos.yq"), "1\n1\n" + statedCharge);
    List<String> lines = new ArrayList<>(List.of(NEUTRON_MASS_MEV + " 938.272 " + flag));
    for (Row row : rows) {
      lines.add("1 " + lines.size() + " 1 " + SampleFiles.fortran(" ", row.scaled(leptons)) + " 0");
    }
    Files.write(table.resolve("eos.thermo"), lines);
    return table;
  }

  private Path pyCompose(List<Row> rows, boolean leptons, double statedCharge) {
    Map<String, Object> datasets = new HashMap<>();
    datasets.putAll(
        Map.of("nb", BARYONS, "mn", NEUTRON_MASS_MEV, "yq", new double[] {statedCharge}));
    IntStream.range(0, 7)
        .forEach(
            q ->
                datasets.put(
                    "Q" + (q + 1), rows.stream().mapToDouble(r -> r.scaled(leptons)[q]).toArray()));
    return SampleFiles.hdf5(folder.resolve("py" + leptons), datasets);
  }

  private void assertReadsWhole(Path file, List<Row> rows, boolean added) {
    Barotrope matter = Eos.barotrope(file.toString());
    assertThat(matter.notes().stream().anyMatch(line -> line.contains("baryons alone")))
        .as("%s", matter.notes())
        .isEqualTo(added);
    for (Row row : rows.subList(1, rows.size() - 1)) {
      BarotropeState state =
          matter.atDensity(Units.densityFromBaryons(row.n, matter.baryonMassMev()));
      assertThat(Units.pressureToMevFm3(state.pressure()))
          .isCloseTo(row.pressure(true), withinPercentage(1e-6));
      assertThat(Units.pressureToMevFm3(state.energyDensity()))
          .isCloseTo(row.n * row.energy(true), withinPercentage(1e-6));
    }
  }

  /** In β-equilibrium, the one charge fraction of the grid is a placeholder. */
  @ParameterizedTest
  @CsvSource({"beta, 0", "beta, 0.5", "beta with muons, 0", "beta with muons, 0.3", "0.2, 0.2"})
  void leptonsAreAddedWhereTheyAreMissingWhateverTheFlag(String kind, double statedCharge)
      throws IOException {
    List<Row> rows = rows(kind);
    for (boolean leptons : new boolean[] {false, true}) {
      assertReadsWhole(ascii(rows, leptons, 0, statedCharge), rows, !leptons);
      assertReadsWhole(ascii(rows, leptons, 1, statedCharge), rows, !leptons);
      assertReadsWhole(pyCompose(rows, leptons, statedCharge), rows, !leptons);
    }
  }

  /** With μ_q = 0 the potentials do not tell, and the pressure could be that of another Y_q. */
  @Test
  void symmetricMatterThatDoesNotBindNeedsItsFlagOrAPrefix() throws IOException {
    List<Row> rows = rows("0.5");
    assertReadsWhole(ascii(rows, false, 0, 0.5), rows, true);
    assertReadsWhole(ascii(rows, true, 1, 0.5), rows, false);
    Path file = pyCompose(rows, false, 0.5);
    assertThat(Eos.barotrope(file.toString()).notes())
        .anyMatch(note -> note.contains("add-leptons:" + file));
  }

  @Test
  void neutronMatterNeedsNone() throws IOException {
    List<Row> rows = rows("0");
    Path table = ascii(rows, false, 0, 0);
    assertReadsWhole(table, rows, false);
    assertThat(Eos.barotrope(table.toString()).notes())
        .anyMatch(note -> note.contains("neutron matter"));
  }
}
