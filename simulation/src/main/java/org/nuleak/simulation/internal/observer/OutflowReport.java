package org.nuleak.simulation.internal.observer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nuleak.core.Units;
import org.nuleak.simulation.internal.outflow.Criterion;
import org.nuleak.simulation.internal.outflow.MassTally;
import org.nuleak.simulation.internal.outflow.OutflowSphere;
import org.nuleak.simulation.internal.outflow.Property;
import org.nuleak.simulation.internal.output.Figures;
import org.nuleak.simulation.internal.output.RunFolder;
import org.nuleak.simulation.internal.report.HtmlReport;
import org.nuleak.simulation.internal.report.LinePlot;
import org.nuleak.simulation.internal.report.Numbers;

/** The report's section on the outflow. {@code crossed} is a part of {@code ejecta}. */
record OutflowReport(
    List<OutflowSphere> spheres, MassTally crossed, MassTally ejecta, RunFolder folder) {
  private static final int DECADES = 5;

  /** A histogram ends where less than this share of the mass is left. */
  private static final double FAINTEST = 1e-3;

  void addTo(HtmlReport html) {
    html.heading("Outflow")
        .paragraph(
            "The ejecta are the unbound matter that has crossed the sphere at "
                + kilometres(0)
                + ", and that which moves outward inside it. The geodesic criterion leaves out the"
                + " work that pressure has yet to do, and Bernoulli's counts all of it. Both depend"
                + " strongly on the grid spacing.")
        .table(List.of("Quantity", "Geodesic", "Bernoulli"), table());
    if (!folder.hasSeries(OutflowObserver.DISK_MASS)) {
      return;
    }
    html.figure(masses(), "The ejecta and the disk.")
        .figure(rates(), "The net flow of all matter out through the spheres.");
    if (Stream.of(Criterion.values()).anyMatch(criterion -> ejecta.unbound(criterion) > 0)) {
      for (Property property : Property.values()) {
        html.figure(histogram(property), "The ejecta by " + property.label() + ".");
      }
    }
  }

  private List<List<String>> table() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(row("Mass [M☉]", ejecta::unbound));
    rows.add(row("Of which has crossed the sphere [M☉]", crossed::unbound));
    for (Property property : Property.values()) {
      rows.add(row("Mean " + property.label(), criterion -> ejecta.mean(criterion, property)));
    }
    return rows;
  }

  private static List<String> row(String label, ToDoubleFunction<Criterion> value) {
    return Stream.concat(
            Stream.of(label),
            Stream.of(Criterion.values())
                .map(criterion -> Numbers.significant(value.applyAsDouble(criterion), 3)))
        .toList();
  }

  private LinePlot masses() {
    LinePlot plot = new LinePlot(Figures.TIME, "baryon mass [M☉]").logY(DECADES);
    for (Criterion criterion : Criterion.values()) {
      Figures.add(plot, label(criterion), folder.series(OutflowObserver.ejectaSeries(criterion)));
    }
    return Figures.add(plot, "disk", folder.series(OutflowObserver.DISK_MASS));
  }

  private LinePlot rates() {
    LinePlot plot = new LinePlot(Figures.TIME, "outflow [M☉/s]");
    for (int n = 0; n < spheres.size(); n++) {
      String name = OutflowObserver.sphereSeries("rate", n);
      if (folder.hasSeries(name)) {
        Figures.add(plot, kilometres(n), folder.series(name).times(1 / Units.TIME_S));
      }
    }
    return plot;
  }

  private LinePlot histogram(Property property) {
    int bins = Stream.of(Criterion.values()).mapToInt(c -> binsInUse(c, property)).max().orElse(1);
    double[] edges =
        IntStream.range(0, 2 * bins).mapToDouble(n -> property.edge((n + 1) / 2)).toArray();
    LinePlot plot = new LinePlot(property.label(), "mass in a bin [M☉]");
    for (Criterion criterion : Criterion.values()) {
      double[] masses = ejecta.histogram(criterion, property);
      double[] steps = new double[edges.length];
      Arrays.setAll(steps, n -> masses[n / 2]);
      plot.line(label(criterion), edges, steps);
    }
    return plot;
  }

  private int binsInUse(Criterion criterion, Property property) {
    double[] masses = ejecta.histogram(criterion, property);
    int bins = masses.length;
    double beyond = masses[bins - 1];
    while (bins > 1 && beyond <= FAINTEST * ejecta.unbound(criterion)) {
      bins--;
      beyond += masses[bins - 1];
    }
    return Math.min(bins + 1, masses.length);
  }

  private static String label(Criterion criterion) {
    return switch (criterion) {
      case GEODESIC -> "geodesic";
      case BERNOULLI -> "Bernoulli";
    };
  }

  private String kilometres(int sphere) {
    return Numbers.significant(Units.lengthToKm(spheres.get(sphere).radius()), 4) + " km";
  }
}
