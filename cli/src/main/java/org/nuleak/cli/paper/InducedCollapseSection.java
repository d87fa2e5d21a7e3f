package org.nuleak.cli.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nuleak.core.Units;
import org.nuleak.eos.EosState;
import org.nuleak.eos.ThermalEos;
import org.nuleak.leakage.Species;
import org.nuleak.simulation.internal.observer.NeutrinoSeries;
import org.nuleak.simulation.internal.output.Figures;
import org.nuleak.simulation.internal.output.Series;
import org.nuleak.simulation.internal.output.Snapshot;
import org.nuleak.simulation.internal.output.Snapshot.Value;
import org.nuleak.simulation.internal.report.HtmlReport;
import org.nuleak.simulation.internal.report.LinePlot;
import org.nuleak.simulation.internal.report.Numbers;
import org.nuleak.simulation.internal.scenario.Keys;
import org.nuleak.tov.LedouxCriterion;

/** Stars near the maximum mass, with and without leakage (Sec. VII B). */
final class InducedCollapseSection {
  private static final double[] PROFILE_TIMES_MS = {0, 0.5, 2, 5, 10};
  private static final double PROFILE_KM = 16;

  /** The Ledoux criterion is evaluated out to where the density falls below this. */
  private static final double LEDOUX_G_CM3 = 1e11;

  private InducedCollapseSection() {}

  static void write(HtmlReport html, Results results) {
    html.heading("Neutrino-induced collapse")
        .paragraph(
            "The four stars have T = 30 MeV and the paper's ratios of central density to that of the maximum-mass star."
                + " In the paper none collapses without leakage, and all do with it, within 1 to 10 ms; NIC-As after 9.8 ms.");
    outcomes(html, results, RunList.NEAR_MAXIMUM);
    html.figure(
            densities(
                results,
                RunList.NEAR_MAXIMUM.stream().map(name -> name + RunList.WITHOUT_LEAKAGE).toList()),
            "Central densities without leakage.")
        .figure(densities(results, RunList.NEAR_MAXIMUM), "Central densities with leakage.");
    LinePlot luminosity = new LinePlot(Figures.TIME, "L [erg/s]").logY(3.5);
    LinePlot energy = new LinePlot(Figures.TIME, "radiated energy [10⁵¹ erg]");
    for (String name : RunList.NEAR_MAXIMUM) {
      Figures.add(luminosity, name, results.get(name).neutrinos().totalLuminosity());
      Figures.add(
          energy,
          name,
          results.get(name).folder().series(NeutrinoSeries.ENERGY).times(Units.ENERGY_ERG / 1e51));
    }
    html.figure(luminosity, "Total luminosities.").figure(energy, "Energy radiated.");
    profiles(html, results.get(RunList.NIC));
    EnergyBudget.write(html, results.get(RunList.NIC));
    if (results.has(RunList.NIC_3D)) {
      threeDimensions(html, results.get(RunList.NIC_3D), results.get(RunList.NIC_LIKE_3D));
    }
    if (results.has(RunList.scanName(RunList.SCAN_RATIOS.get(0)))) {
      scan(html, results);
    }
  }

  private static void outcomes(HtmlReport html, Results results, List<String> names) {
    html.table(
        List.of("Model", "ρc / ρc of maximum mass", "Mass [M☉]", "Without leakage", "With leakage"),
        names.stream()
            .map(results::get)
            .sorted(Comparator.comparingDouble(InducedCollapseSection::ratio))
            .map(
                run ->
                    List.of(
                        run.name(),
                        Numbers.significant(ratio(run), 4),
                        Numbers.significant(run.model().initial().mass(), 5),
                        results.get(run.name() + RunList.WITHOUT_LEAKAGE).outcome(),
                        run.outcome()))
            .toList());
  }

  private static double ratio(Result run) {
    return run.model().settings().get(Keys.CENTRAL_DENSITY_RATIO);
  }

  private static LinePlot densities(Results results, List<String> names) {
    LinePlot plot = new LinePlot(Figures.TIME, "ρc / ρc of maximum mass").yRange(0.8, 1.4);
    for (String name : names) {
      Result run = results.get(name);
      Series density =
          run.centralDensity()
              .between(0, run.horizon().map(horizon -> horizon.timeMs()).orElse(Double.MAX_VALUE));
      Figures.add(
          plot, name.replace(RunList.WITHOUT_LEAKAGE, ""), density.normalised().times(ratio(run)));
    }
    return plot;
  }

