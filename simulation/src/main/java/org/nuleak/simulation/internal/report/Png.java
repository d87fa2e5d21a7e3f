package org.nuleak.simulation.internal.report;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** A white image, drawn in nominal pixels and stored at twice that size so that it stays sharp. */
final class Png {
  private static final int SCALE = 2;

  private final BufferedImage image;
  final Graphics2D graphics;

  Png(int width, int height) {
    image = new BufferedImage(width * SCALE, height * SCALE, BufferedImage.TYPE_INT_RGB);
    graphics = image.createGraphics();
    graphics.scale(SCALE, SCALE);
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, width, height);
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
  }

  /**
   * Fails unless text can be drawn. Without fonts, what Java throws depends on its version and on
   * which native library is missing.
   */
  static void requireFont() {
    try {
      Graphics2D graphics = new Png(1, 1).graphics;
      graphics.setFont(font(1));
      graphics.drawString("x", 0, 0);
    } catch (LinkageError | InternalError | RuntimeException e) {
      throw new MissingFontException(e);
    }
  }

  static Font font(int size) {
    return new Font(Font.SANS_SERIF, Font.PLAIN, size);
  }

  byte[] encode() {
    return encode(image);
  }

  static byte[] encode(BufferedImage image) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    // The default stream caches in a file, which cannot be set up once a signal has begun the exit.
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", stream);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot encode a figure", e);
    }
    return bytes.toByteArray();
  }
}
