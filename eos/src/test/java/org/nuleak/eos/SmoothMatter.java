package org.nuleak.eos;

import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * An analytic free energy: a polytrope, an ideal gas and radiation. In code units, with θ = T/m_b,
 * f = Kρ + (1 + Ye) θ (ln(ρ/θ^1.5) − 10) − aθ⁴/(3ρ).
 */
record SmoothMatter(double density, double temperature, double fraction) {
  static final double MASS = 930;
  private static final double STIFFNESS = 50;
  private static final double RADIATION = 0.3;

  /** A table with this many cells along ρ and along T, which widen smoothly by a half. */
  static EosTable table(int cells) {
    return builder(axis(1e-6, 5e-4, cells), axis(2, 40, cells), new double[] {0.1, 0.25, 0.5})
        .build();
  }

  static EosTableBuilder builder(double[] densities, double[] temperatures, double[] fractions) {
    return EosTable.builder("smooth")
        .baryonMassMev(MASS)
        .densities(densities)
        .temperatures(temperatures)
        .electronFractions(fractions)
        .set(Quantity.PRESSURE, at(densities, temperatures, fractions, SmoothMatter::pressure))
        .set(Quantity.SPECIFIC_ENERGY, at(densities, temperatures, fractions, SmoothMatter::energy))
        .set(Quantity.ENTROPY, at(densities, temperatures, fractions, SmoothMatter::entropy));
  }

  static double[] axis(double first, double last, int cells) {
    return IntStream.rangeClosed(0, cells)
        .mapToDouble(i -> (double) i / cells)
        .map(z -> first * Math.pow(last / first, z * (0.8 + 0.2 * z)))
        .toArray();
  }

  static double[] at(EosTable table, ToDoubleFunction<SmoothMatter> quantity) {
    return at(
        table.densities().nodes(),
        table.temperatures().nodes(),
        table.electronFractions().nodes(),
        quantity);
  }

  static double[] at(
      double[] densities,
      double[] temperatures,
      double[] fractions,
      ToDoubleFunction<SmoothMatter> quantity) {
    int row = densities.length;
    return IntStream.range(0, row * temperatures.length * fractions.length)
        .mapToObj(
            n ->
                new SmoothMatter(
                    densities[n % row],
                    temperatures[n / row % temperatures.length],
                    fractions[n / row / temperatures.length]))
        .mapToDouble(quantity)
        .toArray();
  }

  double pressure() {
    return density * (STIFFNESS * density + gas() + radiation() / 3);
  }

  double energy() {
    return STIFFNESS * density + 1.5 * gas() + radiation();
  }

  double entropy() {
    double theta = temperature / MASS;
    return (1 + fraction) * (11.5 - Math.log(density / Math.pow(theta, 1.5)))
        + 4 * radiation() / (3 * theta);
  }

  double soundSpeedSquared() {
    double pressing = gas() + 4 * radiation() / 3;
    double heating = 1.5 * gas() + 4 * radiation();
    return (2 * STIFFNESS * density + gas() + pressing * pressing / heating)
        / (1 + energy() + pressure() / density);
  }

  private double gas() {
    return (1 + fraction) * temperature / MASS;
  }

  private double radiation() {
    return RADIATION * Math.pow(temperature / MASS, 4) / density;
  }
}
