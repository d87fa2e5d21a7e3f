package org.nuleak.simulation.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.nuleak.simulation.internal.report.HeatMap.Extent;

class FigureTest {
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
    assertThat(image.getRGB(850, 350) & 0xffffff).isNotEqualTo(0xffffff);
  }

  @Test
  void flatEmptyAndInfiniteDataStillGetAxes() throws IOException {
    double[][] cases = {
      {}, {0}, {0, 0}, {3, 3}, {Double.NaN, Double.POSITIVE_INFINITY}, {1e-300, 1e300}
    };
    for (double[] values : cases) {
      assertThat(drawn(new LinePlot("x", "y").line("", values, values)).getWidth()).isEqualTo(1040);
      assertThat(drawn(new LinePlot("x", "y").logY().line("", values, values)).getWidth())
          .isEqualTo(1040);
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
