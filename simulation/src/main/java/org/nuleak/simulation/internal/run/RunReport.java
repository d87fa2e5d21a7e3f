package org.nuleak.simulation.internal.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.nuleak.simulation.internal.model.Model;
import org.nuleak.simulation.internal.observer.Observer;
import org.nuleak.simulation.internal.output.RunFolder;
import org.nuleak.simulation.internal.report.HtmlReport;
import org.nuleak.simulation.internal.report.Numbers;
import org.nuleak.simulation.internal.scenario.Keys;

/** Writes {@code report.html} from the files of a run, so that a failed run gets one too. */
final class RunReport {
  private RunReport() {}

  static void write(RunFolder run, Model model, List<Observer> observers, JsonNode summary) {
    HtmlReport html = new HtmlReport("nuleak run: " + model.name());
    model.settings().find(Keys.DESCRIPTION).ifPresent(html::paragraph);
    if (summary.has("error")) {
      html.heading("The run failed").paragraph(summary.path("error").asText());
    }
    html.table(List.of("Quantity", "Value"), overview(model, observers, summary));
    if (!summary.path("notes").isEmpty()) {
      html.heading("Notes");
      summary.path("notes").forEach(note -> html.paragraph(note.asText()));
    }
    if (run.hasSeries()) {
      observers.forEach(observer -> observer.report(html, run, summary));
    }
    html.heading("Scenario").preformatted(model.settings().toYaml()).write(run.report());
  }

  private static List<List<String>> overview(
      Model model, List<Observer> observers, JsonNode summary) {
    Map<String, Double> numbers = new LinkedHashMap<>();
    numbers.put("Time reached [ms]", summary.path("end_ms").asDouble());
    model.initial().addOverview(numbers);
    observers.forEach(observer -> observer.addOverview(numbers));
    numbers.put("Wall-clock time [s]", summary.path("wall_s").asDouble());
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Status", summary.path("status").asText()));
    numbers.forEach((label, value) -> rows.add(List.of(label, Numbers.significant(value, 4))));
    rows.add(List.of("Cells, levels", joined(summary, "cells", "levels")));
    rows.add(
        List.of("Ranks, threads, SIMD lanes", joined(summary, "ranks", "threads", "simd_lanes")));
    return rows;
  }

  private static String joined(JsonNode summary, String... keys) {
    return Arrays.stream(keys)
        .map(key -> summary.path(key).asText())
        .collect(Collectors.joining(", "));
  }
}
