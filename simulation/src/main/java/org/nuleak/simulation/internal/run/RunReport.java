package org.nuleak.simulation.internal.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.nuleak.core.Units;
import org.nuleak.leakage.Species;
import org.nuleak.simulation.internal.diagnostics.Scalars;
import org.nuleak.simulation.internal.diagnostics.Series;
import org.nuleak.simulation.internal.diagnostics.Snapshot;
import org.nuleak.simulation.internal.diagnostics.Snapshot.Value;
import org.nuleak.simulation.internal.diagnostics.Spectrum;
import org.nuleak.simulation.internal.model.Model;
import org.nuleak.simulation.internal.report.HtmlReport;
import org.nuleak.simulation.internal.report.LinePlot;
import org.nuleak.simulation.internal.report.Numbers;
import org.nuleak.simulation.internal.scenario.Keys;

/** Writes {@code report.html} from the files of a run, so that a failed run gets one too. */
final class RunReport {
  private static final double SHORTEST_SPECTRUM_MS = 1;
  private static final double SPECTRUM_KHZ = 10;

  private final RunFolder run;
  private final Model model;
  private final JsonNode summary;
  private final HtmlReport html;

  private RunReport(RunFolder run, Model model, JsonNode summary) {
    this.run = run;
    this.model = model;
    this.summary = summary;
    this.html = new HtmlReport("nuleak run: " + model.name());
  }

  static void write(RunFolder run, Model model, JsonNode summary) {
    RunReport report = new RunReport(run, model, summary);
    report.overview();
    if (run.has(Scalars.CENTRAL_DENSITY)) {
      report.star();
      report.neutrinos();
      report.slices();
      report.accuracy();
    }
    report.html.heading("Scenario").preformatted(model.settings().toYaml()).write(run.report());
  }

  private void overview() {
    model.settings().find(Keys.DESCRIPTION).ifPresent(html::paragraph);
    if (summary.has("error")) {
      html.heading("The run failed").paragraph(summary.path("error").asText());
    }
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Status", summary.path("status").asText()));
    rows.add(row("Time reached [ms]", "/end_ms"));
    rows.add(row("Mass [M☉]", "/star/mass_msun"));
    rows.add(row("Baryon mass [M☉]", "/star/baryon_mass_msun"));
    rows.add(row("Areal radius [km]", "/star/radius_km"));
    rows.add(row("Neutrino energy at the source [erg]", "/neutrino_energy_erg"));
    rows.add(row("Neutrino energy at infinity [erg]", "/neutrino_energy_infinity_erg"));
    if (summary.path("horizon").isObject()) {
      rows.add(row("Horizon found at [ms]", "/horizon/time_ms"));
      rows.add(row("Black-hole mass [M☉]", "/horizon/mass_msun"));
    }
    rows.add(row("Relative drift of the baryon mass", "/baryon_mass_drift"));
    rows.add(row("Wall-clock time [s]", "/wall_s"));
    rows.add(List.of("Cells, levels", summary.path("cells") + ", " + summary.path("levels")));
    rows.add(
        List.of(
            "Ranks, threads, SIMD lanes",
            summary.path("ranks")
                + ", "
                + summary.path("threads")
                + ", "
                + summary.path("simd_lanes")));
    html.table(List.of("Quantity", "Value"), rows);
  }

  private List<String> row(String label, String pointer) {
    return List.of(label, Numbers.significant(summary.at(pointer).asDouble(Double.NaN), 4));
  }

