package org.nuleak.simulation.internal.run;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.nuleak.core.Units;
import org.nuleak.core.internal.rows.Simd;
import org.nuleak.mesh.Mesh;
import org.nuleak.simulation.internal.Version;
import org.nuleak.simulation.internal.evolution.Evolution;
import org.nuleak.simulation.internal.observer.Observer;

/** The content of {@code summary.json}. Building it asks nothing of other ranks. */
public final class SummaryFile {
  public static final int FORMAT = 1;

  private SummaryFile() {}

  /** Returns all entries. That of the hash, which needs every rank, is null. */
  static ObjectNode of(
      String status, Evolution evolution, List<Observer> observers, double wallSeconds) {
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
    evolution.model().notes().forEach(json.putArray("notes")::add);
    evolution.model().tableReport().forEach(json.putArray("eos_repairs")::add);
    observers.forEach(observer -> observer.summarise(json));
    json.putNull("state_sha256");
    return json;
  }
}
