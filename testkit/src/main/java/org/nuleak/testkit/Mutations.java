package org.nuleak.testkit;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;

/** Damages a file's bytes at random, repeatably, to show that a parser fails only as it should. */
public final class Mutations {
  private static final List<String> TOKENS =
      List.of(
          "\n",
          "\r",
          "\t",
          " ",
          ",",
          ";",
          "\"",
          "#",
          "[",
          "]",
          "(",
          "=",
          ":",
          "-",
          "0",
          "-1",
          "nan",
          "inf",
          "1e308",
          "1e-320",
          "e999",
          "2147483648",
          "99999999999999999999",
          "\0",
          "µ");

  private Mutations() {}

  /** Returns a copy with one to three changes, half of which fall near the start. */
  public static byte[] mutate(byte[] original, long seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    byte[] bytes = original;
    for (int changes = 1 + random.nextInt(3); changes > 0 && bytes.length > 0; changes--) {
      bytes = changeOnce(bytes, random);
    }
    return bytes;
  }

  private static byte[] changeOnce(byte[] bytes, Random random) {
    int at = random.nextInt(random.nextBoolean() ? bytes.length : Math.min(bytes.length, 300));
    int end = Math.min(bytes.length, at + 1 + random.nextInt(40));
    byte[] token = TOKENS.get(random.nextInt(TOKENS.size())).getBytes(StandardCharsets.UTF_8);
    return switch (random.nextInt(10)) {
      case 0 -> splice(bytes, at, bytes.length, new byte[0]);
      case 1 -> splice(bytes, at, end, new byte[0]);
      case 2 -> splice(bytes, end, at, new byte[0]);
      case 3 -> splice(bytes, at, at, token);
      case 4, 5 -> splice(bytes, at, Math.min(bytes.length, at + token.length), token);
      case 6, 7 -> splice(bytes, at, at + 1, new byte[] {(byte) random.nextInt(256)});
      default ->
          splice(bytes, at, at + 1, new byte[] {(byte) (bytes[at] ^ (1 << random.nextInt(8)))});
    };
  }

  /**
   * Joins the bytes before one place, an insertion, and those from another, even an earlier one.
   */
  private static byte[] splice(byte[] bytes, int before, int from, byte[] insertion) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write(bytes, 0, before);
    out.writeBytes(insertion);
    out.write(bytes, from, bytes.length - from);
    return out.toByteArray();
  }
}
