package org.nuleak.mesh.internal.stepping;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class TaskTimeTest {
  private static final long COST = 1_000_000;

  private final TaskTime time = new TaskTime();

  @Test
  void forgetsASlowStartAtOnce() {
    time.add(100 * COST);
    time.add(COST);
    assertThat(time.nanoseconds()).isEqualTo(COST);
  }

  @Test
  void staysWithinFivePercentWhenHalfTheMeasurementsAreDisturbed() {
    SplittableRandom random = new SplittableRandom(1);
    time.add(COST);
    for (int n = 0; n < 10_000; n++) {
      time.add(COST + (random.nextBoolean() ? random.nextLong(50 * COST) : 0));
      assertThat(time.nanoseconds()).isBetween(1.0 * COST, 1.05 * COST);
    }
  }

  @Test
  void followsACostThatDoublesForGood() {
    time.add(COST);
    for (int n = 0; n < 350; n++) {
      time.add(2 * COST);
    }
    assertThat(time.nanoseconds()).isEqualTo(2 * COST);
  }
}
