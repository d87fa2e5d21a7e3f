package org.nuleak.mesh.output;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import io.jhdf.api.WritableDataset;
import io.jhdf.api.WritableGroup;
import io.jhdf.exceptions.HdfException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.nuleak.core.internal.io.AtomicFile;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.Box;
import org.nuleak.mesh.Centring;
import org.nuleak.mesh.Mesh;
import org.nuleak.mesh.Region;

/** One HDF5 file in the layout of Carpet: a dataset for each block that a cut meets. */
final class CarpetWriter {
  private static final int FORMAT_VERSION = 1;

  /** Readers learn from these Cactus parameters that the datasets hold no ghost cells. */
  private static final String PARAMETERS =
      "CarpetIOHDF5::output_ghost_points = \"no\"\nCarpetIOHDF5::out3D_ghosts = \"no\"\n";

  private final Mesh mesh;
  private final Variable variable;
  private final Cut cut;
  private final int[] axes;
  private final List<Piece> pieces = new ArrayList<>();

  /** What the cut takes from one block. */
  private static final class Piece {
    final int level;
    final double[] origin;

    /** Nested arrays, one level for each axis of the cut, with the last axis outermost. */
    final Object values;

    Piece(int level, double[] origin, Object values) {
      this.level = level;
      this.origin = origin;
      this.values = values;
    }
  }

  private CarpetWriter(Mesh mesh, Variable variable, Cut cut) {
    this.mesh = mesh;
    this.variable = variable;
    this.cut = cut;
    axes = IntStream.range(0, 3).filter(cut::spans).toArray();
  }

  /** Writes one variable, which is all that rank 0 holds at a time. Collective. */
  static void write(Mesh mesh, Variable variable, Set<Cut> cuts, Path folder) {
    List<CarpetWriter> files =
        cuts.stream().map(cut -> new CarpetWriter(mesh, variable, cut)).toList();
    mesh.visitBlocks(List.of(variable.field()), block -> files.forEach(file -> file.take(block)));
    RankZero.run(mesh, () -> files.forEach(file -> file.save(folder)));
  }

  private void take(Block block) {
    Box cells = block.interior();
    for (int axis : block.symmetry().axes()) {
      if (!cut.spans(axis)) {
        int layer = layerOfCut(block, axis) - block.placeInLevel().lower(axis);
        cells = cells.intersection(cells.withRange(axis, layer, layer + 1));
      }
    }
    if (!cells.isEmpty()) {
      Box taken = cells;
      double[] origin =
          Arrays.stream(axes).mapToDouble(a -> block.coordinate(a, taken.lower(a))).toArray();
      int first = block.index(taken.lower(0), taken.lower(1), taken.lower(2));
      pieces.add(new Piece(block.level(), origin, copy(block, taken, first, axes.length)));
    }
  }

  /** The index in the block's level, whose first cell starts at the corner of the domain. */
  private int layerOfCut(Block block, int axis) {
    Region domain = mesh.layout().domain();
    boolean vertices = mesh.layout().centring() == Centring.VERTEX;
    double last = Math.rint((domain.upper(axis) - domain.lower(axis)) / block.spacing());
    double position = -domain.lower(axis) / block.spacing() + (vertices ? 0.5 : 0);
    return (int) Math.max(0, Math.min(vertices ? last : last - 1, Math.floor(position + 1e-6)));
  }

  private Object copy(Block block, Box cells, int first, int dimensions) {
    int axis = axes[dimensions - 1];
    int size = cells.size(axis);
    int stride = block.stride(axis);
    if (dimensions == 1) {
      double[] values = block.values(variable.field());
      double[] row = new double[size];
      Arrays.setAll(row, i -> values[first + i * stride]);
      return row;
    }
    Object[] slices = dimensions == 2 ? new double[size][] : new double[size][][];
    Arrays.setAll(slices, i -> copy(block, cells, first + i * stride, dimensions - 1));
    return slices;
  }

  private void save(Path folder) {
    AtomicFile.write(
        folder.resolve(variable.name() + "." + cut.label() + ".h5"),
        partial -> {
          try (WritableHdfFile file = HdfFile.write(partial)) {
            putHeader(file.putGroup("Parameters and Global Attributes"));
            int[] components = new int[mesh.levels()];
            pieces.forEach(piece -> put(file, piece, components[piece.level]++));
          } catch (HdfException e) {
            throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
          }
        });
  }

  private void putHeader(WritableGroup header) {
    header.putDataset("All Parameters", PARAMETERS.getBytes(StandardCharsets.US_ASCII));
    header.putAttribute("nioprocs", 1);
    header.putAttribute("carpet_reflevels", mesh.levels());
    header.putAttribute("carpet_global_time", mesh.time());
    header.putAttribute("nuleak_format_version", FORMAT_VERSION);
    header.putAttribute("nuleak_symmetry", mesh.layout().symmetry().name());
    header.putAttribute("nuleak_centring", mesh.layout().centring().name());
  }

  private void put(WritableHdfFile file, Piece piece, int component) {
    String place = " it=" + mesh.iteration() + " tl=0 rl=" + piece.level + " c=" + component;
    WritableDataset dataset = file.putDataset(variable.fullName() + place, piece.values);
    double[] delta = new double[axes.length];
    Arrays.fill(delta, mesh.layout().spacing(piece.level));
    dataset.putAttribute("origin", piece.origin);
    dataset.putAttribute("delta", delta);
    dataset.putAttribute("time", mesh.time());
    dataset.putAttribute("timestep", mesh.iteration());
    dataset.putAttribute("level", piece.level);
    dataset.putAttribute("name", variable.fullName());
  }
}
