package org.nuleak.tov;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nuleak.core.InputException;
import org.nuleak.eos.EosState;
import org.nuleak.eos.Range;
import org.nuleak.eos.ThermalEos;

class LedouxCriterionTest {
  private static final ThermalEos PLASMA = new Plasma();
  private static final double[] RADII =
      IntStream.range(0, 401).mapToDouble(i -> i / 100.0).toArray();

  @Test
  void anEntropyBumpIsUnstableOnItsOuterFlank() {
    LedouxCriterion criterion = along(r -> state(r, Math.sin(r), 0.3));
    double[] values = criterion.values();
    for (int i = 1; i < RADII.length - 1; i++) {
      double exact = -0.4 * Math.exp(-RADII[i]) * Math.cos(RADII[i]);
      assertThat(values[i]).isCloseTo(exact, within(1e-5));
    }
    assertThat(criterion.unstableLayers()).hasSize(1);
    assertThat(criterion.unstableLayers().get(0).min()).isCloseTo(Math.PI / 2, within(1e-4));
    assertThat(criterion.unstableLayers().get(0).max()).isEqualTo(4);
  }

  @Test
  void anElectronFractionThatFallsOutwardsIsUnstable() {
    LedouxCriterion criterion = along(r -> state(r, 1, 0.45 - 0.1 * r));
    double[] values = criterion.values();
    for (int i = 0; i < RADII.length; i++) {
      Stars.assertClose(values[i], 0.06 * Math.exp(-RADII[i]) / (1.45 - 0.1 * RADII[i]), 1e-6);
    }
    assertThat(criterion.unstableLayers()).containsExactly(new Range(0, 4));
  }

  @Test
  void badProfilesAreRefused() {
    List<EosState> two = List.of(state(0, 1, 0.3), state(1, 1, 0.3));
    assertThatThrownBy(() -> LedouxCriterion.along(PLASMA, new double[] {1, 1}, two))
        .isInstanceOf(InputException.class);
    assertThatThrownBy(() -> LedouxCriterion.along(PLASMA, RADII, two))
        .hasMessageContaining("2 states and 401 radii");
    assertThatThrownBy(() -> LedouxCriterion.of(Stars.STANDARD)).isInstanceOf(InputException.class);
  }

  private static LedouxCriterion along(DoubleFunction<EosState> profile) {
    return LedouxCriterion.along(PLASMA, RADII, Arrays.stream(RADII).mapToObj(profile).toList());
  }

  private static EosState state(double radius, double entropy, double electronFraction) {
    double density = Math.exp(-radius);
    return PLASMA.atTemperature(
        density, Math.pow(density * Math.exp(entropy), 2.0 / 3), electronFraction);
  }

  /** P = (1 + Ye)ρT and s = ln(T^(3/2)/ρ), so that ρ^(5/3) = P exp(−2s/3)/(1 + Ye). */
  private static final class Plasma implements ThermalEos {
    @Override
    public String name() {
      return "plasma";
    }

    @Override
    public double baryonMassMev() {
      return 930;
    }

    @Override
    public Range densityRange() {
      return Range.NON_NEGATIVE;
    }

    @Override
    public Range temperatureRange() {
      return Range.NON_NEGATIVE;
    }

    @Override
    public Range electronFractionRange() {
      return Range.UNIT;
    }

    @Override
    public EosState atTemperature(double density, double temperature, double electronFraction) {
      return EosState.at(density, temperature, electronFraction)
          .pressure((1 + electronFraction) * density * temperature)
          .entropy(Math.log(Math.pow(temperature, 1.5) / density))
          .build();
    }
  }
}
