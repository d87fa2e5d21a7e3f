package org.nuleak.simulation.internal.report;

import java.awt.BasicStroke;
import java.awt.Color;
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
  static final int BLANK = 0xeeeeee;

  private final Extent x;
  private final Extent y;
  private final List<double[][]> curves = new ArrayList<>();
  private final List<Color> curveColours = new ArrayList<>();
  private String label;
  private double[][] values;
  private boolean hasSameScales;
  private double decades = Double.POSITIVE_INFINITY;

  /** The label of an axis, with its unit, and the outer edges of its first and last cell. */
  public record Extent(String label, double from, double to) {}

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

  /** Makes a unit as long on one axis as on the other, so that a circle is round. */
  public HeatMap sameScales() {
    hasSameScales = true;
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
    Extent range = Chart.drawable(new Extent(label, low, high));
    Viridis scale = new Viridis(range.from(), range.to());
    Chart chart = new Chart(x, y, hasSameScales);
    for (int c = 0; c < curves.size(); c++) {
      chart.addCurve(
          "", curves.get(c)[0], curves.get(c)[1], curveColours.get(c), new BasicStroke(1.4f));
    }
    return chart.png(image(values, scale), label, scale);
  }

  private static BufferedImage image(double[][] cells, Viridis scale) {
    BufferedImage image =
        new BufferedImage(cells[0].length, cells.length, BufferedImage.TYPE_INT_RGB);
    for (int row = 0; row < cells.length; row++) {
      for (int column = 0; column < cells[row].length; column++) {
        double value = cells[row][column];
        int colour = Double.isFinite(value) ? scale.getPaint(value).getRGB() : BLANK;
        image.setRGB(column, cells.length - 1 - row, colour);
      }
    }
    return image;
  }
}
