package org.nuleak.eos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nuleak.core.InputException;
import org.nuleak.core.Progress;
import org.nuleak.core.Units;
import org.nuleak.eos.TableReport.Defect;
import org.nuleak.testkit.RealData;

/** The readers on other people's files. */
class RealFilesTest {
  private static EosSource open(String file) {
    return Eos.read(RealData.file(file), Progress.SILENT);
  }

  private static EosTable table(String file) {
    return open("hot/" + file).table().orElseThrow();
  }

  @Test
  void theAthenaTableIsClean() {
    EosTable table = table("SFHo_reduced.athtab");
    assertThat(table.nodeCount()).isEqualTo(39 * 20 * 39);
    assertThat(table.report().total()).isZero();
    assertThat(table.hasChemicalPotentials()).isTrue();
    assertThat(table.hasComposition()).isFalse();
  }

  @Test
  void undefinedNucleiAreCountedAndFilled() {
    EosTable table = table("SFHo_pycompose_coarse.h5");
    assertThat(table.report().count(Defect.NON_FINITE))
        .isEqualTo(2 * 47)
        .isEqualTo(table.report().total());
    assertThat(table.hasComposition()).isTrue();
  }

  @Test
  void theStellarcollapseSampleRevealsItsFamilyAndItsWrongShift() {
    Warnings warnings = new Warnings();
    EosTable table =
        Eos.read(RealData.file("hot/SFHo_stellarcollapse_coarse.h5"), warnings)
            .table()
            .orElseThrow();
    assertThat(table.sourceBaryonMassMev()).isCloseTo(931.494, within(1e-3));
    assertThat(warnings.heard).anyMatch(warning -> warning.contains("energy_shift is 7"));
    assertThat(table.report().notes()).anyMatch(note -> note.contains("electrons' rest mass"));
  }

  @Test
  void filesThatAreNoTablesAreRefusedByName() {
    Map.of(
            "hot/StellarCollapse2017Sample.h5", "pointsrho declares 391 nodes, but logrho has 2",
            "cold/LS220B0.sequence.txt", "no EOS table")
        .forEach(
            (file, cause) -> {
              String path = RealData.file(file).toString();
              assertThatThrownBy(() -> Eos.named(path))
                  .isInstanceOf(InputException.class)
                  .hasMessageContainingAll(path, cause);
            });
  }

  /**
   * Compares the nodes of a coarse table with the interpolated .athtab, below 0.1 per fm³, above
   * which that has too few nodes. The stellarcollapse file's energy lacks Ye m_e.
   */
  @ParameterizedTest
  @CsvSource({"SFHo_pycompose_coarse.h5, 0", "SFHo_stellarcollapse_coarse.h5, 0.511"})
  void theThreeSfhoTablesAgree(String file, double omittedElectronMass) {
    EosTable coarse = table(file);
    ThermalEos fine = new TabulatedEos(withLogarithmicEntropy(table("SFHo_reduced.athtab")));
    Map<String, ToDoubleBiFunction<EosState, EosState>> measures =
        Map.of(
            "P", (a, b) -> a.pressure() / b.pressure() - 1,
            "s", (a, b) -> a.entropy() / Math.exp(b.entropy()) - 1,
            "cs2", (a, b) -> a.soundSpeedSquared() / b.soundSpeedSquared() - 1,
            "E / baryon",
                (a, b) -> {
                  double energy =
                      coarse.baryonMassMev() * (1 + a.specificEnergy())
                          + omittedElectronMass * a.electronFraction();
                  double other = fine.baryonMassMev() * (1 + b.specificEnergy());
                  return (energy - other) / (other - 925);
                },
            "mu_n",
                (a, b) ->
                    (potentials(a).neutron() - potentials(b).neutron())
                        / (10 + Math.abs(potentials(b).neutron() - 939.565)),
            "mu_nu",
                (a, b) ->
                    (potentials(a).electronNeutrino() - potentials(b).electronNeutrino())
                        / (10 + a.temperature() + potentials(a).electron()));
    measures.forEach(
        (name, measure) -> {
          double[] errors = differences(coarse, fine, measure);
          assertThat(errors.length).isGreaterThan(100);
          report(file + ", " + name, errors);
          assertThat(errors[errors.length / 2]).as(name).isLessThan(0.01);
          // cs² jumps where the nuclei dissolve, which no interpolation follows.
          double bound = name.equals("cs2") ? 0.15 : 0.06;
          assertThat(errors[errors.length * 9 / 10]).as(name).isLessThan(bound);
        });
  }

