package org.nuleak.eos.internal.nuclear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.nuleak.core.Constants.FINE_STRUCTURE;
import static org.nuleak.core.Constants.HBAR_C_MEV_FM;
import static org.nuleak.eos.internal.nuclear.UniformMatter.NEUTRON;
import static org.nuleak.eos.internal.nuclear.UniformMatter.PROTON;
import static org.nuleak.eos.internal.nuclear.UniformMatter.TEMPERATURE;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nuleak.eos.NuclearSurface;

class UniformMatterTest {
  @ParameterizedTest
  @CsvSource({
    "LS220, 0.155, -16.00, 220, 28.61, 73.8",
    "NL3, 0.148, -16.24, 271.5, 37.4, 118.5",
    "SLY4, 0.1595, -15.97, 229.9, 32.0, 45.9"
  })
  void hasThePublishedSaturationProperties(
      Forces forces, double density, double energy, double k, double j, double l) {
    UniformMatter matter = forces.force.newMatter();
    double found = Saturation.density(matter);
    DoubleUnaryOperator symmetry =
        n -> (coldEnergy(matter, n, 0.495) - coldEnergy(matter, n, 0.5)) / 1e-4;
    assertThat(found).isCloseTo(density, within(3e-4));
    assertThat(coldEnergy(matter, found, 0.5)).isCloseTo(energy, within(0.02));
    assertThat(9 * (matter.pressureBy(NEUTRON) + matter.pressureBy(PROTON)) / found)
        .isCloseTo(k, within(0.6));
    assertThat(symmetry.applyAsDouble(found)).isCloseTo(j, within(0.05));
    assertThat(150 * (symmetry.applyAsDouble(1.01 * found) - symmetry.applyAsDouble(0.99 * found)))
        .isCloseTo(l, within(0.3));
  }

  private static double coldEnergy(UniformMatter matter, double density, double x) {
    matter.evaluate(Math.log(density * (1 - x)), Math.log(density * x), Saturation.COLD);
    return matter.freeEnergy / density;
  }

  @ParameterizedTest
  @CsvSource({"56, 26, 8.790", "208, 82, 7.867"})
  void nl3DropsHaveTheMeasuredBinding(int massNumber, int charge, double binding) {
    UniformMatter matter = Forces.NL3.force.newMatter();
    double x = (double) charge / massNumber;
    double q = NuclearSurface.NL3.asymmetryStiffness();
    double tension =
        NuclearSurface.NL3.tensionMevFm2() * (16 + q) / (Math.pow(x, -3) + q + Math.pow(1 - x, -3));
    DoubleUnaryOperator energy =
        density -> {
          double radius = Math.cbrt(3 * massNumber / (4 * Math.PI * density));
          double surface = 4 * Math.PI * radius * radius * tension;
          double coulomb = 0.6 * charge * charge * FINE_STRUCTURE * HBAR_C_MEV_FM / radius;
          return coldEnergy(matter, density, x) + (surface + coulomb) / massNumber;
        };
    assertThat(DoubleStream.iterate(0.12, n -> n < 0.2, n -> n + 5e-4).map(energy).min())
        .hasValueCloseTo(-binding, within(1e-3));
  }

  @Test
  void nl3SurfaceVanishesAtTheCriticalPointOfItsMatter() {
    double critical = NuclearSurface.NL3.criticalTemperatureMev();
    assertThat(leastBulkModulus(critical - 0.02)).isNegative();
    assertThat(leastBulkModulus(critical + 0.02)).isPositive();
  }

  private static double leastBulkModulus(double temperature) {
    UniformMatter matter = Forces.NL3.force.newMatter();
    double least = Double.POSITIVE_INFINITY;
    for (double density = 0.02; density < 0.09; density += 5e-4) {
      matter.evaluate(Math.log(density / 2), Math.log(density / 2), temperature);
      least = Math.min(least, matter.pressureBy(NEUTRON) + matter.pressureBy(PROTON));
    }
    return least;
  }

  @Property(tries = 300, seed = "5")
  void derivativesMatchDifferences(
      @ForAll Forces forces,
      @ForAll @DoubleRange(min = -8, max = -0.3) double logNeutrons,
      @ForAll @DoubleRange(min = -8, max = -0.3) double logProtons,
      @ForAll @DoubleRange(min = 0.5, max = 120) double temperature) {
    double[] point = {logNeutrons, logProtons, temperature};
    UniformMatter centre = displaced(forces, point, NEUTRON, 0);
    for (int variable = NEUTRON; variable <= TEMPERATURE; variable++) {
      double step = 1e-3 * (variable == TEMPERATURE ? temperature : 1);
      UniformMatter above = displaced(forces, point, variable, step);
      UniformMatter below = displaced(forces, point, variable, -step);
      assertSlope(
          (above.freeEnergy - below.freeEnergy) / (2 * step),
          variable == TEMPERATURE
              ? -centre.entropy
              : centre.potential[variable] * centre.density[variable]);
      assertSlope((above.entropy - below.entropy) / (2 * step), centre.entropyBy(variable));
      for (int a = NEUTRON; a <= PROTON; a++) {
        assertSlope(
            (above.potential[a] - below.potential[a]) / (2 * step),
            centre.potentialBy[a][variable]);
      }
    }
  }

  private static void assertSlope(double difference, double derivative) {
    assertThat(derivative).isCloseTo(difference, within(1e-4 * Math.abs(difference) + 2e-5));
  }

  private static UniformMatter displaced(Forces forces, double[] point, int variable, double step) {
    double[] moved = point.clone();
    moved[variable] += step;
    UniformMatter matter = forces.force.newMatter();
    matter.evaluate(moved[NEUTRON], moved[PROTON], moved[TEMPERATURE]);
    return matter;
  }
}
