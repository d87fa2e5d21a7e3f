package org.nuleak.simulation.internal.run;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import org.nuleak.core.ComputationException;
import org.nuleak.core.InputException;
import org.nuleak.radiation.internal.NeutrinoEnergy;
import org.nuleak.simulation.internal.evolution.Ledger;
import org.nuleak.simulation.internal.scenario.Key;
import org.nuleak.simulation.internal.scenario.Keys;
import org.nuleak.simulation.internal.scenario.Settings;

/**
 * What a checkpoint stores beside the mesh, as JSON. The names of these components and of those
 * inside them are the stored format: changing one needs a new version and a migration.
 */
record RunState(
    int formatVersion,
    String scenario,
    Ledger ledger,
    Row lastRow,
    double initialBaryonMass,
    double wallSeconds) {
  static final int FORMAT = 1;
  private static final ObjectMapper JSON = new ObjectMapper();

  /** The last regular row of the time series, from which the next luminosity is measured. */
  record Row(long iteration, double time, NeutrinoEnergy radiated) {}

  byte[] toBytes() {
    try {
      return JSON.writeValueAsBytes(this);
    } catch (IOException e) {
      throw new ComputationException("cannot encode the state of the run: " + e.getMessage(), e);
    }
  }

  static RunState fromBytes(byte[] bytes) {
    try {
      int version = JSON.readTree(bytes).path("formatVersion").asInt();
      if (version != FORMAT) {
        throw new InputException(
            "the checkpoint holds a run of format "
                + version
                + " but this nuleak reads format "
                + FORMAT);
      }
      return JSON.readValue(bytes, RunState.class);
    } catch (IOException e) {
      throw new InputException(
          "the checkpoint was not written by a nuleak run: " + e.getMessage(), e);
    }
  }

  /** Refuses to continue a run under settings that would change its evolution, naming each. */
  static void requireSameRun(Settings earlier, Settings now) {
    boolean sameTable =
        now.has(Keys.EOS_SHA256) && now.find(Keys.EOS_SHA256).equals(earlier.find(Keys.EOS_SHA256));
    List<String> changes =
        Keys.ALL.stream()
            .filter(
                key -> !Keys.FREE_ON_RESUME.contains(key) && !(sameTable && key.equals(Keys.EOS)))
            .filter(key -> !earlier.find(key).equals(now.find(key)))
            .map(key -> key + " was " + shown(earlier, key) + " and is now " + shown(now, key))
            .toList();
    if (!changes.isEmpty()) {
      throw new InputException("cannot resume with other settings: " + String.join("; ", changes));
    }
  }

  private static String shown(Settings settings, Key<?> key) {
    return settings.find(key).map(Key::format).orElse("not set");
  }
}
