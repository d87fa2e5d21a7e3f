package org.nuleak.simulation.internal.observer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nuleak.spacetime.Multipoles;

/** A chirp from 0.6 to 3 kHz, which is loudest half way, at 1.8 kHz. */
class OrbitalWaveTest {
  private static final double MERGER_MS = 8.013;
  private static final double RISE_MS = 0.4;

  private static Multipoles strainAt(double timeMs) {
    double x = (timeMs - MERGER_MS) / RISE_MS;
    double phase = 2 * Math.PI * (0.6 * timeMs + 2.4 * RISE_MS * Math.log1p(Math.exp(x)));
    double amplitude = 0.3 + Math.exp(-x * x / 4) + 2 * Math.exp(-timeMs * timeMs);
    return Multipoles.of(
        2, 0, 0, 0, 0, 0, 0, 0, 0, amplitude * Math.cos(phase), -amplitude * Math.sin(phase));
  }

  private static OrbitalWave until(double endMs, double intervalMs) {
    double[] times =
        IntStream.range(0, (int) ((endMs + 1) / intervalMs))
            .mapToDouble(n -> n * intervalMs - 1)
            .toArray();
    return new OrbitalWave(times, Arrays.stream(times).mapToObj(t -> strainAt(t)).toList());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.0125, 0.05})
  void theMergerIsFoundBetweenSamplesAndAfterALouderStart(double intervalMs) {
    OrbitalWave wave = until(18, intervalMs);
    double mergerMs = wave.peakMs(4, 9).orElseThrow();
    assertThat(mergerMs).isCloseTo(MERGER_MS, within(1e-4));
    assertThat(wave.frequencyKhz().at(mergerMs)).isCloseTo(1.8, within(1e-3));
    assertThat(wave.postmergerKhz(mergerMs, Double.POSITIVE_INFINITY).orElseThrow())
        .isCloseTo(3, within(0.01));
  }

  @Test
  void whatTheWaveDoesNotShowIsNotGiven() {
    assertThat(until(7.9, 0.05).peakMs(4, 9)).isEmpty();
    assertThat(until(10, 0.05).postmergerKhz(MERGER_MS, Double.POSITIVE_INFINITY)).isEmpty();
    assertThat(until(18, 0.05).postmergerKhz(MERGER_MS, MERGER_MS + 0.6)).isEmpty();
    assertThat(until(18, 0.05).postmergerKhz(MERGER_MS, MERGER_MS - 0.1)).isEmpty();
  }
}
