package org.nuleak.eos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.nuleak.core.Constants.NEUTRON_MASS_MEV;
import static org.nuleak.eos.Quantity.PRESSURE;
import static org.nuleak.eos.Quantity.SOUND_SPEED_SQUARED;
import static org.nuleak.eos.Quantity.SPECIFIC_ENERGY;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nuleak.core.InputException;
import org.nuleak.core.Progress;
import org.nuleak.eos.TableReport.Defect;

/** A few bad nodes are named and change nothing else; many get a table refused. */
class BadNodesTest {
  private static final EosTable TOY = ToyMatter.tabulated(4).build();

  private static EosTableBuilder changed(Quantity quantity, DoubleUnaryOperator how, int... nodes) {
    double[] values = TOY.values(quantity);
    Arrays.stream(nodes).forEach(node -> values[node] = how.applyAsDouble(values[node]));
    return TOY.toBuilder().set(quantity, values);
  }

  private static String place(int node) {
    int row = TOY.densities().size();
    int column = TOY.temperatures().size();
    return "[rho "
        + node % row
        + ", T "
        + node / row % column
        + ", Ye "
        + node / row / column
        + "]";
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1e6, -1.5, -0.4, -0.1, -0.035})
  void oneLowEnergyIsNamedWhereverItIsAndRescalesNothing(double energy) {
    SplittableRandom random = new SplittableRandom(5);
    for (int trial = 0; trial < 60; trial++) {
      int coldest = TOY.index(random.nextInt(33), random.nextInt(2), random.nextInt(5));
      int node = trial == 0 ? 0 : trial % 2 == 0 ? coldest : random.nextInt(TOY.nodeCount());
      EosTable table = changed(SPECIFIC_ENERGY, sound -> energy, node).build();
      assertThat(table.baryonMassMev()).isEqualTo(ToyMatter.MASS);
      assertThat(table.report().lines()).singleElement().asString().contains(place(node));
      assertThat(table.report().total()).isOne();
      assertThat(table.value(SPECIFIC_ENERGY, node))
          .isCloseTo(TOY.value(SPECIFIC_ENERGY, node), withinPercentage(10));
    }
  }

  @Test
  void lowNodesThatHideEachOtherDoNotRescaleATableInSilence(@TempDir Path folder) {
    EosTable real = CoarseTables.ls220();
    double[] energy = real.values(SPECIFIC_ENERGY);
    energy[real.index(3, 0, 2)] = -0.021;
    energy[real.index(4, 0, 2)] = -0.0209;
    EosTable table = real.toBuilder().set(SPECIFIC_ENERGY, energy).build();
    for (EosTable written : new EosTable[] {real, table}) {
      Path file = folder.resolve("table.h5");
      Eos.writeStellarcollapse(written, file, Progress.SILENT);
      Warnings warnings = new Warnings();
      Eos.read(file, warnings);
      assertThat(warnings.heard.toString().contains("[rho 3, T 0, Ye 2], less than nuclear"))
          .isEqualTo(written.baryonMassMev() < real.baryonMassMev());
    }
    assertThat(table.baryonMassMev()).isLessThan(905);
  }

  @Test
  void aDipOfAFewMevInARealTableIsFound() {
    EosTable real = CoarseTables.ls220();
    int node = real.index(3, 0, real.electronFractions().size() - 2);
    double[] energy = real.values(SPECIFIC_ENERGY);
    energy[node] = -0.002;
    EosTable table = real.toBuilder().set(SPECIFIC_ENERGY, energy).build();
    assertThat(table.baryonMassMev()).isEqualTo(real.baryonMassMev());
    assertThat(table.report().count(Defect.OUTLIER)).isOne();
    assertThat(table.values(SPECIFIC_ENERGY))
        .containsExactly(real.values(SPECIFIC_ENERGY), within(1e-6));
  }

  @Test
  void aClusterOfLowEnergiesRescalesNothing() {
    int[] nodes = {TOY.index(4, 0, 1), TOY.index(5, 0, 1), TOY.index(5, 1, 1), TOY.index(5, 0, 2)};
    EosTable table = changed(SPECIFIC_ENERGY, sound -> -0.08, nodes).build();
    assertThat(table.baryonMassMev()).isEqualTo(ToyMatter.MASS);
    assertThat(table.report().total()).isEqualTo(nodes.length);
  }

  @Test
  void lonePeaksAndDipsThatBreakNoBoundAreNamed() {
    int hottest = TOY.index(12, 16, 2);
    assertThat(changed(SPECIFIC_ENERGY, sound -> 50, hottest).build().report().lines())
        .singleElement()
        .asString()
        .contains("eps: 1 outlying node", place(hottest));
    for (double factor : new double[] {1e-3, 50}) {
      for (int node : new int[] {TOY.index(12, 5, 2), TOY.index(7, 0, 0)}) {
        EosTable table = changed(PRESSURE, sound -> factor * sound, node).build();
        assertThat(table.report().lines()).singleElement().asString().contains(place(node));
        assertThat(table.value(PRESSURE, node))
            .isCloseTo(TOY.value(PRESSURE, node), withinPercentage(10));
      }
    }
  }

  @Test
  void anAbsurdEntropyOrPotentialIsNamed() {
    for (Quantity quantity : new Quantity[] {Quantity.ENTROPY, Quantity.NEUTRON_POTENTIAL}) {
      for (int node : new int[] {TOY.index(12, 5, 2), TOY.index(0, 3, 0), TOY.index(32, 16, 1)}) {
        EosTable table = changed(quantity, sound -> -9999, node).build();
        assertThat(table.report().lines()).singleElement().asString().contains(place(node));
        assertThat(table.values(quantity)).containsExactly(TOY.values(quantity), within(0.1));
      }
    }
  }

  @Test
  @Tag("validation")
  void soundTablesHaveNoOutliersHoweverCoarse() {
    for (String name : new String[] {"ls220", "nl3"}) {
      EosTable whole = BuiltInTables.named(name).table();
      assertThat(whole.report().count(Defect.OUTLIER)).isZero();
      SplittableRandom random = new SplittableRandom(8);
      for (int trial = 0; trial < 50; trial++) {
        EosTable coarse =
            CoarseTables.thinned(
                whole, random.nextInt(4, 80), random.nextInt(4, 60), random.nextInt(3, 24));
        assertThat(coarse.report().total()).as("%s, trial %d", name, trial).isZero();
      }
    }
  }

  @Test
  void manyRepairsAreRefusedWithTheirLikelyCause() {
    int[] half = new SplittableRandom(2).ints(TOY.nodeCount(), 0, TOY.nodeCount()).toArray();
    SplittableRandom random = new SplittableRandom(3);
    Map.of(
            "never computed", changed(Quantity.ENTROPY, s -> Double.NaN, Arrays.copyOf(half, 400)),
            "baryons alone", changed(PRESSURE, p -> -Math.abs(p), half),
            "another unit", changed(PRESSURE, p -> 1e9 * p, half),
            "partly unfilled",
                changed(SPECIFIC_ENERGY, e -> 0, IntStream.range(0, TOY.index(0, 0, 2)).toArray()),
            "scrambled", changed(SPECIFIC_ENERGY, e -> random.nextDouble(0.1), half),
            "energy shift", changed(SPECIFIC_ENERGY, e -> -0.5, half),
            "Newtonian", changed(SOUND_SPEED_SQUARED, c -> 2, half))
        .forEach(
            (cause, builder) ->
                assertThatThrownBy(builder::build)
                    .isInstanceOf(InputException.class)
                    .hasMessageContainingAll(cause, "[rho ", "force-repair:toy table"));
  }

  @Test
  void whatSoundTablesHaveAtManyNodesIsNoDamage() {
    double[] undefined = new double[TOY.nodeCount()];
    Arrays.fill(undefined, 100, undefined.length, Double.NaN);
    double[] noise = new double[TOY.nodeCount()];
    Arrays.fill(noise, -1e-8);
    EosTable table =
        TOY.toBuilder()
            .set(Quantity.HEAVY_MASS_NUMBER, undefined)
            .set(Quantity.HEAVY_FRACTION, noise)
            .build();
    assertThat(table.report().total()).isEqualTo(2 * TOY.nodeCount() - 100);
  }

  @Test
  void aPrefixInsistsOnAFileUnderAnyName(@TempDir Path folder) {
    Map<String, Object> datasets = SampleFiles.stellarcollapse(NEUTRON_MASS_MEV);
    datasets.put("entropy", SampleFiles.cube("ytn", m -> m.fraction() < 0.2 ? Double.NaN : 1));
    Path file = SampleFiles.hdf5(folder.resolve("a.h5"), datasets);
    assertThatThrownBy(() -> Eos.read(file, Progress.SILENT))
        .hasMessageContainingAll("20 of its 60 nodes", "force-repair:" + file);
    for (String prefix :
        new String[] {"force-repair:", "Force_Repair: stellarcollapse:m_b=939.565,file="}) {
      Warnings warnings = new Warnings();
      EosSource source = Eos.open(prefix + file, warnings);
      assertThat(source.file()).contains(file);
      assertThat(warnings.heard).anyMatch(line -> line.contains("entropy: 20 non-finite nodes"));
    }
  }

  @Test
  void thePathInANameCanBeReplaced() {
    for (String before :
        new String[] {
          "", "force-repair:", "hybrid:gamma_th=2,cold=no-leptons:stellarcollapse:m_b=939,file="
        }) {
      assertThat(Eos.withPath(before + "a,file=b.h5", Path.of("tables")::resolve))
          .isEqualTo(before + Path.of("tables", "a,file=b.h5"));
    }
    for (String name : new String[] {"LS220", "polytrope:K=1,gamma=2", "hybrid:cold=nl3", ""}) {
      assertThat(Eos.withPath(name, Path::toAbsolutePath)).isEqualTo(name);
    }
  }
}
