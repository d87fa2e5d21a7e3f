package org.nuleak.leakage;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.nuleak.core.Units;
import org.nuleak.eos.EosEvaluator;
import org.nuleak.eos.EosRows;
import org.nuleak.eos.Range;
import org.nuleak.eos.ThermalEos;

/** A static, transparent cell, advanced by classical RK4 with the limited sources. */
final class CoolingCell {
  private static final double[] STAGE_TIMES = {0, 0.5, 0.5, 1};
  private static final double[] STAGE_WEIGHTS = {1.0 / 6, 1.0 / 3, 1.0 / 3, 1.0 / 6};

  double energy;
  double ye;
  int limited;

  /** The furthest that any stage has been outside the EOS, in Ye or relatively in ε. */
  double excursion;

  final LeakageRows rows;
  private final ThermalEos eos;
  private final LeakageEvaluator evaluator;
  private final EosEvaluator inversion;
  private final EosRows thermal;

  CoolingCell(Leakage leakage, double densityCgs, double temperature, double electronFraction) {
    eos = leakage.eos();
    evaluator = leakage.evaluator();
    inversion = eos.evaluator();
    rows = States.single(densityCgs, temperature, electronFraction);
    thermal =
        new EosRows(1)
            .density(rows.density())
            .temperature(rows.temperature())
            .electronFraction(rows.electronFraction());
    ye = electronFraction;
    energy = eos.atTemperature(rows.density()[0], temperature, ye).specificEnergy();
  }

  void step(double timeStep) {
    double energyRate = 0;
    double fractionRate = 0;
    double energyChange = 0;
    double fractionChange = 0;
    rows.properTimeStep()[0] = timeStep;
    for (int stage = 0; stage < 4; stage++) {
      double time = STAGE_TIMES[stage] * timeStep;
      moveTo(energy + time * energyRate, ye + time * fractionRate);
      limited += evaluator.limitedRates(rows, 0, 1);
      energyRate = -rows.energyLosses().at(0).sum();
      fractionRate = rows.electronFractionRate()[0];
      energyChange += STAGE_WEIGHTS[stage] * timeStep * energyRate;
      fractionChange += STAGE_WEIGHTS[stage] * timeStep * fractionRate;
    }
    energy += energyChange;
    ye += fractionChange;
    moveTo(energy, ye);
  }

  private void moveTo(double specificEnergy, double electronFraction) {
    rows.electronFraction()[0] = electronFraction;
    rows.specificEnergy()[0] = specificEnergy;
    thermal.specificEnergy()[0] = specificEnergy;
    inversion.atSpecificEnergy(thermal, 0, 1);
    double outside = Math.abs(thermal.specificEnergy()[0] - specificEnergy);
    excursion = Math.max(excursion, outside / (specificEnergy + 1e-3));
    double valid = eos.electronFractionRange().clamp(electronFraction);
    excursion = Math.max(excursion, Math.abs(valid - electronFraction));
  }

  /** Runs cells from all over the EOS, a part on its edges, with steps from 0.05 µs to 50 ms. */
  static void assertNoneLeavesTheTable(Leakage leakage, int cells) {
    ThermalEos eos = leakage.eos();
    LeakageRows start = States.random(eos, cells, 11);
    SplittableRandom random = new SplittableRandom(12);
    int limited = 0;
    for (int at = 0; at < cells; at++) {
      double density = Units.densityToCgs(start.density()[at]);
      double temperature =
          sometimesOnAnEdge(start.temperature()[at], eos.temperatureRange(), random);
      double ye =
          sometimesOnAnEdge(start.electronFraction()[at], eos.electronFractionRange(), random);
      double timeStep = States.logUniform(random, new Range(0.01, 1e4));
      CoolingCell cell = new CoolingCell(leakage, density, temperature, ye);
      for (int step = 0; step < 30; step++) {
        cell.step(timeStep);
      }
      assertThat(cell.excursion)
          .as("rho %s, T %s, Ye %s, step %s", density, temperature, ye, timeStep)
          .isLessThan(1e-13);
      limited += cell.limited > 0 ? 1 : 0;
    }
    assertThat(limited).isGreaterThan(cells / 4);
  }

  private static double sometimesOnAnEdge(double value, Range range, SplittableRandom random) {
    return switch (random.nextInt(8)) {
      case 0 -> range.min();
      case 1 -> range.max();
      default -> value;
    };
  }
}
