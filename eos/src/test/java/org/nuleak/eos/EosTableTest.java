package org.nuleak.eos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.nuleak.eos.Quantity.PRESSURE;
import static org.nuleak.eos.Quantity.SOUND_SPEED_SQUARED;
import static org.nuleak.eos.Quantity.SPECIFIC_ENERGY;

import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.nuleak.core.InputException;
import org.nuleak.core.Units;
import org.nuleak.eos.TableReport.Defect;

class EosTableTest {
  private static final EosTable TOY = ToyMatter.tabulated(4).build();

  /** A table of 2 x n x 2 nodes, at T = 1, 2, 4, ..., whose ε depends on T alone. */
  private static EosTableBuilder withEnergies(double... energies) {
    double[] temperatures = new double[energies.length];
    Arrays.setAll(temperatures, j -> 1 << j);
    double[] energy = new double[4 * energies.length];
    Arrays.setAll(energy, node -> energies[node / 2 % energies.length]);
    return EosTable.builder("small")
        .baryonMassMev(930)
        .densities(new double[] {1e-6, 1e-5})
        .temperatures(temperatures)
        .electronFractions(new double[] {0, 0.5})
        .set(SPECIFIC_ENERGY, energy)
        .set(PRESSURE, constant(energy.length, 1e-9))
        .set(SOUND_SPEED_SQUARED, constant(energy.length, 0.1));
  }

  private static double[] constant(int length, double value) {
    double[] values = new double[length];
    Arrays.fill(values, value);
    return values;
  }

  @Test
  void reproducesItsNodes() {
    assertThat(TOY.report()).isEqualTo(TableReport.CLEAN);
    TabulatedEos eos = new TabulatedEos(TOY);
    TableCursor cursor = eos.cursor();
    for (int i = 0; i < TOY.densities().size(); i += 4) {
      for (int j = 0; j < TOY.temperatures().size(); j += 4) {
        for (int k = 0; k < TOY.electronFractions().size(); k += 2) {
          cursor.moveTo(
              TOY.densities().node(i), TOY.temperatures().node(j), TOY.electronFractions().node(k));
          for (Quantity quantity : TOY.quantities()) {
            assertThat(cursor.value(quantity))
                .isCloseTo(TOY.value(quantity, TOY.index(i, j, k)), withinPercentage(2e-12));
          }
        }
      }
    }
  }

  @Test
  void convergesAtSecondOrderOnUnevenAxes() {
    double[] coarse = meanErrors(new TabulatedEos(ToyMatter.tabulated(8).build()));
    double[] fine = meanErrors(new TabulatedEos(ToyMatter.tabulated(16).build()));
    for (int quantity = 0; quantity < coarse.length; quantity++) {
      assertThat(Math.log(coarse[quantity] / fine[quantity]) / Math.log(2)).isBetween(1.8, 2.2);
      assertThat(fine[quantity]).isLessThan(0.01);
    }
  }

  private static double[] meanErrors(TabulatedEos eos) {
    SplittableRandom random = new SplittableRandom(3);
    double[] errors = new double[3];
    int samples = 4000;
    for (int i = 0; i < samples; i++) {
      double density = Math.pow(10, random.nextDouble(-11, -2.6));
      double temperature = Math.pow(10, random.nextDouble(-2, 2));
      double ye = random.nextDouble(0.1, 0.45);
      EosState exact = new ToyMatter().atTemperature(density, temperature, ye);
      EosState state = eos.atTemperature(density, temperature, ye);
      errors[0] += Math.abs(state.pressure() / exact.pressure() - 1) / samples;
      errors[1] += Math.abs(state.specificEnergy() / exact.specificEnergy() - 1) / samples;
      errors[2] += Math.abs(state.soundSpeedSquared() / exact.soundSpeedSquared() - 1) / samples;
    }
    return errors;
  }

