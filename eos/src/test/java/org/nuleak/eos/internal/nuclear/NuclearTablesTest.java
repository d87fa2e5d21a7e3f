package org.nuleak.eos.internal.nuclear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.nuleak.eos.Quantity.ALPHA_FRACTION;
import static org.nuleak.eos.Quantity.ELECTRON_POTENTIAL;
import static org.nuleak.eos.Quantity.ENTROPY;
import static org.nuleak.eos.Quantity.HEAVY_CHARGE_NUMBER;
import static org.nuleak.eos.Quantity.HEAVY_FRACTION;
import static org.nuleak.eos.Quantity.HEAVY_MASS_NUMBER;
import static org.nuleak.eos.Quantity.NEUTRON_FRACTION;
import static org.nuleak.eos.Quantity.NEUTRON_POTENTIAL;
import static org.nuleak.eos.Quantity.PRESSURE;
import static org.nuleak.eos.Quantity.PROTON_FRACTION;
import static org.nuleak.eos.Quantity.PROTON_POTENTIAL;
import static org.nuleak.eos.Quantity.SOUND_SPEED_SQUARED;
import static org.nuleak.eos.Quantity.SPECIFIC_ENERGY;

import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nuleak.core.InputException;
import org.nuleak.core.Progress;
import org.nuleak.core.Units;
import org.nuleak.eos.BetaEquilibrium;
import org.nuleak.eos.BuiltInTables;
import org.nuleak.eos.EosTable;
import org.nuleak.eos.MeanFieldForce;
import org.nuleak.eos.MeanFieldForce.Meson;
import org.nuleak.eos.NuclearModel;
import org.nuleak.eos.NuclearSurface;
import org.nuleak.eos.Range;
import org.nuleak.eos.SkyrmeForce;
import org.nuleak.eos.SkyrmeForce.Term;
import org.nuleak.eos.TableAxis;
import org.nuleak.eos.TableReport.Defect;
import org.nuleak.eos.ThermalEos;

class NuclearTablesTest {
  /** The rows are Table I of Galeazzi et al. (2013), where 1.65e5 g/cm³ is a misprint. */
  @ParameterizedTest
  @CsvSource({
    "ls220, 922.316, 1.56e5, 2.43e15, 223, 0.01, 250, 136, 0.035, 0.55, 50",
    "nl3, 930.267, 1.65e7, 2.48e15, 328, 0.05, 75, 128, 0, 0.56, 57"
  })
  void coversThePapersGrid(
      String name,
      double baryonMass,
      double leastDensity,
      double greatestDensity,
      int densities,
      double coldest,
      double hottest,
      int temperatures,
      double leastFraction,
      double greatestFraction,
      int fractions) {
    EosTable table = BuiltInTables.named(name).table();
    assertThat(table.baryonMassMev()).isEqualTo(baryonMass);
    assertCovers(table.densities(), cgs(leastDensity, greatestDensity), densities);
    assertCovers(table.temperatures(), new Range(coldest, hottest), temperatures);
    assertThat(table.electronFractions().range())
        .isEqualTo(new Range(leastFraction, greatestFraction));
    assertThat(table.electronFractions().size()).isEqualTo(fractions);
  }

  private static Range cgs(double least, double greatest) {
    return new Range(Units.densityFromCgs(least), Units.densityFromCgs(greatest));
  }

