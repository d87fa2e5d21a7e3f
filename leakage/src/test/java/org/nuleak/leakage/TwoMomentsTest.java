package org.nuleak.leakage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.nuleak.leakage.MomentVariable.ENERGY;
import static org.nuleak.leakage.MomentVariable.LAPSE;
import static org.nuleak.leakage.MomentVariable.NUMBER;

import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nuleak.core.InputException;

/**
 * The closure and the implicit step against their defining tensor equations. Each state is made in
 * an orthonormal frame, and handed over in skewed coordinates.
 */
class TwoMomentsTest {
  private static final String[] AXES = {"X", "Y", "Z"};

  /** The frame's vectors are the rows of FRAME, and its one-forms those of DUAL. */
  private static final double[][] DUAL = {{2, 0.5, -0.4}, {0, 1.25, 0.5}, {0, 0, 0.8}};

  private static final double[][] FRAME = {{0.5, 0, 0}, {-0.2, 0.8, 0}, {0.375, -0.5, 1.25}};
  private static final double VOLUME = 2;

  private final SplittableRandom random = new SplittableRandom(11);
  private final MomentRows rows = new MomentRows(1);
  private double[] v = new double[3];
  private double w;

  private double[] row(String name) {
    return rows.get(MomentVariable.valueOf(name));
  }

  private static double sum(IntToDoubleFunction term) {
    return term.applyAsDouble(0) + term.applyAsDouble(1) + term.applyAsDouble(2);
  }

  private static double[] vector(IntToDoubleFunction component) {
    return IntStream.range(0, 3).mapToDouble(component).toArray();
  }

  private static double dot(double[] a, double[] b) {
    return sum(i -> a[i] * b[i]);
  }

  private double[] randomVector(double length) {
    double[] direction = vector(i -> random.nextGaussian());
    return vector(i -> length * direction[i] / Math.sqrt(dot(direction, direction)));
  }

  private void set(double speed, double energy, double[] flux) {
    v = randomVector(speed);
    w = 1 / Math.sqrt(1 - speed * speed);
    for (int n = 0; n < 3; n++) {
      int i = n;
      row("FOUR_VELOCITY_" + AXES[i])[0] = w * sum(a -> v[a] * FRAME[a][i]);
      row("FLUX_" + AXES[i])[0] = VOLUME * sum(a -> flux[a] * DUAL[a][i]);
      for (int m = i; m < 3; m++) {
        int j = m;
        row("METRIC_" + AXES[i] + AXES[j])[0] = sum(a -> DUAL[a][i] * DUAL[a][j]);
      }
    }
    rows.get(ENERGY)[0] = VOLUME * energy;
    rows.get(NUMBER)[0] = VOLUME;
  }

  private double energy() {
    return rows.get(ENERGY)[0] / VOLUME;
  }

  private double[] flux() {
    return vector(a -> sum(i -> FRAME[a][i] * row("FLUX_" + AXES[i])[0]) / VOLUME);
  }

  private double pressure(int a, int b) {
    return sum(
            i ->
                sum(
                    j ->
                        DUAL[a][i]
                            * DUAL[b][j]
                            * row("PRESSURE_" + AXES[Math.min(i, j)] + AXES[Math.max(i, j)])[0]))
        / VOLUME;
  }

  private double fluidEnergy() {
    return w
        * w
        * (energy() - 2 * dot(flux(), v) + sum(a -> sum(b -> pressure(a, b) * v[a] * v[b])));
  }

  private double[] fluidFlux() {
    return vector(a -> w * (flux()[a] - sum(b -> pressure(a, b) * v[b]) - fluidEnergy() * v[a]));
  }

  @Test
  void thePressureIsMinerbosAtTheFluxFactorThatItGives() {
    for (int trial = 0; trial < 500; trial++) {
      double[] f = randomVector(random.nextDouble());
      set(trial % 10 == 0 ? 0 : random.nextDouble(0.9), 1, f);
      new TwoMoments().close(rows, 0, 1);
      double[] h = fluidFlux();
      double xi = Math.sqrt(dot(h, h) - Math.pow(dot(h, v), 2)) / fluidEnergy();
      double chi = 1.0 / 3 + xi * xi * (6 - 2 * xi + 6 * xi * xi) / 15;
      double ww = w * w;
      double j = 3 * (2 * ww - 1 - 2 * ww * dot(f, v)) / (2 * ww + 1);
      double[] thickFlux =
          vector(a -> f[a] / w + w * v[a] * ((4 * ww + 1) * dot(f, v) - 4 * ww) / (2 * ww + 1));
      for (int a = 0; a < 3; a++) {
        for (int b = 0; b < 3; b++) {
          double thick =
              j * (4 * ww * v[a] * v[b] + (a == b ? 1 : 0)) / 3
                  + w * (thickFlux[a] * v[b] + thickFlux[b] * v[a]);
          double thin = f[a] * f[b] / dot(f, f);
          assertThat(pressure(a, b))
              .isCloseTo((3 * chi - 1) / 2 * thin + 3 * (1 - chi) / 2 * thick, within(1e-6));
        }
      }
    }
  }