  @Test
  void namesAndRepairsBadValues() {
    double[] pressure = TOY.values(PRESSURE);
    double[] sound = TOY.values(SOUND_SPEED_SQUARED);
    pressure[TOY.index(3, 2, 1)] = Double.NaN;
    pressure[TOY.index(3, 3, 1)] = -1;
    pressure[TOY.index(9, 9, 4)] = 1;
    sound[TOY.index(5, 0, 2)] = -0.1;
    sound[TOY.index(32, 16, 4)] = 1.3;
    EosTable table =
        TOY.toBuilder()
            .set(PRESSURE, pressure)
            .set(SOUND_SPEED_SQUARED, sound)
            .set(Quantity.ALPHA_FRACTION, constant(pressure.length, 1.01))
            .datasetName(PRESSURE, "logpress")
            .forceRepair()
            .build();
    assertThat(String.join("\n", table.report().lines()))
        .contains("logpress: 1 non-finite node", "NaN at [rho 3, T 2, Ye 1]")
        .contains("logpress: 1 non-positive node", "logpress: 1 excessive node")
        .contains("cs2: 1 negative node", "-0.100000 at [rho 5, T 0, Ye 2]")
        .contains("cs2: 1 acausal node", "1.30000 at [rho 32, T 16, Ye 4]");
    assertThat(table.report().count(Defect.FRACTION_OUT_OF_RANGE)).isEqualTo(pressure.length);
    assertThat(table.report().total()).isEqualTo(pressure.length + 5);
    assertThat(table.value(PRESSURE, TOY.index(3, 2, 1)))
        .isCloseTo(TOY.value(PRESSURE, TOY.index(3, 2, 1)), withinPercentage(25));
    assertThat(Arrays.stream(table.values(SOUND_SPEED_SQUARED))).allMatch(c -> c > 0 && c < 1);
    assertThat(table.toBuilder().build().report()).isEqualTo(table.report());
  }

  @Test
  void fillsAWholePlaneFromItsNeighbours() {
    double[] entropy = TOY.values(Quantity.ENTROPY);
    Arrays.fill(entropy, TOY.index(0, 0, 1), TOY.index(0, 0, 3), Double.NaN);
    assertThat(
            TOY.toBuilder()
                .set(Quantity.ENTROPY, entropy)
                .forceRepair()
                .build()
                .values(Quantity.ENTROPY))
        .containsExactly(TOY.values(Quantity.ENTROPY), within(1e-13));
  }

  @Test
  void energyThatDipsHasTheHotterRootWhateverTheGuess() {
    TabulatedEos eos =
        new TabulatedEos(withEnergies(2e-3, 1e-3, 3e-3, 4e-3).energyShift(0).build());
    assertThat(eos.table().report().count(Defect.NON_MONOTONE_ENERGY)).isEqualTo(4);
    double[] guesses = {0, 1, 1.5, 3, 8, 1e9, Double.NaN};
    EosRows rows = new EosRows(guesses.length).temperature(guesses);
    Arrays.fill(rows.specificEnergy(), 1.5e-3);
    eos.evaluator().atSpecificEnergy(rows, 0, guesses.length);
    assertThat(rows.temperature()).containsOnly(rows.temperature()[0]);
    assertThat(rows.temperature()[0])
        .isCloseTo(2 * Math.pow(2, Math.log(1.5) / Math.log(3)), within(1e-13));
    assertThatThrownBy(() -> eos.atSpecificEnergy(2e-6, 0.5e-3, 0.2))
        .hasMessageContaining("below the valid range");
  }

  @Test
  void oneSpikeChangesOneNode() {
    EosTable table = withEnergies(1e-3, 2e-3, 3e-3, 0, 5e-3, 0.9, 7e-3, 8e-3).build();
    assertThat(table.report().count(Defect.NON_MONOTONE_ENERGY)).isEqualTo(2 * 4);
    assertThat(table.value(SPECIFIC_ENERGY, table.index(0, 3, 0))).isCloseTo(4e-3, within(1e-15));
    assertThat(table.value(SPECIFIC_ENERGY, table.index(0, 5, 0))).isCloseTo(6e-3, within(1e-15));
  }

