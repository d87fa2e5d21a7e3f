package org.nuleak.core.internal.text;

import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;
import org.nuleak.core.InputException;

/** One pass over the lines of a text, ended by LF, CRLF or CR. Not thread-safe. */
public final class Lines implements AutoCloseable {
  private static final int MAXIMUM_LENGTH = TextFile.MEBIBYTE;
  private static final int QUOTED_LENGTH = 60;
  private static final char BYTE_ORDER_MARK = 0xFEFF;
  private static final char DOS_END_OF_FILE = 0x1A;

  private final String name;
  private final Reader reader;
  private final char[] buffer = new char[8192];
  private final StringBuilder line = new StringBuilder();
  private int position;
  private int filled;
  private int number;
  private long characters;
  private boolean afterCarriageReturn;

  Lines(String name, Reader reader) {
    this.name = name;
    this.reader = reader;
  }

  /** Quotes a piece of a user's file for a message: shortened, and without control characters. */
  public static String quote(String text) {
    String shown = text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text;
    return "'" + shown.replaceAll("[\\p{Cc}\\p{Cf}]", " ") + "'";
  }

  /** Returns the next line without its ending, or null after the last. */
  public @Nullable String next() {
    line.setLength(0);
    number++;
    while (position < filled || refill()) {
      char c = buffer[position++];
      boolean secondHalfOfCrLf = afterCarriageReturn && c == '\n';
      afterCarriageReturn = c == '\r';
      if (secondHalfOfCrLf || c == BYTE_ORDER_MARK || c == DOS_END_OF_FILE) {
        continue;
      }
      if (c == '\n' || c == '\r') {
        return line.toString();
      }
      if (c == 0) {
        throw error("this is binary data, and plain text is needed (save a workbook as CSV)");
      }
      if (line.length() == MAXIMUM_LENGTH) {
        throw error("the line is longer than the limit of " + MAXIMUM_LENGTH + " characters");
      }
      line.append(c);
    }
    if (line.isEmpty()) {
      number--;
      return null;
    }
    return line.toString();
  }

  /** Returns the next line that is neither blank nor a comment, or null after the last. */
  public @Nullable String nextContent() {
    String next = next();
    while (next != null && !Separator.hasContent(next)) {
      next = next();
    }
    return next;
  }

  /** The number of the line last returned, counted from 1. */
  public int number() {
    return number;
  }

  /** About how much of the text has been passed, for a progress bar. */
  public long charactersRead() {
    return characters;
  }

  /** Makes the exception for a fault in the line last returned. */
  public InputException error(String fault) {
    return new InputException(name + ", line " + number + ": " + fault);
  }

  @Override
  public void close() {
    try {
      reader.close();
    } catch (IOException e) {
      throw failed(e);
    }
  }

  private boolean refill() {
    try {
      filled = reader.read(buffer);
    } catch (IOException e) {
      throw failed(e);
    }
    position = 0;
    characters += Math.max(filled, 0);
    return filled > 0;
  }

  private InputException failed(IOException e) {
    return new InputException(name + ": cannot be read (" + e.getMessage() + ")", e);
  }
}
