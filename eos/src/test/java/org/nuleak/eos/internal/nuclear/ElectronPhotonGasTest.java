package org.nuleak.eos.internal.nuclear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.nuleak.core.Constants.ELECTRON_MASS_MEV;

import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nuleak.eos.internal.nuclear.FermiGas.Dispersion;

class ElectronPhotonGasTest {
  private static final double PI_SQUARED = Math.PI * Math.PI;

  static Percentage relative(double tolerance) {
    return withinPercentage(100 * tolerance);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-40, -2, 0, 3, 7.9, 15.9, 23.9, 31.9, 32.1, 80})
  void fermiGasMatchesIntegralsOverMomentum(double eta) {
    for (double temperature : new double[] {1e-4, 1e-2, 0.3, 5, 500}) {
      FermiGas gas = new FermiGas(Dispersion.RELATIVISTIC);
      gas.setPotential(eta * temperature, 1, temperature);
      double density = sumOverStates(eta, temperature, p -> 1);
      double pressure = sumOverStates(eta, temperature, p -> p * p / (3 * Math.hypot(1, p)));
      double energy = sumOverStates(eta, temperature, p -> p * p / (1 + Math.hypot(1, p)));
      double entropy = (energy + pressure) / (density * temperature) - eta;
      assertThat(Math.exp(gas.logDensity)).isCloseTo(density, relative(1e-8));
      assertThat(gas.pressure).isCloseTo(pressure / density, relative(1e-8));
      assertThat(gas.entropy).isCloseTo(entropy, relative(1e-6));
    }
  }

  private static double sumOverStates(double eta, double temperature, DoubleUnaryOperator value) {
    double top = (Math.max(eta, 0) + 50) * temperature;
    int count = 4000;
    double step = Math.sqrt(top * (top + 2)) / count;
    double sum = 0;
    for (int i = 1; i <= count; i++) {
      double p = i * step;
      double kinetic = p * p / (1 + Math.sqrt(1 + p * p));
      sum += p * p * value.applyAsDouble(p) / (1 + Math.exp(kinetic / temperature - eta));
    }
    return sum * step / (PI_SQUARED * FermiGas.HBAR_C_CUBED);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-12, 1e-6, 0.1, 3, 50})
  void hotGasHasTheMasslessClosedForm(double eta) {
    double temperature = 250;
    double cubed = Math.pow(temperature, 3) / FermiGas.HBAR_C_CUBED;
    double density = cubed * eta * (1 + eta * eta / PI_SQUARED) / 3;
    double pressure =
        cubed
            * temperature
            * (11 * PI_SQUARED / 180 + eta * eta / 6 + Math.pow(eta, 4) / (12 * PI_SQUARED));
    ElectronPhotonGas.State state = new ElectronPhotonGas().at(density, temperature);
    assertThat(state.chemicalPotential()).isCloseTo(eta * temperature, relative(2e-6));
    assertThat(state.thermodynamics().pressure()).isCloseTo(pressure, relative(2e-6));
    assertThat(state.thermodynamics().energy()).isCloseTo(3 * pressure, relative(2e-6));
  }

  @Test
  void coldThinGasIsClassical() {
    double temperature = 1e-4;
    double density = 1e-18;
    Thermodynamics gas = new ElectronPhotonGas().at(density, temperature).thermodynamics();
    Thermodynamics light = new ElectronPhotonGas().at(0, temperature).thermodynamics();
    assertThat(gas.pressure() - light.pressure()).isCloseTo(density * temperature, relative(1e-2));
    assertThat((gas.energy() - light.energy()) / density - ELECTRON_MASS_MEV)
        .isCloseTo(1.5 * temperature, relative(1e-2));
  }

  @Property(tries = 300, seed = "11")
  void derivativesMatchDifferences(
      @ForAll @DoubleRange(min = -13, max = 0) double logDensity,
      @ForAll @DoubleRange(min = -2, max = 2.4) double logTemperature) {
    double density = Math.pow(10, logDensity);
    double temperature = Math.pow(10, logTemperature);
    double step = 1e-3;
    ElectronPhotonGas gas = new ElectronPhotonGas();
    Thermodynamics centre = gas.at(density, temperature).thermodynamics();
    Thermodynamics hot = gas.at(density, temperature * (1 + step)).thermodynamics();
    Thermodynamics cool = gas.at(density, temperature * (1 - step)).thermodynamics();
    Thermodynamics dense = gas.at(density * (1 + step), temperature).thermodynamics();
    Thermodynamics thin = gas.at(density * (1 - step), temperature).thermodynamics();
    assertThat((hot.entropy() - cool.entropy()) / (2 * step))
        .isCloseTo(centre.heatCapacity(), relative(1e-3));
    assertThat((hot.pressure() - cool.pressure()) / (2 * step) + centre.pressure())
        .isCloseTo(
            temperature * centre.pressureByTemperature() + centre.pressure(), relative(1e-5));
    assertThat((dense.pressure() - thin.pressure()) / (2 * step) + centre.pressure())
        .isCloseTo(centre.bulkModulus() + centre.pressure(), relative(1e-5));
  }
}
