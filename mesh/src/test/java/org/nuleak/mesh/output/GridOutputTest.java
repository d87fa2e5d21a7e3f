package org.nuleak.mesh.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.jhdf.HdfFile;
import io.jhdf.api.Dataset;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nuleak.core.ComputationException;
import org.nuleak.core.InputException;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.Centring;
import org.nuleak.mesh.EvolutionSystem;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.Layout;
import org.nuleak.mesh.Mesh;
import org.nuleak.mesh.Region;
import org.nuleak.mesh.Stage;
import org.nuleak.mesh.Symmetry;

class GridOutputTest {
  private static final Field RAMP = Field.of("ramp", Field.Role.GIVEN);

  @TempDir Path folder;

  /** Holds x + 10y + 100z, which names the place of every value. */
  private static final class Ramp implements EvolutionSystem {
    @Override
    public List<Field> fields() {
      return List.of(RAMP);
    }

    @Override
    public void rightHandSide(Block block, Stage stage) {}

    @Override
    public void prepare(Block block) {
      double[] values = block.values(RAMP);
      block
          .allCells()
          .forEach(
              (i, j, k) ->
                  values[block.index(i, j, k)] =
                      ramp(block.coordinate(0, i), block.coordinate(1, j), block.coordinate(2, k)));
    }
  }

  private static double ramp(double x, double y, double z) {
    return x + 10 * y + 100 * z;
  }

  private static Mesh mesh(Layout.Builder layout) {
    Mesh mesh = new Mesh(layout.threads(1).build(), List.of(new Ramp()));
    mesh.initialise(block -> {});
    return mesh;
  }

  private static Layout.Builder refined(Centring centring) {
    return Layout.builder(Region.cube(8), 1)
        .centring(centring)
        .blockSize(8)
        .refine(1, Region.cube(3));
  }

  private GridOutput.Builder output() {
    return GridOutput.into(folder).field("HYDROBASE::rho", RAMP);
  }

  @Test
  void blockOfUnequalSidesReadsBackWholeWithItsAxesInOrder() {
    Region domain = Region.between(new double[] {1, 2, 3}, new double[] {10, 12, 14});
    try (Mesh mesh = mesh(Layout.builder(domain, 1))) {
      mesh.step();
      Path written = output().cuts(Cut.XYZ, Cut.Y).build().write(mesh);
      assertThat(written).isEqualTo(folder.resolve("it_00000001"));
      try (HdfFile file = new HdfFile(written.resolve("rho.xyz.h5"))) {
        Dataset data = file.getDatasetByPath("HYDROBASE::rho it=1 tl=0 rl=0 c=0");
        assertThat(data.getDimensions()).containsExactly(11, 10, 9);
        assertThat(data.getAttribute("origin").getData()).isEqualTo(new double[] {1.5, 2.5, 3.5});
        assertThat(data.getAttribute("time").getData()).isEqualTo(mesh.time());
        assertThat(checkValues(data, Cut.XYZ, 0)).isEqualTo(990);
        assertThat(file.getByPath("Parameters and Global Attributes/All Parameters")).isNotNull();
      }
      try (HdfFile file = new HdfFile(written.resolve("rho.y.h5"))) {
        double[] line =
            (double[]) file.getDatasetByPath("HYDROBASE::rho it=1 tl=0 rl=0 c=0").getData();
        assertThat(line).hasSize(10).startsWith(ramp(1.5, 2.5, 3.5));
      }
    }
  }

  @Test
  void everyCutOfARefinedMeshHoldsEachOfItsCellsOnce() {
    for (Centring centring : Centring.values()) {
      try (Mesh mesh = mesh(refined(centring))) {
        Path written = output().cuts(Cut.values()).build().write(mesh);
        int extra = centring == Centring.VERTEX ? 1 : 0;
        for (Cut cut : Cut.values()) {
          int dimensions = cut.label().length();
          double cells = Math.pow(16 + extra, dimensions) + Math.pow(12 + extra, dimensions);
          assertThat(checkFile(written, cut, extra == 1 ? 0 : 0.5)).isEqualTo((int) cells);
        }
      }
    }
  }

  @Test
  void sphericalMeshGivesItsLine() {
    try (Mesh mesh = mesh(refined(Centring.CELL).symmetry(Symmetry.SPHERICAL))) {
      Path written = output().cuts(Cut.XY, Cut.XYZ).paraview().build().write(mesh);
      assertThat(checkFile(written, Cut.X, 0)).isEqualTo(8 + 6);
      assertThat(written.resolve("rho.xy.h5")).doesNotExist();
    }
  }

  private static int checkFile(Path written, Cut cut, double offsetInCells) {
    try (HdfFile file = new HdfFile(written.resolve("rho." + cut.label() + ".h5"))) {
      return file.getChildren().values().stream()
          .filter(node -> !node.isGroup())
          .mapToInt(node -> checkValues((Dataset) node, cut, offsetInCells))
          .sum();
    }
  }

