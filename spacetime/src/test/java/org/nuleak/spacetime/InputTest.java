package org.nuleak.spacetime;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.nuleak.core.InputException;

class InputTest {
  private static void assertRefused(ThrowingCallable call, String... words) {
    assertThatThrownBy(call).isInstanceOf(InputException.class).hasMessageContainingAll(words);
  }

  @Test
  void badSettingsAreRefusedWithTheirValueAndRange() {
    assertRefused(() -> Bssn.builder().dissipation(-0.1), "-0.1", "0 to 1");
    assertRefused(() -> ShiftCondition.gammaDriver(Double.NaN), "NaN", "> 0");
    assertRefused(() -> new ShiftCondition.GammaDriver(1, 0), "0.0", "> 0");
    HorizonFinder finder = new HorizonFinder(new FixedSpacetime(InitialData.flat()));
    assertRefused(() -> finder.withDegree(1), "1", "2 to 20");
    assertRefused(() -> finder.around(new Vector3(0, Double.NaN, 0)), "NaN", "finite");
  }

  @Test
  void unphysicalDataAreRefused() {
    assertRefused(() -> BlackHoles.puncture(0), "mass", "> 0");
    assertRefused(() -> BlackHoles.headOn(1, -1, 2), "second black hole's mass", "> 0");
    assertRefused(() -> BlackHoles.headOn(1, 1, Double.NaN), "separation", "finite");
    assertRefused(
        () -> BlackHoles.kerrSchild(1, new Vector3(0, 0.8, 0.8)), "spin", "shorter than 1");
    assertRefused(() -> AdmVariables.conformallyFlat(-1, 1), "lapse -1.0");
    assertRefused(() -> AdmVariables.conformallyFlat(1, Double.POSITIVE_INFINITY), "finite");
    SymmetricTensor indefinite = SymmetricTensor.of((i, j) -> i == j ? 1 : 2);
    assertRefused(
        () -> new AdmVariables(1, Vector3.ZERO, indefinite, SymmetricTensor.ZERO),
        "positive definite");
  }
}
