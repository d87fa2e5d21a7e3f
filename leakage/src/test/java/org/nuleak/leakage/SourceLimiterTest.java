package org.nuleak.leakage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;

class SourceLimiterTest {
  private static final Leakage LEAKAGE = Leakage.of(ToyMatter.TABLE);

  @Test
  void noStageLeavesTheTable() {
    CoolingCell.assertNoneLeavesTheTable(LEAKAGE, 1500);
  }

  @Test
  void resolvedCoolingIsLeftAloneAndMatchesItsLuminosity() {
    CoolingCell cell = new CoolingCell(LEAKAGE, 1e10, 8, 0.2);
    LeakageEvaluator evaluator = LEAKAGE.evaluator();
    double initial = cell.energy;
    double radiated = 0;
    int steps = 2000;
    for (int step = 0; step <= steps; step++) {
      evaluator.rates(cell.rows, 0, 1);
      double weight = step == 0 || step == steps ? 0.5 : 1;
      radiated += weight * 0.5 * cell.rows.energyLosses().at(0).sum();
      if (step < steps) {
        cell.step(0.5);
      }
    }
    assertThat(cell.limited).isZero();
    assertThat(cell.energy).isLessThan(0.5 * initial);
    assertThat(initial - cell.energy).isCloseTo(radiated, withinPercentage(0.01));
  }

  /**
   * With the temperature held and energy to spare, Ye must approach the balance of the captures
   * from one side.
   */
  @Test
  void stiffCapturesRelaxWithoutOscillating() {
    LeakageEvaluator evaluator = LEAKAGE.evaluator();
    for (double density : new double[] {1e10, 1e13, 5e14}) {
      for (double start : new double[] {0.02, 0.56}) {
        LeakageRows rows = States.single(density, 40, start);
        rows.properTimeStep()[0] = 100;
        rows.specificEnergy()[0] = Double.MAX_VALUE;
        double forward = 0;
        double backward = 0;
        for (int step = 0; step < 60; step++) {
          evaluator.limitedRates(rows, 0, 1);
          double change = 100 * rows.electronFractionRate()[0];
          rows.electronFraction()[0] += change;
          forward += Math.max(change, 0);
          backward += Math.max(-change, 0);
        }
        assertThat(Math.min(forward, backward)).isLessThan(1e-6);
        evaluator.rates(rows, 0, 1);
        SpeciesValues numbers = rows.numberLosses().at(0);
        assertThat(numbers.anue()).isCloseTo(numbers.nue(), withinPercentage(1e-4));
      }
    }
  }

  @Test
  void stiffCellEndsNearTheFinelySteppedOne() {
    CoolingCell coarse = new CoolingCell(LEAKAGE, 1e11, 15, 0.05);
    CoolingCell fine = new CoolingCell(LEAKAGE, 1e11, 15, 0.05);
    for (int step = 0; step < 200; step++) {
      coarse.step(1);
    }
    for (int step = 0; step < 20_000; step++) {
      fine.step(0.01);
    }
    assertThat(coarse.limited).isPositive();
    assertThat(fine.limited).isZero();
    assertThat(coarse.energy).isCloseTo(fine.energy, withinPercentage(3));
    assertThat(coarse.ye).isCloseTo(fine.ye, within(0.005));
  }

  @Test
  void limitedLossesKeepTheirProportionsAndTheLeptonNumber() {
    CoolingCell cell = new CoolingCell(LEAKAGE, 1e9, 30, 0.1);
    LeakageRows rows = cell.rows;
    rows.specificEnergy()[0] = cell.energy;
    rows.properTimeStep()[0] = 10;
    LEAKAGE.evaluator().rates(rows, 0, 1);
    SpeciesValues free = rows.energyLosses().at(0);
    assertThat(LEAKAGE.evaluator().limitedRates(rows, 0, 1)).isOne();
    SpeciesValues limited = rows.energyLosses().at(0);
    assertThat(10 * limited.sum()).isCloseTo(cell.energy / 2, withinPercentage(0.01));
    assertThat(limited.nux() / limited.sum()).isCloseTo(free.nux() / free.sum(), within(1e-14));
    SpeciesValues numbers = rows.numberLosses().at(0);
    assertThat(rows.electronFractionRate()[0])
        .isCloseTo(numbers.anue() - numbers.nue(), withinPercentage(1e-8));
  }
}
