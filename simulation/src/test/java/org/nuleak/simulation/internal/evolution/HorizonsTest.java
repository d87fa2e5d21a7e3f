package org.nuleak.simulation.internal.evolution;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.nuleak.spacetime.Vector3;

class HorizonsTest {
  private static FoundHorizon at(double x, double radius, double time) {
    return new FoundHorizon(time, radius, 0, new Vector3(x, 0, 0), radius);
  }

  @Test
  void aHoleKeepsItsFirstTimeAndALostOneStands() {
    Horizons two =
        Horizons.NONE.updatedWith(List.of(at(-5, 1, 10))).updatedWith(List.of(at(5, 2, 20)));
    assertThat(two.updatedWith(List.of(at(-4.5, 1.2, 30))).all())
        .containsExactlyInAnyOrder(at(-4.5, 1.2, 10), at(5, 2, 20));
    assertThat(two.heaviest()).contains(at(5, 2, 20));
    assertThat(two.firstTime()).isEqualTo(10);
    assertThat(Horizons.NONE.firstTime()).isInfinite();
  }

  @Test
  void aCommonHorizonReplacesThoseInsideItInAnyOrderOfFinding() {
    Horizons two = new Horizons(List.of(at(-1, 0.5, 10), at(1, 0.5, 20)));
    FoundHorizon common = at(0, 2, 30);
    FoundHorizon inner = at(0.9, 0.5, 30);
    assertThat(two.updatedWith(List.of(common, inner)).all()).containsExactly(at(0, 2, 10));
    assertThat(two.updatedWith(List.of(inner, common, common)).all()).containsExactly(at(0, 2, 10));
  }
}
