package org.nuleak.simulation.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.nuleak.simulation.internal.report.HeatMap.Extent;
import org.nuleak.testkit.ChildJvm;

class FigureTest {
  private static final int BLUE = 0x0072b2;

  private static long pixelsOf(int colour, BufferedImage image) {
    int[] all = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    return Arrays.stream(all).filter(rgb -> (rgb & 0xffffff) == colour).count();
  }

  private static BufferedImage drawn(Figure figure) throws IOException {
    return ImageIO.read(new ByteArrayInputStream(figure.png()));
  }

  @Test
  void aMapHasItsFirstRowAtTheBottomAndAColourBar() throws IOException {
    BufferedImage image =
        drawn(
            new HeatMap(
                "v",
                new Extent("x", 0, 2),
                new Extent("y", 0, 2),
                new double[][] {{0, Double.NaN}, {1, 0.5}}));
    assertThat(image.getRGB(250, 500) & 0xffffff).isEqualTo(0x440154);
    assertThat(image.getRGB(250, 150) & 0xffffff).isEqualTo(0xfde725);
    assertThat(image.getRGB(650, 500) & 0xffffff).isEqualTo(0xeeeeee);
    assertThat(IntStream.range(850, 950).map(x -> image.getRGB(x, 30) & 0xffffff))
        .anyMatch(rgb -> rgb > 0xf00000 && (rgb & 0xff) < 0x30);
  }

  /** Dashes are all that tells an unstable branch of stars from a stable one. */
  @Test
  void aCurveOfManyPointsKeepsItsDashes() throws IOException {
    double[] x = IntStream.range(0, 2000).asDoubleStream().toArray();
    double[] y = new double[x.length];
    double solid = pixelsOf(BLUE, drawn(new LinePlot("x", "y").line("", x, y)));
    double dashed = pixelsOf(BLUE, drawn(new LinePlot("x", "y").dashed("", x, y)));
    assertThat(dashed / solid).isBetween(0.5, 0.65);
  }

  @Test
  void aLegendWrapsAndKeepsRepeatedNames() throws IOException {
    LinePlot plot = new LinePlot("x", "y");
    for (int series = 0; series < 6; series++) {
      plot.line("one name for every curve", new double[0], new double[0]);
    }
    BufferedImage image = drawn(plot);
    for (int colour : new int[] {BLUE, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9}) {
      assertThat(pixelsOf(colour, image))
          .as("the sample of colour %06x", colour)
          .isGreaterThan(100);
    }
  }

  @Test
  void ticksHideRoundingErrors() {
    TickFormat format = new TickFormat(0.6);
    assertThat(format.format(3 * 0.1 - 0.3)).isEqualTo("0");
    assertThat(format.format(3 * 0.1)).isEqualTo("0.3");
    assertThat(new TickFormat(1e15).format(1.5e15)).isEqualTo("1.5e15");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aReportIsWrittenOnAMachineWithoutFonts(@TempDir Path folder) throws Exception {
    Path noFonts = Files.writeString(folder.resolve("fonts.conf"), "<fontconfig></fontconfig>");
    Path report = folder.resolve("report.html");
    ChildJvm.Outcome outcome =
        ChildJvm.under("env", "FONTCONFIG_FILE=" + noFonts)
            .withFlags("-Duser.home=" + folder)
            .run(folder.resolve("log"), TwoFigures.class, report.toString());
    assertThat(outcome.status()).as(outcome.output()).isZero();
    assertThat(Files.readString(report)).contains("install fontconfig", "A map.", "The end.");
  }

  /** Writes a report with a figure of each kind. */
  public static final class TwoFigures {
    private TwoFigures() {}

    public static void main(String[] arguments) {
      Extent unit = new Extent("x", 0, 1);
      new HtmlReport("Title")
          .figure(new LinePlot("x", "y"), "A plot.")
          .figure(new HeatMap("v", unit, unit, new double[][] {{1}}), "A map.")
          .paragraph("The end.")
          .write(Path.of(arguments[0]));
    }
  }

  @Test
  void flatEmptyAndInfiniteDataStillGetAxes() throws IOException {
    double[][] cases = {
      {},
      {0},
      {0, 0},
      {3, 3},
      {Double.NaN, Double.POSITIVE_INFINITY},
      {1e-300, 1e300},
      {-1e308, 1e308},
      {0, Double.MIN_VALUE},
      {3e-307, 3e-307},
      {1e52, 1.0000001e52}
    };
    for (double[] values : cases) {
      assertThat(drawn(new LinePlot("x", "y").line("", values, values)).getWidth()).isEqualTo(1040);
      assertThat(drawn(new LinePlot("x", "y").logY().line("", values, values)).getWidth())
          .isEqualTo(1040);
      Extent point = new Extent("t", 0, 0);
      double[][] cells = {Arrays.copyOf(values, 2)};
      assertThat(drawn(new HeatMap("v", point, point, cells)).getWidth()).isEqualTo(1040);
    }
  }

  @Test
  void textStaysText() {
    String text = "<i a=\"b\">&";
    String html =
        new HtmlReport(text)
            .paragraph(text)
            .table(List.of(text), List.of(List.of(text)))
            .figure(new LinePlot(text, text), text)
            .html();
    assertThat(html).doesNotContain("<i ", "a=\"b").contains("&lt;i a=&quot;b&quot;&gt;&amp;");
  }
}
