package org.nuleak.simulation.internal.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Image;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.block.BlockParams;
import org.jfree.chart.block.RectangleConstraint;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.PaintScale;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.Range;
import org.jfree.data.xy.DefaultXYDataset;
import org.nuleak.simulation.internal.report.HeatMap.Extent;

/**
 * One plot in the style of all reports, drawn by JFreeChart. The plot and its legend are drawn
 * without the class {@code JFreeChart}, whose defaults would start Swing.
 *
 * <p>XChart is no substitute: it restarts a dash pattern at each data point, so that a dense dashed
 * curve comes out solid, and it cuts off a legend that is wider than the picture.
 */
final class Chart {
  private static final int WIDTH = 520;
  private static final int HEIGHT = 380;
  private static final int COLOUR_BAR_STEPS = 256;

  /** The library's search for ticks fails, or never ends, near the limits of a double. */
  private static final double LONGEST_AXIS = 1e290;

  private final DefaultXYDataset data = new DefaultXYDataset();
  private final XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(false, false);
  private final List<String> names = new ArrayList<>();
  private final XYPlot plot;
  private final boolean hasSameScales;

  /**
   * Starts axes that span the extents exactly.
   *
   * @param hasSameScales whether a unit is as long on one as on the other
   */
  Chart(Extent x, Extent y, boolean hasSameScales) {
    this.hasSameScales = hasSameScales;
    Png.requireFont();
    plot = new XYPlot(data, axis(x, 7, 3), axis(y, 4, 9), renderer);
    plot.setInsets(new RectangleInsets(12, 6, 4, 20));
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setOutlinePaint(Color.GRAY);
    plot.setOutlineStroke(new BasicStroke(1));
    plot.setDomainGridlinePaint(new Color(0xe8e8e8));
    plot.setRangeGridlinePaint(plot.getDomainGridlinePaint());
    plot.setDomainGridlineStroke(new BasicStroke(0.8f));
    plot.setRangeGridlineStroke(plot.getDomainGridlineStroke());
    plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setLegendLine(new Line2D.Double(-13, 0, 13, 0));
    renderer.setLegendItemLabelGenerator((dataset, series) -> names.get(series));
  }

  /** Puts 0 to 1 in place of an extent of no length, as of a run that stopped at t = 0. */
  static Extent drawable(Extent extent) {
    double length = extent.to() - extent.from();
    boolean usable = length > 1 / LONGEST_AXIS && length < LONGEST_AXIS;
    return usable ? extent : new Extent(extent.label(), 0, 1);
  }

  /** The space around each tick label, across and up, sets how far apart the ticks are. */
  private static NumberAxis axis(Extent given, double across, double up) {
    Extent extent = drawable(given);
    double length = extent.to() - extent.from();
    NumberAxis axis = new NumberAxis(extent.label());
    axis.setRange(extent.from(), extent.to());
    // The search for the ticks starts here. From 1 it loses its precision on axes of 1e17 or more.
    axis.setTickUnit(new NumberTickUnit(length / 10), false, false);
    axis.setNumberFormatOverride(new TickFormat(length));
    axis.setAxisLineVisible(false);
    axis.setLabelFont(Png.font(16));
    axis.setTickLabelFont(Png.font(14));
    axis.setTickLabelInsets(new RectangleInsets(up, across, up, across));
    return axis;
  }

  /** Adds a curve with a gap at each NaN. An empty name keeps it out of the legend. */
  void addCurve(String name, double[] x, double[] y, Color colour, BasicStroke stroke) {
    int series = add(name, x, y, colour);
    renderer.setSeriesLinesVisible(series, true);
    renderer.setSeriesStroke(series, stroke);
  }

  void addPoints(String name, double[] x, double[] y, Color colour) {
    int series = add(name, x, y, colour);
    renderer.setSeriesShapesVisible(series, true);
    renderer.setSeriesShape(series, new Ellipse2D.Double(-4, -4, 8, 8));
  }

  /** Series are keyed by their number, since names may repeat. */
  private int add(String name, double[] x, double[] y, Color colour) {
    int series = names.size();
    names.add(name);
    data.addSeries(series, new double[][] {x, y});
    renderer.setSeriesPaint(series, colour);
    renderer.setSeriesVisibleInLegend(series, !name.isEmpty());
    return series;
  }

  /** Draws the plot, and below it a legend if more than one series has a name. */
  byte[] png() {
    if (plot.getLegendItems().getItemCount() < 2) {
      return withPlot(WIDTH, HEIGHT).encode();
    }
    LegendTitle legend = new LegendTitle(plot);
    legend.setPosition(RectangleEdge.BOTTOM);
    legend.setItemFont(Png.font(14));
    legend.setItemLabelPadding(new RectangleInsets(2, 4, 2, 14));
    legend.setMargin(0, 8, 6, 0);
    RectangleConstraint fullWidth = RectangleConstraint.NONE.toFixedWidth(WIDTH);
    int height = (int) Math.ceil(legend.arrange(new Png(1, 1).graphics, fullWidth).height);
    Png png = withPlot(WIDTH, HEIGHT + height);
    legend.draw(png.graphics, new Rectangle2D.Double(0, HEIGHT, WIDTH, height), new BlockParams());
    return png.encode();
  }

  /** Draws the plot over an image that fills its axes, with a colour bar on the right. */
  byte[] png(Image map, String label, PaintScale colours) {
    plot.setBackgroundImage(map);
    plot.setBackgroundImageAlpha(1);
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinesVisible(false);
    Extent range = new Extent(label, colours.getLowerBound(), colours.getUpperBound());
    PaintScaleLegend bar = new PaintScaleLegend(colours, axis(range, 4, 9));
    bar.setPosition(RectangleEdge.RIGHT);
    bar.setAxisLocation(AxisLocation.BOTTOM_OR_RIGHT);
    bar.setSubdivisionCount(COLOUR_BAR_STEPS);
    bar.setMargin(12, 0, 52, 6);
    RectangleConstraint within = new RectangleConstraint(new Range(0, WIDTH), new Range(0, HEIGHT));
    double width = bar.arrange(new Png(1, 1).graphics, within).width;
    Png png = withPlot(WIDTH - width, HEIGHT);
    // Smoothed edges would leave a pale seam between the steps of the bar.
    png.graphics.setRenderingHint(
        RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
    bar.draw(png.graphics, new Rectangle2D.Double(WIDTH - width, 0, width, HEIGHT));
    return png.encode();
  }

  private Png withPlot(double plotWidth, int pictureHeight) {
    Png png = new Png(WIDTH, pictureHeight);
    Rectangle2D place = new Rectangle2D.Double(0, 0, plotWidth, HEIGHT);
    plot.draw(png.graphics, hasSameScales ? shrunkToSameScales(place) : place, null, null, null);
    return png;
  }

  /** Only a trial shows how much of the place the labels leave to the data. */
  private Rectangle2D shrunkToSameScales(Rectangle2D place) {
    PlotRenderingInfo trial = new PlotRenderingInfo(null);
    plot.draw(new Png(1, 1).graphics, place, null, null, trial);
    Rectangle2D frame = trial.getDataArea();
    double aspect =
        plot.getDomainAxis().getRange().getLength() / plot.getRangeAxis().getRange().getLength();
    double spareWidth = Math.max(0, frame.getWidth() - aspect * frame.getHeight());
    double spareHeight = Math.max(0, frame.getHeight() - frame.getWidth() / aspect);
    return new Rectangle2D.Double(
        spareWidth / 2,
        spareHeight / 2,
        place.getWidth() - spareWidth,
        place.getHeight() - spareHeight);
  }
}
