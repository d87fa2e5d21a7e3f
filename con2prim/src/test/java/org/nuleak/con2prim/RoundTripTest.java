package org.nuleak.con2prim;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nuleak.core.Progress;
import org.nuleak.core.Units;
import org.nuleak.eos.Eos;
import org.nuleak.eos.EosTable;
import org.nuleak.eos.HybridEos;
import org.nuleak.eos.IdealGas;
import org.nuleak.eos.PiecewisePolytrope;
import org.nuleak.eos.Range;
import org.nuleak.eos.TableProcessing;
import org.nuleak.eos.TabulatedEos;
import org.nuleak.eos.ThermalEos;
import org.nuleak.testkit.RealData;

/** Round trips with W up to 1000. They print the figures that docs/con2prim.md quotes. */
class RoundTripTest {
  private static final Range SPEEDS = new Range(1e-5, RoundTrips.LARGEST_Z);

  private static void check(ThermalEos eos, double largestDensity, int states) {
    check(eos, RoundTrips.densitiesUpTo(eos, largestDensity), states);
  }

  private static void check(ThermalEos eos, Range densities, int states) {
    for (RootFinder finder : RootFinder.values()) {
      RoundTrips trips =
          new RoundTrips(Con2Prim.of(eos).withRootFinder(finder), densities)
              .run(finder == RootFinder.SECANT ? states : states / 10, SPEEDS);
      System.out.println(eos.name() + ", " + finder + ": " + trips);
      assertThat(trips.notValid).as(trips.toString()).isZero();
      assertThat(trips.slowError).isLessThan(1e-10);
      // The conserved variables fix 1 − k, which is below 1/W², only to about 1e-16.
      assertThat(trips.error).isLessThan(1e-7);
      assertThat(trips.pressureError).isLessThan(1e-8);
    }
  }

  @Test
  void idealGases() {
    check(new IdealGas(2), 1e-2, 1_000_000);
    check(new IdealGas(4.0 / 3), 1e-2, 100_000);
  }

  @Test
  void hybridAndTable() {
    double[] gammas = {1.35, 3, 2.6};
    check(
        new HybridEos(new PiecewisePolytrope(0.09, gammas, new double[] {2.4e-4, 8e-4}), 1.8),
        2e-3,
        100_000);
    check(Matter.TABLE, 1, 100_000);
  }

  @Test
  void realSfho() {
    check(Eos.named(RealData.file("hot/SFHo_reduced.athtab").toString()), 1, 1_000_000);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ls220", "nl3"})
  @Tag("validation")
  void builtInTables(String name) {
    ThermalEos eos = Eos.named(name);
    check(eos, eos.densityRange().max(), 1_000_000);
    countCalls(eos, eos.densityRange().max());
  }

  /** If P rose faster than the energy density anywhere, fast states would have several roots. */
  @Test
  @Tag("validation")
  void theStiffEndOfLs220() {
    ThermalEos eos = Eos.named("ls220");
    Range stiff = new Range(Units.densityFromCgs(1.5e15), eos.densityRange().max());
    check(eos, stiff, 1_000_000);
  }

  @Test
  void aTableExtendedForCollapse() {
    EosTable table =
        Eos.read(RealData.file("hot/SFHo_reduced.athtab"), Progress.SILENT).table().orElseThrow();
    double reach = 1e4 * table.densities().range().max();
    check(new TabulatedEos(TableProcessing.extendToHighDensity(table, reach)), reach, 50_000);
  }

  private static void countCalls(ThermalEos eos, double largestDensity) {
    for (double z : new double[] {1e-3, 1e-2, 0.1, 1, 10, 100, RoundTrips.LARGEST_Z}) {
      double[] calls = new double[2];
      for (RootFinder finder : RootFinder.values()) {
        RoundTrips trips = new RoundTrips(Con2Prim.of(eos).withRootFinder(finder), largestDensity);
        calls[finder == RootFinder.SECANT ? 0 : 1] =
            trips.run(5000, new Range(z, z)).callsPerState();
      }
      System.out.printf(
          Locale.ROOT,
          "%s, z = %.3g: %.1f EOS calls, Illinois %.1f%n",
          eos.name(),
          z,
          calls[0],
          calls[1]);
      assertThat(calls[0]).isLessThan(z < 0.01 ? 3 : 7).isLessThan(calls[1]);
      assertThat(calls[1]).isLessThan(15);
    }
  }

  @Test
  void callsAgainstSpeed() {
    countCalls(new IdealGas(2), 1e-2);
  }
}
