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
import org.nuleak.simulation.internal.output.RunFolder;
import org.nuleak.simulation.internal.report.HtmlReport;
import org.nuleak.simulation.internal.report.Numbers;
import org.nuleak.simulation.internal.scenario.Keys;

/** The energy that the advected entropy and repairs added to the fluid, beside that radiated. */
final class AddedEnergyObserver implements Observer {
  private final Evolution evolution;
  private double addedErg;
  private double outsideHorizonsErg;

  AddedEnergyObserver(Evolution evolution) {
    this.evolution = evolution;
  }

  @Override
  public String name() {
    return "addedEnergy";
  }

  @Override
  public void measure(Map<String, Double> row) {
    CellFunction added = CellFunction.of(evolution.hydro().conserved().repairedEnergy());
    addedErg = integralErg(added);
    outsideHorizonsErg =
        evolution.horizons().isEmpty()
            ? addedErg
            : integralErg(evolution.horizons().outside(added));
  }

  private double integralErg(CellFunction density) {
    return Units.ENERGY_ERG * evolution.mesh().integrate(density);
  }

  @Override
  public void summarise(ObjectNode summary) {
    summary.put("repaired_energy_erg", addedErg);
  }

  @Override
  public void addOverview(Map<String, Double> rows) {
    rows.put("Energy added by numerical error" + place() + " [erg]", outsideHorizonsErg);
  }

  @Override
  public void report(HtmlReport html, RunFolder folder, JsonNode summary) {
    double radiatedErg = summary.path(NeutrinoObserver.ENERGY_KEY).asDouble();
    double massErg = Units.ENERGY_ERG * evolution.model().initial().mass();
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        row("Added by the advected entropy and repairs" + place() + " [erg]", outsideHorizonsErg));
    if (!evolution.horizons().isEmpty()) {
      rows.add(row("The same inside, where it cannot escape [erg]", addedErg - outsideHorizonsErg));
    }
    if (radiatedErg > 0) {
      rows.add(row("Radiated in neutrinos, at the source [erg]", radiatedErg));
      rows.add(row("Added over radiated", outsideHorizonsErg / radiatedErg));
    }
    rows.add(row("Added over the initial mass Mc²", outsideHorizonsErg / massErg));
    html.heading("Energy conservation")
        .paragraph(causes() + " A negative value means that energy was removed.")
        .table(List.of("Quantity", "Value"), rows);
    if (radiatedErg > 0 && Math.abs(outsideHorizonsErg) > radiatedErg) {
      html.paragraph(
          "This error exceeds the energy radiated, so the change in the fluid's total energy does not measure"
              + " its cooling. Repeat the run with a smaller grid.spacing_km before trusting the luminosities.");
    }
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
    return evolution.horizons().isEmpty() ? "" : ", outside the horizon";
  }

  private static List<String> row(String label, double value) {
    return List.of(label, Numbers.significant(value, 3));
  }
}
