package org.nuleak.eos;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.nuleak.core.Constants.ATOMIC_MASS_UNIT_MEV;
import static org.nuleak.core.Constants.NEUTRON_MASS_MEV;
import static org.nuleak.eos.SampleFiles.C_SQUARED;

import io.jhdf.HdfFile;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nuleak.core.Progress;
import org.nuleak.core.Units;
import org.nuleak.eos.TableReport.Defect;

/** One analytic table, written in every format under a name that gives no hint, reads the same. */
@SuppressWarnings("NullAway.Init") // JUnit sets the folder.
class HotFormatsTest {
  @TempDir Path folder;
  private final Warnings warnings = new Warnings();

  private EosTable read(Path path, String format) {
    EosSource source = Eos.open(path.toString(), warnings);
    assertThat(source.format()).startsWith(format);
    // The sample's electrons are a Boltzmann gas, which draws a warning of its own.
    warnings.heard.removeIf(warning -> warning.contains("as in a model gas"));
    return source.table().orElseThrow();
  }

  private EosTable readStellarcollapse(Map<String, Object> datasets) {
    return read(SampleFiles.hdf5(folder.resolve("table"), datasets), "stellarcollapse");
  }

  private static void assertIsSample(EosTable table, double tolerance) {
    double mass = table.baryonMassMev();
    List<TableNode> nodes = SampleMatter.GRID.nodes("ytn");
    assertThat(table.nodeCount()).isEqualTo(nodes.size());
    ThermalEos eos = new TabulatedEos(table);
    for (TableNode m : nodes) {
      EosState state =
          eos.atTemperature(
              eos.densityRange().clamp(Units.densityFromBaryons(m.baryons(), mass)),
              m.temperature(),
              eos.electronFractionRange().clamp(m.fraction()));
      var close = withinPercentage(100 * tolerance);
      assertThat(Units.pressureToMevFm3(state.pressure())).isCloseTo(m.pressure(), close);
      assertThat(mass * (1 + state.specificEnergy())).isCloseTo(m.energy(), close);
      assertThat(state.entropy()).isCloseTo(m.entropy(), close);
      ChemicalPotentials potentials = state.chemicalPotentials().orElseThrow();
      assertThat(potentials.neutron()).isCloseTo(m.neutronPotential(), close);
      assertThat(potentials.proton()).isCloseTo(m.protonPotential(), close);
      assertThat(potentials.electron()).isCloseTo(m.electronPotential(), within(100 * tolerance));
      Composition composition = state.composition().orElseThrow();
      assertThat(composition.neutronFraction()).isCloseTo(m.neutrons(), close);
      assertThat(composition.protonFraction()).isCloseTo(m.protons(), close);
      assertThat(composition.alphaFraction()).isCloseTo(m.alphas(), close);
      assertThat(composition.heavyFraction()).isCloseTo(m.heavies(), close);
      assertThat(composition.heavyMassNumber()).isCloseTo(m.massNumber(), close);
      assertThat(composition.heavyChargeNumber()).isCloseTo(m.chargeNumber(), close);
      if (table.report().notes().stream().noneMatch(note -> note.contains("Steffen"))) {
        assertThat(state.soundSpeedSquared()).isCloseTo(m.soundSpeedSquared(), close);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {NEUTRON_MASS_MEV, ATOMIC_MASS_UNIT_MEV, 939})
  void stellarcollapseRevealsItsReferenceMass(double mass) {
    EosTable table = readStellarcollapse(SampleFiles.stellarcollapse(mass));
    assertThat(table.sourceBaryonMassMev()).isEqualTo(mass);
    assertIsSample(table, 1e-11);
    assertThat(warnings.heard).isEmpty();
  }

  @Test
  void theEnergyOfHShensTablesHasAnotherZeroThanThePotentials() {
    Map<String, Object> datasets = SampleFiles.stellarcollapse(ATOMIC_MASS_UNIT_MEV);
    datasets.put("mu_n", SampleFiles.cube("ytn", m -> m.neutronPotential() - 938));
    datasets.put("mu_p", SampleFiles.cube("ytn", m -> m.protonPotential() - 938));
    assertIsSample(readStellarcollapse(datasets), 1e-11);
  }

  @Test
  void anUnknownReferenceMassIsReportedAndCanBeStated() {
    readStellarcollapse(SampleFiles.stellarcollapse(935));
    assertThat(warnings.heard).singleElement().asString().contains("stellarcollapse:m_b=");
    String name = "stellarcollapse:m_b=935,file=" + folder.resolve("table");
    assertIsSample(Eos.open(name, warnings).table().orElseThrow(), 1e-11);
  }

  @Test
  void packedFilesReadTheSameAndHaveTheirOwnChecksum()
      throws IOException, NoSuchAlgorithmException {
    Path plain = SampleFiles.hdf5(folder.resolve("a"), SampleFiles.stellarcollapse(939));
    Path packed = SampleFiles.bzip2(plain);
    assertIsSample(read(packed, "stellarcollapse"), 1e-11);
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.resolve("b")))) {
      Files.copy(plain, out);
    }
    assertIsSample(read(folder.resolve("b"), "stellarcollapse"), 1e-11);
    byte[] digest = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(packed));
    assertThat(Eos.read(packed, warnings).checksum()).contains(HexFormat.of().formatHex(digest));
  }

  @Test
  void athtabOfEitherByteOrderAndPrecision() throws IOException {
    for (var order : List.of(LITTLE_ENDIAN, BIG_ENDIAN)) {
      assertIsSample(read(SampleFiles.athtab(folder.resolve("a"), order, 8), "AthenaK"), 1e-11);
      assertIsSample(read(SampleFiles.athtab(folder.resolve("a"), order, 4), "AthenaK"), 1e-5);
    }
  }

  @Test
  void pyComposeAndEosCompose() {
    assertIsSample(
        read(SampleFiles.hdf5(folder.resolve("a"), SampleFiles.pyCompose()), "PyCompOSE"), 1e-11);
    assertIsSample(
        read(SampleFiles.hdf5(folder.resolve("b"), SampleFiles.eosCompose()), "CompOSE HDF5"),
        1e-11);
  }

  @Test
  void composeAsciiFromItsFolderOrAnyOfItsFiles() throws IOException {
    SampleFiles.composeAscii(folder, 1);
    for (String member : List.of("", "eos.thermo", "eos.nb")) {
      EosTable table = read(folder.resolve(member), "CompOSE ASCII");
      assertIsSample(table, 1e-11);
      assertThat(table.report().notes()).anyMatch(note -> note.contains("T = 0"));
    }
  }

  @Test
  void tablesOfBaryonsAloneGetElectronsAndPhotons() throws IOException {
    EosTable compose = read(SampleFiles.composeAscii(folder, 0), "CompOSE ASCII");
    EosTable shen = read(SampleFiles.shen(folder.resolve("shen"), 1), "G. Shen");
    // At 20 MeV and 1e-7 per fm³, photons and massless pairs give P = 11π²T⁴/180 (ħc)³.
    double radiation = 11 * Math.PI * Math.PI / 180 * Math.pow(20, 4) / Math.pow(197.3269804, 3);
    assertThat(Units.pressureToMevFm3(shen.value(Quantity.PRESSURE, shen.index(0, 3, 0))))
        .isCloseTo(radiation, withinPercentage(0.1));
    for (int node = 0; node < shen.nodeCount(); node++) {
      for (Quantity quantity : shen.quantities()) {
        double expected = compose.value(quantity, node);
        double actual = shen.value(quantity, node);
        if (quantity == Quantity.SPECIFIC_ENERGY) {
          expected = compose.baryonMassMev() * (1 + expected);
          actual = shen.baryonMassMev() * (1 + actual);
        }
        double percent = quantity == Quantity.SOUND_SPEED_SQUARED ? 20 : 1e-8;
        assertThat(actual).as(quantity.symbol()).isCloseTo(expected, withinPercentage(percent));
      }
    }
  }

  @Test
  void aShenTableWithLeptonsGetsNoMore() throws IOException {
    Path file = SampleFiles.shen(folder.resolve("shen"), 1e4);
    EosTable table = Eos.open("force-repair:" + file, warnings).table().orElseThrow();
    assertThat(table.report().notes()).noneMatch(note -> note.contains("photons"));
    assertThat(table.value(Quantity.ENTROPY, table.index(1, 2, 1)))
        .isCloseTo(new SampleMatter(1e-6, 3.5, 0.25).entropy(), withinPercentage(1e-10));
  }

  @Test
  void badNodesAreNamedByDatasetAndIndex() {
    Map<String, Object> datasets = SampleFiles.stellarcollapse(NEUTRON_MASS_MEV);
    double[][][] speeds = SampleFiles.cube("ytn", m -> m.soundSpeedSquared() * C_SQUARED);
    speeds[0][1][2] = -0.1 * C_SQUARED;
    speeds[2][3][4] = 1.3 * C_SQUARED;
    double[][][] pressures = SampleFiles.cube("ytn", m -> Math.log10(m.pressure() * 1.6e33));
    pressures[1][2][3] = Double.NaN;
    datasets.putAll(Map.of("cs2", speeds, "logpress", pressures, "have_rel_cs2", 1));
    TableReport report = readStellarcollapse(datasets).report();
    assertThat(List.of(Defect.NON_FINITE, Defect.ACAUSAL, Defect.IMAGINARY_SOUND_SPEED))
        .allMatch(defect -> report.count(defect) == 1);
    assertThat(warnings.heard)
        .hasSize(3)
        .anyMatch(line -> line.matches(".*logpress.*NaN at .rho 3, T 2, Ye 1.*"))
        .anyMatch(line -> line.matches(".*cs2.*-0.10+ at .rho 2, T 1, Ye 0.*"))
        .anyMatch(line -> line.matches(".*cs2.*1.30+ at .rho 4, T 3, Ye 2.*"));
  }

  /** A Γ = 2 gas, whose ε is 1 at the second temperature. */
  private static Map<String, Object> gammaTwoGas(double storedSoundSpeedSquared) {
    Map<String, Object> datasets = SampleFiles.stellarcollapse(ATOMIC_MASS_UNIT_MEV);
    datasets.keySet().retainAll(List.of("logrho", "logtemp", "ye"));
    double perBaryon = ATOMIC_MASS_UNIT_MEV * SampleFiles.CGS_PER_MEV_FM3;
    datasets.put("energy_shift", 0);
    datasets.put(
        "logenergy", SampleFiles.cube("ytn", m -> Math.log10(m.temperature() / 2 * C_SQUARED)));
    datasets.put(
        "logpress",
        SampleFiles.cube("ytn", m -> Math.log10(m.baryons() * perBaryon * m.temperature() / 2)));
    datasets.put("cs2", SampleFiles.cube("ytn", m -> storedSoundSpeedSquared * C_SQUARED));
    return datasets;
  }

  @Test
  void newtonianAndRelativisticSoundSpeedsAgree() {
    Map<String, Object> flagged = gammaTwoGas(2.0 / 3);
    flagged.put("have_rel_cs2", 1);
    for (Path file :
        List.of(
            SampleFiles.hdf5(folder.resolve("old"), gammaTwoGas(2)),
            SampleFiles.hdf5(folder.resolve("flagged"), flagged))) {
      EosTable table = read(file, "stellarcollapse");
      assertThat(table.value(Quantity.SOUND_SPEED_SQUARED, table.index(2, 1, 1)))
          .isCloseTo(2.0 / 3, within(1e-12));
    }
  }

  @Test
  void aShiftAboveTheStoredEnergyGivesNegativeEnergyAndInverts() {
    Map<String, Object> datasets = SampleFiles.stellarcollapse(NEUTRON_MASS_MEV);
    datasets.put(
        "logenergy", SampleFiles.cube("ytn", m -> 19 + 0.2 * Math.log10(m.temperature() / 2)));
    ThermalEos eos = new TabulatedEos(readStellarcollapse(datasets));
    double density = Units.densityFromBaryons(1e-5, eos.baryonMassMev());
    double energy = eos.atTemperature(density, 2, 0.3).specificEnergy();
    double inFileConvention =
        ((1 + energy) * eos.baryonMassMev() / NEUTRON_MASS_MEV - 1) * C_SQUARED;
    assertThat(inFileConvention).isCloseTo(-1e19, withinPercentage(1e-10));
    assertThat(eos.atSpecificEnergy(density, energy, 0.3).temperature())
        .isCloseTo(2, within(1e-11));
  }

  @Test
  void aWrittenTableReadsBackWholeOverALongerFile() throws IOException {
    EosTable table =
        read(SampleFiles.hdf5(folder.resolve("a"), SampleFiles.pyCompose()), "PyCompOSE");
    Path file = Files.write(folder.resolve("out.h5"), new byte[1 << 20]);
    Eos.writeStellarcollapse(table, file, warnings);
    assertThat(warnings.heard).hasSize(3).allMatch(warning -> warning.contains("uneven"));
    assertThat(Files.size(file)).isLessThan(1 << 20);
    EosTable again = read(file, "stellarcollapse HDF5 (written by nuleak)");
    assertIsSample(again, 1e-11);
    assertThat(again.baryonMassMev()).isEqualTo(table.baryonMassMev());
    assertThat(again.sourceBaryonMassMev()).isEqualTo(NEUTRON_MASS_MEV);
    assertThat(again.energyShift()).isCloseTo(table.energyShift(), within(1e-15));
    try (HdfFile hdf5 = new HdfFile(file)) {
      SampleMatter m = new SampleMatter(1e-6, 2, 0.25);
      double heatCapacity = (1.5 + 3 * 0.25) / table.baryonMassMev() * C_SQUARED;
      double grueneisen = 1.25 / (1.5 + 3 * 0.25);
      double density = Units.densityToCgs(table.densities().node(1));
      Map.of(
              "muhat",
              m.neutronPotential() - m.protonPotential(),
              "munu",
              m.scaled()[4] * NEUTRON_MASS_MEV,
              "dedt",
              heatCapacity,
              "dpderho",
              grueneisen * density,
              "dpdrhoe",
              m.scaled()[0] / table.baryonMassMev() * C_SQUARED,
              "gamma",
              1 + grueneisen)
          .forEach(
              (name, expected) ->
                  assertThat(((double[][][]) hdf5.getDatasetByPath(name).getData())[1][1][1])
                      .as(name)
                      .isCloseTo(expected, withinPercentage(name.startsWith("d") ? 3 : 0.05)));
    }
  }

  @Test
  void placeholdersForMissingQuantitiesAreNotReadBack() {
    Map<String, Object> datasets = SampleFiles.pyCompose();
    datasets.keySet().removeIf(name -> name.contains("["));
    EosTable table = read(SampleFiles.hdf5(folder.resolve("a"), datasets), "PyCompOSE");
    Eos.writeStellarcollapse(table, folder.resolve("b"), warnings);
    assertThat(warnings.heard).anyMatch(warning -> warning.contains("placeholders"));
    assertThat(Eos.read(folder.resolve("b"), Progress.SILENT).table().orElseThrow().quantities())
        .isEqualTo(table.quantities());
  }
}
