package org.nuleak.tov;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.nuleak.tov.Stars.POLYTROPE;
import static org.nuleak.tov.Stars.STANDARD;
import static org.nuleak.tov.Stars.assertClose;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nuleak.core.InputException;
import org.nuleak.eos.Barotrope;
import org.nuleak.eos.BarotropeState;
import org.nuleak.eos.Range;

class RadialModesTest {
  @ParameterizedTest
  @CsvSource({"0, 2.6861, 1.4425", "1, 4.5494, 3.9540", "2, 6.3411, 5.9149", "3, 8.1078, 7.7737"})
  void thePolytropeMatchesAnIndependentSolver(int nodes, double cowling, double fullGr) {
    assertClose(RadialModes.cowling(STANDARD).frequencyKhz(nodes), cowling, 2e-5);
    assertClose(RadialModes.fullGr(STANDARD).frequencyKhz(nodes), fullGr, 2e-5);
  }

  /** Here ω² = [Γ(n + 1)(2n + 3) − 4] M/R³, and ξ/r of H1 is 1 − (7/5) r²/R². */
  @Test
  void theNewtonianUniformStarHasItsExactModesWithAFrozenAdiabaticIndex() {
    double gamma = 5.0 / 3;
    Star star = Tov.of(new Compressible(gamma)).atCentralPseudoEnthalpy(1e-9);
    RadialModes modes = RadialModes.fullGr(star).withFrozenComposition();
    double scale = star.mass() / Math.pow(star.radius(), 3);
    for (int n = 0; n < 6; n++) {
      double exact = (gamma * (n + 1) * (2 * n + 3) - 4) * scale;
      assertClose(modes.mode(n).angularFrequencySquared(), exact, 1e-5);
    }
    assertClose(modes.mode(0).rootMeanSquareVelocity(), Math.sqrt(0.6), 1e-5);
    RadialMode overtone = modes.mode(1);
    for (int i = 0; i <= 20; i++) {
      double x = i / 20.0;
      assertThat(overtone.relativeDisplacement(x * star.radius()))
          .isCloseTo(1 - 1.4 * x * x, within(1e-5));
    }
    assertThatThrownBy(() -> RadialModes.fullGr(star).frequencyKhz(0))
        .hasMessageContaining("sound speed");
  }

  @Test
  void theFundamentalVanishesAtTheMaximumMass() {
    double density = Tov.of(POLYTROPE).atMaximumMass().centralDensity();
    assertThat(fundamental(Tov.solve(POLYTROPE, density * (1 - 1e-5)))).isPositive();
    assertThat(fundamental(Tov.solve(POLYTROPE, density * (1 + 1e-5)))).isNegative();
  }

  @Test
  void aPhaseTransitionIsTheLimitOfASoftLayerUnlessThePhasesAreFrozen() {
    Star sharp = Tov.of(Stars.hybrid(1.5, 0)).atMaximumMass();
    double central = sharp.centre().pseudoEnthalpy();
    Star smooth = Tov.of(Stars.hybrid(1.5, 1e-5)).atCentralPseudoEnthalpy(central);
    assertClose(smooth.loveNumber(), sharp.loveNumber(), 1e-5);
    assertClose(
        RadialModes.cowling(smooth).frequencyKhz(1),
        RadialModes.cowling(sharp).frequencyKhz(1),
        1e-3);
    Tov tov = Tov.of(sharp.barotrope());
    assertThat(fundamental(tov.atCentralPseudoEnthalpy(central * (1 - 1e-4)))).isPositive();
    Star beyond = tov.atCentralPseudoEnthalpy(central * (1 + 1e-4));
    assertThat(fundamental(beyond)).isNegative();
    assertThat(RadialModes.fullGr(beyond).withFrozenComposition().frequencyKhz(0)).isPositive();
  }

