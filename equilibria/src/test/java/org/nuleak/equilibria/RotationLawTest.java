package org.nuleak.equilibria;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.nuleak.equilibria.Stars.DENSITY;
import static org.nuleak.equilibria.Stars.POLYTROPES;
import static org.nuleak.equilibria.Stars.assertClose;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nuleak.core.InputException;

class RotationLawTest {
  @ParameterizedTest
  @ValueSource(strings = {"uniform", "j-constant:A=0.7", "uryu:lambda1=1.6,lambda2=0.8"})
  void theClosedIntegralIsTheQuadrature(String name) {
    RotationLaw law = RotationLaw.named(name);
    RotationLaw byQuadrature = law::angularVelocity;
    RotationLaw.Scales scales = new RotationLaw.Scales(0.03, 2.5, 9);
    for (double j : new double[] {0.01, 0.7, 2.5}) {
      assertClose(law.integral(j, scales), byQuadrature.integral(j, scales), 1e-9);
    }
    assertThat(law).hasToString(name);
  }

  @Test
  void aUsersLawGivesB6() {
    RotationLaw law =
        (j, star) -> star.axisAngularVelocity() - j / Math.pow(star.coordinateRadius(), 2);
    RotatingStar star = POLYTROPES.withLaw(law).atCentralDensity(DENSITY, Rotation.axisRatio(0.7));
    assertClose(star.mass(), 1.7125140, 1e-6);
    assertClose(star.angularMomentum(), 1.7210529, 1e-6);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "rigid",
        "uniform:A=1",
        "j-constant",
        "j-constant:A=0",
        "j-constant:A=x",
        "j-constant:A=1,A=2",
        "uryu:lambda1=2",
        "uryu:lambda1=1,lambda2=0.5",
        "uryu:lambda1=2,lambda2=3"
      })
  void aBadNameIsRefused(String name) {
    assertThatThrownBy(() -> RotationLaw.named(name)).isInstanceOf(InputException.class);
  }

  @Test
  void aLawMustStartFromTheAxis() {
    assertThatThrownBy(() -> POLYTROPES.withLaw((j, star) -> 0.01))
        .hasMessageContaining("at j = 0");
  }
}
