package org.nuleak.eos;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.nuleak.core.Constants.NEUTRON_MASS_MEV;
import static org.nuleak.eos.CoarseTables.every;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nuleak.core.Units;

/** A table of nuclear matter reads the same whether or not its file counts leptons and photons. */
@SuppressWarnings("NullAway.Init") // JUnit sets the folder.
class BaryonTablesTest {
  private static final EosTable WHOLE = BuiltInTables.named("ls220").table();
  private static final EosTable COARSE =
      CoarseTables.part(WHOLE, every(8, 60, 253), every(12, 12, 120), every(10, 0, 50));

  @TempDir Path folder;
  private final Warnings warnings = new Warnings();
  private int files;

  private Path write(String format, NodeGrid grid) throws IOException {
    Path path = folder.resolve("table" + files++);
    return switch (format) {
      case "pycompose" -> SampleFiles.hdf5(path, SampleFiles.pyCompose(grid));
      case "athtab" -> SampleFiles.athtab(grid, path, LITTLE_ENDIAN, 8);
      case "eoscompose" -> SampleFiles.hdf5(path, SampleFiles.eosCompose(grid));
      case "ascii, flag 0" -> SampleFiles.composeAscii(grid, path, 0);
      case "ascii, flag 1" -> SampleFiles.composeAscii(grid, path, 1);
      case "shen" -> SampleFiles.shen(grid, path, 1);
      default -> SampleFiles.hdf5(path, SampleFiles.stellarcollapse(grid, NEUTRON_MASS_MEV));
    };
  }

  private EosTable read(String name) {
    warnings.heard.clear();
    return Eos.open(name, warnings).table().orElseThrow();
  }

  private static void assertSame(EosTable table, EosTable expected, double pressureTolerance) {
    for (int node = 0; node < expected.nodeCount(); node++) {
      assertThat(table.value(Quantity.PRESSURE, node) / expected.value(Quantity.PRESSURE, node))
          .isCloseTo(1, within(pressureTolerance));
      assertThat(energy(table, node) / energy(expected, node)).isCloseTo(1, within(1e-9));
      for (Quantity quantity : List.of(Quantity.ENTROPY, Quantity.ELECTRON_POTENTIAL)) {
        if (table.has(quantity)) {
          double value = expected.value(quantity, node);
          assertThat(table.value(quantity, node))
              .as("%s, node %d", quantity, node)
              .isCloseTo(
                  value, within(Math.max(1e-8, 0.01 * pressureTolerance) * (1 + Math.abs(value))));
        }
      }
    }
  }

