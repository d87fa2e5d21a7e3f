package org.nuleak.simulation.internal.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;

class SpectrumTest {
  @Property(seed = "3", tries = 40)
  void findsTwoTonesFarMoreFinelyThanABin(
      @ForAll @DoubleRange(min = 1.4, max = 4) double khz,
      @ForAll @DoubleRange(min = 0, max = 6.28) double phase) {
    double[] times = IntStream.range(0, 500).mapToDouble(n -> 0.01 * n).toArray();
    double[] signal =
        Arrays.stream(times)
            .map(
                t ->
                    7
                        + 0.5 * t
                        + Math.exp(-t / 9) * Math.sin(2 * Math.PI * khz * t + phase)
                        + 0.1 * Math.sin(2 * Math.PI * 6.81 * t))
            .toArray();
    Spectrum spectrum = new Spectrum(new Series(times, signal));
    double bin = 1 / 5.0;
    assertThat(spectrum.peakKhz(0, 10)).isCloseTo(khz, within(0.01 * bin));
    assertThat(spectrum.peakKhz(6, 8)).isCloseTo(6.81, within(0.01 * bin));
  }
}
