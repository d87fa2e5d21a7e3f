package org.nuleak.eos.internal.format;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.nuleak.core.InputException;
import org.nuleak.core.internal.text.Lines;
import org.nuleak.core.internal.text.Numbers;

/** The settings after the colon in a name such as {@code polytrope:K=100,gamma=2}. */
public final class EosParameters {
  /** The settings whose value is the rest of the text, commas and all. */
  private static final List<String> OPEN_ENDED = List.of("file", "cold");

  private final String spec;
  private final String example;
  private final Map<String, String> values = new HashMap<>();

  /** Parses the settings, and allows those that occur in the example. */
  public EosParameters(String spec, String example) {
    this.spec = spec;
    this.example = example;
    List<String> allowed =
        Arrays.stream(settings(example).split(",", -1)).map(EosParameters::key).toList();
    String rest = settings(spec);
    while (!rest.isBlank()) {
      String key = key(rest.split(",", 2)[0]);
      String[] parts = OPEN_ENDED.contains(key) ? new String[] {rest} : rest.split(",", 2);
      String[] setting = parts[0].split("=", 2);
      if (setting.length < 2 || !allowed.contains(key)) {
        throw error(Lines.quote(parts[0].strip()) + " is not one of its settings");
      }
      if (values.put(key, setting[1].strip()) != null) {
        throw error(key + " is given twice");
      }
      rest = parts.length > 1 ? parts[1] : "";
    }
  }

  public boolean has(String name) {
    return values.containsKey(key(name));
  }

  public String text(String name) {
    String value = values.get(key(name));
    if (value == null) {
      throw error(name + " is missing");
    }
    return value;
  }

  public double number(String name) {
    return parse(name, text(name));
  }

  public double number(String name, double otherwise) {
    return has(name) ? number(name) : otherwise;
  }

  /** A list divided by slashes. */
  public double[] numbers(String name) {
    return Arrays.stream(text(name).split("/", -1))
        .mapToDouble(item -> parse(name, item))
        .toArray();
  }

  public InputException error(String fault) {
    return new InputException(
        "EOS " + Lines.quote(spec) + ": " + fault + "; write it like " + example);
  }

  private double parse(String name, String text) {
    double value = Numbers.parse(text.strip()).orElse(Double.NaN);
    if (!Double.isFinite(value)) {
      throw error(name + " is " + Lines.quote(text) + ", not a finite number");
    }
    return value;
  }

  private static String settings(String spec) {
    int colon = spec.indexOf(':');
    return colon < 0 ? "" : spec.substring(colon + 1);
  }

  private static String key(String setting) {
    return setting.split("=", 2)[0].strip().toLowerCase(Locale.ROOT);
  }
}
