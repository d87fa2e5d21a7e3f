package org.nuleak.simulation.internal.scenario;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.nuleak.core.InputException;
import org.nuleak.core.internal.text.Lines;
import org.nuleak.eos.Eos;
import org.nuleak.radiation.internal.choice.SchemeKind;

/** The values given to the keys of a scenario. Immutable. */
public final class Settings {
  public static final Settings EMPTY = new Settings(Map.of());

  private static final Set<String> UNSET = Set.of("null", "~");
  private static final Pattern PLAIN_TEXT =
      Pattern.compile("(?!(?i:null|true|false|yes|no|on|off)$)[A-Za-z][\\w.-]*");

  /**
   * What JSON leaves as it is, but a reader of YAML would refuse, or take for a space or a break.
   */
  private static final Pattern INVISIBLE =
      Pattern.compile("[\\x7f-\\xa0\\u2028\\u2029\\ufeff\\ufffe\\uffff]");

  private final Map<Key<?>, Object> values;

  private Settings(Map<Key<?>, Object> values) {
    this.values = values;
  }

  /** Finds a key by its name in any letter case, or refuses it with the nearest known one. */
  public static Key<?> key(String name) {
    String wanted = name.strip().toLowerCase(Locale.ROOT);
    return Keys.ALL.stream()
        .filter(key -> key.name().equals(wanted))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "unknown key "
                        + Lines.quote(name)
                        + "; the nearest known one is "
                        + Spelling.nearest(wanted, Keys.ALL.stream().map(Key::name).toList())));
  }

  /** Returns the keys that say the same thing as this one in another way, and so exclude it. */
  static List<Key<?>> rivals(Key<?> key) {
    return Keys.RIVALS.stream()
        .filter(group -> group.contains(key))
        .flatMap(List::stream)
        .filter(other -> !other.equals(key))
        .toList();
  }

  /** Sets a key from a user's text; {@code null} returns it to its default. */
  public <T> Settings withText(Key<T> key, String text) {
    String value = text.strip();
    if (UNSET.contains(value.toLowerCase(Locale.ROOT))) {
      return without(key);
    }
    if (value.isEmpty()) {
      throw new InputException(key + " has no value; it must be " + key.allowed());
    }
    String advice = key.equals(Keys.FORMAT_VERSION) ? " (a later format needs a later nuleak)" : "";
    return with(
        key,
        key.parse(value)
            .orElseThrow(
                () ->
                    new InputException(
                        key
                            + " is "
                            + Lines.quote(value)
                            + " but must be "
                            + key.allowed()
                            + advice)));
  }

  /** Sets a key, and clears its rivals. Another EOS also clears the checksum of the old one. */
  public <T> Settings with(Key<T> key, T value) {
    Map<Key<?>, Object> changed = new HashMap<>(values);
    rivals(key).forEach(changed::remove);
    Object old = changed.put(key, value);
    if (key.equals(Keys.EOS) && old != null && !old.equals(value)) {
      changed.remove(Keys.EOS_SHA256);
    }
    return new Settings(changed);
  }

  /** Replaces the path in the name of the EOS, if it has one. The checksum stays. */
  public Settings withTablePath(UnaryOperator<Path> replacement) {
    return find(Keys.EOS)
        .map(name -> without(Keys.EOS).with(Keys.EOS, Eos.withPath(name, replacement)))
        .orElse(this);
  }

  /** Sets a key unless it has a value. */
  public <T> Settings orElse(Key<T> key, T value) {
    return has(key) ? this : with(key, value);
  }

  public Settings without(Key<?> key) {
    Map<Key<?>, Object> changed = new HashMap<>(values);
    changed.remove(key);
    return new Settings(changed);
  }

  /** Writes every default out, so that a later change of one cannot change this scenario. */
  public Settings withDefaults() {
    Map<Key<?>, Object> changed = new HashMap<>(values);
    Keys.ALL.forEach(key -> key.fallback().ifPresent(value -> changed.putIfAbsent(key, value)));
    Settings filled = new Settings(changed);
    SchemeKind scheme = filled.get(Keys.NEUTRINO_SCHEME);
    return filled
        .orElse(Keys.REACTIONS, scheme.usualReactions())
        .orElse(Keys.DEPTH, scheme.usualDepth());
  }

  /** Returns the scenario's name, or a stand-in if it has none. */
  public String name() {
    return find(Keys.NAME).orElse("run");
  }

  public boolean evolvesSpacetime() {
    return get(Keys.SPACETIME) == Keys.SpacetimeKind.EVOLVED;
  }

  public boolean hasRotatingStar() {
    return find(Keys.AXIS_RATIO).orElse(1.0) < 1 || find(Keys.SPIN).orElse(0.0) > 0;
  }

  public boolean hasBinary() {
    return values.keySet().stream().anyMatch(key -> key.name().startsWith("binary."));
  }

  public boolean hasMovingStar() {
    return find(Keys.VELOCITY).orElse(0.0) != 0;
  }

  public boolean has(Key<?> key) {
    return values.containsKey(key);
  }

  /** Returns the value that was given, or else the default, if there is one. */
  public <T> Optional<T> find(Key<T> key) {
    return Optional.ofNullable(values.get(key)).map(key::cast).or(key::fallback);
  }

  /** Returns the value or the default, and refuses the scenario if there is neither. */
  public <T> T get(Key<T> key) {
    return find(key)
        .orElseThrow(() -> new InputException("the scenario needs " + key + ": " + key.allowed()));
  }

  /** Writes the given values as a scenario file. */
  public String toYaml() {
    StringBuilder yaml = new StringBuilder();
    String section = "";
    Settings versioned = orElse(Keys.FORMAT_VERSION, Keys.CURRENT_FORMAT);
    for (Key<?> key : Keys.ALL.stream().filter(versioned::has).toList()) {
      int dot = key.name().indexOf('.');
      if (dot > 0 && !key.name().substring(0, dot).equals(section)) {
        section = key.name().substring(0, dot);
        yaml.append(section).append(":\n");
      }
      yaml.append(dot > 0 ? "  " : "").append(key.name().substring(dot + 1)).append(": ");
      yaml.append(scalar(versioned.get(key))).append('\n');
    }
    return yaml.toString();
  }

  private static String scalar(Object value) {
    if (value instanceof String text && !PLAIN_TEXT.matcher(text).matches()) {
      String quoted = '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
      return INVISIBLE
          .matcher(quoted)
          .replaceAll(
              match -> String.format(Locale.ROOT, "\\\\u%04x", (int) match.group().charAt(0)));
    }
    return Key.format(value);
  }
}
