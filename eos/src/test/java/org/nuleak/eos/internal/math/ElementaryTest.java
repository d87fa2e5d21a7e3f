package org.nuleak.eos.internal.math;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class ElementaryTest {
  @Test
  void logarithmAndExponentialMeetTheirStatedErrors() {
    SplittableRandom random = new SplittableRandom(1);
    double worstLog = 0;
    double worstExp = 0;
    for (int i = 0; i < 200_000; i++) {
      double y = i % 2 == 0 ? random.nextDouble(-707, 707) : random.nextDouble(-2, 2);
      double x = StrictMath.exp(y);
      double log = StrictMath.log(x);
      worstLog = Math.max(worstLog, Math.abs(Elementary.log(x) - log) / Math.max(1, Math.abs(log)));
      worstExp = Math.max(worstExp, Math.abs(Elementary.exp(y) / x - 1));
    }
    assertThat(worstLog).isLessThan(5e-16);
    assertThat(worstExp).isLessThan(4e-16);
  }

  @Test
  void areExactAtOne() {
    assertThat(Elementary.log(1)).isZero();
    assertThat(Elementary.exp(0)).isOne();
  }
}
