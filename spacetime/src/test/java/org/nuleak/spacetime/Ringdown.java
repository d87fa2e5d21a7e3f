package org.nuleak.spacetime;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealVector;

/** Fits one damped oscillation by Prony's method. */
final class Ringdown {
  private Ringdown() {}

  /**
   * Returns ω of a signal Re[A e^(−iωt)] between two times. Samples that lie d apart obey y(t + d)
   * = 2q cos(ω_r d) y(t) − q² y(t − d), with q = exp(ω_i d).
   */
  static Complex frequency(double[] signal, double interval, double from, double to) {
    int lag = 4;
    int first = (int) (from / interval) + lag;
    int count = (int) (to / interval) - lag - first;
    double[] later = new double[count];
    double[][] earlier = new double[count][];
    Arrays.setAll(later, n -> signal[first + n + lag]);
    Arrays.setAll(earlier, n -> new double[] {signal[first + n], signal[first + n - lag]});
    RealVector fit =
        new QRDecomposition(new Array2DRowRealMatrix(earlier))
            .getSolver()
            .solve(new ArrayRealVector(later));
    double q = Math.sqrt(-fit.getEntry(1));
    return new Complex(Math.acos(fit.getEntry(0) / (2 * q)), Math.log(q)).divide(lag * interval);
  }
}
