package org.nuleak.eos.internal.format;

import static org.nuleak.core.Constants.ATOMIC_MASS_UNIT_MEV;
import static org.nuleak.core.Constants.ELECTRON_MASS_MEV;
import static org.nuleak.core.Constants.HBAR_C_MEV_FM;
import static org.nuleak.core.Constants.NEUTRON_MASS_MEV;

import java.util.EnumSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.nuleak.core.Units;
import org.nuleak.eos.Quantity;

/**
 * Finds the zero points of a stellarcollapse table from its warm, dilute nodes, where the free
 * neutrons are an ideal gas whatever the nuclear model.
 */
final class ZeroPoints {
  private static final double G_SHEN_MASS_MEV = 939;
  private static final double H_SHEN_MASS_MEV = 938;
  private static final double TOLERANCE_MEV = 0.2;
  private static final int FEWEST_NODES = 3;

  private final double[] densities;
  private final double[] temperatures;
  private final double[] electronFractions;
  private final Map<Quantity, double[]> values;
  private final int[] nodes;

  /** Takes the axes and values in the library's units, with μ_n and μ_p as the file has them. */
  ZeroPoints(
      double[] densities,
      double[] temperatures,
      double[] electronFractions,
      Map<Quantity, double[]> values) {
    this.densities = densities;
    this.temperatures = temperatures;
    this.electronFractions = electronFractions;
    this.values = values;
    boolean complete =
        values.keySet().containsAll(EnumSet.range(Quantity.ENTROPY, Quantity.NEUTRON_FRACTION));
    int count = densities.length * temperatures.length * electronFractions.length;
    nodes = IntStream.range(0, complete ? count : 0).filter(this::isWarmAndDilute).toArray();
  }

  /** The masses of the family of tables whose μ_n these nodes match, if there is one. */
  Optional<ReferenceMasses> family() {
    double zero = agreedValue(this::potentialZero).orElse(Double.NaN);
    String found = "found from mu_n in the dilute gas, which matches ";
    if (Math.abs(zero - NEUTRON_MASS_MEV) < TOLERANCE_MEV) {
      return masses(NEUTRON_MASS_MEV, NEUTRON_MASS_MEV, found + "the LS and SRO tables");
    }
    if (Math.abs(zero - ATOMIC_MASS_UNIT_MEV) < TOLERANCE_MEV) {
      return masses(ATOMIC_MASS_UNIT_MEV, ATOMIC_MASS_UNIT_MEV, found + "Hempel's tables");
    }
    for (double mass : new double[] {G_SHEN_MASS_MEV, H_SHEN_MASS_MEV}) {
      if (Math.abs(zero - mass) < TOLERANCE_MEV) {
        // H. Shen counts energy from the atomic mass unit, 6.5 MeV below his nucleon.
        double[] excess = sorted(node -> energyExcessMev(node, mass));
        return excess.length > 0 && excess[excess.length / 2] > 3
            ? masses(ATOMIC_MASS_UNIT_MEV, mass, found + "H. Shen's tables")
            : masses(mass, mass, found + "G. Shen's tables");
      }
    }
    return Optional.empty();
  }

  /** Whether the Euler relation fits far better once the electrons' rest mass is added to ε. */
  boolean omitsElectronMass(ReferenceMasses masses) {
    double mass = masses.baryonMev();
    return 4 * spread(sorted(node -> energyExcessMev(node, mass) + electronMassMev(node)))
        < spread(sorted(node -> energyExcessMev(node, mass)));
  }

  /** By how much ε, in c², exceeds what the Euler relation asks, if the nodes agree on that. */
  OptionalDouble energyExcess(ReferenceMasses masses) {
    double mass = masses.baryonMev();
    double zeroOffset = masses.potentialZeroMev() - mass;
    double omitted = omitsElectronMass(masses) ? 1 : 0;
    return agreedValue(
            node -> energyExcessMev(node, mass) + omitted * electronMassMev(node) - zeroOffset)
        .stream()
        .map(excess -> excess / mass)
        .findAny();
  }

  private static Optional<ReferenceMasses> masses(double baryon, double zero, String origin) {
    return Optional.of(new ReferenceMasses(baryon, zero, origin));
  }

  private boolean isWarmAndDilute(int node) {
    double density = Units.densityToCgs(density(node));
    double temperature = temperature(node);
    return density > 5e7 && density < 2e11 && temperature > 0.3 && temperature < 4;
  }

  /** μ_n = m_n + T ln(n λ³/2), with λ = ħ √(2π / (m_n T)); NaN if neutrons are few or cold. */
  private double potentialZero(int node) {
    double temperature = temperature(node);
    if (temperature < 0.9 || value(Quantity.NEUTRON_FRACTION, node) < 0.2) {
      return Double.NaN;
    }
    double neutrons =
        value(Quantity.NEUTRON_FRACTION, node)
            * Units.densityToBaryons(density(node), NEUTRON_MASS_MEV);
    double wavelength = HBAR_C_MEV_FM * Math.sqrt(2 * Math.PI / (NEUTRON_MASS_MEV * temperature));
    return NEUTRON_MASS_MEV
        + temperature * Math.log(neutrons * Math.pow(wavelength, 3) / 2)
        - value(Quantity.NEUTRON_POTENTIAL, node);
  }

  /** E + P/n − Ts − μ_n − Ye (μ_e + μ_p − μ_n), which vanishes if E and μ share their zero. */
  private double energyExcessMev(int node, double mass) {
    double neutron = value(Quantity.NEUTRON_POTENTIAL, node);
    double neutrino =
        value(Quantity.ELECTRON_POTENTIAL, node) + value(Quantity.PROTON_POTENTIAL, node) - neutron;
    double enthalpy =
        value(Quantity.SPECIFIC_ENERGY, node) + value(Quantity.PRESSURE, node) / density(node);
    return mass * enthalpy
        - temperature(node) * value(Quantity.ENTROPY, node)
        - neutron
        - electronFraction(node) * neutrino;
  }

  /** The median over the nodes, if the middle half of them lie close to it. */
  private OptionalDouble agreedValue(IntToDoubleFunction estimate) {
    double[] sorted = sorted(estimate);
    return spread(sorted) < 3 * TOLERANCE_MEV
        ? OptionalDouble.of(sorted[sorted.length / 2])
        : OptionalDouble.empty();
  }

  /** The interquartile range; NaN for too few values. */
  private static double spread(double[] sorted) {
    int count = sorted.length;
    return count < FEWEST_NODES ? Double.NaN : sorted[3 * count / 4] - sorted[count / 4];
  }

  private double electronMassMev(int node) {
    return electronFraction(node) * ELECTRON_MASS_MEV;
  }

  private double electronFraction(int node) {
    return electronFractions[node / (densities.length * temperatures.length)];
  }

  private double[] sorted(IntToDoubleFunction estimate) {
    return IntStream.of(nodes).mapToDouble(estimate).filter(Double::isFinite).sorted().toArray();
  }

  private double density(int node) {
    return densities[node % densities.length];
  }

  private double temperature(int node) {
    return temperatures[node / densities.length % temperatures.length];
  }

  private double value(Quantity quantity, int node) {
    return Objects.requireNonNull(values.get(quantity))[node];
  }
}