  private static void assertCovers(TableAxis axis, Range range, int nodes) {
    assertThat(axis.range().min()).isLessThanOrEqualTo(range.min());
    assertThat(axis.range().max()).isGreaterThanOrEqualTo(range.max());
    assertThat(Math.log(axis.range().max() / axis.range().min()) / (axis.size() - 1))
        .isLessThanOrEqualTo(Math.log(range.max() / range.min()) / (nodes - 1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ls220", "nl3"})
  void everyNodeIsPhysical(String name) {
    EosTable table = BuiltInTables.named(name).table();
    table.report().lines().forEach(line -> System.out.println(name + ": " + line));
    assertPhysical(table);
    int row = table.densities().size();
    assertAtEveryNode(
        table,
        "P does not fall with density",
        node ->
            node % row == 0
                || table.value(PRESSURE, node) > (1 - 1e-12) * table.value(PRESSURE, node - 1));
    assertThat(table.report().count(Defect.ACAUSAL)).isZero();
    assertThat(table.report().total()).isLessThan(table.nodeCount() / 100);
    assertThat(table.report().count(Defect.NON_FINITE)).isZero();
    assertThat(table.report().total() - table.report().count(Defect.TOO_STIFF))
        .isLessThan(table.nodeCount() / 10_000);
  }

  private static void assertPhysical(EosTable table) {
    int row = table.densities().size();
    int plane = row * table.temperatures().size();
    double[] fractions = table.electronFractions().nodes();
    assertAtEveryNode(
        table,
        "P > 0, s > 0, 0 < cs2 < 1 and finite potentials",
        node ->
            table.value(PRESSURE, node) > 0
                && table.value(ENTROPY, node) > 0
                && Math.abs(table.value(SOUND_SPEED_SQUARED, node) - 0.5) < 0.5
                && Double.isFinite(
                    table.value(ELECTRON_POTENTIAL, node)
                        + table.value(NEUTRON_POTENTIAL, node)
                        + table.value(PROTON_POTENTIAL, node)));
    assertAtEveryNode(
        table,
        "eps is positive and rises with T",
        node ->
            table.value(SPECIFIC_ENERGY, node)
                > (node % plane < row ? 0 : table.value(SPECIFIC_ENERGY, node - row)));
    assertAtEveryNode(
        table,
        "mass and charge add up",
        node -> {
          double protons = table.value(PROTON_FRACTION, node);
          double alphas = table.value(ALPHA_FRACTION, node);
          double heavy = table.value(HEAVY_FRACTION, node);
          double x = table.value(HEAVY_CHARGE_NUMBER, node) / table.value(HEAVY_MASS_NUMBER, node);
          double mass = table.value(NEUTRON_FRACTION, node) + protons + alphas + heavy;
          double charge = protons + alphas / 2 + heavy * x;
          return Math.abs(mass - 1) + Math.abs(charge - fractions[node / plane]) < 1e-7;
        });
  }

  private static void assertAtEveryNode(EosTable table, String claim, IntPredicate holds) {
    assertThat(IntStream.range(0, table.nodeCount()).filter(holds.negate()).findFirst())
        .as("the first node against: %s", claim)
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"ls220", "nl3"})
  void pressureRisesAlongTheSlicesThatStarsUse(String name) {
    ThermalEos eos = BuiltInTables.named(name);
    for (BetaEquilibrium slice :
        List.of(
            BetaEquilibrium.coldest(eos),
            BetaEquilibrium.isothermal(eos, 30),
            BetaEquilibrium.isentropic(eos, 1))) {
      assertThat(slice.densityRange().max()).isGreaterThan(Units.densityFromCgs(2.2e15));
      assertThat(slice.notes()).allMatch(note -> note.contains("stays at the edge"));
      assertThat(slice.breakpoints()).noneMatch(point -> point.isDensityJump());
    }
  }

  @Test
  void usersForcesWorkOnTheWidestGrid() {
    MeanFieldForce nlSh =
        new MeanFieldForce(
            939,
            new Meson(526.059, 10.444),
            new Meson(783, 12.945),
            new Meson(763, 4.383),
            -6.9099,
            -15.8337);
    for (NuclearModel model :
        List.of(
            NuclearModel.skyrme(Forces.sly4(), NuclearSurface.LS220).named("sly4"),
            NuclearModel.meanField(nlSh, NuclearSurface.NL3))) {
      EosTable table =
          model
              .withDensities(cgs(1e3, 1e16), 40)
              .withTemperatures(new Range(0.01, 300), 25)
              .withElectronFractions(new Range(0, 0.6), 5)
              .compute(Progress.SILENT);
      assertThat(table.name()).isEqualTo(model.name());
      assertThat(table.report().count(Defect.NON_FINITE)).isZero();
      assertPhysical(table);
    }
  }

  @Test
  void resultDoesNotDependOnTheThreads() {
    assertThat(checksumWithThreads(3)).isEqualTo(checksumWithThreads(1));
  }

  private static String checksumWithThreads(int threads) {
    ForkJoinPool pool = new ForkJoinPool(threads);
    try {
      return pool.submit(() -> TableCacheTest.small().compute(Progress.SILENT).checksum()).join();
    } finally {
      pool.shutdown();
    }
  }

  @Test
  void refusesWhatItCannotCompute() {
    NuclearModel model = TableCacheTest.small();
    SkyrmeForce repulsive = new SkyrmeForce(new Term(500, 0), Term.NONE, Term.NONE, Term.NONE, 1);
    assertRefused(
        () -> NuclearModel.skyrme(repulsive, NuclearSurface.LS220).compute(Progress.SILENT),
        "does not saturate");
    assertRefused(
        () ->
            NuclearModel.skyrme(SkyrmeForce.LS220, new NuclearSurface(20, 24, 16))
                .compute(Progress.SILENT),
        "bind no heavy nuclei");
    assertRefused(() -> new Term(Double.NaN, 0), "t = NaN");
    assertRefused(() -> new Meson(-1, 10), "mass in MeV is -1.0");
    assertRefused(() -> new NuclearSurface(0, 24, 16), "tension in MeV/fm2 is 0.0");
    assertRefused(() -> model.named("../up"), "'../up'");
    assertRefused(() -> model.withDensities(new Range(1e5, 1e15), 10), "g/cm3 is above");
    assertRefused(() -> model.withDensities(new Range(1e5, 1e15), 10), "Units.densityFromCgs");
    assertRefused(() -> model.withTemperatures(new Range(0, 10), 10), "is below");
    assertRefused(() -> model.withElectronFractions(new Range(0, 0.5), 1), "2 or more");
    assertRefused(() -> model.withTemperatures(new Range(1, 2), Integer.MAX_VALUE), "at most");
  }

  private static void assertRefused(Runnable action, String message) {
    assertThatThrownBy(action::run)
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
