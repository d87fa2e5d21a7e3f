package org.nuleak.simulation.internal.observer;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import org.nuleak.simulation.internal.output.RunFolder;
import org.nuleak.simulation.internal.report.HtmlReport;

/**
 * Measures one aspect of a run, and owns all that the run says or stores about it. {@link
 * Observers} lists them. Every method but {@link #name} is optional.
 *
 * <p>All ranks call the methods up to {@link #save} together, so these may use the mesh's
 * reductions. The others may be called on rank 0 alone after a failure: they tell what was last
 * measured, and ask nothing of the mesh.
 *
 * <p>The last step of a run is measured and written out even if that is not due, but only after its
 * checkpoint. So a resumed run equals an unbroken one if {@link #save} holds all that the observer
 * remembers.
 */
public interface Observer {
  /** Returns the name of its part of a checkpoint. It must never change. */
  String name();

  /**
   * Is called once, when the mesh holds the initial data or a checkpoint.
   *
   * @param saved what {@link #save} wrote; a missing node in a new run, and in a checkpoint from
   *     before this observer existed
   */
  default void start(JsonNode saved) {}

  /** Is called after every coarse step. Here it may also act on the evolution. */
  default void afterStep() {}

  /**
   * Adds its values to a row of the time series, in code units. Each is named as its file is, less
   * ".asc": the quantity, a dot, and the reduction if there is one.
   */
  default void measure(Map<String, Double> row) {}

  /**
   * Writes files of its own. It is called at the start, after every step and at the end.
   *
   * @param isFirstOrLast whether to write even if nothing is due
   */
  default void writeFiles(boolean isFirstOrLast) {}

  /** Fills its part of a checkpoint. */
  default void save(ObjectNode state) {}

  /** Returns the time in ms at which what it has seen ends the run, or infinity. */
  default double endMs() {
    return Double.POSITIVE_INFINITY;
  }

  /** Adds its entries to {@code summary.json}. */
  default void summarise(ObjectNode summary) {}

  /** Adds rows to the report's first table: each label, with its unit, and the value. */
  default void addOverview(Map<String, Double> rows) {}

  /** Adds its section to the report, given the folder with the series and the whole summary. */
  default void report(HtmlReport html, RunFolder folder, JsonNode summary) {}
}