  private static void profiles(HtmlReport html, Result run) {
    List<Snapshot> all = run.folder().profiles();
    double end = run.horizon().map(horizon -> horizon.timeMs()).orElse(Double.MAX_VALUE);
    LinePlot density = profilePlot("ρ [g/cm³]").logY(7);
    LinePlot fraction = profilePlot("Ye");
    LinePlot temperature = profilePlot("T [MeV]");
    List<List<String>> layers = new ArrayList<>();
    Series sphere = run.neutrinos().neutrinosphereKm(Species.ELECTRON_NEUTRINO);
    for (double time : Arrays.stream(PROFILE_TIMES_MS).filter(time -> time < end).toArray()) {
      Snapshot profile =
          all.stream()
              .min(Comparator.comparingDouble(each -> Math.abs(each.timeMs() - time)))
              .orElseThrow();
      String label = Numbers.significant(profile.timeMs(), 2);
      double[] radii = profile.get(Value.X_KM);
      density.line(label + " ms", radii, profile.get(Value.DENSITY_G_CM3));
      fraction.line(label + " ms", radii, Figures.whereMatterIs(profile, profile.get(Value.YE)));
      temperature.line(
          label + " ms", radii, Figures.whereMatterIs(profile, profile.get(Value.TEMPERATURE_MEV)));
      layers.add(
          List.of(
              label,
              unstableLayers(run.model().recovery().eos(), profile),
              Numbers.significant(sphere.at(profile.timeMs()), 3)));
    }
    html.subheading("Inside NIC-As")
        .figure(density, "Density.")
        .figure(fraction, "Electron fraction.")
        .figure(temperature, "Temperature.")
        .paragraph(
            "Layers of at least two cells above 1e11 g/cm³ in which the Ledoux criterion predicts convection. The paper finds"
                + " one from about 14.5 km, around the neutrinospheres.")
        .table(
            List.of(Figures.TIME, "Unstable layers [km]", "Electron neutrinosphere [km]"), layers);
  }

  private static LinePlot profilePlot(String label) {
    return new LinePlot("r [km]", label).xRange(0, PROFILE_KM);
  }

  private static String unstableLayers(ThermalEos eos, Snapshot profile) {
    double[] density = profile.get(Value.DENSITY_G_CM3);
    int count = (int) Arrays.stream(density).takeWhile(value -> value > LEDOUX_G_CM3).count();
    double[] radii =
        Arrays.stream(profile.get(Value.X_KM), 0, count).map(Units::lengthFromKm).toArray();
    List<EosState> states =
        IntStream.range(0, count)
            .mapToObj(
                n ->
                    eos.atTemperature(
                        Units.densityFromCgs(density[n]),
                        eos.temperatureRange().clamp(profile.get(Value.TEMPERATURE_MEV)[n]),
                        eos.electronFractionRange().clamp(profile.get(Value.YE)[n])))
            .toList();
    String layers =
        LedouxCriterion.along(eos, radii, states).unstableLayers().stream()
            .filter(layer -> layer.max() - layer.min() > 1.5 * (radii[1] - radii[0]))
            .map(
                layer ->
                    Numbers.significant(Units.lengthToKm(layer.min()), 3)
                        + " to "
                        + Numbers.significant(Units.lengthToKm(layer.max()), 3))
            .collect(Collectors.joining(", "));
    return layers.isEmpty() ? "none" : layers;
  }

  private static void threeDimensions(HtmlReport html, Result full, Result spherical) {
    double energy = full.summary().neutrinoEnergyErg();
    double reference = spherical.summary().neutrinoEnergyErg();
    html.subheading("NIC-As in three dimensions")
        .table(
            List.of("At 0.4 km, in 0.2 ms", "3D [erg]", "Spherical [erg]", "Difference"),
            List.of(
                List.of(
                    "Energy radiated",
                    Numbers.significant(energy, 4),
                    Numbers.significant(reference, 4),
                    Numbers.percentFrom(energy, reference))));
    for (Snapshot plane : full.folder().planes().stream().map(Snapshot::read).toList()) {
      String when = " at " + Numbers.significant(plane.timeMs(), 2) + " ms.";
      html.figure(Figures.slice(plane, "Ye", plane.get(Value.YE)), "Electron fraction" + when)
          .figure(
              Figures.slice(
                      plane, "emissivity [erg/(cm³ s)]", plane.get(Value.EMISSIVITY_NUE_ERG_CM3_S))
                  .logarithmic(5),
              "Emission of electron ν" + when);
    }
  }

  private static void scan(HtmlReport html, Results results) {
    List<String> resolutions =
        RunList.NIC_SPACINGS.stream()
            .map(spacing -> RunList.atSpacing(RunList.NIC, spacing))
            .toList();
    html.subheading("Does leakage change the outcome?")
        .table(
            List.of(
                "NIC-As at spacing [km]",
                "Outcome",
                "Mean ρc / ρc(0) in the last 2 ms",
                "NeutrinoEnergy [erg]"),
            resolutions.stream()
                .map(results::get)
                .map(InducedCollapseSection::resolutionRow)
                .toList())
        .figure(densities(results, resolutions), "NIC-As with leakage at three resolutions.");
    List<String> names = new ArrayList<>(RunList.NEAR_MAXIMUM);
    RunList.SCAN_RATIOS.forEach(ratio -> names.add(RunList.scanName(ratio)));
    outcomes(html, results, names);
  }

  private static List<String> resolutionRow(Result run) {
    Series density = run.centralDensity().normalised();
    double late =
        run.horizon().isPresent()
            ? Double.NaN
            : density.between(density.endMs() - 2, density.endMs()).mean();
    return List.of(
        Numbers.significant(run.model().settings().get(Keys.SPACING), 4),
        run.outcome(),
        Numbers.significant(late, 4),
        Numbers.significant(run.summary().neutrinoEnergyErg(), 3));
  }
}
