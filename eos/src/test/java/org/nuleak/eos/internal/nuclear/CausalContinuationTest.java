package org.nuleak.eos.internal.nuclear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.nuleak.eos.Quantity.ELECTRON_POTENTIAL;
import static org.nuleak.eos.Quantity.ENTROPY;
import static org.nuleak.eos.Quantity.NEUTRON_POTENTIAL;
import static org.nuleak.eos.Quantity.PRESSURE;
import static org.nuleak.eos.Quantity.PROTON_POTENTIAL;
import static org.nuleak.eos.Quantity.SOUND_SPEED_SQUARED;
import static org.nuleak.eos.Quantity.SPECIFIC_ENERGY;

import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.nuleak.core.Progress;
import org.nuleak.core.Units;
import org.nuleak.eos.BuiltInTables;
import org.nuleak.eos.EosState;
import org.nuleak.eos.EosTable;
import org.nuleak.eos.NuclearModel;
import org.nuleak.eos.Range;
import org.nuleak.eos.TableReport.Defect;
import org.nuleak.eos.ThermalEos;

class CausalContinuationTest {
  private static final EosTable FINE = ls220(2e15, 6e15, 201);

  private static EosTable ls220(double leastCgs, double greatestCgs, int nodes) {
    Range densities = new Range(Units.densityFromCgs(leastCgs), Units.densityFromCgs(greatestCgs));
    return NuclearModel.ls220()
        .withDensities(densities, nodes)
        .withTemperatures(new Range(1, 100), 3)
        .withElectronFractions(new Range(0.2, 0.22), 3)
        .compute(Progress.SILENT);
  }

  /** The free energy per baryon, MeV. */
  private static double freeEnergy(int node) {
    double temperature = FINE.temperatures().nodes()[node / FINE.densities().size() % 3];
    return FINE.baryonMassMev() * (1 + FINE.value(SPECIFIC_ENERGY, node))
        - temperature * FINE.value(ENTROPY, node);
  }

  private static double byLogDensity(IntToDoubleFunction value, int node) {
    double[] densities = FINE.densities().nodes();
    return (value.applyAsDouble(node + 1) - value.applyAsDouble(node - 1))
        / Math.log(densities[2] / densities[0]);
  }

  @Test
  void pressureAndPotentialsAreDerivativesOfTheFreeEnergy() {
    int plane = FINE.index(0, 0, 1);
    for (int i = 1; i < FINE.densities().size() - 1; i++) {
      for (int j = 0; j < 3; j++) {
        int node = FINE.index(i, j, 1);
        double work =
            FINE.baryonMassMev() * FINE.value(PRESSURE, node) / FINE.densities().nodes()[i];
        double neutron = FINE.value(NEUTRON_POTENTIAL, node);
        double lepton =
            FINE.value(PROTON_POTENTIAL, node) + FINE.value(ELECTRON_POTENTIAL, node) - neutron;
        assertThat(byLogDensity(CausalContinuationTest::freeEnergy, node) / work)
            .isCloseTo(1, within(1e-4));
        assertThat((freeEnergy(node + plane) - freeEnergy(node - plane)) / 0.02)
            .isCloseTo(lepton, within(0.1));
        assertThat(neutron + 0.21 * lepton).isCloseTo(freeEnergy(node) + work, within(1e-6));
      }
    }
  }

  /** At 1 MeV an isotherm is an adiabat. */
  @Test
  void soundSpeedIsTheSlopeOfThePressureAndStopsAtTheLimit() {
    double[] densities = FINE.densities().nodes();
    IntToDoubleFunction energy = node -> densities[node] * (1 + FINE.value(SPECIFIC_ENERGY, node));
    for (int node = 1; node < densities.length - 1; node++) {
      double slope = byLogDensity(n -> FINE.value(PRESSURE, n), node) / byLogDensity(energy, node);
      assertThat(FINE.value(SOUND_SPEED_SQUARED, node)).isCloseTo(slope, within(1e-3));
    }
    assertThat(FINE.value(SOUND_SPEED_SQUARED, densities.length - 1))
        .isCloseTo(CausalContinuation.LIMIT, within(1e-12));
  }

  @Test
  void coarseGridsGiveTheSameMatter() {
    EosTable coarse = ls220(2e15, 6e15, 11);
    assertThat(coarse.value(PRESSURE, 10) / FINE.value(PRESSURE, 200)).isCloseTo(1, within(1e-3));
  }

  @Test
  void ls220IsUntouchedThroughThePapersRange() {
    assertThat(ls220(1e15, 2.477e15, 3).report().total()).isZero();
    assertThat(BuiltInTables.named("ls220").table().report().lines())
        .anyMatch(line -> line.startsWith("above 2.48e+15 g/cm^3"));
    assertThat(BuiltInTables.named("nl3").table().report().count(Defect.TOO_STIFF)).isZero();
  }

  /** Primitive recovery depends on this slope, and not on the tabulated cs². */
  @Test
  void interpolatedPressureOfLs220IsCausal() {
    ThermalEos eos = BuiltInTables.named("ls220");
    SplittableRandom random = new SplittableRandom(220);
    double steepest = 0;
    for (int n = 0; n < 50_000; n++) {
      double density = Units.densityFromCgs(random.nextDouble(2e15, 2.9999e15));
      double temperature = Math.exp(random.nextDouble(Math.log(0.3), Math.log(249)));
      double ye = random.nextDouble(0.035, 0.55);
      EosState state = eos.atTemperature(density, temperature, ye);
      double step = 1e-8 * density;
      double energy = state.specificEnergy() + state.pressure() * step / (density * density);
      double rise = eos.atSpecificEnergy(density + step, energy, ye).pressure() - state.pressure();
      steepest = Math.max(steepest, rise / (step * state.specificEnthalpy()));
    }
    System.out.printf(Locale.ROOT, "ls220: dP/de along adiabats is at most %.3f%n", steepest);
    assertThat(steepest).isBetween(CausalContinuation.LIMIT, 0.99);
  }
}
