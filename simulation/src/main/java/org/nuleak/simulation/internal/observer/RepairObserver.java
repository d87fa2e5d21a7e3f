package org.nuleak.simulation.internal.observer;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.nuleak.hydro.Hydro;
import org.nuleak.simulation.internal.evolution.Evolution;
import org.nuleak.simulation.internal.output.RunFolder;
import org.nuleak.simulation.internal.report.HtmlReport;
import org.nuleak.spacetime.EvolvedSpacetime;

/** How often the state was repaired, over all ranks. */
final class RepairObserver implements Observer {
  private final Evolution evolution;
  private final Hydro hydro;
  private final Map<String, Long> corrections = new TreeMap<>();
  private long flooredBeforeRestart;
  private long floored;

  RepairObserver(Evolution evolution) {
    this.evolution = evolution;
    this.hydro = evolution.hydro();
  }

  @Override
  public String name() {
    return "repairs";
  }

  @Override
  public void start(JsonNode saved) {
    if (!saved.isMissingNode()) {
      saved
          .path("corrections")
          .forEachEntry((kind, count) -> corrections.put(kind, count.asLong()));
      // The saved counts are sums over ranks, so one rank takes them all.
      hydro.restoreCorrections(evolution.isRoot() ? corrections : Map.of());
      flooredBeforeRestart = saved.path("flooredMetricValues").asLong();
      floored = flooredBeforeRestart;
    }
  }

  @Override
  public void measure(Map<String, Double> row) {
    sumCounts();
  }

  private void sumCounts() {
    Map<String, Long> own = new TreeMap<>(hydro.corrections());
    long ownFloored =
        evolution.physics().evolvedSpacetime().map(EvolvedSpacetime::flooredValues).orElse(0L);
    double[] counts =
        Stream.concat(own.values().stream(), Stream.of(ownFloored))
            .mapToDouble(Long::doubleValue)
            .toArray();
    double[] sums = evolution.mesh().layout().communicator().sum(counts);
    int next = 0;
    for (String kind : own.keySet()) {
      corrections.put(kind, (long) sums[next++]);
    }
    floored = flooredBeforeRestart + (long) sums[next];
  }

  @Override
  public void save(ObjectNode state) {
    sumCounts();
    corrections.forEach(state.putObject("corrections")::put);
    state.put("flooredMetricValues", floored);
  }

  @Override
  public void summarise(ObjectNode summary) {
    corrections.forEach(summary.putObject("con2prim_corrections")::put);
    summary.put("floored_metric_values", floored);
  }

  @Override
  public void report(HtmlReport html, RunFolder folder, JsonNode summary) {
    List<List<String>> rows = new ArrayList<>();
    corrections.forEach(
        (kind, count) -> rows.add(List.of(kind.replace('_', ' '), count.toString())));
    rows.add(
        List.of("neutrino losses limited", summary.path(NeutrinoObserver.LIMITED_KEY).asText()));
    rows.add(
        List.of(
            "negative neutrino densities raised",
            summary.path(NeutrinoObserver.NEGATIVE_KEY).asText()));
    rows.add(List.of("metric values floored", Long.toString(floored)));
    html.heading("Repairs").table(List.of("Repair", "Cells, counted at every stage"), rows);
    evolution.model().tableReport().forEach(html::paragraph);
  }
}
