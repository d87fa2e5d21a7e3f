package org.nuleak.eos.internal.barotrope;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * Names the rows of a table in messages, as its user knows them.
 *
 * @param noun "row" or "line"
 * @param numbers from a row's index to its number
 */
public record RowNames(String noun, IntUnaryOperator numbers) {
  public static final RowNames COUNTED = new RowNames("row", index -> index + 1);

  private static final int MOST_LISTED = 16;

  /** Returns words such as "line 7" or "lines 7, 12-15". */
  public String of(List<Integer> indices) {
    int[] sorted = indices.stream().mapToInt(numbers::applyAsInt).sorted().toArray();
    List<String> runs = new ArrayList<>();
    int start = 0;
    for (int i = 0; i < sorted.length && runs.size() < MOST_LISTED; i++) {
      if (i + 1 == sorted.length || sorted[i + 1] > sorted[i] + 1) {
        runs.add(sorted[start] + (i > start ? "-" + sorted[i] : ""));
        start = i + 1;
      }
    }
    return (noun + (sorted.length == 1 ? " " : "s ") + String.join(", ", runs))
        + (start < sorted.length ? " and " + (sorted.length - start) + " more" : "");
  }
}
