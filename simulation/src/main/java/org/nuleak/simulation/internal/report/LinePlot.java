package org.nuleak.simulation.internal.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.nuleak.simulation.internal.report.HeatMap.Extent;

/**
 * Curves and points on labelled axes, with a legend below them. A value that is not finite leaves a
 * gap. A series with an empty name takes the colour of the one before it and stays out of the
 * legend, which suits the unstable branch of a sequence or a mark on a curve.
 */
public final class LinePlot implements Figure {
  /** Okabe and Ito's colours, which readers with a colour deficiency can tell apart. */
  private static final int[] COLOURS = {
    0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x000000, 0x888888
  };

  private static final int LEGEND_ROW = 22;
  private static final int LEGEND_SAMPLE = 26;

  private final String xLabel;
  private final String yLabel;
  private final List<Series> series = new ArrayList<>();
  private boolean logX;
  private boolean logY;
  private double decades = Double.POSITIVE_INFINITY;
  private double[] xRange = {};
  private double[] yRange = {};
  private int named;

  /** Starts a plot; each label names a quantity and its unit, as in {@code "t [ms]"}. */
  public LinePlot(String xLabel, String yLabel) {
    this.xLabel = xLabel;
    this.yLabel = yLabel;
  }

  /** Plots the decimal logarithm of x. */
  public LinePlot logX() {
    logX = true;
    return this;
  }

  /** Plots the decimal logarithm of y. */
  public LinePlot logY() {
    logY = true;
    return this;
  }

  /** Plots the decimal logarithm of y, down to the given number of decades below its maximum. */
  public LinePlot logY(double shownDecades) {
    decades = shownDecades;
    return logY();
  }

  /** Fixes the range of x, in the units of the data. */
  public LinePlot xRange(double from, double to) {
    xRange = new double[] {from, to};
    return this;
  }

  /** Fixes the range of y, in the units of the data. */
  public LinePlot yRange(double from, double to) {
    yRange = new double[] {from, to};
    return this;
  }

  public LinePlot line(String name, double[] x, double[] y) {
    return add(name, x, y, Stroke.SOLID);
  }

  public LinePlot dashed(String name, double[] x, double[] y) {
    return add(name, x, y, Stroke.DASHED);
  }

  public LinePlot points(String name, double[] x, double[] y) {
    return add(name, x, y, Stroke.POINTS);
  }

  /** Marks values of x with dotted lines across the plot, all under one name. */
  public LinePlot verticals(String name, double... x) {
    return add(name, x, x, Stroke.VERTICAL);
  }

  private LinePlot add(String name, double[] x, double[] y, Stroke stroke) {
    if (!name.isEmpty()) {
      named++;
    }
    Color colour = new Color(COLOURS[Math.max(named - 1, 0) % COLOURS.length]);
    series.add(new Series(name, x.clone(), y.clone(), stroke, colour));
    return this;
  }

  @Override
  public String description() {
    String names = legend().stream().map(entry -> entry.name).collect(Collectors.joining(", "));
    return yLabel + " against " + xLabel + (names.isEmpty() ? "" : ": " + names);
  }

  @Override
  public byte[] png() {
    List<Series> legend = legend().size() > 1 ? legend() : List.of();
    int longest = legend.stream().mapToInt(entry -> entry.name.length()).max().orElse(0);
    int columns = Math.max(1, (Canvas.WIDTH - 20) / (LEGEND_SAMPLE + 20 + 8 * longest));
    int rows = (legend.size() + columns - 1) / columns;
    return Canvas.png(
        Canvas.HEIGHT + rows * LEGEND_ROW,
        graphics -> {
          paintSeries(graphics);
          for (int i = 0; i < legend.size(); i++) {
            int left = 20 + (i % columns) * (Canvas.WIDTH - 20) / columns;
            legend
                .get(i)
                .paintLegend(graphics, left, Canvas.HEIGHT + (i / columns) * LEGEND_ROW + 6);
          }
        });
  }

  private List<Series> legend() {
    return series.stream().filter(entry -> !entry.name.isEmpty()).toList();
  }

