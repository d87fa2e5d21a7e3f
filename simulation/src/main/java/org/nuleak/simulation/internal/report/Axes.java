package org.nuleak.simulation.internal.report;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Locale;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.SeriesMarkers;
import org.nuleak.simulation.internal.report.HeatMap.Extent;

/**
 * Painted axes, and the map from data to the sheet. XChart lays out the ticks and labels. Curves
 * are stroked here as whole paths, because it restarts a dash pattern at every data point.
 */
record Axes(Extent x, Extent y, Rectangle2D area) {
  /** Paints axes that span the extents exactly; an x axis with no label makes a colour bar. */
  static Axes paint(Graphics2D graphics, Extent x, Extent y, int width, int height) {
    XYChart chart = new XYChart(width, height);
    chart.setXAxisTitle(x.label());
    chart.setYAxisTitle(y.label());
    style(chart.getStyler());
    if (x.label().isEmpty()) {
      chart.getStyler().setXAxisTitleVisible(false).setXAxisTickLabelsColor(Canvas.CLEAR);
      chart.getStyler().setXAxisTickMarksColor(Canvas.CLEAR).setXAxisTickMarkSpacingHint(5);
      chart.getStyler().setYAxisGroupPosition(0, Styler.YAxisPosition.Right);
    }
    chart
        .addSeries("span", unevenSpan(x), unevenSpan(y))
        .setMarker(SeriesMarkers.NONE)
        .setLineColor(Canvas.CLEAR);
    chart.paint(graphics, width, height);
    Rectangle2D area = new Rectangle2D.Double();
    area.setFrameFromDiagonal(
        chart.getScreenXFromChart(x.from()),
        chart.getScreenYFromChart(y.from()),
        chart.getScreenXFromChart(x.to()),
        chart.getScreenYFromChart(y.to()));
    return new Axes(x, y, area);
  }

  /** XChart would put its ticks on evenly spaced data, so a third point breaks the spacing. */
  private static double[] unevenSpan(Extent extent) {
    return new double[] {extent.from(), 0.7 * extent.from() + 0.3 * extent.to(), extent.to()};
  }

  private static void style(XYStyler style) {
    style.setChartBackgroundColor(Canvas.CLEAR);
    style.setPlotBackgroundColor(Canvas.CLEAR);
    style.setPlotBorderColor(Color.GRAY);
    style.setPlotGridLinesColor(new Color(0xe2e2e2));
    style.setPlotContentSize(0.995);
    style.setAxisTicksLineVisible(false);
    style.setChartPadding(Canvas.MARGIN);
    style.setChartTitleVisible(false);
    style.setLegendVisible(false);
    style.setLocale(Locale.ROOT);
    style.setAxisTitleFont(Canvas.font(16));
    style.setAxisTickLabelsFont(Canvas.font(14));
    style.setXAxisTickMarkSpacingHint(70);
    style.setYAxisTickMarkSpacingHint(45);
    style.setxAxisTickLabelsFormattingFunction(Numbers::tick);
    style.setyAxisTickLabelsFormattingFunction(Numbers::tick);
  }

  Point2D onSheet(double dataX, double dataY) {
    return new Point2D.Double(
        area.getMinX() + area.getWidth() * x.share(dataX),
        area.getMaxY() - area.getHeight() * y.share(dataY));
  }

  /** Returns the curve through the points, with a gap at each one that is not finite. */
  Path2D path(double[] dataX, double[] dataY) {
    Path2D path = new Path2D.Double();
    boolean drawing = false;
    for (int i = 0; i < dataX.length; i++) {
      Point2D point = onSheet(dataX[i], dataY[i]);
      boolean finite = Double.isFinite(point.getX() + point.getY());
      if (finite && drawing) {
        path.lineTo(point.getX(), point.getY());
      } else if (finite) {
        path.moveTo(point.getX(), point.getY());
      }
      drawing = finite;
    }
    return path;
  }
}