  @Test
  void aNearBeamIsOneToTheFluidTooAndCarriesItsNumberAtTheSpeedOfLight() {
    for (int trial = 0; trial < 500; trial++) {
      double[] f = randomVector(1 - 1e-9);
      set(random.nextDouble(0.7), 1, f);
      new TwoMoments().close(rows, 0, 1);
      assertThat(pressure(0, 1)).isCloseTo(f[0] * f[1], within(1e-5));
      assertThat(sum(i -> DUAL[0][i] * row("NUMBER_FLUX_" + AXES[i])[0]) / VOLUME)
          .isCloseTo(f[0], within(1e-5));
    }
  }

  @Test
  void theStepSolvesTheBackwardEulerEquations() {
    rows.get(LAPSE)[0] = 0.5;
    double worst = 0;
    for (int trial = 0; trial < 5000; trial++) {
      double[] f = randomVector(random.nextDouble());
      set(random.nextDouble(0.7), 1, f);
      double absorption = Math.pow(10, random.nextDouble(-3, 4));
      double opacity = absorption + Math.pow(10, random.nextDouble(-3, 4));
      double target = random.nextDouble(2);
      row("ENERGY_ABSORPTION")[0] = absorption;
      row("NUMBER_ABSORPTION")[0] = absorption;
      row("ENERGY_SCATTERING")[0] = opacity - absorption;
      row("EQUILIBRIUM_ENERGY")[0] = target;
      row("EQUILIBRIUM_NUMBER")[0] = 3;
      row("NUMBER_SCATTERING")[0] = opacity - absorption;
      new TwoMoments().relax(rows, 0, 1, 2);
      double[] h = fluidFlux();
      double heating = w * absorption * (target - fluidEnergy());
      worst = Math.max(worst, Math.abs(energy() - 1 - heating + opacity * dot(v, h)) / opacity);
      worst =
          Math.max(worst, Math.abs(flux()[1] - f[1] - heating * v[1] + opacity * h[1]) / opacity);
      double number = rows.get(NUMBER)[0] / VOLUME;
      double n = number * fluidEnergy() / (w * (energy() - dot(flux(), v)));
      worst = Math.max(worst, Math.abs(number - 1 - absorption * (3 - n)) / absorption);
    }
    assertThat(worst).isLessThan(1e-4);
  }

  @Test
  void opaqueMatterCarriesIsotropicRadiation() {
    set(0.8, 1, randomVector(0.9));
    row("ENERGY_ABSORPTION")[0] = 1e12;
    row("EQUILIBRIUM_ENERGY")[0] = 5;
    new TwoMoments().relax(rows, 0, 1, 1);
    assertThat(energy()).isCloseTo(5 * (4 * w * w - 1) / 3, withinPercentage(1e-8));
    assertThat(flux()[2]).isCloseTo(5 * 4 * w * w * v[2] / 3, withinPercentage(1e-8));
  }

  @Test
  void aFluxThatTheDragJustCancelsStaysFinite() {
    for (int trial = 0; trial < 2000; trial++) {
      MomentRows line = new MomentRows(1);
      double speed = 1e-4 * random.nextDouble();
      line.get(MomentVariable.FOUR_VELOCITY_X)[0] = speed;
      line.get(MomentVariable.ENERGY_SCATTERING)[0] = 10;
      line.get(MomentVariable.FLUX_X)[0] = -40 * speed / 3 * (1 + 1e-8 * random.nextGaussian());
      line.get(ENERGY)[0] = 1;
      line.get(NUMBER)[0] = 1;
      new TwoMoments().relax(line, 0, 1, 1);
      assertThat(line.get(MomentVariable.FLUX_X)[0]).isCloseTo(0, within(1e-10));
      // At F = 0 the fluid sees H = −4Jv/3, so the current n(v + H/J) is −nv/3.
      assertThat(line.get(MomentVariable.NUMBER_FLUX_X)[0]).isCloseTo(-speed / 3, within(1e-10));
    }
  }

  @Test
  void repairsAndCountsImpossibleStates() {
    set(0.3, -1, randomVector(2));
    assertThat(new TwoMoments().close(rows, 0, 1)).isOne();
    assertThat(energy()).isPositive();
    assertThat(Math.sqrt(dot(flux(), flux()))).isCloseTo(energy(), withinPercentage(1e-10));
    assertThatThrownBy(() -> new TwoMoments().close(rows.bind(NUMBER, new double[0]), 0, 1))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("NUMBER");
  }
}
