package org.nuleak.eos.internal.nuclear;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoublePredicate;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.nuleak.core.Units;
import org.nuleak.eos.Barotrope;
import org.nuleak.eos.BetaEquilibrium;
import org.nuleak.eos.BuiltInTables;
import org.nuleak.eos.EosState;
import org.nuleak.eos.ThermalEos;
import org.nuleak.eos.internal.nuclear.DifferenceMap.Point;
import org.nuleak.testkit.RealData;

/** Compares the built-in tables with numbers from other people's tables of the same forces. */
class PublishedTablesTest {
  private static List<double[]> rows(String file, String separator) throws IOException {
    return Files.readAllLines(RealData.file(file)).stream()
        .skip(1)
        .map(line -> line.strip().replace("nan", "NaN").split(separator, -1))
        .map(fields -> Arrays.stream(fields).mapToDouble(Double::parseDouble).toArray())
        .toList();
  }

  @Test
  void ls220MatchesTheSamplesInPressureAndEntropy() throws IOException {
    List<double[]> samples = rows("states/ls220_samples.csv", ",");
    ThermalEos eos = BuiltInTables.named("ls220");
    List<Point> pressure = new ArrayList<>();
    List<Point> entropy = new ArrayList<>();
    for (double[] row : samples) {
      double density = Units.densityFromBaryons(row[0], eos.baryonMassMev());
      EosState ours = eos.atTemperature(density, row[1], row[2]);
      double cgs = Units.densityToCgs(density);
      pressure.add(new Point(cgs, row[1], Units.pressureToCgs(ours.pressure()) / row[3] - 1));
      if (!Double.isNaN(row[4])) {
        entropy.add(new Point(cgs, row[1], ours.entropy() / row[4] - 1));
      }
    }
    Path folder = Files.createDirectories(Path.of(System.getProperty("nuleak.root", ""), "target"));
    Files.writeString(
        folder.resolve("ls220-differences.svg"), DifferenceMap.svg(pressure, entropy));
    assertPercentiles("P", pressure, 0.005, 0.03);
    assertPercentiles("s", entropy, 0.02, 0.15);
  }

  private static void assertPercentiles(
      String quantity, List<Point> points, double medianLimit, double tailLimit) {
    double[] sizes =
        points.stream()
            .filter(point -> point.densityCgs() > 1e7 && point.temperature() > 0.1)
            .mapToDouble(point -> Math.abs(point.difference()))
            .toArray();
    double median = StatUtils.percentile(sizes, 50);
    double tail = StatUtils.percentile(sizes, 95);
    System.out.printf(
        Locale.ROOT,
        "ls220 %s at %d samples: median %.2f%%, 95th percentile %.2f%%, largest %.0f%%%n",
        quantity,
        sizes.length,
        100 * median,
        100 * tail,
        100 * StatUtils.max(sizes));
    assertThat(sizes).hasSizeGreaterThan(1000);
    assertThat(median).isLessThan(medianLimit);
    assertThat(tail).isLessThan(tailLimit);
  }

  @Test
  void ls220ColdSliceMatchesThePublishedOne() throws IOException {
    List<double[]> rows = rows("cold/LS220B0.rns", "\\s+");
    Barotrope slice = BetaEquilibrium.coldest(BuiltInTables.named("ls220"));
    DoublePredicate drip = n -> n > 4e-4 && n < 1e-3;
    DoublePredicate coreBoundary = n -> n > 0.05 && n < 0.08;
    DoublePredicate crust = drip.or(coreBoundary).negate().and(n -> n <= 0.1);
    assertThat(worst("core", slice, rows, n -> n > 0.1)).isLessThan(0.03);
    assertThat(worst("crust", slice, rows, crust)).isLessThan(0.15);
    assertThat(worst("neutron drip", slice, rows, drip)).isLessThan(0.2);
    assertThat(worst("core boundary", slice, rows, coreBoundary)).isLessThan(0.15);
  }

  /** The reference's outer crust steps from nucleus to nucleus, where a liquid drop is smooth. */
  @Test
  void nl3ColdSliceMatchesAnotherTableOfThatForce() throws IOException {
    List<double[]> rows = rows("cold/NL3_05-Oct-2017.rns", "\\s+");
    Barotrope slice = BetaEquilibrium.coldest(BuiltInTables.named("nl3"));
    assertThat(worst("core", slice, rows, n -> n > 0.1)).isLessThan(0.03);
    assertThat(worst("inner crust", slice, rows, n -> n > 3e-4 && n <= 0.1)).isLessThan(0.05);
    assertThat(worst("outer crust", slice, rows, n -> n <= 3e-4)).isLessThan(0.2);
  }

  private static double worst(
      String region, Barotrope slice, List<double[]> rows, DoublePredicate inRegion) {
    double worst = -1;
    for (double[] row : rows) {
      double baryons = row[3] * 1e-39;
      double density = Units.densityFromBaryons(baryons, slice.baryonMassMev());
      if (inRegion.test(baryons) && slice.densityRange().contains(density)) {
        double ours = Units.pressureToCgs(slice.atDensity(density).pressure());
        worst = Math.max(worst, Math.abs(ours / row[1] - 1));
      }
    }
    System.out.printf(Locale.ROOT, "%s, %s: P within %.1f%%%n", slice.name(), region, 100 * worst);
    assertThat(worst).as("rows in the %s", region).isNotNegative();
    return worst;
  }
}
