package org.nuleak.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class FermiIntegralsTest {
  /** Five-point Gauss-Legendre on panels of width 1/8, with compensated summation. */
  private static double quadrature(int order, double eta) {
    double inner = Math.sqrt(5 - 2 * Math.sqrt(10.0 / 7)) / 3;
    double outer = Math.sqrt(5 + 2 * Math.sqrt(10.0 / 7)) / 3;
    double innerWeight = (322 + 13 * Math.sqrt(70)) / 900;
    double outerWeight = (322 - 13 * Math.sqrt(70)) / 900;
    double[] nodes = {-outer, -inner, 0, inner, outer};
    double[] weights = {outerWeight, innerWeight, 128.0 / 225, innerWeight, outerWeight};
    int panels = (int) (8 * (Math.max(eta, 0) + 60));
    return IntStream.range(0, 5 * panels)
        .mapToDouble(
            i -> {
              int panel = i / 5;
              double x = (panel + 0.5 + 0.5 * nodes[i % 5]) / 8;
              return weights[i % 5] / 16 * Math.pow(x, order) / (Math.exp(x - eta) + 1);
            })
        .sum();
  }

  @Test
  void matchesQuadratureOfTheDefinition() {
    double worst = 0;
    for (int order = 0; order <= FermiIntegrals.MAX_ORDER; order++) {
      for (double t = -5.3; t < 5.3; t += 0.083) {
        double eta = Math.sinh(t);
        worst =
            Math.max(
                worst, Math.abs(FermiIntegrals.value(order, eta) / quadrature(order, eta) - 1));
      }
    }
    System.out.println("Fermi integrals, largest relative error: " + worst);
    assertThat(worst).isLessThan(1e-13);
  }

  @Test
  void orderZeroIsALogarithmAtEveryFugacity() {
    for (int i = 1; i <= 4096; i++) {
      double z = i / 4096.0;
      assertThat(FermiIntegrals.reduced(0, z)).isCloseTo(Math.log1p(z) / z, within(1e-14));
    }
  }

  @Test
  void keepsItsDigitsFarFromDegeneracy() {
    assertThat(FermiIntegrals.value(0, -50)).isCloseTo(1.92875e-22, withinPercentage(1e-4));
    assertThat(FermiIntegrals.value(5, -800)).isZero();
    assertThat(FermiIntegrals.ratio(5, -800)).isCloseTo(5, within(1e-14));
    assertThat(FermiIntegrals.value(3, Double.NaN)).isNaN();
    assertThat(FermiIntegrals.value(2, Double.POSITIVE_INFINITY)).isInfinite();
  }

  @Property(tries = 200, seed = "1")
  void derivativeLowersTheOrder(
      @ForAll @IntRange(min = 1, max = 5) int order,
      @ForAll @DoubleRange(min = -40, max = 40) double eta) {
    double step = 1e-4;
    double slope =
        (FermiIntegrals.value(order, eta + step) - FermiIntegrals.value(order, eta - step))
            / (2 * step);
    assertThat(FermiIntegrals.value(order, eta) / slope * order)
        .isCloseTo(FermiIntegrals.ratio(order, eta), withinPercentage(1e-6));
  }

  @Test
  void refusesArgumentsOutOfRange() {
    assertThatThrownBy(() -> FermiIntegrals.value(6, 0)).hasMessageContaining("0 to 5");
    assertThatThrownBy(() -> FermiIntegrals.ratio(0, 0)).hasMessageContaining("1 to 5");
    assertThatThrownBy(() -> FermiIntegrals.reduced(1, 1.5)).isInstanceOf(InputException.class);
  }
}
