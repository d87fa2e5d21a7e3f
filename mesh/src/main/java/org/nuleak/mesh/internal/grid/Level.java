package org.nuleak.mesh.internal.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.nuleak.mesh.Box;

/** The blocks of one level, on all ranks. */
public final class Level {
  private final Geometry geometry;
  private final int number;
  private final LevelShape shape;
  private final List<GridBlock> blocks;
  private final BoxIndex cells;
  private final BoxIndex points;
  private final BoxIndex footing;

  public Level(Geometry geometry, int number, LevelShape shape, List<GridBlock> blocks) {
    this.geometry = geometry;
    this.number = number;
    this.shape = shape;
    this.blocks = blocks;
    cells = new BoxIndex(shape.cells());
    points = new BoxIndex(blocks.stream().map(GridBlock::placeInLevel).toList());
    footing = new BoxIndex(shape.cells().stream().map(geometry::coarsen).toList());
  }

  public int number() {
    return number;
  }

  public LevelShape shape() {
    return shape;
  }

  public List<GridBlock> blocks() {
    return blocks;
  }

  /** Returns the block that holds the point of a cell, or null if the level lacks that cell. */
  public @Nullable GridBlock blockAt(int i, int j, int k) {
    return cells.holding(i, j, k) < 0 ? null : blocks.get(points.holding(i, j, k));
  }

  /** Returns the level's cells that touch the points of a block. */
  List<Box> cellsAround(GridBlock block) {
    Box around = geometry.grow(block.placeInLevel(), geometry.isVertexCentred() ? 1 : 0);
    return Boxes.union(geometry.wrapCells(number, around)).stream()
        .flatMap(box -> cells.inside(box).stream())
        .toList();
  }

  public List<GridBlock> localBlocks() {
    return blocks.stream().filter(GridBlock::isLocal).toList();
  }

  /**
   * Finds the blocks that hold the values of a box of points, following the boundary conditions.
   *
   * @param holder is told of each block and of the part of the box that it holds
   * @return the parts of the box that no block holds
   */
  public List<Box> findSources(Box box, BiConsumer<GridBlock, Image> holder) {
    if (box.isEmpty()) {
      return List.of();
    }
    List<Box> held = new ArrayList<>();
    for (Image image : geometry.images(number, box)) {
      for (int position : points.meeting(image.source())) {
        GridBlock block = blocks.get(position);
        Image part = image.within(block.placeInLevel());
        holder.accept(block, part);
        held.add(part.target());
      }
    }
    return Boxes.join(Boxes.subtract(List.of(box), held));
  }

  public int[] owners() {
    return blocks.stream().mapToInt(GridBlock::owner).toArray();
  }

  /** Returns the cells of the next coarser level that lie under this one. */
  public BoxIndex footing() {
    return footing;
  }
}
