package org.nuleak.simulation.internal.observer;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.nuleak.core.Units;
import org.nuleak.hydro.Primitives;
import org.nuleak.mesh.CellFunction;
import org.nuleak.mesh.Field;
import org.nuleak.simulation.internal.evolution.Evolution;
import org.nuleak.simulation.internal.output.Figures;
import org.nuleak.simulation.internal.output.RunFolder;
import org.nuleak.simulation.internal.output.Series;
import org.nuleak.simulation.internal.output.Spectrum;
import org.nuleak.simulation.internal.report.HtmlReport;
import org.nuleak.simulation.internal.report.LinePlot;
import org.nuleak.simulation.internal.report.Numbers;
import org.nuleak.spacetime.Vector3;

/** The extremes of the fluid outside black holes, and the density at the first body's centre. */
public final class FluidObserver implements Observer {
  public static final String MAXIMUM_DENSITY = "rho.maximum";
  public static final String MAXIMUM_TEMPERATURE = "temperature.maximum";
  public static final String CENTRAL_DENSITY = "central_density.";

  private static final double SHORTEST_SPECTRUM_MS = 1;
  private static final int FEWEST_SPECTRUM_ROWS = 17;
  private static final double SPECTRUM_KHZ = 10;
  private static final int MODES_SHOWN = 3;

  private final Evolution evolution;

  FluidObserver(Evolution evolution) {
    this.evolution = evolution;
  }

  @Override
  public String name() {
    return "fluid";
  }

  @Override
  public void measure(Map<String, Double> row) {
    Primitives fluid = evolution.hydro().primitives();
    Vector3 centre = evolution.grid().centres().get(0);
    double[][] position = {{centre.x(), centre.y(), centre.z()}};
    row.put(MAXIMUM_DENSITY, maximum(fluid.density()));
    row.put(MAXIMUM_TEMPERATURE, maximum(fluid.temperature()));
    row.put(
        CENTRAL_DENSITY, evolution.mesh().interpolate(List.of(fluid.density()), position, 3)[0][0]);
  }

  private double maximum(Field field) {
    return evolution.mesh().maximum(evolution.horizons().outside(CellFunction.of(field)));
  }

  @Override
  public void report(HtmlReport html, RunFolder folder, JsonNode summary) {
    Series density = folder.series(CENTRAL_DENSITY);
    html.heading("The star")
        .figure(
            Figures.against("central ρ [10¹⁴ g/cm³]", density.times(Units.DENSITY_G_CM3 / 1e14)),
            "Central density.");
    if (evolution.horizons().isEmpty()
        && density.endMs() >= SHORTEST_SPECTRUM_MS
        && density.size() >= FEWEST_SPECTRUM_ROWS) {
      reportSpectrum(html, new Spectrum(density));
    }
  }

  private void reportSpectrum(HtmlReport html, Spectrum spectrum) {
    LinePlot plot =
        new LinePlot("f [kHz]", "relative power")
            .logY(8)
            .xRange(0, SPECTRUM_KHZ)
            .line(
                "evolved",
                spectrum.frequenciesKhz(SPECTRUM_KHZ),
                spectrum.relativePower(SPECTRUM_KHZ));
    double[] modes = evolution.model().initial().linearFrequenciesKhz(MODES_SHOWN);
    html.figure(
        modes.length == 0 ? plot : plot.verticals("linear modes", modes),
        "Spectrum of the central density. Its highest peak is at "
            + Numbers.significant(spectrum.peakKhz(0, SPECTRUM_KHZ), 4)
            + " kHz.");
  }
}
