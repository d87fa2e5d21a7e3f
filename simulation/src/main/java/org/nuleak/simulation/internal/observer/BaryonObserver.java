package org.nuleak.simulation.internal.observer;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import org.nuleak.hydro.Conserved;
import org.nuleak.simulation.internal.evolution.Evolution;
import org.nuleak.simulation.internal.evolution.InitialBaryons;
import org.nuleak.simulation.internal.output.Figures;
import org.nuleak.simulation.internal.output.RunFolder;
import org.nuleak.simulation.internal.output.Series;
import org.nuleak.simulation.internal.report.HtmlReport;
import org.nuleak.simulation.internal.report.Numbers;

/** The baryon mass on the grid, atmosphere included, and where the rest has gone. */
public final class BaryonObserver implements Observer {
  public static final String MASS = "baryon_mass.";
  public static final String REPAIRED_MASS = "repaired_baryon_mass.";
  public static final String ESCAPED_MASS = "escaped_baryon_mass.";

  private final Evolution evolution;
  private double initialMass;
  private double mass;
  private String note = "";

  /** What has left the domain. */
  private double escaped;

  /** The {@link BaryonBudget#total} that is to be kept. */
  private double initialTotal;

  private BaryonBudget budget = new BaryonBudget(0, 0, 0, 0);

  BaryonObserver(Evolution evolution) {
    this.evolution = evolution;
  }

  @Override
  public String name() {
    return "baryons";
  }

  @Override
  public void start(JsonNode saved) {
    mass = evolution.mesh().integrate(evolution.hydro().conserved().mass());
    initialMass = saved.path("initialMass").asDouble(mass);
    escaped = saved.path("escaped").asDouble();
    budget = BaryonBudget.of(evolution, escaped);
    initialTotal = saved.path("initialTotal").asDouble(budget.total());
    note =
        saved.isMissingNode()
            ? InitialBaryons.of(evolution).note().orElse("")
            : saved.path("note").asText();
  }

  @Override
  public void afterStep() {
    escaped += evolution.hydro().takeEscapedMass(evolution.mesh());
  }

  @Override
  public void measure(Map<String, Double> row) {
    Conserved conserved = evolution.hydro().conserved();
    mass = evolution.mesh().integrate(conserved.mass());
    row.put(MASS, mass);
    row.put(REPAIRED_MASS, evolution.mesh().integrate(conserved.repairedMass()));
    row.put(ESCAPED_MASS, escaped);
    budget = BaryonBudget.of(evolution, escaped);
  }

  @Override
  public void save(ObjectNode state) {
    state.put("initialMass", initialMass).put("note", note);
    state.put("escaped", escaped).put("initialTotal", initialTotal);
  }

  @Override
  public void summarise(ObjectNode summary) {
    summary.put("baryon_mass_drift", drift());
    summary.put("baryon_budget_error", budgetError());
    budget.describe(summary.putObject("baryon_budget"));
    if (!note.isEmpty()) {
      summary.withArrayProperty("notes").add(note);
    }
  }

  @Override
  public void addOverview(Map<String, Double> rows) {
    rows.put("Relative drift of the baryon mass", drift());
  }

  private double budgetError() {
    return Math.abs(budget.total() / initialTotal - 1);
  }

  private double drift() {
    return Math.abs(mass / initialMass - 1);
  }

  @Override
  public void report(HtmlReport html, RunFolder folder, JsonNode summary) {
    Series change = folder.series(MASS).map(value -> value / initialMass - 1);
    html.heading("Baryon number")
        .figure(
            Figures.against("relative change of baryon mass", change), "Baryon mass on the grid.")
        .table(List.of("Baryon mass", "M☉"), budget.rows())
        .paragraph(
            "The relative change that these leave unexplained is "
                + Numbers.significant(budgetError(), 2)
                + ".");
  }
}
