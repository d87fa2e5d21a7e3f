package org.nuleak.simulation;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.nuleak.core.InputException;
import org.nuleak.core.internal.text.TextFile;
import org.nuleak.simulation.internal.output.RunFolder;
import org.nuleak.simulation.internal.run.SummaryFile;

/** What came of a run: the content of its {@code summary.json}. Immutable and thread-safe. */
public final class RunSummary {
  private final JsonNode json;

  /**
   * A black hole that formed. Immutable.
   *
   * @param timeMs when its apparent horizon was first found, in ms of coordinate time
   * @param mass its mass at the end of the run, in M☉
   */
  public record Horizon(double timeMs, double mass) {}

  RunSummary(JsonNode json) {
    this.json = json;
  }

  /**
   * Reads the summary in the output folder of a run.
   *
   * @throws InputException if there is none, or it is of a later format
   */
  public static RunSummary read(Path folder) {
    Path file = new RunFolder(folder).summary();
    try {
      JsonNode json = new ObjectMapper().readTree(TextFile.read(file, TextFile.MEBIBYTE).text());
      if (json.path("format_version").asInt() != SummaryFile.FORMAT) {
        throw new InputException(file + " is not a summary of format " + SummaryFile.FORMAT);
      }
      return new RunSummary(json);
    } catch (IOException e) {
      throw new InputException(file + " is not valid JSON", e);
    }
  }

  /** Returns whether the run reached its end, rather than being stopped or failing. */
  public boolean isFinished() {
    return json.path("status").asText().equals("finished");
  }

  /** Returns the coordinate time reached, in ms. */
  public double endMs() {
    return json.path("end_ms").asDouble();
  }

  /** Returns the number of steps of the coarsest level. */
  public long steps() {
    return json.path("steps").asLong();
  }

  /** Returns the wall-clock time in seconds, summed over the parts of a resumed run. */
  public double wallSeconds() {
    return json.path("wall_s").asDouble();
  }

  /** Returns the magnitude of the relative change in baryon mass since the start. */
  public double baryonMassDrift() {
    return json.path("baryon_mass_drift").asDouble(Double.NaN);
  }

  /** Returns the energy that neutrinos took from the fluid, in erg. */
  public double neutrinoEnergyErg() {
    return json.path("neutrino_energy_erg").asDouble();
  }

  /** Returns that energy after the redshift to infinity, in erg. */
  public double neutrinoEnergyAtInfinityErg() {
    return json.path("neutrino_energy_infinity_erg").asDouble();
  }

  /** Returns the black hole, if one formed. */
  public Optional<Horizon> horizon() {
    JsonNode horizon = json.path("horizon");
    return horizon.isObject()
        ? Optional.of(
            new Horizon(horizon.path("time_ms").asDouble(), horizon.path("mass_msun").asDouble()))
        : Optional.empty();
  }

  /** Returns how often primitive recovery corrected a cell, by kind. */
  public Map<String, Long> corrections() {
    Map<String, Long> counts = new TreeMap<>();
    json.path("con2prim_corrections")
        .properties()
        .forEach(entry -> counts.put(entry.getKey(), entry.getValue().asLong()));
    return Collections.unmodifiableMap(counts);
  }

  /** Returns the SHA-256 of the evolved fields, which depends on neither threads nor ranks. */
  public String stateSha256() {
    return json.path("state_sha256").asText("");
  }

  /** Returns the whole summary as JSON. */
  @Override
  public String toString() {
    return json.toPrettyString();
  }
}
