package org.nuleak.simulation.internal.observer;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import org.nuleak.hydro.Conserved;
import org.nuleak.simulation.internal.evolution.Evolution;
import org.nuleak.simulation.internal.evolution.InitialBaryons;
import org.nuleak.simulation.internal.output.Figures;
import org.nuleak.simulation.internal.output.RunFolder;
import org.nuleak.simulation.internal.output.Series;
import org.nuleak.simulation.internal.report.HtmlReport;

/** The baryon mass on the grid, atmosphere included, and how well it is kept. */
public final class BaryonObserver implements Observer {
  public static final String MASS = "baryon_mass.";
  public static final String REPAIRED_MASS = "repaired_baryon_mass.";

  private final Evolution evolution;
  private double initialMass;
  private double mass;
  private String note = "";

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
    note =
        saved.isMissingNode()
            ? InitialBaryons.of(evolution).note().orElse("")
            : saved.path("note").asText();
  }

  @Override
  public void measure(Map<String, Double> row) {
    Conserved conserved = evolution.hydro().conserved();
    mass = evolution.mesh().integrate(conserved.mass());
    row.put(MASS, mass);
    row.put(REPAIRED_MASS, evolution.mesh().integrate(conserved.repairedMass()));
  }

  @Override
  public void save(ObjectNode state) {
    state.put("initialMass", initialMass).put("note", note);
  }

  @Override
  public void summarise(ObjectNode summary) {
    summary.put("baryon_mass_drift", drift());
    if (!note.isEmpty()) {
      summary.withArrayProperty("notes").add(note);
    }
  }

  @Override
  public void addOverview(Map<String, Double> rows) {
    rows.put("Relative drift of the baryon mass", drift());
  }

  private double drift() {
    return Math.abs(mass / initialMass - 1);
  }

  @Override
  public void report(HtmlReport html, RunFolder folder, JsonNode summary) {
    Series change = folder.series(MASS).map(value -> value / initialMass - 1);
    html.heading("Baryon number")
        .figure(
            Figures.against("relative change of baryon mass", change), "Baryon mass on the grid.");
  }
}
