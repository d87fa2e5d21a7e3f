package org.nuleak.simulation.internal.run;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.nuleak.core.Units;
import org.nuleak.core.internal.rows.Simd;
import org.nuleak.leakage.Species;
import org.nuleak.mesh.Mesh;
import org.nuleak.simulation.internal.Version;
import org.nuleak.simulation.internal.evolution.Evolution;
import org.nuleak.simulation.internal.evolution.Hole;
import org.nuleak.simulation.internal.evolution.Ledger;

/** The content of {@code summary.json}. Building it asks nothing of other ranks. */
public final class SummaryFile {
  public static final int FORMAT = 1;

  private SummaryFile() {}

  /** Returns the entries that are known even after a failure; the others are null. */
  static ObjectNode of(String status, Evolution evolution, Ledger ledger, double wallSeconds) {
    Mesh mesh = evolution.mesh();
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    json.put("format_version", FORMAT);
    json.put("nuleak_version", Version.current());
    json.put("scenario", evolution.model().name());
    json.put("status", status);
    // The time is a sum of steps, so its last bits are rounding.
    json.put("end_ms", Math.rint(1e9 * Units.timeToMs(mesh.time())) / 1e9);
    json.put("steps", mesh.iteration());
    json.put("wall_s", wallSeconds);
    json.put(
        "cell_updates_per_s",
        (double) mesh.footprint().cellUpdatesPerStep() * mesh.iteration() / wallSeconds);
    json.put("cells", mesh.footprint().cells());
    json.put("levels", mesh.levels());
    json.put("simd_lanes", Simd.lanes());
    json.put("threads", mesh.layout().threads());
    json.put("ranks", mesh.layout().communicator().size());
    json.put("messages_per_step", mesh.traffic().messages());
    json.put("message_bytes_per_step", mesh.traffic().bytes());
    evolution.model().initial().summarise(json);
    json.putNull("baryon_mass_drift");
    json.put("neutrino_energy_erg", Units.ENERGY_ERG * ledger.radiated().source().sum());
    json.put("neutrino_energy_infinity_erg", Units.ENERGY_ERG * ledger.radiated().infinity().sum());
    ObjectNode bySpecies = json.putObject("neutrino_energy_by_species_erg");
    for (Species species : Species.values()) {
      bySpecies.put(species.label(), Units.ENERGY_ERG * ledger.radiated().source().of(species));
    }
    json.putNull("horizon");
    Hole hole = ledger.hole();
    if (hole != null) {
      json.putObject("horizon")
          .put("time_ms", Units.timeToMs(hole.formationTime()))
          .put("mass_msun", hole.mass())
          .put("spin", hole.spin());
    }
    ObjectNode corrections = json.putObject("con2prim_corrections");
    ledger.corrections().forEach(corrections::put);
    json.putNull("repaired_energy_erg");
    json.put("limited_emissions", ledger.limitedEmissions());
    json.put("floored_metric_values", ledger.flooredMetricValues());
    evolution.model().notes().forEach(json.putArray("notes")::add);
    evolution.model().tableReport().forEach(json.putArray("eos_repairs")::add);
    json.putNull("state_sha256");
    return json;
  }
}
