package org.nuleak.equilibria.internal.harmonics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class HarmonicGridTest {
  private static final double CENTRE = 3;

  @Test
  void poissonsEquationConvergesToAnExactSolution() {
    double coarse = worstError(new HarmonicGrid.Size(16, 8, 4));
    double fine = worstError(new HarmonicGrid.Size(32, 16, 8));
    assertThat(fine).isLessThan(1e-5).isLessThan(coarse / 32);
  }

  /**
   * Plummer's potential u = 1/s with s² = 1 + |x − a|² has Δu = −3/s⁵, and ∂u/∂z is an odd
   * solution. The place a is off the centre and off the axis.
   */
  private static double worstError(HarmonicGrid.Size size) {
    HarmonicGrid grid = new HarmonicGrid(CENTRE, 1, size);
    double[][] sources = new double[2][grid.nodes()];
    for (int node = 0; node < grid.nodes(); node++) {
      double[] d = fromSource(grid.offset(node));
      sources[0][node] = -3 * Math.pow(softened(d), -5);
      sources[1][node] = 15 * d[2] * Math.pow(softened(d), -7);
    }
    HarmonicSeries series = grid.solvePoisson(sources, List.of(Parity.EVEN, Parity.ODD));
    Random random = new Random(3);
    double worst = 0;
    for (int n = 0; n < 200; n++) {
      double reach = n == 0 ? 0 : Math.exp(random.nextDouble(-6, 4));
      double[] x = random.doubles(3, -1, 1).map(value -> reach * value).toArray();
      Gradients found = HarmonicSeries.sum(List.of(series), CENTRE + x[0], x[1], x[2]);
      double[] d = fromSource(x);
      double s = softened(d);
      worst = Math.max(worst, Math.abs(found.value(0) - 1 / s));
      worst = Math.max(worst, Math.abs(found.value(1) + d[2] / (s * s * s)));
      for (int axis = 0; axis < 3; axis++) {
        worst = Math.max(worst, Math.abs(found.partial(0, axis) + d[axis] / (s * s * s)));
      }
    }
    return worst;
  }

  private static double[] fromSource(double[] x) {
    return new double[] {x[0] - 0.3, x[1] + 0.1, x[2]};
  }

  private static double softened(double[] d) {
    return Math.sqrt(1 + Arrays.stream(d).map(value -> value * value).sum());
  }
}
