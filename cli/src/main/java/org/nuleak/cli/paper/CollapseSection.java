package org.nuleak.cli.paper;

import java.util.List;
import org.nuleak.core.Units;
import org.nuleak.leakage.Species;
import org.nuleak.simulation.RunSummary.Horizon;
import org.nuleak.simulation.internal.observer.FluidObserver;
import org.nuleak.simulation.internal.observer.HorizonObserver;
import org.nuleak.simulation.internal.output.Figures;
import org.nuleak.simulation.internal.output.Series;
import org.nuleak.simulation.internal.output.Snapshot.Value;
import org.nuleak.simulation.internal.report.HeatMap;
import org.nuleak.simulation.internal.report.HtmlReport;
import org.nuleak.simulation.internal.report.LinePlot;
import org.nuleak.simulation.internal.report.Numbers;

/** Unstable stars that collapse or migrate (Sec. VI C). */
final class CollapseSection {
  private static final int RED = 0xff3030;
  private static final int WHITE = 0xffffff;
  private static final double MIGRATION_KM = 35;
  private static final double[] TRACER_SHARES = {0.05, 0.25, 0.5, 0.75, 0.9, 0.97, 0.99, 0.997};

  private CollapseSection() {}

  static void write(HtmlReport html, Results results) {
    collapse(html, RunList.COLLAPSING.stream().map(results::get).toList());
    migration(html, results.get("mTOV-SHT"));
  }

  private static void collapse(HtmlReport html, List<Result> runs) {
    html.heading("Collapse to a black hole")
        .paragraph(
            "The stars start with an inward speed that grows linearly to 0.01 c at the surface; the paper does not give"
                + " its own, and the time to the horizon depends on it. Maxima and luminosities leave out the hole.")
        .table(
            List.of("Model", "Outcome", "Star's mass [M☉]", "Hole's mass [M☉]", "Difference"),
            runs.stream().map(CollapseSection::row).toList());
    LinePlot density = new LinePlot(Figures.TIME, "greatest ρ / ρc(0)").logY(3.5);
    LinePlot luminosity = new LinePlot(Figures.TIME, "L [erg/s]").logY(6);
    for (Result run : runs) {
      double formed = run.horizon().map(Horizon::timeMs).orElse(Double.NaN);
      Figures.add(
              density, run.name(), run.folder().series(FluidObserver.MAXIMUM_DENSITY).normalised())
          .verticals("", formed);
      Figures.add(luminosity, run.name(), run.neutrinos().totalLuminosity()).verticals("", formed);
    }
    html.figure(density, "The greatest density. Dotted lines mark the first horizon.")
        .figure(luminosity, "The total luminosity.");
    for (Result run : runs) {
      Series horizon =
          run.folder()
              .series(HorizonObserver.RADIUS)
              .map(radius -> radius > 0 ? Units.lengthToKm(radius) : Double.NaN);
      double limit = 1.3 * Units.lengthToKm(run.model().initial().outerRadius());
      HeatMap diagram =
          new Worldlines(run.folder().profiles())
              .diagram("dL/dr [erg/(s km)]", limit, Worldlines::luminosityPerKm);
      html.figure(
          diagram.logarithmic(5).curve(horizon.values(), horizon.timesMs(), RED),
          "Where " + run.name() + " emits. The red line is the apparent horizon.");
    }
  }

  private static List<String> row(Result run) {
    double star = run.model().initial().mass();
    double hole = run.horizon().map(Horizon::mass).orElse(Double.NaN);
    return List.of(
        run.name(),
        run.outcome(),
        Numbers.significant(star, 5),
        Numbers.significant(hole, 5),
        Numbers.percentFrom(hole, star));
  }

  private static void migration(HtmlReport html, Result run) {
    Worldlines worldlines = new Worldlines(run.folder().profiles());
    HeatMap entropy =
        worldlines
            .diagram("s [k_B]", MIGRATION_KM, profile -> profile.get(Value.ENTROPY_KB))
            .logarithmic(3);
    for (double share : TRACER_SHARES) {
      entropy.curve(worldlines.tracer(share), worldlines.timesMs(), WHITE);
    }
    html.heading("Migration to the stable branch")
        .figure(
            Figures.against("ρc / ρc(0)", run.centralDensity().normalised()),
            "Central density of mTOV-SHT.")
        .figure(run.neutrinos().luminosityPlot(), "Its luminosities.")
        .figure(entropy, "Entropy per baryon. The white lines are tracer particles.");
    for (Species species : Species.values()) {
      Series sphere = run.neutrinos().neutrinosphereKm(species);
      HeatMap emission =
          worldlines.diagram(
              "emissivity [erg/(cm³ s)]",
              MIGRATION_KM,
              profile -> profile.get(Value.emissivity(species)));
      html.figure(
          emission.logarithmic(5).curve(sphere.values(), sphere.timesMs(), RED),
          "Emission of " + Figures.label(species) + ". The red line is the neutrinosphere.");
    }
  }
}
