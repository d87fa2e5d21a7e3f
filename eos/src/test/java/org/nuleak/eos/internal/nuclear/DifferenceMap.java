package org.nuleak.eos.internal.nuclear;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** Draws relative differences over density and temperature, for docs/nuclear-models.md. */
final class DifferenceMap {
  record Point(double densityCgs, double temperature, double difference) {}

  private static final double[] PERCENT_STEPS = {-10, -3, -0.5, 0.5, 3, 10};
  private static final List<String> COLOURS =
      List.of("#2166ac", "#67a9cf", "#c6dfee", "#e4e4e4", "#fbd0b8", "#ef8a62", "#b2182b");

  /** The side of a cell, and the lengths of a decade of density and of temperature, in pixels. */
  private static final int CELL = 8;

  private static final int DENSITY_DECADE = 40;
  private static final int TEMPERATURE_DECADE = 80;

  private final StringBuilder svg = new StringBuilder();

  private DifferenceMap() {}

  static String svg(List<Point> pressure, List<Point> entropy) {
    DifferenceMap map = new DifferenceMap();
    map.add("<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 960 450'");
    map.add(" font-family='sans-serif' font-size='14' text-anchor='middle'>");
    map.add("<rect width='960' height='450' fill='white'/>");
    map.panel(60, "Pressure", pressure);
    map.panel(535, "Entropy", entropy);
    for (int k = 0; k < COLOURS.size(); k++) {
      map.add("<path d='M%d 410h50v14h-50z' fill='%s'/>", 420 + 50 * k, COLOURS.get(k));
      if (k > 0) {
        map.text(420 + 50 * k, 441, String.valueOf(PERCENT_STEPS[k - 1]).replace(".0", ""));
      }
    }
    map.text(250, 422, "ls220 / reference − 1 in %, the largest in each cell");
    map.add("</svg>");
    return map.svg.toString();
  }

  private static int x(double logDensity) {
    return (int) Math.floor((logDensity - 5.6) * DENSITY_DECADE);
  }

  private static int y(double logTemperature) {
    return (int) Math.floor((2 - logTemperature) * TEMPERATURE_DECADE);
  }

  private void panel(int left, String title, List<Point> points) {
    add("<g transform='translate(%d 35)'>", left);
    cells(points);
    add("<path d='M0 0H400V304H0z' fill='none' stroke='black'/>");
    add("<path d='M%d 0V%dH400' fill='none' stroke='black' stroke-dasharray='4'/>", x(7), y(-1));
    for (int decade = 6; decade <= 15; decade++) {
      add("<path d='M%d 304v5' stroke='black'/>", x(decade));
      text(x(decade), 324, String.valueOf(decade));
    }
    for (int decade = -1; decade <= 2; decade++) {
      add("<path d='M0 %dh-5' stroke='black'/>", y(decade));
      text(-17, y(decade) + 5, String.valueOf(decade));
    }
    text(200, -12, title);
    text(200, 348, "log₁₀ ρ [g/cm³]");
    add("<text transform='translate(-36 152) rotate(-90)'>log₁₀ T [MeV]</text></g>");
  }

  private void cells(List<Point> points) {
    Map<String, Double> largest = new TreeMap<>();
    for (Point point : points) {
      int left = x(Math.log10(point.densityCgs())) / CELL * CELL;
      int top = y(Math.log10(point.temperature())) / CELL * CELL;
      largest.merge(
          "M" + left + " " + (top + CELL / 2) + "h" + CELL,
          100 * point.difference(),
          (one, other) -> Math.abs(one) > Math.abs(other) ? one : other);
    }
    Map<String, String> strokesByColour = new TreeMap<>();
    largest.forEach(
        (stroke, value) -> strokesByColour.merge(colour(value), stroke, String::concat));
    strokesByColour.forEach(
        (colour, strokes) ->
            add(
                "<path stroke='%s' stroke-width='%d' shape-rendering='crispEdges' d='%s'/>",
                colour, CELL, strokes));
  }

  private static String colour(double percent) {
    int band = 0;
    while (band < PERCENT_STEPS.length && percent > PERCENT_STEPS[band]) {
      band++;
    }
    return COLOURS.get(band);
  }

  private void text(int x, int y, String content) {
    add("<text x='%d' y='%d'>%s</text>", x, y, content);
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
  private void add(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
