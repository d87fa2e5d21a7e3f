package org.nuleak.mesh.internal.grid;

import java.util.ArrayList;
import java.util.List;
import org.nuleak.mesh.Box;

/** All levels and blocks of a mesh between two regriddings. */
public final class Hierarchy {
  private final Geometry geometry;
  private final FieldTable fields;
  private final List<Level> levels = new ArrayList<>();
  private final List<GridBlock> blocks = new ArrayList<>();
  private final List<GridBlock> localBlocks;

  /** Creates blocks without values, given the owner of each block of each level. */
  public Hierarchy(
      Geometry geometry, FieldTable fields, List<LevelShape> shapes, List<int[]> owners) {
    this.geometry = geometry;
    this.fields = fields;
    for (LevelShape shape : shapes) {
      int level = levels.size();
      List<GridBlock> members = new ArrayList<>();
      for (Box points : shape.blocks()) {
        int owner = owners.get(level)[members.size()];
        var address = new GridBlock.Address(level, points, blocks.size() + members.size(), owner);
        members.add(new GridBlock(geometry, fields, address));
      }
      blocks.addAll(members);
      levels.add(new Level(geometry, level, shape, members));
    }
    localBlocks = blocks.stream().filter(GridBlock::isLocal).toList();
    localBlocks.forEach(this::markUncovered);
  }

  /** Tells a block which of its cells no finer level covers. */
  public void markUncovered(GridBlock block) {
    int finer = block.level() + 1;
    BoxIndex covered =
        finer < levels.size() ? levels.get(finer).footing() : new BoxIndex(List.of());
    block.markUncovered(
        levels.get(block.level()).cellsAround(block).stream()
            .flatMap(cells -> covered.outside(cells).stream())
            .toList());
  }

  /** Creates zeroed blocks, shared among the ranks by their numbers of cells. */
  public static Hierarchy allocate(Geometry geometry, FieldTable fields, List<LevelShape> shapes) {
    List<int[]> owners = shapes.stream().map(shape -> ownersBySize(geometry, shape)).toList();
    Hierarchy hierarchy = new Hierarchy(geometry, fields, shapes, owners);
    hierarchy.localBlocks.forEach(GridBlock::allocate);
    return hierarchy;
  }

  public static int[] ownersBySize(Geometry geometry, LevelShape shape) {
    double[] costs = shape.blocks().stream().mapToDouble(box -> (double) box.cellCount()).toArray();
    return Balance.owners(costs, geometry.layout().communicator().size());
  }

  public Geometry geometry() {
    return geometry;
  }

  public FieldTable fields() {
    return fields;
  }

  public List<Level> levels() {
    return levels;
  }

  public List<LevelShape> shapes() {
    return levels.stream().map(Level::shape).toList();
  }

  /** Returns the blocks of all ranks, in the order of their numbers. */
  public List<GridBlock> blocks() {
    return blocks;
  }

  public List<GridBlock> localBlocks() {
    return localBlocks;
  }
}
