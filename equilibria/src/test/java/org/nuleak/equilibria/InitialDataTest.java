package org.nuleak.equilibria;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.nuleak.equilibria.Stars.DENSITY;
import static org.nuleak.equilibria.Stars.POLYTROPES;
import static org.nuleak.equilibria.Stars.assertClose;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nuleak.core.InputException;

/** Checks the 3+1 data against Einstein's equations in Cartesian form, by finite differences. */
class InitialDataTest {
  private static final double[][] PLACES = {
    {3, 2, 1.5}, {-1, 4, -2}, {0, 0, 3}, {6, -3, 0}, {0.3, 0.2, -0.1}, {9, 8, 7}, {-20, 3, -9}
  };

  private final RotatingStars solver = POLYTROPES.withTolerance(1e-9);

  @ParameterizedTest
  @ValueSource(strings = {"uniform", "j-constant:A=1"})
  void theConstraintsFallAtFourthOrder(String law) {
    RotatingStar star =
        solver.withLaw(RotationLaw.named(law)).atCentralDensity(DENSITY, Rotation.axisRatio(0.7));
    double[] coarse = new Differences(star, 0.4).worstResiduals();
    double[] fine = new Differences(star, 0.2).worstResiduals();
    for (int equation = 0; equation < coarse.length; equation++) {
      assertThat(coarse[equation] / fine[equation])
          .as("equation %d", equation)
          .isBetween(14.0, 18.0);
      assertThat(fine[equation]).isLessThan(1e-4 * 16 * Math.PI * DENSITY);
    }
  }

  @Test
  void theFarFieldCarriesTheMassAndTheAngularMomentum() {
    RotatingStar star = solver.atCentralDensity(DENSITY, Rotation.axisRatio(0.7));
    double r = 1e6;
    assertClose((star.at(0, r, 0).metric(2, 2) - 1) * r / 2, star.mass(), 1e-5);
    assertClose((1 - star.at(0, 0, r).lapse()) * r, star.mass(), 1e-5);
    assertClose(star.at(2e3, 0, 0).frameDragging() * 8e9 / 2, star.angularMomentum(), 5e-3);
  }

  @Test
  void theCentreTheAxisAndTheSurfaceAreRegular() {
    RotatingStar star = POLYTROPES.atCentralDensity(DENSITY, Rotation.axisRatio(0.7));
    RotatingStarPoint centre = star.at(0, 0, 0);
    assertClose(centre.density(), DENSITY, 1e-6);
    assertThat(centre.extrinsicCurvature(0, 1)).isZero();
    assertClose(star.at(1e-200, 0, 2).metric(1, 1), star.at(0, 0, 2).metric(1, 1), 1e-7);
    assertClose(star.surfaceRadius(Math.PI), 0.7 * star.coordinateRadius(), 1e-7);
    double r = star.surfaceRadius(1);
    double x = r * Math.sin(1);
    double z = r * Math.cos(1);
    assertThat(star.at(0.9999 * x, 0, 0.9999 * z).density())
        .isBetween(1e-5 * DENSITY, 1e-3 * DENSITY);
    assertThat(star.at(1.0001 * x, 0, 1.0001 * z).matter()).isEmpty();
    assertThatThrownBy(() -> star.at(Double.NaN, 0, 0)).isInstanceOf(InputException.class);
  }

  /** Fourth-order differences with a spacing h. */
  private record Differences(RotatingStar star, double h) {
    RotatingStarPoint at(double[] x) {
      return star.at(x[0], x[1], x[2]);
    }

    /** Differentiates each component of an array along an axis. */
    double[] partial(Function<double[], double[]> f, double[] x, int axis) {
      double[] sum = new double[27];
      for (int step : new int[] {-2, -1, 1, 2}) {
        double[] shifted = x.clone();
        shifted[axis] += step * h;
        double weight = (Math.abs(step) == 1 ? 8.0 * step : -0.5 * step) / (12 * h);
        double[] values = f.apply(shifted);
        for (int n = 0; n < values.length; n++) {
          sum[n] += weight * values[n];
        }
      }
      return sum;
    }

    double[][] gradient(Function<double[], double[]> f, double[] x) {
      return new double[][] {partial(f, x, 0), partial(f, x, 1), partial(f, x, 2)};
    }

