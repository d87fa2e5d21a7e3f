package org.nuleak.simulation.internal.report;

import java.awt.BasicStroke;
import java.awt.Color;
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

  private final String xLabel;
  private final String yLabel;
  private final List<Series> series = new ArrayList<>();
  private boolean logX;
  private boolean logY;
  private boolean hasSameScales;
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

  /** Makes a unit as long on one axis as on the other, so that a circle is round. */
  public LinePlot sameScales() {
    hasSameScales = true;
    return this;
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
    return add(name, x, y, Style.SOLID);
  }

  public LinePlot dashed(String name, double[] x, double[] y) {
    return add(name, x, y, Style.DASHED);
  }

  public LinePlot points(String name, double[] x, double[] y) {
    return add(name, x, y, Style.POINTS);
  }

  /** Marks values of x with dotted lines across the plot, all under one name. */
  public LinePlot verticals(String name, double... x) {
    return add(name, x, x, Style.VERTICAL);
  }

  private LinePlot add(String name, double[] x, double[] y, Style style) {
    if (!name.isEmpty()) {
      named++;
    }
    Color colour = new Color(COLOURS[Math.max(named - 1, 0) % COLOURS.length]);
    series.add(new Series(name, x.clone(), y.clone(), style, colour));
    return this;
  }

  @Override
  public String description() {
    String names =
        series.stream()
            .map(entry -> entry.name)
            .filter(name -> !name.isEmpty())
            .collect(Collectors.joining(", "));
    return yLabel + " against " + xLabel + (names.isEmpty() ? "" : ": " + names);
  }

  @Override
  public byte[] png() {
    DoubleStream allX =
        series.stream().flatMapToDouble(entry -> Arrays.stream(scaled(entry.x, logX)));
    DoubleStream allY =
        series.stream()
            .filter(entry -> entry.style != Style.VERTICAL)
            .flatMapToDouble(entry -> Arrays.stream(scaled(entry.y, logY)));
    Extent x = extent(label(xLabel, logX), scaled(xRange, logX), allX, Double.POSITIVE_INFINITY);
    Extent y = extent(label(yLabel, logY), scaled(yRange, logY), allY, decades);
    Chart chart = new Chart(x, y, hasSameScales);
    series.forEach(entry -> addTo(chart, entry, y));
    return chart.png();
  }

  private void addTo(Chart chart, Series entry, Extent height) {
    double[] x = scaled(entry.x, logX);
    double[] y = scaled(entry.y, logY);
    switch (entry.style) {
      case SOLID -> chart.addCurve(entry.name, x, y, entry.colour, stroke(1.8f));
      case DASHED -> chart.addCurve(entry.name, x, y, entry.colour, stroke(1.8f, 6, 4));
      case POINTS -> chart.addPoints(entry.name, x, y, entry.colour);
      case VERTICAL -> {
        // One curve with gaps, so that the lines share an entry in the legend.
        double[] ends = {height.from(), height.to(), Double.NaN};
        chart.addCurve(
            entry.name,
            Arrays.stream(x).flatMap(at -> DoubleStream.of(at, at, at)).toArray(),
            Arrays.stream(x).flatMap(at -> Arrays.stream(ends)).toArray(),
            entry.colour,
            stroke(1.2f, 2, 3));
      }
    }
  }

  private static BasicStroke stroke(float width, float... dashes) {
    return new BasicStroke(
        width,
        BasicStroke.CAP_BUTT,
        BasicStroke.JOIN_ROUND,
        1,
        dashes.length == 0 ? null : dashes,
        0);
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

  private enum Style {
    SOLID,
    DASHED,
    POINTS,
    VERTICAL
  }

  private static final class Series {
    private final String name;
    private final double[] x;
    private final double[] y;
    private final Style style;
    private final Color colour;

    Series(String name, double[] x, double[] y, Style style, Color colour) {
      this.name = name;
      this.x = x;
      this.y = y;
      this.style = style;
      this.colour = colour;
    }
  }
}
