package org.nuleak.tov;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.nuleak.tov.Stars.POLYTROPE;
import static org.nuleak.tov.Stars.STANDARD;
import static org.nuleak.tov.Stars.assertClose;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nuleak.core.ComputationException;
import org.nuleak.core.InputException;
import org.nuleak.eos.Barotrope;
import org.nuleak.eos.PiecewisePolytrope;
import org.nuleak.eos.Polytrope;

class StarTest {
  private static final double UNIFORM_DENSITY = 1e-3;

  @Test
  void theStandardPolytropeMatchesRePrimAnd() {
    assertClose(STANDARD.mass(), 1.40015973, 5e-9);
    assertClose(STANDARD.baryonMass(), 1.50617624, 5e-9);
    assertClose(STANDARD.radius(), 9.58562402, 5e-9);
    assertClose(STANDARD.momentOfInertia(), 39.753395, 2e-8);
    assertClose(STANDARD.loveNumber(), 0.0738907, 1e-6);
    assertClose(STANDARD.tidalDeformability(), 740.820, 1e-6);
    assertClose(STANDARD.isotropicRadius(), 8.125144, 1e-7);
    assertClose(STANDARD.atArealRadius(0).lapse(), 0.669861, 1e-6);
  }

  @Test
  void theBaryonMassInAtomicMassUnitsDoesNotDependOnTheFormalOne() {
    Star inAtomicUnits = Tov.of(Stars.tabulatedPolytrope(931.49410242)).atMass(1.4);
    Star inNeutronMasses = Tov.of(Stars.tabulatedPolytrope(939.565)).atMass(1.4);
    assertClose(inAtomicUnits.baryonMassAmu(), inAtomicUnits.baryonMass(), 1e-8);
    assertClose(inNeutronMasses.baryonMassAmu(), inAtomicUnits.baryonMassAmu(), 1e-8);
    assertClose(inNeutronMasses.baryonMass() / inAtomicUnits.baryonMass(), 1.008664, 1e-6);
  }

  @Test
  void theUnstablePolytropeMatchesAnIndependentSolver() {
    Star star = Tov.solve(POLYTROPE, 7.993e-3);
    assertClose(star.mass(), 1.447594, 5e-7);
    assertClose(star.baryonMass(), 1.535408, 5e-7);
    assertClose(star.radius(), 5.838113, 5e-7);
    assertClose(star.isotropicRadius(), 4.267765, 5e-7);
    assertClose(star.atIsotropicRadius(0).lapse(), 0.273221, 2e-6);
  }

  @Test
  void theUniformStarMatchesSchwarzschildsInterior() {
    double radius = Math.sqrt(0.2 / (4 * Math.PI / 3 * UNIFORM_DENSITY));
    Star star = Tov.of(LayeredMatter.uniform(UNIFORM_DENSITY)).atMass(0.2 * radius);
    assertClose(star.radius(), radius, 1e-10);
    assertThat(star.centre().pressure() / UNIFORM_DENSITY).isCloseTo(0.170271, within(5e-7));
    double outer = Math.sqrt(0.6);
    for (int i = 0; i < 50; i++) {
      StarPoint point = star.atArealRadius(radius * i / 50);
      double inner = Math.sqrt(1 - 0.4 * i * i / 2500);
      assertClose(point.lapse(), (3 * outer - inner) / 2, 1e-10);
      assertClose(point.pressure(), UNIFORM_DENSITY * (inner - outer) / (3 * outer - inner), 1e-9);
    }
    double angle = Math.asin(Math.sqrt(0.4));
    double volume = 2 * Math.PI * Math.pow(radius / Math.sqrt(0.4), 3) * (angle - Math.sqrt(0.24));
    assertClose(star.baryonMass(), UNIFORM_DENSITY * volume, 1e-10);
  }

