package org.nuleak.equilibria;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;

/** Einstein's equations in Cartesian form, by fourth-order differences with a spacing h. */
record EinsteinResiduals(Data data, double h) {
  interface Data {
    InitialDataPoint at(double x, double y, double z);
  }

  InitialDataPoint at(double[] x) {
    return data.at(x[0], x[1], x[2]);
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
    InitialDataPoint p = at(x);
    return IntStream.range(0, 9).mapToDouble(n -> p.metric(n / 3, n % 3)).toArray();
  }

  double[] curvature(double[] x) {
    InitialDataPoint p = at(x);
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
  double[] worst(double[][] places) {
    double[] worst = new double[3];
    for (double[] x : places) {
      double[] found = residuals(x);
      Arrays.setAll(worst, n -> Math.max(worst[n], found[n]));
    }
    return worst;
  }

  double[] residuals(double[] x) {
    InitialDataPoint p = at(x);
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
