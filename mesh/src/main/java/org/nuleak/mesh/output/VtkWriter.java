package org.nuleak.mesh.output;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.function.IntFunction;
import org.nuleak.core.internal.io.AtomicFile;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.Box;
import org.nuleak.mesh.Centring;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.Mesh;

/**
 * One iteration as VTK's overlapping AMR set: an image file for each block, and an index that is
 * written last. A spherical mesh becomes a row of cubes along x, and an axisymmetric one a layer of
 * them.
 */
final class VtkWriter {
  static final String INDEX = "grid.vthb";

  private static final String FORMAT = "byte_order=\"LittleEndian\" header_type=\"UInt64\"";

  private final Mesh mesh;
  private final List<Variable> variables;
  private final Path folder;

  /** Whether values sit on the corners of VTK's cells. */
  private final boolean onPoints;

  /** By level: the places of its blocks, and the lines of the index. */
  private final List<List<Box>> places = new ArrayList<>();

  private final List<List<String>> entries = new ArrayList<>();

  VtkWriter(Mesh mesh, List<Variable> variables, Path folder) {
    this.mesh = mesh;
    this.variables = variables;
    this.folder = folder;
    onPoints = mesh.layout().centring() == Centring.VERTEX;
    for (int level = 0; level < mesh.levels(); level++) {
      places.add(new ArrayList<>());
      entries.add(new ArrayList<>());
    }
  }

  /** Collective. Rank 0 holds one block at a time. */
  void write() {
    mesh.visitBlocks(List.of(), block -> places.get(block.level()).add(block.placeInLevel()));
    mesh.visitBlocks(variables.stream().map(Variable::field).distinct().toList(), this::writeBlock);
    RankZero.run(
        mesh, () -> AtomicFile.write(folder.resolve(INDEX), to -> Files.writeString(to, index())));
  }

  private void writeBlock(Block block) {
    Box place = block.placeInLevel();
    Box cells = onPoints ? cellsBetweenPoints(block) : place;
    if (cells.isEmpty()) {
      return;
    }
    String name = "grid_" + block.number() + ".vti";
    AtomicFile.write(
        folder.resolve(name),
        partial -> {
          try (OutputStream out = Files.newOutputStream(partial)) {
            writeImage(out, block, cells);
          }
        });
    List<String> level = entries.get(block.level());
    String box = eachAxis(axis -> cells.lower(axis) + " " + (cells.upper(axis) - 1));
    level.add(
        "<DataSet index=\"%s\" amr_box=\"%s\" file=\"%s\"/>".formatted(level.size(), box, name));
  }

  /** The cells whose lower corner is a point of the block, and whose other corners exist. */
  private Box cellsBetweenPoints(Block block) {
    Box points = block.placeInLevel();
    Box cells = points;
    for (int axis : block.symmetry().axes()) {
      Box beyond = points.withRange(axis, points.upper(axis), points.upper(axis) + 1);
      long present =
          places.get(block.level()).stream()
              .mapToLong(other -> other.intersection(beyond).cellCount())
              .sum();
      if (present <= beyond.cellCount() / 2) {
        cells = cells.withRange(axis, points.lower(axis), points.upper(axis) - 1);
      }
    }
    return cells;
  }

  private void writeImage(OutputStream out, Block block, Box cells) throws IOException {
    String extent = eachAxis(axis -> "0 " + cells.size(axis));
    String origin = eachAxis(axis -> corner(axis) + cells.lower(axis) * block.spacing());
    String data = onPoints ? "PointData" : "CellData";
    line(out, "<VTKFile type=\"ImageData\" version=\"1.0\" " + FORMAT + ">");
    line(
        out,
        "<ImageData WholeExtent=\"%s\" Origin=\"%s\" Spacing=\"%s\">"
            .formatted(extent, origin, eachAxis(axis -> block.spacing())));
    line(out, "<Piece Extent=\"" + extent + "\"><" + data + ">");
    for (Variable variable : variables) {
      line(out, "<DataArray type=\"Float64\" Name=\"" + variable.name() + "\" format=\"binary\">");
      out.write(Base64.getEncoder().encode(bytes(block, variable.field(), cells)));
      line(out, "</DataArray>");
    }
    line(out, "</" + data + "></Piece></ImageData></VTKFile>");
  }

  /** The length in bytes, then the values. Points shared with the next block are ghosts here. */
  private byte[] bytes(Block block, Field field, Box cells) {
    int extra = onPoints ? 1 : 0;
    Box samples =
        Box.of(
            new int[3],
            new int[] {cells.size(0) + extra, cells.size(1) + extra, cells.size(2) + extra});
    Box valid = field.role() == Field.Role.LOCAL ? block.interior() : block.allCells();
    int length = Math.toIntExact(samples.cellCount() * Double.BYTES);
    ByteBuffer buffer = ByteBuffer.allocate(Long.BYTES + length).order(ByteOrder.LITTLE_ENDIAN);
    buffer.putLong(length);
    double[] values = block.values(field);
    samples.forEach(
        (i, j, k) ->
            buffer.putDouble(
                values[
                    block.index(
                        Math.min(i, valid.upper(0) - 1),
                        Math.min(j, valid.upper(1) - 1),
                        Math.min(k, valid.upper(2) - 1))]));
    return buffer.array();
  }

  private String index() {
    List<String> lines = new ArrayList<>();
    lines.add("<VTKFile type=\"vtkOverlappingAMR\" version=\"1.1\" " + FORMAT + ">");
    lines.add(
        "<vtkOverlappingAMR origin=\"%s\" grid_description=\"XYZ\" time=\"%s\">"
            .formatted(eachAxis(this::corner), mesh.time()));
    for (int level = 0; level < mesh.levels(); level++) {
      double spacing = mesh.layout().spacing(level);
      lines.add("<Block level=\"%s\" spacing=\"%s\">".formatted(level, eachAxis(axis -> spacing)));
      lines.addAll(entries.get(level));
      lines.add("</Block>");
    }
    lines.add("</vtkOverlappingAMR></VTKFile>\n");
    return String.join("\n", lines);
  }

  private double corner(int axis) {
    return mesh.layout().symmetry().axes().contains(axis) ? mesh.layout().domain().lower(axis) : 0;
  }

  private static String eachAxis(IntFunction<Object> value) {
    return value.apply(0) + " " + value.apply(1) + " " + value.apply(2);
  }

  private static void line(OutputStream out, String text) throws IOException {
    out.write((text + "\n").getBytes(US_ASCII));
  }
}
