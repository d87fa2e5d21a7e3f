package org.nuleak.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.nuleak.core.internal.text.CsvWriter;

/**
 * A result that prints as JSON, or else as CSV if it has rows and as text if it has none. A value
 * is a double, a string, a boolean, or a list or map of those.
 *
 * @param summary named values
 * @param rowsName the key of the rows in JSON
 * @param rows named values, with the same names in each row
 */
record Records(Map<String, Object> summary, String rowsName, List<Map<String, Object>> rows) {
  private static final int FORMAT_VERSION = 1;

  void print(PrintWriter out, boolean json) {
    if (json) {
      printJson(out);
    } else {
      printPlain(out);
    }
    out.flush();
  }

  /** Streams the text, since starting an object mapper would take longer than a star does. */
  void printJson(PrintWriter out) {
    Map<String, Object> all = new LinkedHashMap<>();
    all.put("format_version", FORMAT_VERSION);
    all.putAll(summary);
    if (!rows.isEmpty()) {
      all.put(rowsName, rows);
    }
    try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
      json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET).useDefaultPrettyPrinter();
      write(json, all);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    out.println();
  }

  void printPlain(PrintWriter out) {
    if (rows.isEmpty()) {
      summary.forEach((name, value) -> out.printf(Locale.ROOT, "%-28s%s%n", name, text(value)));
      return;
    }
    CsvWriter csv = new CsvWriter(out);
    csv.header(List.copyOf(flattened(rows.get(0)).keySet()));
    for (Map<String, Object> row : rows) {
      for (Object value : flattened(row).values()) {
        if (value instanceof Double number) {
          csv.number(number);
        } else {
          csv.text(value.toString());
        }
      }
      csv.endRow();
    }
  }

  private static void write(JsonGenerator json, Object value) throws IOException {
    if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        json.writeFieldName(entry.getKey().toString());
        write(json, entry.getValue());
      }
      json.writeEndObject();
    } else if (value instanceof List<?> list) {
      json.writeStartArray();
      for (Object element : list) {
        write(json, element);
      }
      json.writeEndArray();
    } else if (value instanceof Double number && !Double.isFinite(number)) {
      json.writeNull();
    } else {
      json.writeObject(value);
    }
  }

  /** Gives each element of a list a column, numbered from 0. */
  private static Map<String, Object> flattened(Map<String, Object> row) {
    Map<String, Object> cells = new LinkedHashMap<>();
    row.forEach(
        (name, value) -> {
          if (value instanceof List<?> list) {
            for (int i = 0; i < list.size(); i++) {
              cells.put(name + "_" + i, list.get(i));
            }
          } else {
            cells.put(name, value);
          }
        });
    return cells;
  }

  private static String text(Object value) {
    if (value instanceof List<?> list) {
      return list.stream()
          .map(element -> String.format(Locale.ROOT, "%.5g", (Double) element))
          .collect(Collectors.joining("  "));
    }
    return value instanceof Double number
        ? String.format(Locale.ROOT, "%.8g", number)
        : value.toString();
  }
}
