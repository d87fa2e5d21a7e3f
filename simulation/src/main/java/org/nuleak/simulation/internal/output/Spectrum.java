package org.nuleak.simulation.internal.output;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/** The power spectrum of a series, with its linear trend removed and under a Hann window. */
public final class Spectrum {
  /** Zeros are appended to make the bins at least this much finer than the series resolves. */
  private static final int PADDING = 8;

  private final double binKhz;
  private final double[] power;

  /** Takes the spectrum of a series of at least four rows. */
  public Spectrum(Series series) {
    int count = series.size();
    double start = series.timesMs()[0];
    double interval = (series.endMs() - start) / (count - 1);
    double[] signal = new double[Integer.highestOneBit(count - 1) * 2 * PADDING];
    SimpleRegression trend = new SimpleRegression();
    for (int n = 0; n < count; n++) {
      signal[n] = series.at(start + n * interval);
      trend.addData(n, signal[n]);
    }
    for (int n = 0; n < count; n++) {
      signal[n] = (signal[n] - trend.predict(n)) * Math.pow(Math.sin(Math.PI * n / (count - 1)), 2);
    }
    Complex[] transform =
        new FastFourierTransformer(DftNormalization.STANDARD)
            .transform(signal, TransformType.FORWARD);
    binKhz = 1 / (signal.length * interval);
    power =
        Arrays.stream(transform, 0, signal.length / 2)
            .mapToDouble(value -> Math.pow(value.abs(), 2))
            .toArray();
  }

  /** Returns the frequencies of the bins up to a limit, in kHz. */
  public double[] frequenciesKhz(double limitKhz) {
    double[] frequencies = new double[(int) Math.min(power.length, limitKhz / binKhz)];
    Arrays.setAll(frequencies, bin -> bin * binKhz);
    return frequencies;
  }

  /** Returns the power in those bins, over the greatest of them. */
  public double[] relativePower(double limitKhz) {
    double[] shown = Arrays.copyOf(power, frequenciesKhz(limitKhz).length);
    double greatest = Arrays.stream(shown).max().orElse(1);
    return Arrays.stream(shown).map(value -> value / greatest).toArray();
  }

  /**
   * Returns the frequency of the highest peak in a band, or NaN if it has none. A parabola through
   * the logarithms of three bins places the peak between them.
   */
  public double peakKhz(double fromKhz, double toKhz) {
    int best = -1;
    for (int bin = Math.max(1, (int) (fromKhz / binKhz));
        bin < Math.min(power.length - 1, toKhz / binKhz);
        bin++) {
      boolean isPeak = power[bin] > power[bin - 1] && power[bin] >= power[bin + 1];
      if (isPeak && (best < 0 || power[bin] > power[best])) {
        best = bin;
      }
    }
    if (best < 0) {
      return Double.NaN;
    }
    double below = Math.log(power[best - 1] / power[best]);
    double above = Math.log(power[best + 1] / power[best]);
    return binKhz * (best + (below - above) / (2 * (below + above)));
  }
}
