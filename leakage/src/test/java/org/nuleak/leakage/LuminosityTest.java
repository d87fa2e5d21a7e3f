package org.nuleak.leakage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class LuminosityTest {
  /** An emitter at rest at r = 8M, in Schwarzschild's and in Painlevé-Gullstrand coordinates. */
  @Test
  void staticEmitterIsEquallyBrightInTwoSlicings() {
    double lapse = Math.sqrt(1 - 0.25);
    double shift = Math.sqrt(0.25);
    double lorentz = 1 / Math.sqrt(1 - shift * shift);
    assertThat(Luminosity.infinityWeight(1, shift * shift))
        .isCloseTo(Luminosity.infinityWeight(lapse, 0), within(1e-15));
    assertThat(Luminosity.sourceWeight(1, shift * shift, shift * shift))
        .isCloseTo(Luminosity.sourceWeight(lapse, 0, 0), within(1e-15))
        .isCloseTo(1 / lorentz, within(1e-15));
  }

  @Test
  void weightStaysFiniteWhereNoObserverCanStandStill() {
    assertThat(Luminosity.sourceWeight(0.3, 0.1, 0.2)).isEqualTo(0.3);
  }
}