    double[] metric(double[] x) {
      RotatingStarPoint p = at(x);
      return IntStream.range(0, 9).mapToDouble(n -> p.metric(n / 3, n % 3)).toArray();
    }

    double[] curvature(double[] x) {
      RotatingStarPoint p = at(x);
      return IntStream.range(0, 9).mapToDouble(n -> p.extrinsicCurvature(n / 3, n % 3)).toArray();
    }

    double[] shift(double[] x) {
      return IntStream.range(0, 3).mapToDouble(at(x)::shift).toArray();
    }

    double[][] inverse(double[] x) {
      double[] g = metric(x);
      double[][] rows = new double[3][];
      Arrays.setAll(rows, i -> Arrays.copyOfRange(g, 3 * i, 3 * i + 3));
      return MatrixUtils.inverse(MatrixUtils.createRealMatrix(rows)).getData();
    }

    /** Returns Γᵏᵢⱼ at the index 9k + 3i + j. */
    double[] christoffel(double[] x) {
      double[][] d = gradient(this::metric, x);
      double[][] up = inverse(x);
      double[] gamma = new double[27];
      for (int n = 0; n < 81; n++) {
        int k = n / 27;
        int i = n / 9 % 3;
        int j = n / 3 % 3;
        int l = n % 3;
        gamma[n / 3] += up[k][l] * (d[i][3 * l + j] + d[j][3 * l + i] - d[l][3 * i + j]) / 2;
      }
      return gamma;
    }

    /** Returns the worst Hamiltonian constraint, momentum constraint and ∂ₜγᵢⱼ. */
    double[] worstResiduals() {
      double[] worst = new double[3];
      for (double[] x : PLACES) {
        double[] found = residuals(x);
        Arrays.setAll(worst, n -> Math.max(worst[n], found[n]));
      }
      return worst;
    }

    double[] residuals(double[] x) {
      RotatingStarPoint p = at(x);
      double[][] up = inverse(x);
      double[] gamma = christoffel(x);
      double[] k = curvature(x);
      double[][] dGamma = gradient(this::christoffel, x);
      double[][] dK = gradient(this::curvature, x);
      double[][] dG = gradient(this::metric, x);
      double[][] dShift = gradient(this::shift, x);
      double[] v = new double[3];
      double v2 = 0;
      for (int n = 0; n < 9; n++) {
        v[n / 3] += p.metric(n / 3, n % 3) * p.velocity(n % 3);
        v2 += p.metric(n / 3, n % 3) * p.velocity(n % 3) * p.velocity(n / 3);
      }
      double inertia = (p.density() * (1 + p.specificEnergy()) + p.pressure()) / (1 - v2);
      double hamiltonian = -16 * Math.PI * (inertia - p.pressure());
      double[] momentum = Arrays.stream(v).map(vi -> -8 * Math.PI * inertia * vi).toArray();
      double drift = 0;
      for (int n = 0; n < 9; n++) {
        int i = n / 3;
        int j = n % 3;
        double rate = -2 * p.lapse() * k[n];
        for (int a = 0; a < 3; a++) {
          rate +=
              p.shift(a) * dG[a][n] + p.metric(a, j) * dShift[i][a] + p.metric(i, a) * dShift[j][a];
          hamiltonian += up[i][j] * (dGamma[a][9 * a + n] - dGamma[j][9 * a + 3 * a + i]);
          momentum[a] += up[i][j] * dK[i][3 * j + a];
          for (int b = 0; b < 3; b++) {
            hamiltonian +=
                up[i][j]
                    * (gamma[12 * a + b] * gamma[9 * b + n]
                        - gamma[9 * a + 3 * j + b] * gamma[9 * b + 3 * a + i]);
            hamiltonian -= up[i][a] * up[j][b] * k[n] * k[3 * a + b];
            momentum[a] -=
                up[i][j]
                    * (gamma[9 * b + n] * k[3 * b + a] + gamma[9 * b + 3 * i + a] * k[3 * j + b]);
          }
        }
        drift = Math.max(drift, Math.abs(rate));
      }
      double worstMomentum = Arrays.stream(momentum).map(Math::abs).max().orElseThrow();
      return new double[] {Math.abs(hamiltonian), worstMomentum, drift};
    }
  }
}
