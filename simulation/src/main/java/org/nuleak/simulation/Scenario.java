package org.nuleak.simulation;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.nuleak.core.InputException;
import org.nuleak.core.internal.text.Lines;
import org.nuleak.simulation.internal.scenario.BuiltInScenarios;
import org.nuleak.simulation.internal.scenario.Key;
import org.nuleak.simulation.internal.scenario.ScenarioReader;
import org.nuleak.simulation.internal.scenario.Settings;
import org.nuleak.simulation.internal.scenario.Spelling;

/**
 * What to simulate, as values of the keys of a scenario file. Each key carries its unit in its
 * name. Immutable and thread-safe.
 */
public final class Scenario {
  private final Settings settings;

  Scenario(Settings settings) {
    this.settings = settings;
  }

  /** Returns the names of the built-in scenarios. */
  public static List<String> builtInNames() {
    return BuiltInScenarios.names();
  }

  /**
   * Returns the built-in scenario of this name, in any letter case, or else reads the file.
   *
   * @throws InputException if there is neither, or the file is at fault
   */
  public static Scenario named(String nameOrFile) {
    Optional<Settings> builtIn = BuiltInScenarios.find(nameOrFile);
    if (builtIn.isPresent()) {
      return new Scenario(builtIn.get());
    }
    if (!Files.exists(Path.of(nameOrFile))) {
      throw new InputException(
          Lines.quote(nameOrFile)
              + " is neither a file nor a built-in scenario; the nearest of those is "
              + Spelling.nearest(nameOrFile, builtInNames()));
    }
    return read(Path.of(nameOrFile));
  }

  /**
   * Reads a YAML or JSON file of at most 64 KiB.
   *
   * @throws InputException with the line of each unknown key and each value that is not allowed
   */
  public static Scenario read(Path file) {
    return new Scenario(ScenarioReader.read(file));
  }

  /**
   * Returns a copy with one key changed. A key that excludes others, as the star's temperature does
   * its entropy, clears them.
   *
   * @param key such as {@code time.end_ms}
   * @param value as it would stand in a file; the text {@code null} restores the default
   * @throws InputException if the key is unknown or the value not allowed
   */
  public Scenario with(String key, String value) {
    return new Scenario(settings.withText(Settings.key(key), value));
  }

  /** Returns a copy with one number changed, as {@link #with(String, String)} does. */
  public Scenario with(String key, double value) {
    return with(key, Double.toString(value));
  }

  /**
   * Returns the value of a key as it would stand in a file, or nothing if it is left to the run.
   *
   * @throws InputException if the key is unknown
   */
  public Optional<String> value(String key) {
    return settings.find(Settings.key(key)).map(Key::format);
  }

  /** Returns the scenario's name; that of a file without one is the file's. */
  public String name() {
    return settings.name();
  }

  /** Returns the scenario as the text of a YAML file. */
  public String toYaml() {
    return settings.toYaml();
  }

  Settings settings() {
    return settings;
  }
}
