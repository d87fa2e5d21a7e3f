package org.nuleak.leakage;

import static org.assertj.core.api.Assertions.assertThat;

import org.nuleak.core.Units;
import org.nuleak.eos.Range;
import org.nuleak.eos.ThermalEos;

/** Tries a scheme on the edges of its EOS, beyond them, and on cold, nearly symmetric matter. */
final class Corners {
  private Corners() {}

  static void assertFiniteRates(Leakage leakage) {
    ThermalEos eos = leakage.eos();
    LeakageEvaluator evaluator = leakage.evaluator();
    for (double density : ends(eos.densityRange())) {
      for (double temperature : ends(eos.temperatureRange())) {
        for (double ye : ends(eos.electronFractionRange())) {
          assertFinite(evaluator, States.single(Units.densityToCgs(density), temperature, ye));
        }
      }
    }
    for (int exponent = 3; exponent <= 12; exponent++) {
      assertFinite(evaluator, States.single(Math.pow(10, exponent), 0.01, 0.486));
    }
  }

  private static double[] ends(Range range) {
    return new double[] {range.min(), range.max(), -1, Double.NaN, Double.POSITIVE_INFINITY};
  }

  private static void assertFinite(LeakageEvaluator evaluator, LeakageRows rows) {
    rows.properTimeStep()[0] = 0.1;
    for (double depth : new double[] {0, 1, Double.POSITIVE_INFINITY}) {
      for (Species species : Species.values()) {
        rows.opticalDepths().of(species)[0] = depth;
      }
      evaluator.rates(rows, 0, 1);
      assertFinite(rows);
      evaluator.limitedRates(rows, 0, 1);
      assertFinite(rows);
    }
  }

  private static void assertFinite(LeakageRows rows) {
    for (SpeciesRows results :
        new SpeciesRows[] {rows.opacities(), rows.numberLosses(), rows.energyLosses()}) {
      SpeciesValues values = results.at(0);
      assertThat(values.sum()).isFinite();
      assertThat(Math.min(values.nue(), Math.min(values.anue(), values.nux())))
          .isGreaterThanOrEqualTo(0);
    }
    assertThat(rows.electronFractionRate()[0]).isFinite();
  }
}
