package org.nuleak.cli.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.nuleak.leakage.Species;
import org.nuleak.simulation.internal.output.Figures;
import org.nuleak.simulation.internal.output.Series;
import org.nuleak.simulation.internal.output.Spectrum;
import org.nuleak.simulation.internal.report.HtmlReport;
import org.nuleak.simulation.internal.report.LinePlot;
import org.nuleak.simulation.internal.report.Numbers;
import org.nuleak.simulation.internal.scenario.PaperModel;

/** Radial oscillations of stable stars (Sec. VI A and B). */
final class OscillationSection {
  private static final List<String> MODES = List.of("F", "H1");
  private static final double LIMIT_KHZ = 11;
  private static final double SHOWN_MS = 4;
  private static final double PAPER_SPURIOUS_ERG_S = 1e48;

  private OscillationSection() {}

  static void write(HtmlReport html, Results results) {
    html.heading("Radial oscillations")
        .paragraph(
            "Each mode is seeded in a run of its own, with a peak speed of 0.01 c, and measured in the spectrum of the"
                + " central density. An evolution carries Ye along, so our linear values are those at frozen composition;"
                + " the paper's keep β-equilibrium.")
        .table(
            List.of(
                "Model",
                "Mode",
                "Paper, evolved [kHz]",
                "Paper, linear [kHz]",
                "Ours, evolved [kHz]",
                "Ours, linear [kHz]",
                "Evolved against linear"),
            frequencies(results));
    for (String name : List.of("sTOV-CW1", "sTOV-CW2", "sTOV-FW1")) {
      compare(
          html,
          name,
          List.of("F seeded", "H1 seeded"),
          List.of(results.get(name), results.get(name + RunList.OVERTONE)));
    }
    Result hot = results.get("sTOV-SHT");
    compare(
        html,
        "sTOV-SHT",
        List.of("with leakage", "without"),
        List.of(hot, results.get("sTOV-SHT" + RunList.WITHOUT_LEAKAGE)));
    LinePlot spectra = spectrumPlot();
    for (Species species : Species.values()) {
      Series luminosity = hot.neutrinos().luminosity(species);
      addSpectrum(
          spectra,
          Figures.label(species),
          luminosity.between(0.1 * luminosity.endMs(), luminosity.endMs()));
    }
    html.figure(hot.neutrinos().luminosityPlot(), "Luminosities of sTOV-SHT.")
        .figure(withModes(spectra, hot), "Their spectra, after the first tenth of the run.");
    Series spurious = results.get("sTOV-CW1" + RunList.WITH_LEAKAGE).neutrinos().totalLuminosity();
    html.figure(
        Figures.against("L [erg/s]", spurious).logY(10),
        "The cold sTOV-CW1 with leakage on. Its luminosity is numerical and peaks at "
            + Numbers.significant(spurious.maximum(), 2)
            + " erg/s; the paper's reached "
            + Numbers.significant(PAPER_SPURIOUS_ERG_S, 1)
            + ".");
  }

  /** Returns the run in which a mode of a model is measured. */
  static Result seeded(Results results, String model, int mode) {
    return results.get(mode == 0 ? model : model + RunList.OVERTONE);
  }

  private static List<List<String>> frequencies(Results results) {
    List<List<String>> rows = new ArrayList<>();
    for (String name : RunList.RINGING) {
      PaperModel.Frequencies paper = RunList.model(name).frequencies();
      for (int mode = 0; mode < MODES.size(); mode++) {
        Result result = seeded(results, name, mode);
        double evolved = result.evolvedKhz(mode);
        double linear = result.linearKhz(mode);
        rows.add(
            List.of(
                name,
                MODES.get(mode),
                printed(paper.evolvedKhz(), mode),
                printed(paper.linearKhz(), mode),
                Numbers.significant(evolved, 4),
                Numbers.significant(linear, 4),
                Numbers.percentFrom(evolved, linear)));
      }
    }
    return rows;
  }

  private static String printed(List<Double> values, int mode) {
    return mode < values.size() ? Numbers.significant(values.get(mode), 3) : Numbers.NONE;
  }

  private static void compare(
      HtmlReport html, String model, List<String> labels, List<Result> runs) {
    LinePlot density = new LinePlot(Figures.TIME, "ρc / ρc(0)");
    LinePlot spectra = spectrumPlot();
    for (int n = 0; n < runs.size(); n++) {
      Series series = runs.get(n).centralDensity();
      Series shown = series.normalised().between(0, SHOWN_MS);
      if (n == 0) {
        density.line(labels.get(n), shown.timesMs(), shown.values());
      } else {
        density.dashed(labels.get(n), shown.timesMs(), shown.values());
      }
      addSpectrum(spectra, labels.get(n), series);
    }
    html.figure(density, "Central density of " + model + " at the start.")
        .figure(
            withModes(spectra, runs.get(0)),
            "Its spectra over the whole runs, under a Hann window.");
  }

  private static LinePlot spectrumPlot() {
    return new LinePlot("f [kHz]", "relative power").logY(9).xRange(0, LIMIT_KHZ);
  }

  private static void addSpectrum(LinePlot plot, String label, Series series) {
    Spectrum spectrum = new Spectrum(series);
    plot.line(label, spectrum.frequenciesKhz(LIMIT_KHZ), spectrum.relativePower(LIMIT_KHZ));
  }

  private static LinePlot withModes(LinePlot plot, Result result) {
    return plot.verticals(
        "linear modes", IntStream.range(0, 3).mapToDouble(result::linearKhz).toArray());
  }
}
