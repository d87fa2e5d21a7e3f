package org.nuleak.spacetime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.nuleak.core.InputException;

/**
 * The strain, energy and angular momentum of the waves that crossed a sphere, from Ψ₄ at even
 * times, with G = c = M☉ = 1. Immutable and thread-safe.
 *
 * <p>Ψ₄ is integrated in the frequency domain with ω² replaced by max(ω², ω₀²), which keeps noise
 * of low frequency from drifting: the fixed-frequency integration of Reisswig and Pollney (2011,
 * Class. Quantum Grav. 28, 195015). Each end of the series is first tapered.
 */
public final class Waveform {
  /** The share of the series at each end in which the taper lowers the strain. */
  public static final double TAPERED_SHARE = 0.05;

  private final int degree;

  /** r (h₊ − ih×) as [mode][time]. */
  private final List<Complex[]> strain = new ArrayList<>();

  private double energy;
  private double angularMomentum;

  /**
   * Integrates a series of Ψ₄.
   *
   * @param psi4 at least two samples of one degree
   * @param radius that of the sphere, in M☉. Around a mass M, give its areal radius less 2M, which
   *     removes the error of first order in M/r.
   * @param interval the time between samples, in M☉
   * @param cutoff ω₀ for m = 0 and ±2, in 1/M☉, a little below the lowest angular frequency of the
   *     signal. Other modes take |m|/2 times that, as the harmonics of an orbit do.
   */
  public Waveform(List<Multipoles> psi4, double radius, double interval, double cutoff) {
    Arguments.positive("radius of the sphere", radius);
    Arguments.positive("interval of the samples", interval);
    Arguments.positive("cutoff frequency", cutoff);
    if (psi4.size() < 2 || psi4.stream().map(Multipoles::degree).distinct().count() > 1) {
      throw new InputException("A waveform needs at least two samples, all of one degree.");
    }
    degree = psi4.get(0).degree();
    for (Multipoles.Mode mode : Multipoles.modes(degree)) {
      Complex[] spectrum = taperedSpectrum(psi4, mode);
      double least = cutoff * (mode.m() == 0 ? 1 : Math.abs(mode.m()) / 2.0);
      Complex[] ofStrain = new Complex[spectrum.length];
      Complex[] ofNews = new Complex[spectrum.length];
      for (int bin = 0; bin < spectrum.length; bin++) {
        int signed = 2 * bin < spectrum.length ? bin : bin - spectrum.length;
        double omega = 2 * Math.PI * signed / (spectrum.length * interval);
        ofStrain[bin] = spectrum[bin].multiply(-radius / Math.max(omega * omega, least * least));
        ofNews[bin] = ofStrain[bin].multiply(new Complex(0, omega));
      }
      Complex[] h = Arrays.copyOf(transform(ofStrain, TransformType.INVERSE), psi4.size());
      strain.add(h);
      addFluxes(mode.m(), h, transform(ofNews, TransformType.INVERSE), interval);
    }
  }

  /** dE/dt = |rḣ|²/16π and dJ/dt = m Im(rh conj(rḣ))/16π. */
  private void addFluxes(int m, Complex[] h, Complex[] news, double interval) {
    for (int n = 0; n < h.length; n++) {
      energy += interval / (16 * Math.PI) * news[n].multiply(news[n].conjugate()).getReal();
      angularMomentum +=
          interval / (16 * Math.PI) * m * h[n].multiply(news[n].conjugate()).getImaginary();
    }
  }

  /** Zeros are appended to at least twice the length, so that the two ends do not meet. */
  private static Complex[] taperedSpectrum(List<Multipoles> psi4, Multipoles.Mode mode) {
    int count = psi4.size();
    Complex[] signal = new Complex[4 * Integer.highestOneBit(count - 1)];
    Arrays.fill(signal, Complex.ZERO);
    for (int n = 0; n < count; n++) {
      double inside = Math.min(1, Math.min(n, count - 1 - n) / (TAPERED_SHARE * (count - 1)));
      double sine = StrictMath.sin(Math.PI / 2 * inside);
      Multipoles sample = psi4.get(n);
      signal[n] =
          new Complex(sample.real(mode.l(), mode.m()), sample.imaginary(mode.l(), mode.m()))
              .multiply(sine * sine);
    }
    return transform(signal, TransformType.FORWARD);
  }

  private static Complex[] transform(Complex[] values, TransformType direction) {
    return new FastFourierTransformer(DftNormalization.STANDARD).transform(values, direction);
  }

  /** Returns the modes of r (h₊ − ih×) in M☉, at the time of each sample. */
  public List<Multipoles> strain() {
    return IntStream.range(0, strain.get(0).length)
        .mapToObj(
            n ->
                Multipoles.of(
                    degree,
                    strain.stream()
                        .flatMapToDouble(h -> DoubleStream.of(h[n].getReal(), h[n].getImaginary()))
                        .toArray()))
        .toList();
  }

  /** Returns the energy radiated, in M☉. */
  public double energy() {
    return energy;
  }

  /** Returns the angular momentum about the z axis that was radiated, in M☉². */
  public double angularMomentum() {
    return angularMomentum;
  }
}
