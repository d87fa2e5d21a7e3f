package org.nuleak.core.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Collects the comment lines that read as whole rows, such as one whose id is #2 or whose first
 * cell a spreadsheet has filled with #N/A. They are skipped, but not in silence.
 */
final class SkippedRows {
  private static final int MOST_NAMED = 100;

  private final String fileName;
  private final Header header;
  private final int[] numberCells;
  private final List<String> warnings = new ArrayList<>();
  private int count;

  SkippedRows(String fileName, Header header, Map<Column, ColumnPlaces.Place> places) {
    this.fileName = fileName;
    this.header = header;
    // The first cell holds the comment mark, so it tells nothing.
    numberCells =
        places.entrySet().stream()
            .filter(entry -> entry.getKey().kind() != Column.Kind.TEXT)
            .mapToInt(entry -> entry.getValue().index())
            .filter(index -> index > 0)
            .toArray();
  }

  /** Looks at a line that has no content. */
  void see(String line, int number) {
    if (Separator.isComment(line) && readsAsRow(line) && ++count <= MOST_NAMED) {
      warnings.add(
          (fileName + ", line " + number + " is skipped as a comment, but reads as a whole row: ")
              + (Lines.quote(line.strip()) + "; to keep it, put its first cell in double quotes"));
    }
  }

  List<String> warnings() {
    List<String> all = new ArrayList<>(warnings);
    if (count > MOST_NAMED) {
      all.add(fileName + ": " + (count - MOST_NAMED) + " more such lines are skipped");
    }
    return all;
  }

  private boolean readsAsRow(String line) {
    List<String> cells = header.separator().split("x" + line.strip());
    int width = header.headings().size();
    if (cells.size() > width || (cells.size() < width && header.separator() == Separator.SPACES)) {
      return false;
    }
    for (int index : numberCells) {
      if (index >= cells.size() || Numbers.parse(cells.get(index)).isEmpty()) {
        return false;
      }
    }
    return numberCells.length > 0;
  }
}
