package org.nuleak.simulation.internal.run;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.nuleak.core.InputException;
import org.nuleak.eos.internal.format.PrefixedName;
import org.nuleak.simulation.internal.scenario.Key;
import org.nuleak.simulation.internal.scenario.Keys;
import org.nuleak.simulation.internal.scenario.Settings;

/**
 * What a checkpoint stores beside the mesh, as JSON.
 *
 * @param lastRow the iteration of the last regular row of the time series
 * @param observers each observer's own part, by its name
 * @param notes what changed when the run was resumed
 */
record RunState(
    String scenario, long lastRow, double wallSeconds, JsonNode observers, List<String> notes) {
  private static final int FORMAT = 2;
  private static final ObjectMapper JSON = new ObjectMapper();

  byte[] toBytes() {
    ObjectNode json = JSON.createObjectNode();
    notes.forEach(json.putArray("notes")::add);
    return json.put("formatVersion", FORMAT)
        .put("scenario", scenario)
        .put("lastRow", lastRow)
        .put("wallSeconds", wallSeconds)
        .set("observers", observers)
        .toString()
        .getBytes(StandardCharsets.UTF_8);
  }

  static RunState fromBytes(byte[] bytes) {
    JsonNode json;
    try {
      json = JSON.readTree(bytes);
    } catch (IOException e) {
      throw new InputException(
          "the checkpoint was not written by a nuleak run: " + e.getMessage(), e);
    }
    String scenario = json.path("scenario").asText();
    double wallSeconds = json.path("wallSeconds").asDouble();
    List<String> notes = new ArrayList<>();
    json.path("notes").forEach(note -> notes.add(note.asText()));
    int version = json.path("formatVersion").asInt();
    return switch (version) {
      case 1 ->
          new RunState(
              scenario,
              json.at("/lastRow/iteration").asLong(),
              wallSeconds,
              observersOfFormatOne(json),
              notes);
      case FORMAT ->
          new RunState(
              scenario, json.path("lastRow").asLong(), wallSeconds, json.path("observers"), notes);
      default ->
          throw new InputException(
              "the checkpoint holds a run of format "
                  + version
                  + " but this nuleak reads formats 1 to "
                  + FORMAT);
    };
  }

  /** Format 1 holds the same values in one fixed layout, with at most one horizon. */
  private static JsonNode observersOfFormatOne(JsonNode json) {
    ObjectNode parts = JSON.createObjectNode();
    ObjectNode neutrinos = parts.putObject("neutrinos");
    neutrinos.set("energy", json.at("/ledger/radiated"));
    neutrinos.set("limitedEmissions", json.at("/ledger/limitedEmissions"));
    neutrinos.set("energyAtRow", json.at("/lastRow/radiated"));
    neutrinos.set("timeOfRow", json.at("/lastRow/time"));
    ObjectNode repairs = parts.putObject("repairs");
    repairs.set("corrections", json.at("/ledger/corrections"));
    repairs.set("flooredMetricValues", json.at("/ledger/flooredMetricValues"));
    parts.putObject("baryons").set("initialMass", json.path("initialBaryonMass"));
    if (json.at("/ledger/hole").isObject()) {
      parts.putObject("horizons").putArray("found").add(json.at("/ledger/hole"));
    }
    return parts;
  }

  /**
   * Refuses to continue a run under settings that would change its evolution, naming each. Whether
   * the prefixes of the EOS's name change it is for {@link StoredPressure} to tell.
   */
  static void requireSameRun(Settings earlier, Settings now) {
    boolean sameTable =
        now.has(Keys.EOS_SHA256) && now.find(Keys.EOS_SHA256).equals(earlier.find(Keys.EOS_SHA256));
    // A table may have moved, but not the options that its name carries, such as a thermal Γ.
    UnaryOperator<Path> place =
        sameTable ? path -> Path.of("table") : path -> path.toAbsolutePath().normalize();
    // A key that is younger than the run has its default there.
    Settings was = withoutPrefixes(earlier.withDefaults().withTablePath(place));
    Settings is = withoutPrefixes(now.withDefaults().withTablePath(place));
    List<String> changes =
        Keys.ALL.stream()
            .filter(
                key -> !Keys.FREE_ON_RESUME.contains(key) && !was.find(key).equals(is.find(key)))
            .map(key -> key + " was " + shown(earlier, key) + " and is now " + shown(now, key))
            .toList();
    if (!changes.isEmpty()) {
      throw new InputException(
          ("cannot resume with other settings: " + String.join("; ", changes))
              + ". The run's own are in its scenario.resolved.yaml, which may be given as the scenario");
    }
  }

  private static Settings withoutPrefixes(Settings settings) {
    return settings
        .find(Keys.EOS)
        .map(name -> settings.without(Keys.EOS).with(Keys.EOS, PrefixedName.withoutPrefixes(name)))
        .orElse(settings);
  }

  private static String shown(Settings settings, Key<?> key) {
    return settings.find(key).map(Key::format).orElse("not set");
  }
}