  private static double[] differences(
      EosTable coarse, ThermalEos fine, ToDoubleBiFunction<EosState, EosState> measure) {
    ThermalEos eos = new TabulatedEos(coarse);
    DoubleStream.Builder errors = DoubleStream.builder();
    for (double density : coarse.densities().nodes()) {
      double baryons = Units.densityToBaryons(density, coarse.baryonMassMev());
      double same = Units.densityFromBaryons(baryons, fine.baryonMassMev());
      for (double temperature : coarse.temperatures().nodes()) {
        for (double fraction : coarse.electronFractions().nodes()) {
          if (baryons > 1e-8 && baryons < 0.1 && fine.temperatureRange().contains(temperature)) {
            errors.add(
                measure.applyAsDouble(
                    eos.atTemperature(density, temperature, fraction),
                    fine.atTemperature(
                        same, temperature, fine.electronFractionRange().clamp(fraction))));
          }
        }
      }
    }
    return errors.build().map(Math::abs).sorted().toArray();
  }

  /** On so coarse a grid the entropy has to be interpolated as a power law. */
  private static EosTable withLogarithmicEntropy(EosTable table) {
    double[] logarithms = Arrays.stream(table.values(Quantity.ENTROPY)).map(Math::log).toArray();
    return table.toBuilder().set(Quantity.ENTROPY, logarithms).build();
  }

  private static ChemicalPotentials potentials(EosState state) {
    return state.chemicalPotentials().orElseThrow();
  }

  /** The expected values are rows of the files: n_b in fm⁻³, e in g/cm³ and P in dyn/cm². */
  @ParameterizedTest
  @CsvSource({
    "LS220B0.rns, RNS, 1.431071805813480, 3.744733886935516e15, 1.883899241540849e36",
    "NL3_05-Oct-2017.rns, RNS, 8.288849368299327, 1.431065036245655e17, 1.191433777972952e38",
    "SFHo_25-Sept-2017.rns, RNS, 1.209303537557820, 2.873283076173763e15, 1.277958103801241e36",
    "eos_sly4.d, LORENE, 1.5, 4.05194806616188e15, 2.4947e36",
    "SLy9, CompOSE ASCII, 1.481463, 4.23409e15, 2.71609e36",
    "RGSLy4_1D.h5, PyCompOSE HDF5, 1, 2.17129e15, 8.26218e35"
  })
  void coldTablesHoldTheirRows(
      String file, String format, double baryons, double energy, double pressure) {
    EosSource source = open("cold/" + file);
    assertThat(source.format()).isEqualTo(format);
    Barotrope cold = source.barotrope().orElseThrow();
    BarotropeState state = cold.atDensity(Units.densityFromBaryons(baryons, cold.baryonMassMev()));
    assertThat(Units.densityToCgs(state.energyDensity())).isCloseTo(energy, withinPercentage(1e-3));
    assertThat(Units.pressureToCgs(state.pressure())).isCloseTo(pressure, withinPercentage(1e-3));
    assertThat(source.thermal().specificEnergyRange(cold.densityRange().min(), 0.5).min())
        .isNotNegative();
  }

