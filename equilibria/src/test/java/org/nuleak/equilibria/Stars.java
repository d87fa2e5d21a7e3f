package org.nuleak.equilibria;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.nuleak.eos.Polytrope;

/** What the tests share. */
final class Stars {
  static final RotatingStars POLYTROPES = RotatingStars.of(new Polytrope(100, 2));
  static final double DENSITY = 1.28e-3;

  private Stars() {}

  static void assertClose(double actual, double expected, double relative) {
    assertThat(actual).isCloseTo(expected, within(relative * Math.abs(expected)));
  }
}
