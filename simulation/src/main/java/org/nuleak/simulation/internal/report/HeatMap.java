package org.nuleak.simulation.internal.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * A quantity on an even rectangular grid, in the perceptually uniform colours of viridis, with a
 * colour bar. Cells whose value is not finite are left grey.
 */
public final class HeatMap implements Figure {
  /** Viridis (Smith and van der Walt) at nine even steps. */
  private static final int[] COLOURS = {
    0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c, 0x28ae80, 0x5ec962, 0xaddc30, 0xfde725
  };

  private static final int BLANK = 0xeeeeee;
  private static final int BAR_WIDTH = 115;
  private static final int BAR_STEPS = 256;

  private final Extent x;
  private final Extent y;
  private final List<double[][]> curves = new ArrayList<>();
  private final List<Color> curveColours = new ArrayList<>();
  private String label;
  private double[][] values;
  private double decades = Double.POSITIVE_INFINITY;

  /** The label of an axis, with its unit, and the outer edges of its first and last cell. */
  public record Extent(String label, double from, double to) {
    double share(double value) {
      return (value - from) / (to - from);
    }
  }

  /** Starts a map of {@code values[row along y][column along x]}. */
  public HeatMap(String label, Extent x, Extent y, double[][] values) {
    this.label = label;
    this.x = x;
    this.y = y;
    this.values = values;
  }

  /** Shows the decimal logarithm; the colours span at most the given decades below its maximum. */
  public HeatMap logarithmic(double shownDecades) {
    label = "log₁₀ " + label;
    values =
        Arrays.stream(values)
            .map(row -> Arrays.stream(row).map(Math::log10).toArray())
            .toArray(double[][]::new);
    decades = shownDecades;
    return this;
  }

  /** Draws a curve over the map, in a colour given as 0xRRGGBB; NaN leaves a gap. */
  public HeatMap curve(double[] curveX, double[] curveY, int colour) {
    curves.add(new double[][] {curveX.clone(), curveY.clone()});
    curveColours.add(new Color(colour));
    return this;
  }

  @Override
  public String description() {
    return label + " as colour, against " + x.label() + " and " + y.label();
  }

  @Override
  public byte[] png() {
    DoubleSummaryStatistics all =
        Arrays.stream(values)
            .flatMapToDouble(Arrays::stream)
            .filter(Double::isFinite)
            .summaryStatistics();
    double low = all.getCount() == 0 ? 0 : Math.max(all.getMin(), all.getMax() - decades);
    double high = Math.max(all.getMax(), low + (low == 0 ? 1e-12 : 1e-6 * Math.abs(low)));
    Extent scale = new Extent(label, low, high);
    double[][] ramp = new double[BAR_STEPS][];
    Arrays.setAll(ramp, i -> new double[] {low + (high - low) * (i + 0.5) / BAR_STEPS});
    return Canvas.png(
        Canvas.HEIGHT,
        graphics -> {
          int width = Canvas.WIDTH - BAR_WIDTH;
          Axes axes = Axes.paint(graphics, x, y, width, Canvas.HEIGHT);
          fill(graphics, axes.area(), image(values, scale));
          paintCurves(graphics, axes);
          graphics.translate(width, 0);
          Axes bar =
              Axes.paint(graphics, new Extent("", 0, 1), scale, BAR_WIDTH, Canvas.HEIGHT - 29);
          Rectangle2D strip = bar.area();
          strip.setRect(Canvas.MARGIN, strip.getY(), strip.getWidth(), strip.getHeight());
          fill(graphics, strip, image(ramp, scale));
        });
  }

  private static void fill(Graphics2D graphics, Rectangle2D area, BufferedImage image) {
    AffineTransform placement = AffineTransform.getTranslateInstance(area.getX(), area.getY());
    placement.scale(area.getWidth() / image.getWidth(), area.getHeight() / image.getHeight());
    graphics.drawImage(image, placement, null);
  }

  private void paintCurves(Graphics2D graphics, Axes axes) {
    graphics.setClip(axes.area());
    graphics.setStroke(new BasicStroke(1.4f));
    for (int c = 0; c < curves.size(); c++) {
      graphics.setColor(curveColours.get(c));
      graphics.draw(axes.path(curves.get(c)[0], curves.get(c)[1]));
    }
    graphics.setClip(null);
  }

  private static BufferedImage image(double[][] cells, Extent scale) {
    BufferedImage image =
        new BufferedImage(cells[0].length, cells.length, BufferedImage.TYPE_INT_RGB);
    for (int row = 0; row < cells.length; row++) {
      for (int column = 0; column < cells[row].length; column++) {
        double value = cells[row][column];
        int colour = Double.isFinite(value) ? colour(scale.share(value)) : BLANK;
        image.setRGB(column, cells.length - 1 - row, colour);
      }
    }
    return image;
  }

  private static int colour(double share) {
    double position = Math.min(Math.max(share, 0), 1) * (COLOURS.length - 1);
    int below = Math.min((int) position, COLOURS.length - 2);
    double weight = position - below;
    int colour = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      int from = (COLOURS[below] >> shift) & 0xff;
      int to = (COLOURS[below + 1] >> shift) & 0xff;
      colour |= (int) Math.round(from + weight * (to - from)) << shift;
    }
    return colour;
  }
}