  @Test
  void theLalAndLoreneTablesAreTheSameSly4() {
    Barotrope lal = open("cold/LALSimNeutronStarEOS_SLY4.dat").barotrope().orElseThrow();
    Barotrope lorene = open("cold/eos_sly4.d").barotrope().orElseThrow();
    for (double cgs = 1e8; cgs < 2e15; cgs *= 3) {
      double density = Units.densityFromCgs(cgs);
      assertThat(lal.atDensity(density).pressure())
          .isCloseTo(lorene.atDensity(density).pressure(), withinPercentage(0.5));
    }
  }

  @Test
  void steffensSoundSpeedMatchesThatOfTheAthenaTable() {
    EosTable table = table("SFHo_reduced.athtab");
    double[] errors =
        TableProcessing.recomputeSoundSpeed(table).values(Quantity.SOUND_SPEED_SQUARED);
    Arrays.setAll(
        errors,
        node -> Math.abs(errors[node] / table.value(Quantity.SOUND_SPEED_SQUARED, node) - 1));
    Arrays.sort(errors);
    report("Steffen's cs2", errors);
    assertThat(errors[errors.length / 2]).isLessThan(2e-3);
    assertThat(errors[errors.length * 9 / 10]).isLessThan(0.03);
  }

  @Test
  void refiningARealTableNeedsFewRepairs() {
    EosTable refined = TableProcessing.refine(table("SFHo_reduced.athtab"), 2, 2);
    System.out.println(refined.report().total() + " repairs; " + refined.report().notes());
    assertThat(refined.report().total()).isLessThan(refined.nodeCount() / 200);
  }

  /** Every second node in ρ and T is left out, and then predicted. */
  @Test
  void refiningRecoversNodesBetterThanLinearInterpolation() {
    EosTable full = table("SFHo_reduced.athtab");
    EosTable half = everySecondNode(full);
    EosTable refined = TableProcessing.refine(half, 2, 2);
    TableCursor linear = new TabulatedEos(half).cursor();
    int[] nodes =
        IntStream.range(0, full.nodeCount())
            .filter(n -> n % 39 % 2 == 1 && n / 39 % 39 % 2 == 1)
            .toArray();
    double[] helmholtz = new double[nodes.length];
    double[] plain = new double[nodes.length];
    for (int n = 0; n < nodes.length; n++) {
      int node = nodes[n];
      linear.moveTo(
          full.densities().node(node % 39),
          full.temperatures().node(node / 39 % 39),
          full.electronFractions().node(node / (39 * 39)));
      double exact = full.value(Quantity.PRESSURE, node);
      helmholtz[n] = Math.abs(refined.value(Quantity.PRESSURE, node) / exact - 1);
      plain[n] = Math.abs(linear.value(Quantity.PRESSURE) / exact - 1);
    }
    Arrays.sort(helmholtz);
    Arrays.sort(plain);
    report("P of left-out nodes, Helmholtz", helmholtz);
    report("P of left-out nodes, linear", plain);
    assertThat(helmholtz[nodes.length / 2]).isLessThan(plain[nodes.length / 2] / 2);
    assertThat(helmholtz[nodes.length * 9 / 10]).isLessThan(plain[nodes.length * 9 / 10]);
  }

  private static EosTable everySecondNode(EosTable full) {
    EosTableBuilder half =
        TablePlanes.derivedFrom(full)
            .densities(
                IntStream.range(0, 20).mapToDouble(i -> full.densities().node(2 * i)).toArray())
            .temperatures(
                IntStream.range(0, 20).mapToDouble(j -> full.temperatures().node(2 * j)).toArray());
    for (Quantity quantity : full.quantities()) {
      half.set(
          quantity,
          IntStream.range(0, full.nodeCount())
              .filter(node -> node % 39 % 2 == 0 && node / 39 % 39 % 2 == 0)
              .mapToDouble(node -> full.value(quantity, node))
              .toArray());
    }
    return half.build();
  }

  private static void report(String what, double[] sorted) {
    System.out.printf(
        Locale.ROOT,
        "%s: median %.2e, 90th percentile %.2e%n",
        what,
        sorted[sorted.length / 2],
        sorted[sorted.length * 9 / 10]);
  }
}
