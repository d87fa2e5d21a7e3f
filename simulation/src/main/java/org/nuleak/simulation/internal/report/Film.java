package org.nuleak.simulation.internal.report;

import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nuleak.simulation.internal.Resources;
import org.nuleak.simulation.internal.report.FilmFrame.Quantity;

/**
 * Frames on labelled axes with a time slider, as SVG and a script that need no network. Without
 * scripts it shows the last frame.
 *
 * @param halfWidthKm the distance from the middle of a frame's planes to their ends along x
 * @param frames at least one, in order of time
 */
public record Film(double halfWidthKm, List<Still> frames) {
  // The layout, in units of which a plane is SIDE wide.
  private static final int SIDE = 300;
  private static final int LEFT = 56;
  private static final int TOP = 66;
  private static final int GAP = 22;
  private static final int BOTTOM = TOP + SIDE + GAP + SIDE / 2;
  private static final int COLOUR_STOPS = 8;

  /** A {@link FilmFrame} as the address of a picture, and its time. */
  public record Still(double timeMs, String address) {
    public static Still of(double timeMs, byte[] png) {
      return new Still(timeMs, "data:image/png;base64," + Base64.getEncoder().encodeToString(png));
    }

    private String label() {
      return String.format(Locale.ROOT, "t = %.2f ms", timeMs);
    }
  }

  String html() {
    int last = frames.size() - 1;
    return "<div class=\"film\">"
        + svg(frames.get(last))
        + "<div class=\"controls\"><button type=\"button\">Play</button>"
        + ("<input type=\"range\" aria-label=\"Time\" max=\"" + last + "\" value=\"" + last + "\">")
        + ("<output>" + frames.get(last).label() + "</output></div>\n")
        + "<script type=\"application/json\">"
        + frames.stream()
            .map(frame -> "[\"" + frame.label() + "\",\"" + frame.address + "\"]")
            .collect(Collectors.joining(",\n", "[", "]"))
        + ("</script>\n<script>\n" + Resources.text(Film.class, "film.js") + "</script></div>\n");
  }

  private String svg(Still shown) {
    int columns = Quantity.values().length;
    StringBuilder svg = new StringBuilder();
    svg.append(
        format(
            "<svg viewBox='0 0 %d %d' role='img' aria-label='Density, temperature and Ye in two planes'>"
                + "<defs><image id='frame' width='%d' height='%d' href='%s'/>%s</defs>\n",
            LEFT + columns * (SIDE + GAP),
            BOTTOM + 44,
            columns * FilmFrame.WIDTH,
            FilmFrame.HEIGHT,
            shown.address,
            gradient()));
    for (Quantity quantity : Quantity.values()) {
      int left = LEFT + quantity.column * (SIDE + GAP);
      svg.append(colourBar(quantity, left))
          .append(plane(quantity, left, TOP, 0, FilmFrame.WIDTH))
          .append(
              plane(quantity, left, TOP + SIDE + GAP, FilmFrame.WIDTH, FilmFrame.MERIDIONAL_HEIGHT))
          .append(text(left + SIDE / 2.0, BOTTOM + 38, "middle", "x [km]"));
      for (double km : ticks(-halfWidthKm, halfWidthKm)) {
        double x = left + SIDE / 2.0 * (1 + km / halfWidthKm);
        svg.append(format("<path d='M%.1f %d v5 M%.1f %d v5'/>", x, BOTTOM, x, TOP + SIDE))
            .append(text(x, BOTTOM + 20, "middle", number(km)));
      }
    }
    return svg
        + verticalAxis("y [km]", TOP + SIDE / 2.0, 1)
        + verticalAxis("z [km]", BOTTOM - SIDE / 4.0, 0.5)
        + "</svg>\n";
  }

  private static String plane(Quantity quantity, int left, int top, int firstRow, int rows) {
    int height = SIDE * rows / FilmFrame.WIDTH;
    String place = format("x='%d' y='%d' width='%d' height='%d'", left, top, SIDE, height);
    return format(
        "<svg %s viewBox='%d %d %d %d'><use href='#frame'/></svg><rect %s fill='none'/>\n",
        place, quantity.column * FilmFrame.WIDTH, firstRow, FilmFrame.WIDTH, rows, place);
  }

  private String verticalAxis(String label, double middle, double share) {
    StringBuilder svg = new StringBuilder();
    for (double km : ticks(-halfWidthKm, halfWidthKm)) {
      if (Math.abs(km) <= share * halfWidthKm) {
        double y = middle - SIDE / 2.0 * km / halfWidthKm;
        svg.append(format("<path d='M%d %.1f h-5'/>", LEFT, y))
            .append(text(LEFT - 8, y + 5, "end", number(km)));
      }
    }
    return svg
        + format(
            "<g transform='translate(14 %.1f) rotate(-90)'>%s</g>",
            middle, text(0, 0, "middle", label));
  }

  private static String colourBar(Quantity quantity, int left) {
    int inset = 12;
    int width = SIDE - 2 * inset;
    StringBuilder svg = new StringBuilder(text(left + SIDE / 2.0, 16, "middle", quantity.label));
    svg.append(
        format(
            "<rect x='%d' y='24' width='%d' height='12' fill='url(#colours)'/>",
            left + inset, width));
    for (double value : ticks(quantity.low, quantity.high)) {
      double x = left + inset + width * (value - quantity.low) / (quantity.high - quantity.low);
      svg.append(format("<path d='M%.1f 36 v4'/>", x)).append(text(x, 55, "middle", number(value)));
    }
    return svg.toString();
  }

  private static String gradient() {
    Viridis scale = new Viridis(0, COLOUR_STOPS);
    return IntStream.rangeClosed(0, COLOUR_STOPS)
        .mapToObj(
            n ->
                format(
                    "<stop offset='%.3f' stop-color='#%06x'/>",
                    (double) n / COLOUR_STOPS, scale.getPaint(n).getRGB() & 0xffffff))
        .collect(Collectors.joining("", "<linearGradient id='colours'>", "</linearGradient>"));
  }

  /** Returns three to seven multiples of 1, 2 or 5 times a power of ten. */
  private static double[] ticks(double from, double to) {
    double least = (to - from) / 6;
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    double step =
        DoubleStream.of(1, 2, 5, 10)
            .map(n -> n * power)
            .filter(size -> size >= least)
            .findFirst()
            .orElseThrow();
    return IntStream.rangeClosed((int) Math.ceil(from / step), (int) Math.floor(to / step))
        .mapToDouble(n -> n * step)
        .toArray();
  }

  private static String number(double value) {
    return format("%.1f", value).replaceFirst("\\.0$", "").replace('-', '−');
  }

  private static String text(double x, double y, String anchor, String text) {
    return format("<text x='%.1f' y='%.1f' text-anchor='%s'>%s</text>", x, y, anchor, text);
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would add a dependency.
  private static String format(String format, Object... values) {
    return String.format(Locale.ROOT, format, values);
  }
}
