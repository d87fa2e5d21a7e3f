package org.nuleak.leakage;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.nuleak.core.Units;

/** Compares tabulated with direct rates. */
final class TableErrors {
  private TableErrors() {}

  /** Asserts 2% on all opacities, and on the losses of each species that emits at all. */
  static void assertWithinTwoPercent(Leakage.Builder scheme, int count) {
    Leakage direct = scheme.method(RateMethod.DIRECT).build();
    LeakageRows exact = States.random(direct.eos(), count, 5);
    LeakageRows tabulated = States.random(direct.eos(), count, 5);
    LeakageRows free = States.random(direct.eos(), count, 5);
    direct.evaluator().rates(exact, 0, count);
    direct.evaluator().rates(free.opticalDepths(SpeciesRows.ofLength(count)), 0, count);
    scheme.method(RateMethod.TABULATED).build().evaluator().rates(tabulated, 0, count);
    double negligible = 1e-10 * Units.TIME_S / direct.eos().baryonMassMev();
    double worst = 0;
    int interpolated = 0;
    for (int at = 0; at < count; at++) {
      for (Species species : Species.values()) {
        worst = Math.max(worst, error(tabulated.opacities(), exact.opacities(), species, at));
        if (free.energyLosses().of(species)[at] > negligible) {
          worst =
              Math.max(worst, error(tabulated.energyLosses(), exact.energyLosses(), species, at));
          worst =
              Math.max(worst, error(tabulated.numberLosses(), exact.numberLosses(), species, at));
        }
      }
      interpolated += tabulated.opacities().at(at).equals(exact.opacities().at(at)) ? 0 : 1;
    }
    System.out.printf(
        "Rate tables, %s, %s: largest error %.2f%%, %.0f%% of the states interpolated%n",
        Path.of(direct.eos().name()).getFileName(),
        direct.formulas().prescription(),
        100 * worst,
        100.0 * interpolated / count);
    assertThat(worst).isLessThan(0.02);
    assertThat(interpolated).isGreaterThan(count / 3);
  }

  /** Asserts 2% on the grey opacities that matter, and the very same equilibrium densities. */
  static void assertOpacitiesWithinTwoPercent(Leakage.Builder scheme, int count) {
    OpacityRows exact = greyOpacities(scheme.method(RateMethod.DIRECT).build(), count);
    OpacityRows tabulated = greyOpacities(scheme.method(RateMethod.TABULATED).build(), count);
    double worst = 0;
    int interpolated = 0;
    for (Species species : Species.values()) {
      assertThat(tabulated.equilibrium().energy().of(species))
          .isEqualTo(exact.equilibrium().energy().of(species));
      assertThat(tabulated.equilibrium().number().of(species))
          .isEqualTo(exact.equilibrium().number().of(species));
      for (int at = 0; at < count; at++) {
        worst =
            Math.max(
                worst,
                error(tabulated.scattering().energy(), exact.scattering().energy(), species, at));
        // No reaction stops a neutrino within a nuclear radius.
        assertThat(exact.absorption().number().of(species)[at])
            .isBetween(0.0, 1e12 * Units.LENGTH_CM);
        if (exact.absorption().number().of(species)[at] > 1e-14 * Units.LENGTH_CM) {
          worst =
              Math.max(
                  worst,
                  error(tabulated.absorption().number(), exact.absorption().number(), species, at));
          worst =
              Math.max(
                  worst,
                  error(tabulated.absorption().energy(), exact.absorption().energy(), species, at));
        }
        interpolated +=
            tabulated.scattering().energy().at(at).equals(exact.scattering().energy().at(at))
                ? 0
                : 1;
      }
    }
    System.out.printf(
        "Opacity tables: largest error %.2f%%, %.0f%% interpolated%n",
        100 * worst, 100.0 * interpolated / 3 / count);
    assertThat(worst).isLessThan(0.02);
    assertThat(interpolated / 3).isGreaterThan(count / 3);
  }

  private static OpacityRows greyOpacities(Leakage leakage, int count) {
    LeakageRows states = States.random(leakage.eos(), count, 5);
    OpacityRows rows =
        new OpacityRows(count)
            .density(states.density())
            .temperature(states.temperature())
            .electronFraction(states.electronFraction());
    leakage.opacityEvaluator().opacities(rows, 0, count);
    return rows;
  }

  private static double error(SpeciesRows actual, SpeciesRows exact, Species species, int at) {
    double expected = exact.of(species)[at];
    return Math.abs(actual.of(species)[at] - expected) / (expected + 1e-200);
  }
}
