package org.nuleak.core.internal.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/**
 * Writes CSV (RFC 4180, with line feeds) cell by cell. Numbers read back to the same bits in any
 * locale. Text stays text: a spreadsheet will not run it as a formula. Not thread-safe.
 */
public final class CsvWriter {
  private final Appendable out;
  private final StringBuilder row = new StringBuilder();
  private boolean rowStarted;

  public CsvWriter(Appendable out) {
    this.out = out;
  }

  /** Writes a whole row of headings. */
  public void header(List<String> headings) {
    headings.forEach(this::text);
    endRow();
  }

  /** Adds a cell of text. One that a spreadsheet would evaluate gets a leading apostrophe. */
  public CsvWriter text(String text) {
    String visible = text.stripLeading();
    boolean formula =
        !visible.isEmpty()
            && "=+-@＝＋－＠".indexOf(visible.charAt(0)) >= 0
            && Numbers.parse(visible).isEmpty();
    String cell = (formula ? "'" : "") + text.replaceAll("[\\p{Cc}&&[^\\t\\n]]", " ");
    boolean quoted =
        Separator.isComment(cell)
            || !cell.equals(cell.strip())
            || cell.chars().anyMatch(c -> ",;\"\t\n".indexOf(c) >= 0);
    nextCell().append(quoted ? '"' + cell.replace("\"", "\"\"") + '"' : cell);
    return this;
  }

  /** Adds a number, with all its digits. */
  public CsvWriter number(double value) {
    nextCell().append(Double.toString(value).replace('E', 'e'));
    return this;
  }

  /** Adds a whole number. */
  public CsvWriter integer(long value) {
    nextCell().append(value);
    return this;
  }

  /** Ends the row and writes it. */
  public void endRow() {
    try {
      out.append(row.append('\n'));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    row.setLength(0);
    rowStarted = false;
  }

  private StringBuilder nextCell() {
    row.append(rowStarted ? "," : "");
    rowStarted = true;
    return row;
  }
}
