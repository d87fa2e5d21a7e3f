package org.nuleak.core.internal.text;

import java.util.ArrayList;
import java.util.List;

/** The ways in which a line is divided into cells. */
enum Separator {
  SEMICOLON(';'),
  TAB('\t'),
  COMMA(','),
  BAR('|'),
  SPACES(' ');

  private final char symbol;

  Separator(char symbol) {
    this.symbol = symbol;
  }

  /**
   * Picks the separator of a line of numbers. A comma between digits of spaced cells is decimal.
   */
  static Separator ofNumbers(String line) {
    if (line.indexOf(';') >= 0) {
      return SEMICOLON;
    }
    if (line.indexOf(',') < 0) {
      return SPACES;
    }
    List<String> spaced = SPACES.split(line);
    boolean decimal =
        spaced.size() > 1
            && spaced.stream().noneMatch(cell -> cell.startsWith(",") || cell.endsWith(","));
    return decimal ? SPACES : COMMA;
  }

  /** Whether a line is more than blanks, bare separators, a rule, a code fence or a comment. */
  static boolean hasContent(String line) {
    if (isComment(line) || line.startsWith("```")) {
      return false;
    }
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (!isBlank(c) && ",;|\"-=".indexOf(c) < 0) {
        return true;
      }
    }
    return false;
  }

  static boolean isComment(String line) {
    int first = skipBlanks(line, 0);
    return first < line.length()
        && ("#!%".indexOf(line.charAt(first)) >= 0 || line.startsWith("//", first));
  }

  /** Whether the line ends inside a quoted cell, which then goes on in the next line. */
  boolean endsInQuote(String line) {
    return this != SPACES && line.indexOf('"') >= 0 && !scan(line, new ArrayList<>());
  }

  /** The trimmed, unquoted cells, without empty ones at the end and without a trailing comment. */
  List<String> split(String line) {
    List<String> cells = new ArrayList<>();
    scan(line, cells);
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  /** Adds the cells to the list, and returns whether every quote was closed. */
  private boolean scan(String line, List<String> cells) {
    int at = skipPadding(line, 0);
    while (at < line.length() && !(this == SPACES && "#!".indexOf(line.charAt(at)) >= 0)) {
      String quoted = "";
      if (line.charAt(at) == '"') {
        int close = closingQuote(line, at + 1);
        if (close < 0) {
          cells.add(line.substring(at));
          return false;
        }
        quoted = line.substring(at + 1, close).replace("\"\"", "\"");
        at = close + 1;
      }
      int end = at;
      while (end < line.length() && !divides(line.charAt(end))) {
        end++;
      }
      cells.add(trim(quoted + line.substring(at, end)));
      at = skipPadding(line, end + 1);
    }
    return true;
  }

  private boolean divides(char c) {
    return this == SPACES ? isBlank(c) : c == symbol;
  }

  private int skipPadding(String line, int from) {
    int at = from;
    while (at < line.length()
        && isBlank(line.charAt(at))
        && (this != TAB || line.charAt(at) != '\t')) {
      at++;
    }
    return at;
  }

  private static int closingQuote(String line, int from) {
    int at = line.indexOf('"', from);
    while (at >= 0 && line.startsWith("\"\"", at)) {
      at = line.indexOf('"', at + 2);
    }
    return at;
  }

  private static int skipBlanks(String text, int from) {
    return SPACES.skipPadding(text, from);
  }

  private static String trim(String text) {
    int start = skipBlanks(text, 0);
    int end = text.length();
    while (end > start && isBlank(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  /** Includes the no-break and zero-width spaces that come with text pasted from the web. */
  private static boolean isBlank(char c) {
    return c <= ' ' || (c >= 0xA0 && (Character.isSpaceChar(c) || c == 0x200B));
  }
}