  private static double energy(EosTable table, int node) {
    return table.baryonMassMev() * (1 + table.value(Quantity.SPECIFIC_ENERGY, node));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"pycompose", "athtab", "eoscompose", "ascii, flag 0", "ascii, flag 1", "shen"})
  void whatAFileLacksIsAddedOnceAndSaid(String format) throws IOException {
    Map.of(
            List.of(false, false), "electrons, positrons and photons were added",
            List.of(false, true), "electrons and positrons were added",
            List.of(true, false), "lacks photons, which were added")
        .forEach(
            (has, sentence) -> {
              EosTable table = read(unchecked(format, has.get(0), has.get(1)));
              assertThat(warnings.heard).anyMatch(line -> line.contains(sentence), sentence);
              assertThat(table.report().notes()).anyMatch(line -> line.contains(sentence));
              assertSame(table, COARSE, 1e-8);
            });
    assertSame(read(write(format, NuclearNode.grid(COARSE, true, true)).toString()), COARSE, 1e-12);
    assertThat(warnings.heard).noneMatch(line -> line.contains("added"));
  }

  private String unchecked(String format, boolean electrons, boolean photons) {
    try {
      return write(format, NuclearNode.grid(COARSE, electrons, photons)).toString();
    } catch (IOException e) {
      throw new AssertionError(e);
    }
  }

  @Test
  void theLogarithmOfANegativePressureIsRecovered() throws IOException {
    EosTable fine =
        CoarseTables.part(WHOLE, every(1, 60, 253), every(12, 12, 120), every(24, 0, 50));
    EosTable table =
        read(write("stellarcollapse", NuclearNode.grid(fine, false, false)).toString());
    assertThat(warnings.heard)
        .anyMatch(line -> line.contains("baryons alone"))
        .anyMatch(line -> line.contains("logpress has no value at"));
    assertSame(table, fine, 0.05);
  }

  @Test
  void pressureAndEnergyAloneSuffice() {
    Map<String, Object> datasets = SampleFiles.pyCompose(NuclearNode.grid(COARSE, false, false));
    datasets.keySet().retainAll(List.of("nb", "t", "yq", "mn", "Q1", "Q7"));
    assertSame(read(SampleFiles.hdf5(folder.resolve("a"), datasets).toString()), COARSE, 1e-8);
  }

  @Test
  void aMissingLeptonPotentialIsSupplied() {
    for (boolean electrons : new boolean[] {false, true}) {
      Map<String, Object> datasets =
          SampleFiles.pyCompose(NuclearNode.grid(COARSE, electrons, electrons));
      datasets.remove("Q5");
      EosTable table = read(SampleFiles.hdf5(folder.resolve("a" + electrons), datasets).toString());
      assertThat(table.hasChemicalPotentials()).isTrue();
      assertSame(table, COARSE, 1e-8);
    }
  }

  /** At n = 1.048e-4 fm⁻³, T = 3.746 MeV and Ye = 0.2452, and at 0.05814, 9.216 and 0.08755. */
  @Test
  void twoStatesHaveTheirKnownPressureAndPotential() throws IOException {
    EosTable part = CoarseTables.part(WHOLE, every(3, 60, 253), every(6, 31, 120), every(5, 0, 50));
    ThermalEos eos =
        new TabulatedEos(read(write("pycompose", NuclearNode.grid(part, false, false)).toString()));
    for (double[] state :
        new double[][] {
          {1.048173e-4, 3.746359, 0.2452041, 8.515e29, 15.48},
          {5.813543e-2, 9.215891, 0.0875510, 6.104e32, 102.35}
        }) {
      EosState found =
          eos.atTemperature(
              Units.densityFromBaryons(state[0], eos.baryonMassMev()), state[1], state[2]);
      assertThat(Units.pressureToCgs(found.pressure())).isCloseTo(state[3], withinPercentage(0.01));
      assertThat(found.chemicalPotentials().orElseThrow().electron())
          .isCloseTo(state[4], within(0.005));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"ls220", "nl3"})
  void anyPartOfARealTableIsJudgedRightly(String name) throws IOException {
    EosTable whole = BuiltInTables.named(name).table();
    SplittableRandom random = new SplittableRandom(4);
    for (int trial = 0; trial < 60; trial++) {
      EosTable part =
          CoarseTables.part(
              whole,
              window(whole.densities(), random),
              window(whole.temperatures(), random),
              window(whole.electronFractions(), random));
      Path complete = folder.resolve("complete" + trial);
      EosTable table =
          read(
              SampleFiles.athtab(NuclearNode.grid(part, true, true), complete, LITTLE_ENDIAN, 8)
                  .toString());
      assertThat(table.report().notes()).as("trial %d", trial).isEmpty();
      assertSame(table, part, 1e-12);
      table = read("force-repair:" + write("athtab", NuclearNode.grid(part, false, false)));
      assertThat(table.report().notes())
          .as("trial %d", trial)
          .anyMatch(n -> n.contains("photons were added"));
    }
  }

  private static int[] window(TableAxis axis, SplittableRandom random) {
    int from = random.nextInt(axis.size() - 8);
    int to = random.nextInt(from + 8, axis.size() + 1);
    return every((to - from) / random.nextInt(3, 9), from, to);
  }

  @Test
  void aModelGasAndAWrongUnitAreLeftAloneWithAWarning() throws IOException {
    Path gas = SampleFiles.hdf5(folder.resolve("gas"), SampleFiles.pyCompose());
    Path unit =
        SampleFiles.shen(NuclearNode.grid(COARSE, true, true), folder.resolve("unit"), 1e-15);
    for (Path file : List.of(gas, unit)) {
      assertThat(read("force-repair:" + file).report().notes())
          .anyMatch(n -> n.contains("none were added"));
      assertThat(warnings.heard).anyMatch(line -> line.contains("add-leptons:" + file));
    }
    assertThat(read("add-leptons:" + gas).report().notes())
        .anyMatch(n -> n.contains("photons were added"));
  }

  @Test
  void theChoiceOfNoLeptonsHoldsAfterWritingToo() throws IOException {
    Path file = write("pycompose", NuclearNode.grid(COARSE, false, false));
    assertThatThrownBy(() -> read("no-leptons:" + file)).hasMessageContaining("baryons alone");
    EosTable baryons = read("force-repair:no-leptons:" + file);
    Eos.writeStellarcollapse(baryons, folder.resolve("out"), warnings);
    assertSame(read("force-repair:" + folder.resolve("out")), baryons, 1e-9);
  }
}
