package org.nuleak.simulation.internal.scenario;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.nuleak.core.InputException;
import org.nuleak.core.internal.text.Lines;
import org.nuleak.core.internal.text.TextFile;

/**
 * Reads a scenario from YAML or JSON, with keys nested or dotted, and names every fault at once.
 */
public final class ScenarioReader {
  static final int MAXIMUM_BYTES = 64 * 1024;
  private static final int MAXIMUM_DEPTH = 2;
  private static final int MOST_FAULTS = 10;
  private static final Pattern JSON_START =
      Pattern.compile("\\s*+(?:(?://|#)[^\\n]*+\\s*+){0,200}\\{\\s*+[\"}/]");
  private static final Pattern SPACE_INDENT = Pattern.compile("(?m)^ ++(?=\\w)");
  private static final Pattern INDENT = Pattern.compile("(?m)^[ \\t]+");
  private static final Pattern TITLE = Pattern.compile("\\A\\s*+(\\p{L}+)[^:=\\n]*+\\n");

  private final String source;
  private final JsonParser parser;
  private final List<String> faults = new ArrayList<>();
  private final Set<Key<?>> seen = new HashSet<>();
  private Settings settings = Settings.EMPTY;

  private ScenarioReader(String source, JsonParser parser) {
    this.source = source;
    this.parser = parser;
  }

  /** Reads a file. A table that it names is looked for beside it first. */
  public static Settings read(Path file) {
    TextFile text = TextFile.read(file, MAXIMUM_BYTES);
    Settings settings = parse(file.toString(), text.text());
    if (text.encodingIsGuessed() && settings.toYaml().chars().anyMatch(letter -> letter > 127)) {
      throw new InputException(
          file
              + " has values with letters outside ASCII in an unknown code page: save it as UTF-8");
    }
    String stem = String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    return withTableBeside(file, settings).orElse(Keys.NAME, stem);
  }

  private static Settings withTableBeside(Path file, Settings settings) {
    UnaryOperator<Path> beside =
        table -> Files.exists(file.resolveSibling(table)) ? file.resolveSibling(table) : table;
    return settings.withTablePath(beside);
  }

  /** Reads a text; the source is named in messages. */
  public static Settings parse(String source, String text) {
    try (JsonParser parser = parserFor(withoutTitle(text))) {
      return new ScenarioReader(source, parser).readDocument();
    } catch (JsonProcessingException e) {
      JsonLocation place = e.getLocation();
      String reason =
          String.join(
              " ", e.getOriginalMessage().lines().filter(line -> !line.startsWith(" ")).toList());
      throw new InputException(
          source
              + (place == null ? "" : ", near line " + place.getLineNr())
              + ": not valid YAML or JSON: "
              + reason,
          e);
    } catch (IOException e) {
      throw new InputException(source + ": " + e.getMessage(), e);
    }
  }

  private static JsonParser parserFor(String text) throws IOException {
    if (JSON_START.matcher(text).lookingAt()) {
      return JsonFactory.builder()
          .enable(
              JsonReadFeature.ALLOW_JAVA_COMMENTS,
              JsonReadFeature.ALLOW_YAML_COMMENTS,
              JsonReadFeature.ALLOW_TRAILING_COMMA)
          .build()
          .createParser(text);
    }
    // YAML forbids tabs in indentation and knows no non-breaking space, but editors insert both.
    String step =
        SPACE_INDENT.matcher(text).results().findFirst().map(MatchResult::group).orElse("  ");
    String spaced =
        INDENT
            .matcher(text.replace('\u00a0', ' '))
            .replaceAll(indent -> indent.group().replace("\t", step));
    return new YAMLFactory()
        .createParser(spaced.replace(":\t", ": ").replaceAll("(?m)\\t++(?=#|$)", " "));
  }

  /** Blanks a first line of plain words, unless it looks like a setting that lost its colon. */
  private static String withoutTitle(String text) {
    var title = TITLE.matcher(text);
    if (!title.find()) {
      return text;
    }
    String word = title.group(1).toLowerCase(Locale.ROOT);
    boolean isKey = Keys.ALL.stream().anyMatch(key -> key.name().matches(word + "([._].*)?"));
    return isKey ? text : title.group().replaceAll("[^\\n]", "") + text.substring(title.end());
  }

  private Settings readDocument() throws IOException {
    if (parser.nextToken() != JsonToken.START_OBJECT) {
      throw new InputException(
          source
              + " is not a scenario: it must hold lines such as \"eos: nl3\"; 'nuleak scenarios hot-star' prints one");
    }
    readSection("", 1);
    JsonToken rest = parser.nextToken();
    if (rest != null && !(rest.isScalarValue() && parser.getText().isEmpty())) {
      fault("a second document begins here; a file holds one scenario");
    }
    if (!faults.isEmpty()) {
      throw new InputException(String.join("\n", faults));
    }
    return settings;
  }

  private void readSection(String prefix, int depth) throws IOException {
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String name = prefix + parser.currentName().strip();
      JsonToken value = parser.nextToken();
      if (value == JsonToken.START_OBJECT && depth < MAXIMUM_DEPTH) {
        readSection(name + ".", depth + 1);
      } else if (value == null || !value.isScalarValue()) {
        fault(
            Lines.quote(name)
                + " must be a single value: a scenario has no lists and nests "
                + MAXIMUM_DEPTH
                + " deep");
        throw new InputException(String.join("\n", faults));
      } else if (!isEmptySection(name)) {
        readValue(name);
      }
    }
  }

  /** A section whose lines are all commented out. */
  private boolean isEmptySection(String name) throws IOException {
    String prefix = name.toLowerCase(Locale.ROOT) + ".";
    return parser.getText().isEmpty()
        && Keys.ALL.stream().anyMatch(key -> key.name().startsWith(prefix));
  }

  private void readValue(String name) throws IOException {
    try {
      Key<?> key = Settings.key(name);
      if (parser instanceof YAMLParser yaml && yaml.isCurrentAlias()) {
        throw new InputException(key + " is a YAML alias; write the value itself");
      }
      if (!seen.add(key)) {
        throw new InputException(key + " is given twice");
      }
      Settings changed = settings.withText(key, parser.getText());
      for (Key<?> rival : Settings.rivals(key)) {
        if (settings.has(rival) && changed.has(key)) {
          throw new InputException(key + " and " + rival + " exclude each other; give one");
        }
      }
      settings = changed;
    } catch (InputException e) {
      fault(String.valueOf(e.getMessage()));
    }
  }

  private void fault(String message) {
    if (faults.size() < MOST_FAULTS) {
      faults.add(source + ", line " + parser.currentTokenLocation().getLineNr() + ": " + message);
    }
  }
}