  @Test
  void lightStarsHaveTheNewtonianInertiaAndLoveNumber() {
    Star uniform = Tov.of(LayeredMatter.uniform(UNIFORM_DENSITY)).atCentralPseudoEnthalpy(1e-10);
    assertClose(uniform.loveNumber(), 0.75, 1e-8);
    assertClose(
        uniform.momentOfInertia(), 0.4 * uniform.mass() * Math.pow(uniform.radius(), 2), 1e-8);
    Star polytrope = Tov.solve(POLYTROPE, 1e-12);
    assertClose(polytrope.radius(), Math.sqrt(50 * Math.PI), 1e-8);
    assertClose(polytrope.loveNumber(), 7.5 / (Math.PI * Math.PI) - 0.5, 1e-8);
  }

  @Test
  void aDensityJumpGivesTheExactNewtonianLoveNumber() {
    double light = 1e-3;
    double dense = 3e-3;
    double transition = 1e-14;
    Star star =
        Tov.of(new LayeredMatter(light, dense, transition)).atCentralPressure(4 * transition);
    double core = Math.sqrt(3 * transition / (2 * Math.PI / 3 * dense * dense));
    double radius = star.radius();
    double mass =
        4 * Math.PI / 3 * ((dense - light) * Math.pow(core, 3) + light * Math.pow(radius, 3));
    assertClose(star.mass(), mass, 1e-8);
    // The potential is r² in the core and r² + b/r³ outside it; y = r H'/H falls by 4πr³Δe/m.
    double aboveCore = 2 - 3 * (dense - light) / dense;
    double b = (2 - aboveCore) / (3 + aboveCore) * Math.pow(core / radius, 5);
    double y = (2 - 3 * b) / (1 + b) - 4 * Math.PI * Math.pow(radius, 3) * light / mass;
    assertClose(star.loveNumber(), (2 - y) / (2 * (3 + y)), 1e-8);
  }

  @Test
  void aRelativisticPhaseTransitionMatchesTheTextbookEquations() {
    Star star = Tov.of(new LayeredMatter(6e-4, 1.2e-3, 5e-5)).atCentralPressure(4e-4);
    TextbookStar expected = new TextbookStar(4e-4).through(1.2e-3, 5e-5, 6e-4).through(6e-4, 0, 0);
    assertClose(star.mass(), expected.mass(), 1e-9);
    assertClose(star.radius(), expected.radius(), 1e-9);
    assertClose(star.loveNumber(), expected.loveNumber(), 1e-8);
  }

  @Test
  void starsAreContinuousAsTheCentreEntersAPhaseTransition() {
    Barotrope matter = Stars.hybrid(1.5, 0);
    Barotrope.Breakpoint jump =
        matter.breakpoints().stream().filter(b -> b.isDensityJump()).findAny().orElseThrow();
    Tov tov = Tov.of(matter);
    Star within = tov.atCentralDensity(1.2 * jump.below().density());
    for (double offset : new double[] {-1e-9, -1e-15, 1e-15, 1e-12, 2e-11, 1e-9}) {
      Star near = tov.atCentralPseudoEnthalpy(jump.pseudoEnthalpy() * (1 + offset));
      assertClose(near.mass(), within.mass(), 1e-7);
      assertClose(near.loveNumber(), within.loveNumber(), 1e-7);
      assertClose(
          RadialModes.cowling(near).withFrozenComposition().frequencyKhz(0),
          RadialModes.cowling(within).frequencyKhz(0),
          1e-5);
    }
  }

  @Property(tries = 150, seed = "4")
  void theRequestedAccuracyIsMet(
      @ForAll @DoubleRange(min = 1.5, max = 4) double gamma,
      @ForAll @DoubleRange(min = 0.01, max = 1) double pseudoEnthalpy,
      @ForAll @DoubleRange(min = 3, max = 11) double digits) {
    Tov tov = Tov.of(new PiecewisePolytrope(1, new double[] {gamma, 2.5}, new double[] {0.02}));
    double tolerance = Math.min(1e-3, Math.pow(10, -digits));
    Star exact = tov.withTolerance(1e-13).atCentralPseudoEnthalpy(pseudoEnthalpy);
    Star star = tov.withTolerance(tolerance).atCentralPseudoEnthalpy(pseudoEnthalpy);
    assertClose(star.mass(), exact.mass(), tolerance);
    assertClose(star.baryonMass(), exact.baryonMass(), tolerance);
    assertClose(star.radius(), exact.radius(), tolerance);
  }

