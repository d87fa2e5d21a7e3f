package org.nuleak.tov.internal.structure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nuleak.eos.Polytrope;

class StructureTest {
  private static final Polytrope POLYTROPE = new Polytrope(100, 2);

  private final StarModel standard = new StarModel(POLYTROPE, POLYTROPE.atDensity(1.28e-3), 1e-10);

  @ParameterizedTest
  @ValueSource(doubles = {1e-4, 1e-8})
  void theStarDoesNotDependOnTheRadiusOfItsFirstStep(double squaredRadiusFactor) {
    Interior interior =
        new StructureIntegrator(POLYTROPE, standard.centre(), 1e-10)
            .integrate(StructureIntegrator.FIRST_STEP * squaredRadiusFactor);
    assertThat(interior.steps().get(0).radius(1)).isLessThan(0.01 * standard.radius());
    assertClose(interior.mass(), standard.mass(), 1e-10);
    assertClose(interior.radius(), standard.radius(), 1e-10);
    assertClose(Profile.baryonMass(interior), standard.baryonMass(), 1e-10);
    assertClose(Tides.loveNumber(interior), Tides.loveNumber(standard.interior()), 1e-10);
  }

  @Test
  void aReleasedInteriorComesBackWithTheSameBits() {
    Interior first = standard.interior();
    standard.releaseInterior();
    assertThat(standard.interior()).isNotSameAs(first);
    assertThat(Tides.loveNumber(standard.interior())).isEqualTo(Tides.loveNumber(first));
  }

  private static void assertClose(double actual, double expected, double relative) {
    assertThat(actual).isCloseTo(expected, withinPercentage(100 * relative));
  }
}
