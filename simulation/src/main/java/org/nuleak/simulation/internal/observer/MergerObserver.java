package org.nuleak.simulation.internal.observer;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.nuleak.core.Units;
import org.nuleak.simulation.internal.evolution.Evolution;
import org.nuleak.simulation.internal.initial.Body;
import org.nuleak.simulation.internal.output.Figures;
import org.nuleak.simulation.internal.output.RunFolder;
import org.nuleak.simulation.internal.output.Series;
import org.nuleak.simulation.internal.output.Spectrum;
import org.nuleak.simulation.internal.report.HtmlReport;
import org.nuleak.simulation.internal.report.LinePlot;
import org.nuleak.simulation.internal.report.Numbers;
import org.nuleak.simulation.internal.scenario.Keys;
import org.nuleak.spacetime.Vector3;

/**
 * Finds the merger of two stars, which is the peak of |h₂₂| on the outermost sphere. The start of
 * the wave and an eccentric orbit have peaks too, so it looks only once the stars have joined, and
 * only near that time.
 */
final class MergerObserver implements Observer {
  /** The peak may follow the joining of the stars by so many total masses. */
  private static final double LATEST_PEAK_IN_MASSES = 20;

  private static final int FEWEST_SAMPLES = 8;
  private static final double SPECTRUM_KHZ = 6;
  private static final double HIGHEST_KHZ_SHOWN = 8;

  private final Evolution evolution;
  private final WaveRecord sphere;
  private double joinedMs = Double.POSITIVE_INFINITY;

  private record Merger(double timeMs, double frequencyKhz, OptionalDouble postmergerKhz) {}

  MergerObserver(Evolution evolution, WaveRecord sphere) {
    this.evolution = evolution;
    this.sphere = sphere;
  }

  @Override
  public String name() {
    return "merger";
  }

  @Override
  public void start(JsonNode saved) {
    joinedMs = saved.path("joinedMs").asDouble(joinedMs);
  }

  /** The stars have joined once their centres are within their mean radius, or a hole forms. */
  @Override
  public void afterStep() {
    List<Body> stars = evolution.model().initial().bodies();
    List<Vector3> centres = evolution.grid().centres();
    double meanRadius = (stars.get(0).radius() + stars.get(1).radius()) / 2;
    if (centres.get(0).minus(centres.get(1)).norm() < meanRadius
        || !evolution.horizons().isEmpty()) {
      joinedMs = Math.min(joinedMs, Units.timeToMs(evolution.mesh().time()));
    }
  }

  @Override
  public void save(ObjectNode state) {
    if (Double.isFinite(joinedMs)) {
      state.put("joinedMs", joinedMs);
    }
  }

  private Optional<OrbitalWave> wave() {
    return sphere
        .waveform()
        .filter(unused -> sphere.size() >= FEWEST_SAMPLES)
        .map(waveform -> new OrbitalWave(sphere.retardedTimesMs(), waveform.strain()));
  }

  /** Returns the merger, once all of the wave that may hold it has crossed the sphere. */
  private Optional<Merger> merger() {
    if (!Double.isFinite(joinedMs)) {
      return Optional.empty();
    }
    double latestMs =
        joinedMs + Units.timeToMs(LATEST_PEAK_IN_MASSES * evolution.model().initial().mass());
    return wave()
        .filter(wave -> wave.endMs() >= latestMs)
        .flatMap(
            wave ->
                wave.peakMs(joinedMs / 2, latestMs).stream()
                    .mapToObj(
                        timeMs ->
                            new Merger(
                                timeMs,
                                wave.frequencyKhz().at(timeMs),
                                wave.postmergerKhz(timeMs, collapseMs())))
                    .findAny());
  }

  private double collapseMs() {
    return Units.timeToMs(evolution.horizons().firstTime());
  }

  @Override
  public double endMs() {
    return evolution
        .model()
        .settings()
        .find(Keys.AFTER_MERGER)
        .flatMap(delay -> merger().map(merger -> merger.timeMs() + delay))
        .orElse(Double.POSITIVE_INFINITY);
  }

  @Override
  public void summarise(ObjectNode summary) {
    summary.putNull("merger");
    merger()
        .ifPresent(
            merger -> {
              ObjectNode entry =
                  summary
                      .putObject("merger")
                      .put("time_ms", merger.timeMs())
                      .put("frequency_khz", merger.frequencyKhz())
                      .putNull("postmerger_khz");
              merger.postmergerKhz().ifPresent(khz -> entry.put("postmerger_khz", khz));
            });
  }

  @Override
  public void addOverview(Map<String, Double> rows) {
    merger()
        .ifPresent(
            merger -> {
              rows.put("Merger at the retarded time [ms]", merger.timeMs());
              rows.put("Wave frequency at the merger [kHz]", merger.frequencyKhz());
              merger
                  .postmergerKhz()
                  .ifPresent(khz -> rows.put("Wave frequency of the remnant [kHz]", khz));
            });
  }

  @Override
  public void report(HtmlReport html, RunFolder folder, JsonNode summary) {
    wave().filter(wave -> wave.endMs() > 0).ifPresent(wave -> report(html, wave, merger()));
  }

  private void report(HtmlReport html, OrbitalWave wave, Optional<Merger> merger) {
    LinePlot amplitude =
        Figures.add(
            new LinePlot(WaveReport.TIME, "|rh₂₂| [km]"),
            "",
            wave.amplitude().times(Units.LENGTH_KM));
    // Before the wave arrives, and after a hole has rung down, the phase is noise.
    Series khz =
        wave.frequencyKhz()
            .between(0, collapseMs() + 0.5)
            .map(value -> value > 0 && value < HIGHEST_KHZ_SHOWN ? value : Double.NaN);
    LinePlot frequency = Figures.add(new LinePlot(WaveReport.TIME, "f [kHz]"), "", khz);
    merger.ifPresent(
        found -> {
          amplitude.verticals("merger", found.timeMs());
          frequency.verticals("merger", found.timeMs());
        });
    html.figure(amplitude, "Amplitude of the mode l = m = 2. Its peak is the merger.")
        .figure(frequency, "Its instantaneous frequency, which is twice the orbit's.");
    merger.ifPresent(
        found ->
            found
                .postmergerKhz()
                .ifPresent(
                    peak ->
                        html.figure(
                            WaveReport.plotOf(
                                new Spectrum(wave.realPart().between(found.timeMs(), collapseMs())),
                                SPECTRUM_KHZ),
                            "Spectrum of the remnant's strain. Its highest peak is at "
                                + Numbers.significant(peak, 3)
                                + " kHz.")));
  }
}
