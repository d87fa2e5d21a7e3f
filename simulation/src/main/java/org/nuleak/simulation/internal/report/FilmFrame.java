package org.nuleak.simulation.internal.report;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.util.Arrays;

/**
 * One picture of a film, without text: a column for each quantity, with the equatorial plane above
 * the meridional one. The colour scales are the same in every frame of every run.
 */
public final class FilmFrame {
  /** The pixels of a plane along x, and of the equatorial one along y. */
  public static final int WIDTH = 192;

  /** The pixels of the meridional plane along z. */
  public static final int MERIDIONAL_HEIGHT = WIDTH / 2;

  public static final int HEIGHT = WIDTH + MERIDIONAL_HEIGHT;

  /** The columns, from left to right, each with the values of its first and last colour. */
  public enum Quantity {
    DENSITY(0, "log₁₀ ρ [g/cm³]", 7, 15),
    TEMPERATURE(1, "log₁₀ T [MeV]", -0.5, 2),
    ELECTRON_FRACTION(2, "Ye", 0, 0.5);

    final int column;
    final String label;
    final double low;
    final double high;

    Quantity(int column, String label, double low, double high) {
      this.column = column;
      this.label = label;
      this.low = low;
      this.high = high;
    }
  }

  private static final int SHADES = 254;
  private static final int THIN = SHADES;
  private static final int HORIZON = SHADES + 1;

  private final BufferedImage image =
      new BufferedImage(
          Quantity.values().length * WIDTH, HEIGHT, BufferedImage.TYPE_BYTE_INDEXED, palette());

  private static IndexColorModel palette() {
    Viridis scale = new Viridis(0, SHADES - 1);
    int[] colours = new int[SHADES + 2];
    Arrays.setAll(colours, shade -> scale.getPaint(shade).getRGB());
    colours[THIN] = HeatMap.BLANK;
    colours[HORIZON] = 0;
    return new IndexColorModel(8, colours.length, colours, 0, false, -1, DataBuffer.TYPE_BYTE);
  }

  /** Colours one point of each quantity; rows count from the top of the equatorial plane. */
  public void setMatter(int column, int row, double densityCgs, double temperatureMev, double ye) {
    double[] values = {Math.log10(densityCgs), Math.log10(temperatureMev), ye};
    for (Quantity quantity : Quantity.values()) {
      double share = (values[quantity.column] - quantity.low) / (quantity.high - quantity.low);
      int shade = (int) Math.round((SHADES - 1) * Math.min(Math.max(share, 0), 1));
      set(quantity, column, row, values[0] >= Quantity.DENSITY.low ? shade : THIN);
    }
  }

  public void setInsideHorizon(int column, int row) {
    for (Quantity quantity : Quantity.values()) {
      set(quantity, column, row, HORIZON);
    }
  }

  private void set(Quantity quantity, int column, int row, int shade) {
    image.getRaster().setSample(quantity.column * WIDTH + column, row, 0, shade);
  }

  public byte[] png() {
    return Png.encode(image);
  }
}
