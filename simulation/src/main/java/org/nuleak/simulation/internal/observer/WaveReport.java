package org.nuleak.simulation.internal.observer;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.nuleak.core.Units;
import org.nuleak.simulation.internal.model.GridPlan;
import org.nuleak.simulation.internal.output.Figures;
import org.nuleak.simulation.internal.output.Series;
import org.nuleak.simulation.internal.output.Spectrum;
import org.nuleak.simulation.internal.report.HtmlReport;
import org.nuleak.simulation.internal.report.LinePlot;
import org.nuleak.simulation.internal.report.Numbers;
import org.nuleak.spacetime.Multipoles;
import org.nuleak.spacetime.Waveform;

/**
 * The report's section on gravitational waves.
 *
 * @param spheres outermost first
 */
record WaveReport(GridPlan grid, List<WaveRecord> spheres) {
  private static final int FEWEST_SAMPLES = 17;
  private static final double SPECTRUM_KHZ = 12;

  /**
   * Differences of fourth order carry a wave of so many cells with an error of 0.5% in its speed.
   */
  private static final double CELLS_A_WAVELENGTH = 10;

  static final String TIME = "retarded t [ms]";

  void addTo(HtmlReport html) {
    WaveRecord outermost = spheres.get(0);
    if (outermost.size() < FEWEST_SAMPLES) {
      return;
    }
    List<Multipoles> strain = outermost.waveform().orElseThrow().strain();
    Multipoles.Mode mode = strongest(strain);
    LinePlot psi4 = new LinePlot(TIME, "Re rΨ₄ [1/M☉]");
    spheres.forEach(
        sphere ->
            Figures.add(
                psi4,
                "r = " + km(sphere) + " km",
                realPart(sphere, sphere.psi4(), mode).times(sphere.radiusOfAmplitude())));
    Series h = realPart(outermost, strain, mode).times(Units.LENGTH_KM);
    html.heading("Gravitational waves")
        .paragraph(
            "The figures show the strongest mode, l = "
                + mode.l()
                + " and m = "
                + mode.m()
                + ". The difference between the spheres shows the errors of their finite radii and of the grid.")
        .table(
            List.of(
                "Sphere [km]", "Energy [M☉]", "Angular momentum [G M☉²/c]", "Resolved up to [kHz]"),
            spheres.stream().map(this::row).toList())
        .figure(psi4, "Ψ₄ times the radius of its sphere, corrected for the redshift.")
        .figure(
            Figures.add(new LinePlot(TIME, "Re rh [km]"), "", h),
            "Strain times distance, from the outermost sphere.")
        .figure(plotOf(new Spectrum(h), SPECTRUM_KHZ), "Spectrum of the strain.");
  }

  static LinePlot plotOf(Spectrum spectrum, double limitKhz) {
    return new LinePlot("f [kHz]", "relative power")
        .logY(6)
        .xRange(0, limitKhz)
        .line("", spectrum.frequenciesKhz(limitKhz), spectrum.relativePower(limitKhz));
  }

  private List<String> row(WaveRecord sphere) {
    Optional<Waveform> waveform = sphere.waveform();
    return List.of(
        km(sphere),
        Numbers.significant(waveform.map(Waveform::energy).orElse(0.0), 3),
        Numbers.significant(waveform.map(Waveform::angularMomentum).orElse(0.0), 3),
        Numbers.significant(
            1 / Units.timeToMs(CELLS_A_WAVELENGTH * grid.spacingAt(sphere.radius())), 3));
  }

  private static Multipoles.Mode strongest(List<Multipoles> strain) {
    return Multipoles.modes(strain.get(0).degree()).stream()
        .filter(mode -> mode.m() >= 0)
        .max(
            Comparator.comparingDouble(
                mode ->
                    strain.stream()
                        .mapToDouble(
                            h ->
                                Math.hypot(
                                    h.real(mode.l(), mode.m()), h.imaginary(mode.l(), mode.m())))
                        .sum()))
        .orElseThrow();
  }

  private static Series realPart(
      WaveRecord sphere, List<Multipoles> samples, Multipoles.Mode mode) {
    return new Series(
        sphere.retardedTimesMs(),
        samples.stream().mapToDouble(sample -> sample.real(mode.l(), mode.m())).toArray());
  }

  private static String km(WaveRecord sphere) {
    return Numbers.significant(Units.lengthToKm(sphere.radius()), 4);
  }
}
