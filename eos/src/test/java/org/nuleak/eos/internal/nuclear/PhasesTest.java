package org.nuleak.eos.internal.nuclear;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.nuleak.core.Constants.HBAR_C_MEV_FM;
import static org.nuleak.core.Constants.NEUTRON_MASS_MEV;
import static org.nuleak.core.Constants.NUCLEON_MASS_GAP_MEV;
import static org.nuleak.eos.internal.nuclear.ElectronPhotonGasTest.relative;

import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.nuleak.eos.Composition;
import org.nuleak.eos.internal.nuclear.DropPhase.Solution;

class PhasesTest {
  private static final double STEP = 2e-4;

  /** The free energy has these derivatives only if it is least in all the drop's variables. */
  @ParameterizedTest
  @CsvSource({
    "LS220, 1e-8, 0.3, 0.45", "LS220, 1e-3, 0.05, 0.15", "LS220, 2e-3, 3, 0.3",
    "LS220, 0.07, 4, 0.35", "NL3, 1e-6, 0.8, 0.55", "NL3, 0.02, 1, 0.02",
    "NL3, 0.04, 8, 0.4", "SLY4, 0.03, 2, 0.1"
  })
  void dropsAreThermodynamicallyConsistent(
      Forces forces, double density, double temperature, double electronFraction) {
    DropPhase drops = new DropPhase(forces.force::newMatter, forces.surface);
    Conditions at = new Conditions(density, temperature, electronFraction);
    Solution centre = requireNonNull(drops.follow(drops.seed(), at, 1e-5));
    assertThat(centre.baryons().composition().heavyFraction()).isGreaterThan(0.01);
    assertConsistent(near -> requireNonNull(drops.follow(centre, near, 1e-6)).baryons(), at);
  }

  @ParameterizedTest
  @CsvSource({
    "LS220, 1e-7, 0.8, 0.5",
    "LS220, 0.01, 12, 0.3",
    "NL3, 1e-4, 2.5, 0.2",
    "NL3, 1.2, 60, 0.1",
    "SLY4, 0.3, 5, 0.1"
  })
  void uniformMatterIsThermodynamicallyConsistent(
      Forces forces, double density, double temperature, double electronFraction) {
    UniformPhase uniform = new UniformPhase(forces.force.newMatter());
    assertConsistent(
        near -> requireNonNull(uniform.at(near)),
        new Conditions(density, temperature, electronFraction));
  }

  private static void assertConsistent(Function<Conditions, Baryons> phase, Conditions at) {
    double n = at.density();
    double t = at.temperature();
    double ye = at.electronFraction();
    Baryons centre = phase.apply(at);
    Thermodynamics state = centre.thermodynamics();
    Difference byDensity = Difference.of(phase.compose(f -> new Conditions(n * f, t, ye)));
    Difference byHeat = Difference.of(phase.compose(f -> new Conditions(n, t * f, ye)));
    Difference byProtons = Difference.of(phase.compose(f -> new Conditions(n, t, ye * f)));
    ToDoubleFunction<Baryons> perBaryon = b -> b.freeEnergy() / b.at().density();
    assertThat(n * byDensity.slope(perBaryon)).isCloseTo(state.pressure(), relative(1e-5));
    assertThat(-byHeat.slope(Baryons::freeEnergy)).isCloseTo(t * state.entropy(), relative(1e-5));
    assertThat(byProtons.slope(perBaryon) / ye)
        .isCloseTo(centre.protonPotential() - centre.neutronPotential(), within(1e-4));
    assertThat(byDensity.slope(b -> b.thermodynamics().pressure()))
        .isCloseTo(state.bulkModulus(), relative(1e-3));
    assertThat(byHeat.slope(b -> b.thermodynamics().pressure()))
        .isCloseTo(t * state.pressureByTemperature(), relative(1e-3));
    assertThat(byHeat.slope(b -> b.thermodynamics().entropy()))
        .isCloseTo(state.heatCapacity(), relative(1e-3));
  }

  /** A central difference in the logarithm of one variable. */
  private record Difference(Baryons above, Baryons below) {
    static Difference of(Function<Double, Baryons> scaled) {
      return new Difference(scaled.apply(1 + STEP), scaled.apply(1 - STEP));
    }

    double slope(ToDoubleFunction<Baryons> quantity) {
      return (quantity.applyAsDouble(above) - quantity.applyAsDouble(below)) / (2 * STEP);
    }
  }

  @Test
  void thinGasObeysSahaAndCarriesTheMassGap() {
    double density = 1e-9;
    double temperature = 0.6;
    Baryons gas =
        requireNonNull(
            new UniformPhase(Forces.LS220.force.newMatter())
                .at(new Conditions(density, temperature, 0.5)));
    Composition mix = gas.composition();
    double wavelength = HBAR_C_MEV_FM * Math.sqrt(2 * Math.PI / (NEUTRON_MASS_MEV * temperature));
    double saha =
        2
            * Math.pow(density * Math.pow(wavelength, 3), 3)
            * Math.pow(mix.neutronFraction() * mix.protonFraction(), 2)
            * Math.exp(28.3 / temperature);
    assertThat(mix.alphaFraction()).isBetween(0.05, 0.95).isCloseTo(saha, relative(1e-4));
    assertThat(gas.neutronPotential() - gas.protonPotential())
        .isCloseTo(NUCLEON_MASS_GAP_MEV, within(1e-6));
  }

  @ParameterizedTest
  @EnumSource(Forces.class)
  void transitionToDenseMatterIsACommonTangent(Forces forces) {
    double temperature = 1;
    double[] densities = DoubleStream.iterate(0.07, n -> n < 0.13, n -> n + 2e-4).toArray();
    Matter[] row = new SliceSolver(forces.force, forces.surface, densities, 0.4).row(temperature);
    int mixed = 0;
    for (int i = 1; i < row.length; i++) {
      Matter thin = requireNonNull(row[i - 1]);
      Matter dense = requireNonNull(row[i]);
      double rise = dense.thermodynamics().pressure() - thin.thermodynamics().pressure();
      assertThat(rise).isNotNegative();
      mixed += rise == 0 ? 1 : 0;
      // Gibbs-Duhem, dg = dP/n, holds across both ends of the mixture.
      assertThat(dense.gibbsEnergy(temperature) - thin.gibbsEnergy(temperature))
          .isCloseTo(2 * rise / (thin.density() + dense.density()), within(1e-4));
    }
    assertThat(mixed).isBetween(5, 60);
    assertThat(requireNonNull(row[0]).composition().heavyFraction()).isGreaterThan(0.99);
    assertThat(requireNonNull(row[row.length - 1]).composition().heavyFraction()).isZero();
  }
}
