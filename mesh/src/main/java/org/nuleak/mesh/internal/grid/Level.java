package org.nuleak.mesh.internal.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.nuleak.mesh.Box;

/** The blocks of one level, on all ranks. */
public record Level(Geometry geometry, int number, LevelShape shape, List<GridBlock> blocks) {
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
      for (GridBlock block : blocks) {
        if (block.placeInLevel().intersects(image.source())) {
          Image part = image.within(block.placeInLevel());
          holder.accept(block, part);
          held.add(part.target());
        }
      }
    }
    return Boxes.join(Boxes.subtract(List.of(box), held));
  }

  public int[] owners() {
    return blocks.stream().mapToInt(GridBlock::owner).toArray();
  }

  /** Returns the cells of the next coarser level that lie under this one. */
  public List<Box> footing() {
    return shape.cells().stream().map(geometry::coarsen).toList();
  }
}
