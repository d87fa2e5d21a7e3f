package org.nuleak.core.internal.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.nuleak.core.InputException;

/**
 * A text file of bounded size, in whichever encoding it was saved: UTF-8, UTF-16 or UTF-32, with or
 * without a byte-order mark, or else Windows-1252. Immutable.
 */
public final class TextFile {
  /** One mebibyte, the unit in which size limits are given. */
  public static final int MEBIBYTE = 1 << 20;

  private static final Charset LEGACY = Charset.forName("windows-1252");
  private static final int SNIFFED_BYTES = 512;

  private final String name;
  private final byte[] bytes;
  private final Charset charset;

  private TextFile(String name, byte[] bytes) {
    this.name = name;
    this.bytes = bytes;
    Charset wide = wideCharset(bytes);
    this.charset = wide != null ? wide : isUtf8(bytes) ? UTF_8 : LEGACY;
  }

  /** Reads a file or pipe, and refuses it unread if it is larger than the limit. */
  public static TextFile read(Path file, int maximumBytes) {
    try {
      if (Files.isRegularFile(file) && Files.size(file) > maximumBytes) {
        throw tooLarge(file, maximumBytes);
      }
      try (InputStream in = Files.newInputStream(file)) {
        byte[] bytes = in.readNBytes(maximumBytes);
        if (in.read() >= 0) {
          throw tooLarge(file, maximumBytes);
        }
        return new TextFile(file.toString(), bytes);
      }
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  /** Wraps bytes that are already in memory; the name appears in messages. */
  public static TextFile of(String name, byte[] bytes) {
    return new TextFile(name, bytes.clone());
  }

  /** Opens a file of numbers that may be too large for memory, to be read once. */
  public static Lines stream(Path file) {
    try {
      InputStream in = new BufferedInputStream(Files.newInputStream(file));
      try {
        in.mark(SNIFFED_BYTES);
        Charset wide = wideCharset(in.readNBytes(SNIFFED_BYTES));
        in.reset();
        return new Lines(file.toString(), new InputStreamReader(in, wide == null ? UTF_8 : wide));
      } catch (IOException e) {
        in.close();
        throw e;
      }
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  /** Words a failure to read a file, text or not, for the person who named it. */
  public static InputException unreadable(Path file, IOException failure) {
    String cause;
    if (failure instanceof NoSuchFileException) {
      cause = "there is no such file";
    } else if (failure instanceof AccessDeniedException) {
      cause = "permission to read it is denied";
    } else if (Files.isDirectory(file)) {
      cause = "this is a folder, and a file is needed";
    } else {
      cause = "cannot be read (" + failure.getMessage() + ")";
    }
    return new InputException(file + ": " + cause, failure);
  }

  public String name() {
    return name;
  }

  /** Whether the file is not Unicode, so that its letters outside ASCII are a guess. */
  public boolean encodingIsGuessed() {
    return charset.equals(LEGACY);
  }

  /** Whether the bytes hold a zero that no encoding explains. */
  public boolean isBinary() {
    return new String(bytes, charset).indexOf(0) >= 0;
  }

  /** Starts a new pass over the lines. */
  public Lines lines() {
    return new Lines(name, new InputStreamReader(new ByteArrayInputStream(bytes), charset));
  }

  /** The whole text, with every line ended by a line feed and no byte-order mark. */
  public String text() {
    StringBuilder text = new StringBuilder();
    try (Lines lines = lines()) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        text.append(line).append('\n');
      }
    }
    return text.toString();
  }

  private static InputException tooLarge(Path file, int maximumBytes) {
    return new InputException(
        String.format(
            Locale.ROOT,
            "%s: the file is too large; the limit for this kind of file is %,d bytes",
            file,
            maximumBytes));
  }

  /** Recognises UTF-16 and UTF-32 by the mark, or by where the zero bytes of ASCII fall. */
  private static @Nullable Charset wideCharset(byte[] bytes) {
    if (bytes.length < 4) {
      return null;
    }
    int start = ByteBuffer.wrap(bytes).getInt();
    if (start == 0xFFFE0000 || start == 0x0000FEFF) {
      return Charset.forName(start == 0x0000FEFF ? "UTF-32BE" : "UTF-32LE");
    }
    int pairs = Math.min(bytes.length, SNIFFED_BYTES) / 2;
    int[] zeros = new int[2];
    for (int i = 0; i < 2 * pairs; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (start >>> 16 == 0xFFFE || (2 * zeros[1] > pairs && 8 * zeros[0] < pairs)) {
      return UTF_16LE;
    }
    if (start >>> 16 == 0xFEFF || (2 * zeros[0] > pairs && 8 * zeros[1] < pairs)) {
      return UTF_16BE;
    }
    return null;
  }

  private static boolean isUtf8(byte[] bytes) {
    CharsetDecoder decoder = UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer discarded = CharBuffer.allocate(8192);
    CoderResult result;
    do {
      result = decoder.decode(in, discarded.clear(), true);
    } while (result.isOverflow());
    return !result.isError();
  }
}
