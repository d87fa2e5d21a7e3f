package org.nuleak.eos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nuleak.core.ComputationException;
import org.nuleak.core.InputException;
import org.nuleak.eos.internal.math.RisingRoot;
import org.nuleak.testkit.ChildJvm;

/** Input on which an adaptive loop would not settle ends in a result or in an error. */
class BoundedLoopsTest {
  /** Takes slices of bad tables, in a process with a small heap, and prints how each ends. */
  static final class Slices {
    private Slices() {}

    public static void main(String[] unused) {
      EosTable toy = ToyMatter.tabulated(8).build();
      SplittableRandom random = new SplittableRandom(1);
      // μ_e + μ_p − μ_n is rounding noise at every Ye.
      double[] proton = random.doubles(toy.nodeCount(), 900, 930).toArray();
      double[] electron = toy.values(Quantity.NEUTRON_POTENTIAL);
      Arrays.setAll(electron, node -> electron[node] - proton[node]);
      EosTable placeholder =
          toy.toBuilder()
              .set(Quantity.PROTON_POTENTIAL, proton)
              .set(Quantity.ELECTRON_POTENTIAL, electron)
              .build();
      EosTable noisyEntropy =
          toy.toBuilder()
              .set(Quantity.ENTROPY, random.doubles(toy.nodeCount(), 0, 4).toArray())
              .build();
      for (EosTable table : new EosTable[] {placeholder, noisyEntropy}) {
        try {
          System.out.println(BetaEquilibrium.isentropic(new TabulatedEos(table), 2).name());
        } catch (InputException refusal) {
          System.out.println(refusal.getMessage());
        }
      }
    }
  }

  @Test
  void aSliceOfPotentialsThatAreAllZeroSaysThatItsYeIsArbitrary() {
    EosTable toy = ToyMatter.tabulated(8).build();
    double[] zeros = new double[toy.nodeCount()];
    EosTable placeholders =
        toy.toBuilder()
            .set(Quantity.NEUTRON_POTENTIAL, zeros)
            .set(Quantity.PROTON_POTENTIAL, zeros)
            .set(Quantity.ELECTRON_POTENTIAL, zeros)
            .build();
    assertThat(BetaEquilibrium.coldest(new TabulatedEos(placeholders)).notes())
        .anyMatch(note -> note.contains("arbitrary"));
    assertThat(BetaEquilibrium.coldest(new TabulatedEos(toy)).notes())
        .noneMatch(note -> note.contains("arbitrary"));
  }

  @Test
  void slicesOfNoiseEndUnderASmallHeap(@TempDir Path folder)
      throws IOException, InterruptedException {
    ChildJvm.Outcome outcome =
        ChildJvm.under().withFlags("-Xmx96m").run(folder.resolve("log"), Slices.class);
    assertThat(outcome.status()).as(outcome.output()).isZero();
    assertThat(outcome.output())
        .containsSubsequence("cannot be followed", "mu_e is a placeholder", "\n", "toy table");
  }

  @Test
  void aRoughTableIsFollowedLessCloselyWithANote() {
    double[] densities = ToyMatter.logarithmic(new Range(1e-8, 1e-3), 600, 0);
    EosTableBuilder builder =
        EosTable.builder("rough")
            .baryonMassMev(930)
            .densities(densities)
            .temperatures(new double[] {1, 2})
            .electronFractions(new double[] {0, 0.5});
    // Equilibrium swings between Ye = 0.05 and 0.45 from each density to the next.
    int row = densities.length;
    double[] pressure = new double[4 * row];
    double[] energy = new double[4 * row];
    double[] electron = new double[4 * row];
    Arrays.setAll(pressure, node -> 0.01 * densities[node % row]);
    Arrays.setAll(energy, node -> 0.01 * (1 + node / row % 2));
    Arrays.setAll(
        electron,
        node -> (node % row % 2 == 0 ? 10 * (node / row / 2) - 1 : 100 * (node / row / 2) - 90));
    ThermalEos eos =
        new TabulatedEos(
            builder
                .set(Quantity.PRESSURE, pressure)
                .set(Quantity.SPECIFIC_ENERGY, energy)
                .set(Quantity.ELECTRON_POTENTIAL, electron)
                .set(Quantity.NEUTRON_POTENTIAL, new double[4 * row])
                .set(Quantity.PROTON_POTENTIAL, new double[4 * row])
                .build());
    BetaEquilibrium slice = BetaEquilibrium.coldest(eos);
    assertThat(slice.notes()).anyMatch(note -> note.contains("only to 1e-03"));
    // Halfway, μ_e runs from −45.5 to 9.5 MeV.
    assertThat(slice.atDensity(Math.sqrt(densities[8] * densities[9])).electronFraction())
        .isCloseTo(0.5 * 45.5 / 55, within(1e-3));
  }

  @Test
  void aSearchForARootEndsWhereThereIsNone() {
    double open = Double.POSITIVE_INFINITY;
    assertThat(RisingRoot.find(x -> x - 1e9, -3, open)).isCloseTo(1e9, within(1e-5));
    assertThat(RisingRoot.find(x -> -1, -3, open)).isGreaterThan(1e300);
    assertThatThrownBy(() -> RisingRoot.find(x -> x < 0 ? -1 : Double.NaN, -3, open))
        .isInstanceOf(ComputationException.class)
        .hasMessageContaining("not finite");
  }

  @Test
  void aColumnOfManyTemperaturesThatRisesAndFallsIsMended() {
    int count = 100_000;
    double[] energy = new double[4 * count];
    Arrays.setAll(energy, node -> 1e-6 * (node / 2 % count < count / 2 ? node / 2 % count : 0));
    double[] pressure = new double[energy.length];
    Arrays.fill(pressure, 1e-9);
    EosTable table =
        EosTable.builder("long")
            .baryonMassMev(930)
            .densities(new double[] {1e-6, 1e-5})
            .temperatures(IntStream.rangeClosed(1, count).asDoubleStream().toArray())
            .electronFractions(new double[] {0, 0.5})
            .set(Quantity.PRESSURE, pressure)
            .set(Quantity.SPECIFIC_ENERGY, energy)
            .forceRepair()
            .build();
    assertThat(table.report().count(TableReport.Defect.NON_MONOTONE_ENERGY)).isEqualTo(2 * count);
  }
}
