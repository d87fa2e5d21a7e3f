package org.nuleak.eos;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Matter with a known free energy per unit mass, F = Kρ + Bρ^(1/3) Ye² + S(1 − 2Ye)² + θ(ln ρ − 1.5
 * ln θ − C), where θ = T/m. It implements only what a user's EOS must.
 */
final class ToyMatter implements ThermalEos {
  static final double MASS = 930;
  static final double K = 60;
  static final double B = 3;
  static final double S = 0.02;
  static final double C = 5;

  @Override
  public String name() {
    return "toy";
  }

  @Override
  public double baryonMassMev() {
    return MASS;
  }

  @Override
  public Range densityRange() {
    return new Range(1e-11, 3e-3);
  }

  @Override
  public Range temperatureRange() {
    return new Range(0.01, 100);
  }

  @Override
  public Range electronFractionRange() {
    return new Range(0, 0.45);
  }

  @Override
  public EosState atTemperature(double density, double temperature, double ye) {
    double theta = temperature / MASS;
    double leptons = B * Math.cbrt(density) * ye * ye;
    double energy = K * density + leptons + S * (1 - 2 * ye) * (1 - 2 * ye) + 1.5 * theta;
    double ratio = K * density + leptons / 3 + theta;
    double stiffness = 2 * K * density + leptons * 4 / 9 + theta * 5 / 3;
    return EosState.at(density, temperature, ye)
        .pressure(density * ratio)
        .specificEnergy(energy)
        .soundSpeedSquared(stiffness / (1 + energy + ratio))
        .entropy(1.5 * Math.log(theta) - Math.log(density) + 1.5 + C)
        .chemicalPotentials(
            new ChemicalPotentials(
                MASS * 2 * B * Math.cbrt(density) * ye, MASS * (1 + 4 * S * (1 - 2 * ye)), MASS))
        .build();
  }

  static double equilibriumFraction(double density) {
    return 2 * S / (B * Math.cbrt(density) + 4 * S);
  }

  static double[] logarithmic(Range range, int cells, double unevenness) {
    return IntStream.rangeClosed(0, cells)
        .mapToDouble(i -> (double) i / cells)
        .map(t -> t + unevenness * t * (1 - t))
        .map(t -> range.clamp(range.min() * Math.pow(range.max() / range.min(), t)))
        .toArray();
  }

  /** Tabulates it on uneven axes of ρ and T with 8n, 4n and n cells. */
  static EosTableBuilder tabulated(int n) {
    ToyMatter toy = new ToyMatter();
    double[] densities = logarithmic(toy.densityRange(), 8 * n, 0.6);
    double[] temperatures = logarithmic(toy.temperatureRange(), 4 * n, 0.3);
    double[] fractions = IntStream.rangeClosed(0, n).mapToDouble(k -> 0.45 * k / n).toArray();
    EosState[] states = new EosState[densities.length * temperatures.length * fractions.length];
    int node = 0;
    for (double ye : fractions) {
      for (double temperature : temperatures) {
        for (double density : densities) {
          states[node++] = toy.atTemperature(density, temperature, ye);
        }
      }
    }
    return EosTable.builder("toy table")
        .baryonMassMev(MASS)
        .densities(densities)
        .temperatures(temperatures)
        .electronFractions(fractions)
        .set(Quantity.PRESSURE, column(states, EosState::pressure))
        .set(Quantity.SPECIFIC_ENERGY, column(states, EosState::specificEnergy))
        .set(Quantity.SOUND_SPEED_SQUARED, column(states, EosState::soundSpeedSquared))
        .set(Quantity.ENTROPY, column(states, EosState::entropy))
        .set(Quantity.ELECTRON_POTENTIAL, column(states, s -> potentials(s).electron()))
        .set(Quantity.NEUTRON_POTENTIAL, column(states, s -> potentials(s).neutron()))
        .set(Quantity.PROTON_POTENTIAL, column(states, s -> potentials(s).proton()));
  }

  private static ChemicalPotentials potentials(EosState state) {
    return state.chemicalPotentials().orElseThrow();
  }

  private static double[] column(EosState[] states, ToDoubleFunction<EosState> quantity) {
    return Arrays.stream(states).mapToDouble(quantity).toArray();
  }
}
