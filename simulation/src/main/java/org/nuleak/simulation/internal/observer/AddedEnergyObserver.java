package org.nuleak.simulation.internal.observer;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.nuleak.core.Units;
import org.nuleak.hydro.DualEnergy;
import org.nuleak.mesh.CellFunction;
import org.nuleak.simulation.internal.evolution.Evolution;
import org.nuleak.simulation.internal.evolution.Horizons;
import org.nuleak.simulation.internal.output.Figures;
import org.nuleak.simulation.internal.output.RunFolder;
import org.nuleak.simulation.internal.report.HtmlReport;
import org.nuleak.simulation.internal.report.LinePlot;
import org.nuleak.simulation.internal.report.Numbers;
import org.nuleak.simulation.internal.scenario.Keys;

/**
 * The energy that the advected entropy and repairs added to the fluid, beside that radiated. As
 * with the neutrinos, a cell counts for as long as it lies outside the horizons.
 */
public final class AddedEnergyObserver implements Observer {
  public static final String OUTSIDE_HORIZONS = "repaired_energy_outside_horizons.";

  private final Evolution evolution;
  private final CellFunction added;
  private Horizons horizons = Horizons.NONE;

  /**
   * What had been added to the cells that are now inside a horizon, when it reached them. It is NaN
   * after a checkpoint that holds a horizon but not this sum.
   */
  private double beforeCapture;

  private double everywhere;
  private double outside;

  AddedEnergyObserver(Evolution evolution) {
    this.evolution = evolution;
    this.added = CellFunction.of(evolution.hydro().conserved().repairedEnergy());
  }

  @Override
  public String name() {
    return "addedEnergy";
  }

  @Override
  public void start(JsonNode saved) {
    horizons = evolution.horizons();
    beforeCapture = saved.path("beforeCapture").asDouble(horizons.isEmpty() ? 0 : Double.NaN);
    sum();
  }

  @Override
  public void afterStep() {
    if (!evolution.horizons().equals(horizons)) {
      beforeCapture += integralOutside(horizons) - integralOutside(evolution.horizons());
      horizons = evolution.horizons();
    }
  }

  @Override
  public void measure(Map<String, Double> row) {
    sum();
    if (!Double.isNaN(outside)) {
      row.put(OUTSIDE_HORIZONS, outside);
    }
  }

  private void sum() {
    everywhere = evolution.mesh().integrate(added);
    outside = beforeCapture + (horizons.isEmpty() ? everywhere : integralOutside(horizons));
  }

  private double integralOutside(Horizons excluded) {
    return evolution.mesh().integrate(excluded.outside(added));
  }

  @Override
  public void save(ObjectNode state) {
    if (!Double.isNaN(beforeCapture)) {
      state.put("beforeCapture", beforeCapture);
    }
  }

  @Override
  public void summarise(ObjectNode summary) {
    summary.put("repaired_energy_erg", Units.ENERGY_ERG * everywhere);
  }

  @Override
  public void addOverview(Map<String, Double> rows) {
    rows.put("Energy added by numerical error" + place() + " [erg]", Units.ENERGY_ERG * outside);
  }

  @Override
  public void report(HtmlReport html, RunFolder folder, JsonNode summary) {
    double radiatedErg = summary.path(NeutrinoObserver.ENERGY_KEY).asDouble();
    html.heading("Energy conservation")
        .paragraph(causes() + " A negative value means that energy was removed.")
        .table(List.of("Quantity", "Value"), table(radiatedErg));
    if (Double.isNaN(outside)) {
      html.paragraph(
          "The run was resumed from a checkpoint that does not tell what was added before the horizon formed.");
      return;
    }
    if (!horizons.isEmpty()) {
      html.paragraph(
          "A cell counts as outside until the horizon reaches it. In a collapse the error grows steeply just"
              + " before that, in the core that the hole then swallows. What is added inside cannot escape,"
              + " and may exceed the star's mass. None of these energies is redshifted.");
    }
    if (radiatedErg > 0 && Math.abs(Units.ENERGY_ERG * outside) > radiatedErg) {
      html.paragraph(
          "The error exceeds the energy radiated, so the change in the fluid's total energy does not measure"
              + " its cooling. Repeat the run with a smaller grid.spacing_km before trusting the luminosities.");
    }
    if (folder.hasSeries(OUTSIDE_HORIZONS)) {
      html.figure(plot(folder), "Magnitude of the energy added so far" + place() + ".");
    }
  }

  private List<List<String>> table(double radiatedErg) {
    double outsideErg = Units.ENERGY_ERG * outside;
    List<List<String>> rows = new ArrayList<>();
    rows.add(row("Added by the advected entropy and repairs" + place() + " [erg]", outsideErg));
    if (radiatedErg > 0) {
      rows.add(row("Radiated in neutrinos, at the source [erg]", radiatedErg));
      rows.add(row("Added over radiated", outsideErg / radiatedErg));
    }
    rows.add(row("Added over the initial mass Mc²", outside / evolution.model().initial().mass()));
    if (!horizons.isEmpty()) {
      rows.add(row("Added in all, also inside the horizon [erg]", Units.ENERGY_ERG * everywhere));
    }
    return rows;
  }

  private LinePlot plot(RunFolder folder) {
    LinePlot plot = new LinePlot(Figures.TIME, "E [erg]").logY(8);
    Figures.add(
        plot, "|added|", folder.series(OUTSIDE_HORIZONS).map(Math::abs).times(Units.ENERGY_ERG));
    if (evolution.physics().neutrinos().isPresent()) {
      Figures.add(plot, "radiated", folder.series(NeutrinoSeries.ENERGY).times(Units.ENERGY_ERG));
    }
    return plot;
  }

  private String causes() {
    if (evolution.model().settings().get(Keys.DUAL_ENERGY) == DualEnergy.NEVER) {
      return "The fluid's energy is reset where its state is unphysical or becomes atmosphere."
          + " The energy that this adds is numerical error, not physical heating.";
    }
    return "Where the grid does not resolve the pressure scale height, as at a star's surface, the temperature is"
        + " taken from the advected entropy, and the fluid's energy is reset to match. It is also reset where"
        + " the state is unphysical or becomes atmosphere. The energy that this adds is truncation error, not"
        + " physical heating, and falls with the grid spacing.";
  }

  private String place() {
    return horizons.isEmpty() ? "" : ", outside the horizon";
  }

  private static List<String> row(String label, double value) {
    return List.of(label, Numbers.significant(value, 3));
  }
}