  private void paintSeries(Graphics2D graphics) {
    DoubleStream allX =
        series.stream().flatMapToDouble(entry -> Arrays.stream(scaled(entry.x, logX)));
    DoubleStream allY =
        series.stream()
            .filter(entry -> entry.stroke != Stroke.VERTICAL)
            .flatMapToDouble(entry -> Arrays.stream(scaled(entry.y, logY)));
    Extent x = extent(label(xLabel, logX), scaled(xRange, logX), allX, Double.POSITIVE_INFINITY);
    Extent y = extent(label(yLabel, logY), scaled(yRange, logY), allY, decades);
    Axes axes = Axes.paint(graphics, x, y, Canvas.WIDTH, Canvas.HEIGHT);
    graphics.setClip(axes.area());
    series.forEach(
        entry -> entry.paint(graphics, axes, scaled(entry.x, logX), scaled(entry.y, logY)));
    graphics.setClip(null);
  }

  private static Extent extent(String label, double[] fixed, DoubleStream data, double widest) {
    if (fixed.length > 0) {
      return new Extent(label, fixed[0], fixed[1]);
    }
    DoubleSummaryStatistics all = data.filter(Double::isFinite).summaryStatistics();
    if (all.getCount() == 0) {
      return new Extent(label, 0, 1);
    }
    double high = all.getMax();
    double low = Math.max(all.getMin(), high - widest);
    double size = high == 0 && low == 0 ? 1 : Math.max(Math.abs(high), Math.abs(low));
    double margin = high - low > 1e-8 * size ? 0.03 * (high - low) : 1e-3 * size;
    return new Extent(label, low - margin, high + margin);
  }

  private static String label(String label, boolean logarithmic) {
    return logarithmic ? "log₁₀ " + label : label;
  }

  private static double[] scaled(double[] values, boolean logarithmic) {
    return Arrays.stream(values)
        .map(value -> logarithmic ? Math.log10(value) : value)
        .map(value -> Double.isFinite(value) ? value : Double.NaN)
        .toArray();
  }

  private enum Stroke {
    SOLID,
    DASHED,
    POINTS,
    VERTICAL;

    BasicStroke pen() {
      return switch (this) {
        case SOLID, POINTS -> pen(1.8f, 1, 0);
        case DASHED -> pen(1.8f, 6, 4);
        case VERTICAL -> pen(1.2f, 2, 3);
      };
    }

    private static BasicStroke pen(float width, float on, float off) {
      float[] dashes = off == 0 ? null : new float[] {on, off};
      return new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0);
    }
  }

  private static final class Series {
    private final String name;
    private final double[] x;
    private final double[] y;
    private final Stroke stroke;
    private final Color colour;

    Series(String name, double[] x, double[] y, Stroke stroke, Color colour) {
      this.name = name;
      this.x = x;
      this.y = y;
      this.stroke = stroke;
      this.colour = colour;
    }

    void paint(Graphics2D graphics, Axes axes, double[] plotX, double[] plotY) {
      graphics.setColor(colour);
      graphics.setStroke(stroke.pen());
      switch (stroke) {
        case SOLID, DASHED -> graphics.draw(axes.path(plotX, plotY));
        case VERTICAL -> {
          for (double at : plotX) {
            graphics.draw(
                axes.path(new double[] {at, at}, new double[] {axes.y().from(), axes.y().to()}));
          }
        }
        case POINTS -> {
          for (int i = 0; i < plotX.length; i++) {
            Point2D centre = axes.onSheet(plotX[i], plotY[i]);
            graphics.fill(dot(centre.getX(), centre.getY()));
          }
        }
      }
    }

    private static Ellipse2D dot(double centreX, double centreY) {
      return new Ellipse2D.Double(centreX - 4, centreY - 4, 8, 8);
    }

    void paintLegend(Graphics2D graphics, int left, int middle) {
      graphics.setColor(colour);
      if (stroke == Stroke.POINTS) {
        graphics.fill(dot(left + LEGEND_SAMPLE / 2.0, middle));
      } else {
        graphics.setStroke(stroke.pen());
        graphics.draw(new Line2D.Double(left, middle, left + LEGEND_SAMPLE, middle));
      }
      graphics.setColor(Color.BLACK);
      graphics.setFont(Canvas.font(14));
      graphics.drawString(name, left + LEGEND_SAMPLE + 6, middle + 5);
    }
  }
}