  @Property(tries = 200, seed = "11")
  void anyColumnBecomesRisingAndInvertible(
      @ForAll @Size(min = 2, max = 12) @IntRange(min = -3, max = 6) int[] levels,
      @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] energies = Arrays.stream(levels).mapToDouble(level -> 0.01 * (level % 7)).toArray();
    TabulatedEos eos = new TabulatedEos(withEnergies(energies).forceRepair().build());
    EosTable table = eos.table();
    for (int j = 1; j < levels.length; j++) {
      assertThat(table.value(SPECIFIC_ENERGY, table.index(0, j, 0)))
          .isGreaterThan(table.value(SPECIFIC_ENERGY, table.index(0, j - 1, 0)));
    }
    double density = eos.densityRange().min() * random.nextDouble(1, 10);
    Range range = eos.specificEnergyRange(density, 0.2);
    double energy = range.min() + random.nextDouble() * (range.max() - range.min());
    assertThat(eos.atSpecificEnergy(density, energy, 0.2).specificEnergy())
        .isCloseTo(energy, within(1e-15));
  }

  @Test
  void negativeEnergiesMoveToAFormalBaryonMass() {
    double unit = Units.SPECIFIC_ENERGY_ERG_G;
    EosTable table =
        withEnergies(-1.5e19 / unit, -1e19 / unit, 2e19 / unit).energyShift(2e19 / unit).build();
    TabulatedEos eos = new TabulatedEos(table);
    assertThat(table.sourceBaryonMassMev()).isEqualTo(930);
    assertThat(table.baryonMassMev()).isCloseTo(930 * (1 - 1.5e19 / unit), within(1e-3));
    assertThat(table.densities().node(0) / table.baryonMassMev())
        .isCloseTo(1e-6 / 930, withinPercentage(1e-13));
    // Between nodes it is still the source's interpolant: ε + shift doubles, then quadruples.
    double[][] cases = {{2, -1e19}, {Math.sqrt(8), 0}};
    for (double[] expected : cases) {
      EosState state = eos.atTemperature(2e-6, expected[0], 0.1);
      double inSource = (1 + state.specificEnergy()) * table.baryonMassMev() / 930 - 1;
      assertThat(inSource * unit).isCloseTo(expected[1], within(1e6));
      assertThat(eos.atSpecificEnergy(2e-6, state.specificEnergy(), 0.1).temperature())
          .isCloseTo(expected[0], within(1e-12));
    }
    assertThat(withEnergies(0, 1).formalBaryonMassMev(900).build().value(SPECIFIC_ENERGY, 0))
        .isCloseTo(1.0 / 30, within(1e-15));
  }

  @Test
  void checksumFollowsTheContent() {
    assertThat(TOY.toBuilder().name("other").build().checksum())
        .isEqualTo(TOY.checksum())
        .hasSize(64);
    double[] entropy = TOY.values(Quantity.ENTROPY);
    entropy[entropy.length - 1] = Math.nextUp(entropy[entropy.length - 1]);
    assertThat(TOY.toBuilder().set(Quantity.ENTROPY, entropy).build().checksum())
        .isNotEqualTo(TOY.checksum());
  }

  @Test
  void refusesWhatCannotBeATable() {
    assertRefused(withEnergies(1, 2).densities(new double[] {2, 1}), "density axis must rise");
    assertRefused(withEnergies(1, 2).temperatures(new double[] {0, 1}), "0.0 at index 0");
    assertRefused(withEnergies(1, 2).electronFractions(new double[] {0.3}), "needs at least 2");
    assertRefused(
        withEnergies(1, 2).set(PRESSURE, new double[7]), "7 values, but the axes have 2 x 2 x 2");
    assertRefused(withEnergies(1, 2).set(PRESSURE, new double[8]), "P has no usable value");
    assertRefused(withEnergies(0, 1).formalBaryonMassMev(931), "least energy per baryon is 930");
    assertRefused(withEnergies(-2, 1), "least energy per baryon is -930");
  }

  private static void assertRefused(EosTableBuilder builder, String cause) {
    assertThatThrownBy(builder::build)
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("small")
        .hasMessageContaining(cause);
  }
}
