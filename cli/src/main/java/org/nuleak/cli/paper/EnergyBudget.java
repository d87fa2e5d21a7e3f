package org.nuleak.cli.paper;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.nuleak.core.Units;
import org.nuleak.simulation.internal.observer.NeutrinoSeries;
import org.nuleak.simulation.internal.observer.SpacetimeObserver;
import org.nuleak.simulation.internal.output.Figures;
import org.nuleak.simulation.internal.output.RunFolder;
import org.nuleak.simulation.internal.output.Series;
import org.nuleak.simulation.internal.report.HtmlReport;
import org.nuleak.simulation.internal.report.LinePlot;
import org.nuleak.simulation.internal.report.Numbers;

/** The fall in the ADM mass of a cooling star beside the energy that it radiates, in erg. */
record EnergyBudget(RunFolder run) {
  Series radiated() {
    return run.series(NeutrinoSeries.ENERGY_AT_INFINITY).times(Units.ENERGY_ERG);
  }

  /** Returns the part of the fall that the Hamiltonian constraint shows within the sphere. */
  Series volumeTerm() {
    return fall(SpacetimeObserver.ADM_MASS_OF_MATTER)
        .plus(fall(SpacetimeObserver.ADM_MASS).times(-1));
  }

  private Series fall(String mass) {
    Series series = run.series(mass);
    return series.map(value -> (series.first() - value) * Units.ENERGY_ERG);
  }

  static void write(HtmlReport html, Result result) {
    EnergyBudget budget = new EnergyBudget(result.folder());
    double end =
        result.horizon().map(horizon -> 0.9 * horizon.timeMs()).orElse(result.summary().endMs());
    Map<String, Series> terms = new LinkedHashMap<>();
    terms.put("radiated to infinity", budget.radiated());
    terms.put("fall of the ADM mass", budget.fall(SpacetimeObserver.ADM_MASS_OF_MATTER));
    terms.put("its volume term", budget.volumeTerm());
    terms.put("its surface term", budget.fall(SpacetimeObserver.ADM_MASS));
    LinePlot plot = new LinePlot(Figures.TIME, "energy [10⁵¹ erg]");
    terms.forEach((name, series) -> Figures.add(plot, name, series.between(0, end).times(1e-51)));
    html.subheading("The energy budget of " + result.name())
        .paragraph(
            "Leaked energy crosses no surface: it stays behind as a violation of the Hamiltonian constraint, and the"
                + " volume integral of that constraint measures it. The surface integral changes as the hot envelope blows"
                + " off, and by the numerical drift of the mass.")
        .table(
            List.of("By " + Numbers.significant(end, 3) + " ms", "Energy [erg]"),
            terms.entrySet().stream()
                .map(
                    term -> List.of(term.getKey(), Numbers.significant(term.getValue().at(end), 3)))
                .toList())
        .figure(plot, "The budget in time.");
  }
}
