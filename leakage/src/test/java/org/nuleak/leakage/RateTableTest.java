package org.nuleak.leakage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RateTableTest {
  private static Leakage tabulated() {
    return Leakage.builder(ToyMatter.TABLE).method(RateMethod.TABULATED).build();
  }

  @Test
  void followsTheDirectRatesOnACoarseUnevenTable() {
    for (Prescription prescription : Prescription.values()) {
      RateFormulas formulas = RateFormulas.STANDARD.withPrescription(prescription);
      TableErrors.assertWithinTwoPercent(Leakage.builder(ToyMatter.TABLE).formulas(formulas), 1500);
    }
  }

  @Test
  void followsTheDirectRatesOfAnEosWithoutNodes() {
    TableErrors.assertWithinTwoPercent(Leakage.builder(ToyMatter.ANALYTIC), 200);
  }

  @Test
  void keepsTheJumpAtTheDegenerateDensitySharp() {
    LeakageEvaluator table = tabulated().evaluator();
    LeakageEvaluator direct = Leakage.of(ToyMatter.TABLE).evaluator();
    double[] offsets = {-1e-2, -1e-9, -1e-14, 0, 1e-14, 1e-9, 1e-2};
    double[] losses = new double[offsets.length];
    for (int i = 0; i < offsets.length; i++) {
      LeakageRows rows = States.single(2e12 * (1 + offsets[i]), 3, 0.1);
      direct.rates(rows, 0, 1);
      losses[i] = rows.energyLosses().at(0).nue();
      table.rates(rows, 0, 1);
      assertThat(rows.energyLosses().at(0).nue()).isCloseTo(losses[i], withinPercentage(2));
    }
    assertThat(losses[5]).isLessThan(0.5 * losses[1]);
  }

  @Test
  void resultsDoNotDependOnTheOrderOrThreadOfFirstUse() {
    int count = 200;
    LeakageRows forward = States.random(ToyMatter.TABLE, count, 7);
    LeakageRows scattered = States.random(ToyMatter.TABLE, count, 7);
    tabulated().evaluator().rates(forward, 0, count);
    Leakage shared = tabulated();
    IntStream.range(0, count)
        .parallel()
        .forEach(i -> shared.evaluator().rates(scattered, count - 1 - i, 1));
    for (Species species : Species.values()) {
      assertThat(scattered.energyLosses().of(species))
          .isEqualTo(forward.energyLosses().of(species));
    }
  }
}