  @Property(tries = 300, seed = "5")
  void theTwoRadiiNameTheSamePointAndTheLapseBalancesTheEnthalpy(
      @ForAll @DoubleRange(min = 0, max = 15) @Scale(9) double isotropic) {
    StarPoint point = STANDARD.atIsotropicRadius(isotropic);
    StarPoint same = STANDARD.atArealRadius(point.arealRadius());
    assertThat(same.isotropicRadius()).isCloseTo(isotropic, within(1e-13));
    assertThat(same.density()).isCloseTo(point.density(), within(1e-16));
    assertThat(isotropic * Math.pow(point.conformalFactor(), 2))
        .isCloseTo(point.arealRadius(), within(1e-13));
    assertThat(point.isInside()).isEqualTo(isotropic <= STANDARD.isotropicRadius());
    double surfaceLapse = Math.sqrt(1 - 2 * STANDARD.compactness());
    assertClose(point.lapse() * Math.exp(point.matter().pseudoEnthalpy()), surfaceLapse, 1e-15);
  }

  @Test
  void theIsotropicProfileObeysTheHamiltonianConstraint() {
    double step = 0.003;
    for (double radius = 0.5; radius < 12; radius += 0.173) {
      StarPoint point = STANDARD.atIsotropicRadius(radius);
      double laplacian =
          (scaledFactor(radius + step) - 2 * scaledFactor(radius) + scaledFactor(radius - step))
              / (radius * step * step);
      double source = 2 * Math.PI * Math.pow(point.conformalFactor(), 5);
      assertThat(-laplacian / source).isCloseTo(point.matter().energyDensity(), within(2e-9));
    }
  }

  private static double scaledFactor(double radius) {
    return radius * STANDARD.atIsotropicRadius(radius).conformalFactor();
  }

  @Test
  void theProfileIsContinuousAtTheSurface() {
    StarPoint inside = STANDARD.atArealRadius(STANDARD.radius());
    StarPoint outside = STANDARD.atArealRadius(Math.nextUp(STANDARD.radius()));
    assertThat(inside.isInside()).isTrue();
    assertThat(outside.isInside()).isFalse();
    assertThat(outside.density()).isZero();
    assertClose(inside.lapse(), outside.lapse(), 1e-14);
    assertClose(inside.conformalFactor(), outside.conformalFactor(), 1e-14);
    assertClose(inside.enclosedMass(), STANDARD.mass(), 1e-14);
    assertClose(outside.enclosedBaryonMass(), STANDARD.baryonMass(), 1e-14);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -1, Double.NaN, Double.POSITIVE_INFINITY})
  void impossibleCentresAreRefused(double value) {
    Tov tov = Tov.of(POLYTROPE);
    assertThatThrownBy(() -> tov.atCentralDensity(value)).isInstanceOf(InputException.class);
    assertThatThrownBy(() -> tov.atCentralPressure(value)).isInstanceOf(InputException.class);
    assertThatThrownBy(() -> tov.atCentralPseudoEnthalpy(value)).isInstanceOf(InputException.class);
    assertThatThrownBy(() -> tov.atMass(value)).isInstanceOf(InputException.class);
    assertThatThrownBy(() -> tov.withTolerance(value)).isInstanceOf(InputException.class);
    assertThatThrownBy(() -> STANDARD.atArealRadius(value - 1)).isInstanceOf(InputException.class);
  }

  @Test
  void matterTooSoftToHaveASurfaceFailsWithTheReason() {
    assertThatThrownBy(() -> Tov.solve(new Polytrope(1, 1.1), 1e-3))
        .isInstanceOf(ComputationException.class)
        .hasMessageContaining("reaches no surface");
  }
}
