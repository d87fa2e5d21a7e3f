package org.nuleak.mesh.internal.grid;

import java.util.ArrayList;
import java.util.List;
import org.nuleak.core.InputException;
import org.nuleak.mesh.Box;
import org.nuleak.mesh.Refinement;
import org.nuleak.mesh.Side;

/** Turns requests for refinement into the regions of properly nested levels. */
public final class Nesting {
  /** Coarse cells around a finer level: two under its ghosts, and two for their stencil. */
  private static final int MARGIN = 4;

  private static final double ROUNDING = 1e-7;

  private final Geometry geometry;

  /** Entry n holds the cells of level n that level n + 1 must cover. */
  private final List<List<Box>> wanted = new ArrayList<>();

  public Nesting(Geometry geometry, List<Refinement> refinements) {
    this.geometry = geometry;
    for (Refinement refinement : refinements) {
      Box cells = cellsUnder(refinement);
      if (geometry.wrapCells(refinement.level() - 1, cells).isEmpty()) {
        throw new InputException(
            "The region %s of level %s lies outside the evolved domain, %s."
                .formatted(refinement.region(), refinement.level(), geometry.layout().domain()));
      }
      cover(refinement.level() - 1, cells);
    }
  }

  private Box cellsUnder(Refinement refinement) {
    int level = refinement.level() - 1;
    Box cells = Boxes.of(axis -> 0, axis -> 1);
    for (int axis : geometry.axes()) {
      double count = geometry.cellsAlong(level, axis);
      double from =
          Math.floor(geometry.inCells(level, axis, refinement.region().lower(axis)) + ROUNDING);
      double to =
          Math.ceil(geometry.inCells(level, axis, refinement.region().upper(axis)) - ROUNDING);
      double width = Math.max(1, to - from);
      if (geometry.isPeriodic(axis)) {
        from -= count * Math.floor(from / count);
        to = from + Math.min(width, count);
      } else {
        double least = geometry.wrapsAround(axis, Side.LOWER) ? -count : 0;
        to = Math.max(least, Math.min(Math.max(to, from + 1), count));
        from = Math.max(least, Math.min(from, count));
      }
      cells = cells.withRange(axis, (int) from, (int) to);
    }
    return cells;
  }

  /** Asks that the next finer level cover these cells of a level. */
  public void cover(int level, Box cells) {
    while (wanted.size() <= level) {
      wanted.add(new ArrayList<>());
    }
    wanted.get(level).addAll(geometry.wrapCells(level, cells));
  }

  /** Returns the cells of each level as disjoint boxes, coarsest level first. */
  public List<List<Box>> regions() {
    List<List<Box>> regions = new ArrayList<>();
    List<Box> coveredAbove = List.of();
    for (int level = wanted.size() - 1; level >= 0; level--) {
      List<Box> covered = new ArrayList<>(wanted.get(level));
      for (Box box : coveredAbove) {
        covered.addAll(geometry.wrapCells(level, geometry.coarsen(geometry.grow(box, MARGIN))));
      }
      coveredAbove = Boxes.union(covered);
      regions.add(0, coveredAbove.stream().map(geometry::refine).toList());
    }
    regions.add(0, List.of(Boxes.of(axis -> 0, axis -> geometry.cellsAlong(0, axis))));
    return regions;
  }
}