  /** Places each value by the dataset's attributes alone, and returns how many there are. */
  private static int checkValues(Dataset data, Cut cut, double offsetInCells) {
    double[] origin = (double[]) data.getAttribute("origin").getData();
    double spacing = ((double[]) data.getAttribute("delta").getData())[0];
    double[] values = (double[]) data.getDataFlat();
    int[] shape = data.getDimensions();
    double[] expected = new double[values.length];
    for (int n = 0; n < values.length; n++) {
      double[] place = new double[3];
      Arrays.fill(place, offsetInCells * spacing);
      for (int d = 0, rest = n; d < shape.length; rest /= shape[shape.length - 1 - d++]) {
        int index = rest % shape[shape.length - 1 - d];
        place[cut.label().charAt(d) - 'x'] = origin[d] + index * spacing;
      }
      expected[n] = ramp(place[0], place[1], place[2]);
    }
    assertThat(values).containsExactly(expected, within(1e-9));
    return values.length;
  }

  @Test
  void paraviewImagesTileEachLevelAndHoldTheRightValues() throws IOException {
    for (Centring centring : Centring.values()) {
      try (Mesh mesh = mesh(refined(centring))) {
        Path written = output().paraview().build().write(mesh);
        double volume = 0;
        for (String line : Files.readAllLines(written.resolve("grid.vthb"))) {
          if (line.contains("amr_box")) {
            volume += checkImage(Files.readString(written.resolve(attribute(line, "file"))));
          }
        }
        assertThat(volume).isEqualTo(16.0 * 16 * 16 + 6 * 6 * 6);
      }
    }
  }

  private static double checkImage(String xml) {
    double[] extent = numbers(xml, "WholeExtent");
    double[] origin = numbers(xml, "Origin");
    double spacing = numbers(xml, "Spacing")[0];
    double first = xml.contains("CellData") ? 0.5 : 0;
    String text = xml.replaceAll("(?s).*\"binary\">\\s*(.*)</DataArray>.*", "$1");
    ByteBuffer data = ByteBuffer.wrap(Base64.getDecoder().decode(text));
    assertThat(data.order(ByteOrder.LITTLE_ENDIAN).getLong()).isEqualTo(data.remaining());
    double worst = 0;
    for (double k = first; k <= extent[5]; k++) {
      for (double j = first; j <= extent[3]; j++) {
        for (double i = first; i <= extent[1]; i++) {
          double expected = ramp(origin[0], origin[1], origin[2]) + spacing * ramp(i, j, k);
          worst = Math.max(worst, Math.abs(data.getDouble() - expected));
        }
      }
    }
    assertThat(worst).isLessThan(1e-9);
    assertThat(data.hasRemaining()).isFalse();
    return extent[1] * extent[3] * extent[5] * Math.pow(spacing, 3);
  }

  private static String attribute(String xml, String name) {
    int start = xml.indexOf(name + "=\"") + name.length() + 2;
    return xml.substring(start, xml.indexOf('"', start));
  }

  private static double[] numbers(String xml, String name) {
    return Arrays.stream(attribute(xml, name).split(" "))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  @Test
  void resumingDiscardsLaterOutputAndNothingElse() throws IOException {
    GridOutput output = output().cuts(Cut.X).paraview().build();
    Layout.Builder layout = Layout.builder(Region.cube(4), 1);
    try (Mesh ahead = mesh(layout);
        Mesh restored = mesh(layout)) {
      for (int step = 0; step < 3; step++) {
        ahead.step();
        output.write(ahead);
      }
      Path notes = Files.writeString(folder.resolve("it_00000003/notes.txt"), "mine");
      Files.writeString(folder.resolve("it_00000002/rho.x.h5.part"), "left by a crash");
      restored.step();
      output.discardLaterThan(restored);
      assertThat(folder.resolve("it_00000001/rho.x.h5")).exists();
      assertThat(folder.resolve("it_00000002")).doesNotExist();
      assertThat(notes.getParent().toFile().list()).containsExactly("notes.txt");
      assertThat(Files.readString(folder.resolve("grid.vthb.series")))
          .contains("\"it_00000001/grid.vthb\", \"time\": " + restored.time())
          .doesNotContain("it_00000002");
    }
  }

  @Test
  void refusesBadNamesAndSaysWhatCannotBeWritten() throws IOException {
    assertThatThrownBy(() -> output().field("../rho", RAMP)).isInstanceOf(InputException.class);
    assertThatThrownBy(() -> output().field("RHO", RAMP)).hasMessageContaining("Two fields");
    assertThatThrownBy(() -> output().build()).hasMessageContaining("a cut or ParaView");
    try (Mesh mesh = mesh(Layout.builder(Region.cube(4), 1))) {
      GridOutput stranger = output().field(Field.of("p", Field.Role.LOCAL)).cuts(Cut.X).build();
      assertThatThrownBy(() -> stranger.write(mesh)).hasMessageContaining("no field p");
      Files.writeString(folder.resolve("it_00000000"), "a file in the way");
      assertThatThrownBy(() -> output().cuts(Cut.X).build().write(mesh))
          .isInstanceOf(ComputationException.class)
          .hasMessageContaining("rho.x.h5");
    }
  }
}
