package org.nuleak.eos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nuleak.core.ComputationException;

class HelmholtzEosTest {
  private static final double MASS = SmoothMatter.MASS;

  /** A central difference in the logarithm, of eighth order. */
  private static double byLogarithm(DoubleUnaryOperator function, double at, double step) {
    double[] weights = {4.0 / 5, -1.0 / 5, 4.0 / 105, -1.0 / 280};
    return IntStream.range(0, weights.length)
        .mapToDouble(
            k -> {
              double factor = Math.exp((k + 1) * step);
              return weights[k]
                  * (function.applyAsDouble(at * factor) - function.applyAsDouble(at / factor))
                  / step;
            })
        .sum();
  }

  /** On a grid so coarse that the interpolant is far from the matter, it is still consistent. */
  @Test
  void theFirstLawAndTheMaxwellRelationHoldBetweenNodes() {
    EosTable table = SmoothMatter.table(6);
    ThermalEos eos = new HelmholtzEos(table);
    Random random = new Random(1);
    double worst = 0;
    for (int trial = 0; trial < 200; trial++) {
      double rho = inside(table.densities(), random);
      double t = inside(table.temperatures(), random);
      double ye = 0.1 + 0.4 * random.nextDouble();
      EosState state = eos.atTemperature(rho, t, ye);
      Function<Function<EosState, Double>, Double> byLogDensity =
          f -> byLogarithm(x -> f.apply(eos.atTemperature(x, t, ye)), rho, 0.01);
      Function<Function<EosState, Double>, Double> byLogTemperature =
          f -> byLogarithm(x -> f.apply(eos.atTemperature(rho, x, ye)), t, 0.01);
      double work = state.pressure() / rho;
      double heatByDensity = t / MASS * byLogDensity.apply(EosState::entropy);
      double heatByTemperature = t / MASS * byLogTemperature.apply(EosState::entropy);
      double pressing = byLogTemperature.apply(EosState::pressure) / rho;
      double adiabatic =
          byLogDensity.apply(EosState::pressure) / rho
              - pressing * heatByDensity / heatByTemperature;
      double[] residuals = {
        (byLogDensity.apply(EosState::specificEnergy) - heatByDensity) / work - 1,
        byLogTemperature.apply(EosState::specificEnergy) / heatByTemperature - 1,
        pressing / heatByDensity + 1,
        adiabatic / (state.soundSpeedSquared() * state.specificEnthalpy()) - 1
      };
      for (double residual : residuals) {
        worst = Math.max(worst, Math.abs(residual));
      }
    }
    System.out.printf(Locale.ROOT, "Helmholtz: worst thermodynamic residual %.1e%n", worst);
    assertThat(worst).isLessThan(1e-10);
  }

  private static double inside(TableAxis axis, Random random) {
    int cell = random.nextInt(axis.size() - 1);
    return axis.node(cell)
        * Math.pow(axis.node(cell + 1) / axis.node(cell), 0.1 + 0.8 * random.nextDouble());
  }

  /** The largest relative errors of the free energy, P, ε, s and cs² at seeded points. */
  private static double[] errors(int cells) {
    EosTable table = SmoothMatter.table(cells);
    ThermalEos eos = new HelmholtzEos(table);
    Random random = new Random(2);
    double[] worst = new double[5];
    for (int trial = 0; trial < 3000; trial++) {
      double rho = inside(table.densities(), random);
      double t = inside(table.temperatures(), random);
      EosState state = eos.atTemperature(rho, t, 0.3);
      SmoothMatter exact = new SmoothMatter(rho, t, 0.3);
      double[] differences = {
        (state.specificEnergy() - exact.energy() - t / MASS * (state.entropy() - exact.entropy()))
            / exact.energy(),
        state.pressure() / exact.pressure() - 1,
        state.specificEnergy() / exact.energy() - 1,
        state.entropy() / exact.entropy() - 1,
        state.soundSpeedSquared() / exact.soundSpeedSquared() - 1
      };
      for (int q = 0; q < worst.length; q++) {
        worst[q] = Math.max(worst[q], Math.abs(differences[q]));
      }
    }
    return worst;
  }

  @Test
  void convergesAtItsDesignOrderOnAnUnevenGrid() {
    double[] coarse = errors(48);
    double[] fine = errors(96);
    String[] names = {"f", "P", "eps", "s", "cs2"};
    double[] design = {6, 5, 5, 5, 4};
    for (int q = 0; q < names.length; q++) {
      double order = Math.log(coarse[q] / fine[q]) / Math.log(2);
      System.out.printf(
          Locale.ROOT, "Helmholtz: %s errs by %.1e, order %.2f%n", names[q], fine[q], order);
      assertThat(order).as(names[q]).isGreaterThan(design[q] - 0.3);
    }
  }

  @Test
  void theTemperatureComesBackFromTheEnergy() {
    ThermalEos eos = new HelmholtzEos(SmoothMatter.table(12));
    double energy = eos.atTemperature(3e-5, 7, 0.2).specificEnergy();
    assertThat(eos.atSpecificEnergy(3e-5, energy, 0.2).temperature())
        .isCloseTo(7, withinPercentage(1e-9));
  }

  @Test
  void refiningKeepsTheOldNodesAndAddsAccurateOnes() {
    EosTable coarse = SmoothMatter.table(24);
    EosTable fine = TableProcessing.refine(coarse, 3, 2);
    assertThat(fine.report().total()).isZero();
    assertThat(fine.report().notes()).anyMatch(note -> note.contains("at 0 of"));
    assertThat(fine.value(Quantity.PRESSURE, fine.index(15, 14, 1)))
        .isCloseTo(coarse.value(Quantity.PRESSURE, coarse.index(5, 7, 1)), withinPercentage(1e-10));
    double[] exact = SmoothMatter.at(fine, SmoothMatter::pressure);
    for (int node = 0; node < exact.length; node++) {
      assertThat(fine.value(Quantity.PRESSURE, node))
          .isCloseTo(exact[node], withinPercentage(1e-2));
    }
  }

  @Test
  void aSwingIsRefusedByTheEosAndCountedByTheRefiner() {
    EosTable smooth = SmoothMatter.table(12);
    double[] entropy = smooth.values(Quantity.ENTROPY);
    entropy[smooth.index(6, 6, 0)] += 5;
    EosTable noisy = smooth.toBuilder().set(Quantity.ENTROPY, entropy).build();
    double density = Math.sqrt(noisy.densities().node(5) * noisy.densities().node(6));
    assertThatThrownBy(
            () -> new HelmholtzEos(noisy).atTemperature(density, noisy.temperatures().node(6), 0.1))
        .isInstanceOf(ComputationException.class)
        .hasMessageContaining("unphysical");
    assertThat(TableProcessing.refine(noisy, 2, 2).report().notes())
        .anyMatch(note -> note.matches(".* at [1-9]\\d? of .*"));
  }
}