  private void star() {
    Series density = run.series(Scalars.CENTRAL_DENSITY);
    html.heading("The star")
        .figure(
            Figures.against("central ρ [10¹⁴ g/cm³]", density.times(Units.DENSITY_G_CM3 / 1e14)),
            "Central density.");
    if (model.evolvesSpacetime()) {
      html.figure(
          Figures.against("least lapse α", run.series(Scalars.MINIMUM_LAPSE)), "The least lapse.");
    }
    if (summary.path("horizon").isObject()) {
      Series mass = run.series(Scalars.HORIZON_MASS).map(value -> value > 0 ? value : Double.NaN);
      html.figure(Figures.against("horizon mass [M☉]", mass), "Mass of the apparent horizon.");
    } else if (density.endMs() >= SHORTEST_SPECTRUM_MS && density.size() > 16) {
      Spectrum spectrum = new Spectrum(density);
      html.figure(
          new LinePlot("f [kHz]", "relative power")
              .logY(8)
              .xRange(0, SPECTRUM_KHZ)
              .line(
                  "evolved",
                  spectrum.frequenciesKhz(SPECTRUM_KHZ),
                  spectrum.relativePower(SPECTRUM_KHZ))
              .verticals("linear modes", model.initial().linearFrequenciesKhz(3)),
          "Spectrum of the central density. Its highest peak is at "
              + Numbers.significant(spectrum.peakKhz(0, SPECTRUM_KHZ), 4)
              + " kHz.");
    }
  }

  private void neutrinos() {
    if (model.leakage().isEmpty()) {
      return;
    }
    LinePlot spheres = new LinePlot(Figures.TIME, "coordinate radius [km]");
    for (Species species : Species.values()) {
      Figures.add(
          spheres,
          Figures.label(species),
          run.series(Scalars.name(Scalars.NEUTRINOSPHERE, species)).times(Units.LENGTH_KM));
    }
    html.heading("Neutrinos")
        .figure(Figures.luminosities(run), "Luminosity of each species at the source.")
        .figure(spheres, "Neutrinospheres, averaged over directions.");
  }

  private void slices() {
    List<Path> planes = run.planes();
    if (planes.isEmpty()) {
      return;
    }
    Snapshot plane = Snapshot.read(planes.get(planes.size() - 1));
    html.heading("The equatorial plane at " + Numbers.significant(plane.timeMs(), 3) + " ms")
        .paragraph("Lengths are coordinate lengths. The atmosphere is grey.")
        .figure(
            Figures.slice(plane, "ρ [g/cm³]", plane.get(Value.DENSITY_G_CM3)).logarithmic(7),
            "Density.")
        .figure(Figures.slice(plane, "T [MeV]", plane.get(Value.TEMPERATURE_MEV)), "Temperature.")
        .figure(Figures.slice(plane, "Ye", plane.get(Value.YE)), "Electron fraction.");
    if (model.leakage().isPresent()) {
      html.figure(
          Figures.slice(plane, "emissivity [erg/(cm³ s)]", plane.totalEmissivity()).logarithmic(6),
          "Emissivity of all species.");
    }
  }

  private void accuracy() {
    Series mass = run.series(Scalars.BARYON_MASS);
    html.heading("Accuracy and repairs")
        .figure(
            Figures.against(
                "relative change of baryon mass", mass.map(value -> value / mass.first() - 1)),
            "Baryon mass on the grid.");
    if (model.evolvesSpacetime()) {
      LinePlot constraints = new LinePlot(Figures.TIME, "root mean square [1/M☉²]").logY(4);
      Figures.add(constraints, "Hamiltonian", run.series(Scalars.HAMILTONIAN));
      Figures.add(constraints, "momentum, x", run.series(Scalars.MOMENTUM));
      html.figure(constraints, "Constraints within the star's first radius.");
    }
    List<List<String>> rows = new ArrayList<>();
    summary
        .path("con2prim_corrections")
        .properties()
        .forEach(
            entry ->
                rows.add(List.of(entry.getKey().replace('_', ' '), entry.getValue().asText())));
    rows.add(List.of("neutrino losses limited", summary.path("limited_emissions").asText()));
    rows.add(List.of("metric values floored", summary.path("floored_metric_values").asText()));
    html.table(List.of("Repair", "Cells, counted at every stage"), rows);
    model.notes().forEach(html::paragraph);
    model.tableReport().forEach(html::paragraph);
  }
}
