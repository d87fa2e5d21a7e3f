package org.nuleak.simulation.internal.report;

import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import org.nuleak.simulation.internal.OutputFiles;
import org.nuleak.simulation.internal.Resources;
import org.nuleak.simulation.internal.Version;

/**
 * One HTML file that opens offline, built from top to bottom. Every string is taken as plain text
 * and escaped. Figures that follow each other sit side by side where the screen is wide enough.
 */
public final class HtmlReport {
  private final String title;
  private final StringBuilder body = new StringBuilder();

  public HtmlReport(String title) {
    this.title = title;
    element("h1", title);
  }

  public HtmlReport heading(String text) {
    return element("h2", text);
  }

  public HtmlReport subheading(String text) {
    return element("h3", text);
  }

  public HtmlReport paragraph(String text) {
    return element("p", text);
  }

  public HtmlReport preformatted(String text) {
    return element("pre", text);
  }

  public HtmlReport table(List<String> header, List<List<String>> rows) {
    body.append("<div class=\"table\"><table>\n");
    row("th", header);
    rows.forEach(cells -> row("td", cells));
    body.append("</table></div>\n");
    return this;
  }

  /** Adds a figure, or a sentence in its place on a machine where Java cannot draw text. */
  public HtmlReport figure(Figure figure, String caption) {
    byte[] png;
    try {
      png = figure.png();
    } catch (MissingFontException e) {
      return paragraph("The figure \"" + caption + "\" is left out. " + e.getMessage() + ".");
    }
    body.append("<figure><img alt=\"")
        .append(escape(figure.description()))
        .append("\" src=\"data:image/png;base64,")
        .append(Base64.getEncoder().encodeToString(png))
        .append("\">");
    element("figcaption", caption);
    body.append("</figure>");
    return this;
  }

  /** Adds a film, of which a report can hold one. */
  public HtmlReport film(Film film) {
    body.append(film.html());
    return this;
  }

  public String html() {
    return "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
        + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
        + ("<meta name=\"generator\" content=\"nuleak " + escape(Version.current()) + "\">\n")
        + ("<title>" + escape(title) + "</title>\n")
        + ("<style>\n" + Resources.text(HtmlReport.class, "report.css") + "</style>\n")
        + ("</head>\n<body>\n" + body + "</body>\n</html>\n");
  }

  public void write(Path file) {
    OutputFiles.write(file, html());
  }

  private void row(String cellTag, List<String> cells) {
    body.append("<tr>");
    cells.forEach(cell -> element(cellTag, cell));
    body.append("</tr>\n");
  }

  private HtmlReport element(String tag, String text) {
    body.append('<').append(tag).append('>').append(escape(text));
    body.append("</").append(tag).append(">\n");
    return this;
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