  /** At zero frequency the mode carries each shell of baryons to its place in the next star. */
  @Test
  void theMarginalModeIsTheDifferenceBetweenNeighbouringStars() {
    Star star = Tov.of(POLYTROPE).atMaximumMass();
    Star denser = Tov.solve(POLYTROPE, star.centralDensity() * (1 + 1e-5));
    RadialMode mode = RadialModes.fullGr(star).mode(0);
    double centralStrain = (Math.cbrt(star.centralDensity() / denser.centralDensity())) - 1;
    for (double radius = 0.5; radius < 0.95 * star.radius(); radius += 0.5) {
      StarPoint point = star.atArealRadius(radius);
      double excess =
          denser.atArealRadius(radius).enclosedBaryonMass() - point.enclosedBaryonMass();
      double perLength =
          4 * Math.PI * radius * radius * point.density() * Math.sqrt(point.radialMetric());
      assertClose(
          mode.relativeDisplacement(radius), -excess / perLength / radius / centralStrain, 1e-3);
    }
  }

  @Test
  void cowlingVelocitiesHaveTheirNodesAndAreOrthogonal() {
    RadialModes modes = RadialModes.cowling(STANDARD);
    double[][] weighted = new double[4][];
    double[] radii =
        IntStream.range(0, 2000).mapToDouble(i -> STANDARD.radius() * (i + 0.5) / 2000).toArray();
    for (int n = 0; n < weighted.length; n++) {
      RadialMode mode = modes.mode(n);
      weighted[n] = new double[radii.length];
      int nodes = 0;
      double peak = Math.abs(mode.velocity(STANDARD.radius()));
      for (int i = 0; i < radii.length; i++) {
        weighted[n][i] = mode.velocity(radii[i]) * Math.sqrt(kineticWeight(radii[i]));
        nodes += i > 0 && weighted[n][i] * weighted[n][i - 1] < 0 ? 1 : 0;
        peak = Math.max(peak, Math.abs(mode.velocity(radii[i])));
      }
      assertThat(nodes).isEqualTo(n);
      assertThat(peak).isCloseTo(1, within(1e-6));
      assertThat(mode.velocity(0)).isZero();
      assertThat(mode.velocity(1.001 * STANDARD.radius())).isZero();
      for (int m = 0; m < n; m++) {
        double norms = Math.sqrt(dot(weighted[n], weighted[n]) * dot(weighted[m], weighted[m]));
        assertThat(dot(weighted[n], weighted[m]) / norms).isCloseTo(0, within(1e-5));
      }
    }
  }

  @Test
  void anImpossibleNumberOfNodesIsRefused() {
    assertThatThrownBy(() -> RadialModes.cowling(STANDARD).mode(-1))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("from 0 to 50");
  }

  /** The kinetic energy at infinity is the integral of v²/2 times this. */
  private static double kineticWeight(double radius) {
    StarPoint point = STANDARD.atArealRadius(radius);
    double enthalpy = point.matter().energyDensity() + point.pressure();
    return enthalpy * point.lapse() * Math.sqrt(point.radialMetric()) * radius * radius;
  }

  private static double dot(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
  }

  private static double fundamental(Star star) {
    return RadialModes.fullGr(star).frequencyKhz(0);
  }

  /** Matter that is uniform in equilibrium, yet has an adiabatic index when it is perturbed. */
  private record Compressible(double gamma) implements Barotrope {
    @Override
    public String name() {
      return "uniform gas";
    }

    @Override
    public Range densityRange() {
      return new Range(1, 1);
    }

    @Override
    public Range pseudoEnthalpyRange() {
      return Range.NON_NEGATIVE;
    }

    @Override
    public BarotropeState atDensity(double density) {
      return atPseudoEnthalpy(0);
    }

    @Override
    public BarotropeState atPseudoEnthalpy(double h) {
      double pressure = Math.expm1(h);
      double frozen = gamma * pressure / (1 + pressure);
      return BarotropeState.at(1)
          .pressure(pressure)
          .specificEnergy(0)
          .pseudoEnthalpy(h)
          .soundSpeedSquared(Double.POSITIVE_INFINITY)
          .frozenSoundSpeedSquared(frozen)
          .build();
    }
  }
}
