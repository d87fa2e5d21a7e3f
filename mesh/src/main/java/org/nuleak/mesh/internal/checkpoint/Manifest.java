package org.nuleak.mesh.internal.checkpoint;

import io.jhdf.HdfFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.nuleak.core.InputException;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.internal.grid.Boxes;
import org.nuleak.mesh.internal.grid.GridBlock;
import org.nuleak.mesh.internal.grid.Hierarchy;
import org.nuleak.mesh.internal.grid.Level;
import org.nuleak.mesh.internal.grid.LevelShape;
import org.nuleak.mesh.internal.grid.LineLayout;
import org.nuleak.mesh.internal.parallel.SharedFailure;
import org.nuleak.mesh.internal.stepping.Driver;

/**
 * The contents of a checkpoint, format 2. {@code mesh.chkpt.h5} describes the mesh, and {@code
 * rank-N.chkpt.h5} holds the blocks that rank N owned: a group for each, with each field's whole
 * array and the {@link LineLayout} of those. Format 1 had dense lines, and no record of that.
 */
public final class Manifest {
  static final String FILE = "mesh.chkpt.h5";
  private static final int FORMAT = 2;
  private static final String LINES = "lines-of-block-";

  private final Path folder;
  private final int format;
  private final double time;
  private final long iteration;
  private final List<String> settings;
  private final List<LevelShape> shapes = new ArrayList<>();
  private final int[] owners;
  private final byte[] metadata;

  /** Reads the description of a checkpoint whose checksums hold. */
  Manifest(Path folder) {
    this.folder = folder;
    try (HdfFile file = new HdfFile(folder.resolve(FILE))) {
      format = ((int[]) Archive.read(file, "format"))[0];
      if (format < 1 || format > FORMAT) {
        throw new InputException(
            "%s has checkpoint format %s, but this release reads only formats 1 to %s."
                .formatted(folder, format, FORMAT));
      }
      time = ((double[]) Archive.read(file, "time"))[0];
      iteration = ((long[]) Archive.read(file, "iteration"))[0];
      byte[] text = (byte[]) Archive.read(file, "settings");
      settings = new String(text, StandardCharsets.UTF_8).lines().toList();
      owners = (int[]) Archive.read(file, "owners");
      boolean hasMetadata = file.getChildren().containsKey("metadata");
      metadata = hasMetadata ? (byte[]) Archive.read(file, "metadata") : new byte[0];
      for (int level = 0; file.getChildren().containsKey("level-" + level); level++) {
        shapes.add(
            new LevelShape(
                Boxes.decode((int[]) Archive.read(file, "level-" + level + "/cells")),
                Boxes.decode((int[]) Archive.read(file, "level-" + level + "/blocks"))));
      }
    }
  }

  static Archive describe(Driver driver, byte[] metadata) {
    Hierarchy hierarchy = driver.hierarchy();
    Archive archive = new Archive();
    archive.put("format", new int[] {FORMAT});
    archive.put("time", new double[] {driver.time()});
    archive.put("iteration", new long[] {driver.iteration()});
    String text = String.join("\n", Settings.describe(hierarchy));
    archive.put("settings", text.getBytes(StandardCharsets.UTF_8));
    archive.put("owners", hierarchy.blocks().stream().mapToInt(GridBlock::owner).toArray());
    if (metadata.length > 0) {
      archive.put("metadata", metadata);
    }
    for (Level level : hierarchy.levels()) {
      archive.put("level-" + level.number() + "/cells", Boxes.encode(level.shape().cells()));
      archive.put("level-" + level.number() + "/blocks", Boxes.encode(level.shape().blocks()));
    }
    return archive;
  }

  static Archive localBlocks(Hierarchy hierarchy) {
    Archive archive = new Archive();
    archive.put("format", new int[] {FORMAT});
    for (GridBlock block : hierarchy.localBlocks()) {
      archive.put(
          LINES + block.number(), new int[] {block.lines().first(), block.lines().length()});
      for (Field field : hierarchy.fields().fields()) {
        archive.put(dataset(block, field), block.values(field));
      }
    }
    return archive;
  }

  static String rankFile(int rank) {
    return "rank-" + rank + ".chkpt.h5";
  }

  private static String dataset(GridBlock block, Field field) {
    return "block-" + block.number() + "/" + Settings.storedName(field);
  }

  public void restore(Driver driver) {
    Settings.requireSame(settings, driver.hierarchy(), folder);
    List<GridBlock> blocks = driver.reshapeForRestoring(shapes);
    SharedFailure.onAnyRank(
        driver.transport(),
        () ->
            blocks.stream()
                .collect(Collectors.groupingBy(block -> owners[block.number()]))
                .forEach(this::readBlocks));
    driver.setClock(time, iteration);
  }

  private void readBlocks(int writer, List<GridBlock> blocks) {
    try (HdfFile file = new HdfFile(folder.resolve(rankFile(writer)))) {
      for (GridBlock block : blocks) {
        LineLayout lines = savedLines(file, block);
        for (Field field : block.fields().fields()) {
          double[] saved = (double[]) Archive.read(file, dataset(block, field));
          double[] values = block.values(field);
          for (int n = 0; n < block.lineCount(); n++) {
            System.arraycopy(
                saved, lines.start(n), values, block.lines().start(n), block.allCells().size(0));
          }
        }
      }
    }
  }

  private LineLayout savedLines(HdfFile file, GridBlock block) {
    if (format == 1) {
      return LineLayout.dense(block.allCells().size(0));
    }
    int[] saved = (int[]) Archive.read(file, LINES + block.number());
    return new LineLayout(saved[0], saved[1]);
  }

  public Path folder() {
    return folder;
  }

  public double time() {
    return time;
  }

  public long iteration() {
    return iteration;
  }

  public byte[] metadata() {
    return metadata.clone();
  }
}
