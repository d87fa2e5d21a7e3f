package org.nuleak.eos.internal.nuclear;

import java.util.stream.DoubleStream;

/**
 * Nodes and weights for ∫ √x g(x) dx / (2 (eˣ + e^η)) over x > 0.
 *
 * <p>With x = t² the integrand is even and analytic in t, so the trapezoid rule converges
 * exponentially, at a rate set by the poles at t² = η ± iπ. The map t = z − tanh z crowds the nodes
 * near 0, where a hot gas has the branch point of its momentum. Immutable.
 */
final class FermiQuadrature {
  /** The largest degeneracy that a rule serves. */
  static final double MAX_DEGENERACY = 32;

  /** How far above the Fermi level, in units of T, the integrand counts. */
  static final double TAIL = 40;

  private static final double BAND_WIDTH = 8;
  private static final FermiQuadrature[] RULES =
      DoubleStream.iterate(BAND_WIDTH, eta -> eta <= MAX_DEGENERACY, eta -> eta + BAND_WIDTH)
          .mapToObj(FermiQuadrature::new)
          .toArray(FermiQuadrature[]::new);

  final double[] energy;
  final double[] expEnergy;
  final double[] weight;

  private FermiQuadrature(double maxDegeneracy) {
    double step = 0.44 / Math.sqrt(maxDegeneracy);
    int count = (int) ((Math.sqrt(maxDegeneracy + TAIL) + 1) / step) + 2;
    energy = new double[count];
    expEnergy = new double[count];
    weight = new double[count];
    for (int j = 0; j < count; j++) {
      double z = (j + 0.5) * step;
      double tanh = Math.tanh(z);
      energy[j] = (z - tanh) * (z - tanh);
      expEnergy[j] = Math.exp(energy[j]);
      weight[j] = step * energy[j] * tanh * tanh;
    }
  }

  /** Returns the cheapest rule for η below {@link #MAX_DEGENERACY}; its nodes reach η + TAIL. */
  static FermiQuadrature forDegeneracy(double eta) {
    return RULES[(int) (Math.max(eta, 0) / BAND_WIDTH)];
  }
}
