package org.nuleak.simulation.internal.observer;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.math3.complex.Complex;
import org.nuleak.simulation.internal.output.Series;
import org.nuleak.simulation.internal.output.Spectrum;
import org.nuleak.spacetime.Multipoles;
import org.nuleak.spacetime.Waveform;

/**
 * The mode l = m = 2 of a binary's strain against retarded time, less the tapered end of the
 * record. Immutable.
 */
final class OrbitalWave {
  /** A shorter signal has too few cycles for a frequency. */
  private static final double SHORTEST_POSTMERGER_MS = 2;

  private final double[] timesMs;
  private final Complex[] strain;

  /** Takes at least four samples at even times. */
  OrbitalWave(double[] retardedMs, List<Multipoles> modes) {
    int count = modes.size() - (int) Math.ceil(Waveform.TAPERED_SHARE * (modes.size() - 1));
    timesMs = Arrays.copyOf(retardedMs, count);
    strain = new Complex[count];
    Arrays.setAll(strain, n -> new Complex(modes.get(n).real(2, 2), modes.get(n).imaginary(2, 2)));
  }

  double endMs() {
    return timesMs[timesMs.length - 1];
  }

  Series realPart() {
    return new Series(timesMs, Arrays.stream(strain).mapToDouble(Complex::getReal).toArray());
  }

  Series amplitude() {
    return new Series(timesMs, Arrays.stream(strain).mapToDouble(Complex::abs).toArray());
  }

  /** Returns (dφ/dt)/2π between the samples, for h = A e^(−iφ). */
  Series frequencyKhz() {
    double[] middles = new double[strain.length - 1];
    double[] frequencies = new double[middles.length];
    for (int n = 0; n < middles.length; n++) {
      Complex turn = strain[n].multiply(strain[n + 1].conjugate());
      middles[n] = (timesMs[n] + timesMs[n + 1]) / 2;
      frequencies[n] =
          StrictMath.atan2(turn.getImaginary(), turn.getReal()) / (2 * Math.PI * intervalMs());
    }
    return new Series(middles, frequencies);
  }

  /**
   * Returns the time of the amplitude's highest peak in an interval, if it has one there. A
   * parabola places the peak between the samples.
   */
  OptionalDouble peakMs(double fromMs, double toMs) {
    double[] a = amplitude().values();
    int best = -1;
    for (int n = 1; n < a.length - 1; n++) {
      boolean isPeak = a[n] > a[n - 1] && a[n] >= a[n + 1];
      if (isPeak && timesMs[n] >= fromMs && timesMs[n] <= toMs && (best < 0 || a[n] > a[best])) {
        best = n;
      }
    }
    if (best < 0) {
      return OptionalDouble.empty();
    }
    double below = a[best - 1] - a[best];
    double above = a[best + 1] - a[best];
    return OptionalDouble.of(
        timesMs[best] + intervalMs() * (below - above) / (2 * (below + above)));
  }

  /**
   * Returns the highest peak of the spectrum from the merger until a time, above the frequency at
   * the merger. There is none if the remnant did not last, or the record ends too soon.
   */
  OptionalDouble postmergerKhz(double mergerMs, double untilMs) {
    Series signal = realPart().between(mergerMs, Math.max(mergerMs, untilMs));
    if (signal.size() < 4 || signal.endMs() - mergerMs < SHORTEST_POSTMERGER_MS) {
      return OptionalDouble.empty();
    }
    double peak = new Spectrum(signal).peakKhz(frequencyKhz().at(mergerMs), 0.5 / intervalMs());
    return Double.isNaN(peak) ? OptionalDouble.empty() : OptionalDouble.of(peak);
  }

  private double intervalMs() {
    return timesMs[1] - timesMs[0];
  }
}
