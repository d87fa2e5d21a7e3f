package org.nuleak.mesh.internal.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.nuleak.core.InputException;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.Boundary;
import org.nuleak.mesh.Box;
import org.nuleak.mesh.Centring;
import org.nuleak.mesh.Layout;
import org.nuleak.mesh.Side;
import org.nuleak.mesh.internal.symmetry.SymmetryGroup;

/**
 * The index space of every level, which counts from the lower corner of the evolved domain. Regions
 * are made of cells; values sit at points, which are the cells' centres or their corners.
 */
public final class Geometry {
  private static final int MOST_CELLS_ALONG_AXIS = 1 << 29;

  private final Layout layout;
  private final SymmetryGroup symmetry;
  private final List<Integer> axes;
  private final List<List<Integer>> reversedAlong;
  private final int[] cells = {1, 1, 1};
  private final double[] cornerInCells = new double[3];

  public Geometry(Layout layout) {
    this.layout = layout;
    symmetry = SymmetryGroup.of(layout.symmetry());
    axes = layout.symmetry().axes();
    reversedAlong = IntStream.range(0, 3).mapToObj(symmetry::reversedAlong).toList();
    for (int axis : axes) {
      double corner = layout.domain().lower(axis) / layout.spacing(0);
      double count = Math.rint(layout.domain().upper(axis) / layout.spacing(0) - corner);
      boolean mirrored =
          layout.boundary(axis, Side.LOWER) == Boundary.REFLECTING
              || layout.boundary(axis, Side.UPPER) == Boundary.REFLECTING;
      int least = mirrored ? Block.GHOSTS : 1;
      if (count < least || count > MOST_CELLS_ALONG_AXIS) {
        throw new InputException(
            "The domain is %s cells wide along %s: it must be from %s to %s."
                .formatted(count, "xyz".charAt(axis), least, MOST_CELLS_ALONG_AXIS));
      }
      cells[axis] = (int) count;
      // A corner on a whole or half cell makes the coordinates of mirror images exact opposites.
      double rounded = Math.rint(2 * corner) / 2;
      cornerInCells[axis] = Math.abs(corner - rounded) < 1e-7 ? rounded : corner;
    }
  }

  public Layout layout() {
    return layout;
  }

  public SymmetryGroup symmetry() {
    return symmetry;
  }

  /** Returns the axes along which the grid has cells. Along any other a level is one cell thick. */
  public List<Integer> axes() {
    return axes;
  }

  public boolean hasAxis(int axis) {
    return symmetry.hasAxis(axis);
  }

  /** Returns whether each level is a single line of cells, too little work to share. */
  public boolean isLine() {
    return axes.size() == 1;
  }

  public boolean isVertexCentred() {
    return layout.centring() == Centring.VERTEX;
  }

  public boolean isPeriodic(int axis) {
    return layout.boundary(axis, Side.LOWER) == Boundary.PERIODIC;
  }

  /**
   * Returns whether the cells beyond a face belong to other parts of the domain, so that they are
   * found like any neighbour's: across a periodic face, and where the image is turned.
   */
  public boolean wrapsAround(int axis, Side side) {
    return hasAxis(axis)
        && (isPeriodic(axis) || (side == Side.LOWER && !reversedAlong.get(axis).isEmpty()));
  }

  /** Returns the other axes that are reversed beyond the lower face of an axis. */
  public List<Integer> reversedAlong(int face) {
    return reversedAlong.get(face);
  }

  public int cellsAlong(int level, int axis) {
    if (!hasAxis(axis)) {
      return 1;
    }
    if ((long) cells[axis] << level > MOST_CELLS_ALONG_AXIS) {
      throw new InputException(
          "At the spacing of level %s the domain is more than %s cells wide: use fewer levels."
              .formatted(level, MOST_CELLS_ALONG_AXIS));
    }
    return cells[axis] << level;
  }

  public int pointsAlong(int level, int axis) {
    return cellsAlong(level, axis) + (isVertexCentred() && !isPeriodic(axis) ? 1 : 0);
  }

  public double coordinate(int level, int axis, int index) {
    if (!hasAxis(axis)) {
      return 0;
    }
    double corner = cornerInCells[axis] * (1 << level);
    return (corner + index + (isVertexCentred() ? 0 : 0.5)) * layout.spacing(level);
  }

  /** Returns the distance of a coordinate from the domain's lower face, in cells of a level. */
  public double inCells(int level, int axis, double coordinate) {
    return coordinate / layout.spacing(level) - cornerInCells[axis] * (1 << level);
  }

  public Box grow(Box box, int width) {
    return Boxes.of(
        a -> box.lower(a) - (hasAxis(a) ? width : 0), a -> box.upper(a) + (hasAxis(a) ? width : 0));
  }

  public Box refine(Box box) {
    return Boxes.of(
        a -> box.lower(a) * (hasAxis(a) ? 2 : 1), a -> box.upper(a) * (hasAxis(a) ? 2 : 1));
  }

  /** Returns the coarse cells that a box of fine cells touches. */
  public Box coarsen(Box box) {
    return Boxes.of(a -> box.lower(a) >> 1, a -> (box.upper(a) + 1) >> 1);
  }

  /**
   * Cuts off what lies beyond the first {@code count} indices, except where a face wraps around.
   */
  private Box clip(Box box, IntUnaryOperator count) {
    return Boxes.of(
        a -> wrapsAround(a, Side.LOWER) ? box.lower(a) : Math.max(box.lower(a), 0),
        a ->
            wrapsAround(a, Side.UPPER)
                ? box.upper(a)
                : Math.min(box.upper(a), count.applyAsInt(a)));
  }

  /** Returns the points of a box that are in the domain or across a face that wraps around. */
  public Box clipPoints(int level, Box box) {
    return clip(box, axis -> pointsAlong(level, axis));
  }

  /** Returns the cells of the domain that a box of cells covers, directly or by wrapping around. */
  public List<Box> wrapCells(int level, Box box) {
    return wrapPoints(level, clip(box, axis -> cellsAlong(level, axis)));
  }

  /**
   * Returns the points of the domain that a box of points covers, directly or by wrapping around.
   */
  public List<Box> wrapPoints(int level, Box box) {
    return images(level, clipPoints(level, box)).stream().map(Image::source).toList();
  }

  /** Splits a box of points into pieces that the boundary conditions each map into the domain. */
  public List<Image> images(int level, Box box) {
    List<Image> images = box.isEmpty() ? List.of() : List.of(new Image(box, box, 0));
    for (int axis : axes) {
      List<Image> split = new ArrayList<>();
      for (Image image : images) {
        splitAlong(level, axis, image, split);
      }
      images = split;
    }
    return images;
  }

  private void splitAlong(int level, int axis, Image image, List<Image> pieces) {
    int points = pointsAlong(level, axis);
    int end = image.target().upper(axis);
    for (int from = image.target().lower(axis); from < end; ) {
      Fold first = fold(level, axis, from);
      int step = (first.mirrors >> axis & 1) == 1 ? -1 : 1;
      int to = from >= 0 && from < points ? Math.min(end, points) : from + 1;
      while (to < end
          && fold(level, axis, to)
              .equals(new Fold(first.index + step * (to - from), first.mirrors))) {
        to++;
      }
      int lowest = step < 0 ? first.index - (to - from) + 1 : first.index;
      Box source = image.source().withRange(axis, lowest, lowest + to - from);
      for (int other : reversedAlong.get(axis)) {
        if ((first.mirrors >> other & 1) == 1) {
          int count = pointsAlong(level, other);
          source =
              source.withRange(other, count - source.upper(other), count - source.lower(other));
        }
      }
      pieces.add(
          new Image(
              image.target().withRange(axis, from, to), source, image.mirrors() ^ first.mirrors));
      from = to;
    }
  }

  /** Returns the axes, as bits, that are reversed beyond a face of the domain. */
  public int reversedAcross(int axis, Side side) {
    if (side == Side.LOWER && symmetry.reflects(axis)) {
      return symmetry.reversedAcross(axis);
    }
    return layout.boundary(axis, side) == Boundary.REFLECTING ? 1 << axis : 0;
  }

  /**
   * The point of the domain that holds the value of a point anywhere on an axis, and the axes, as
   * bits, that are reversed on the way.
   */
  public record Fold(int index, int mirrors) {}

  public Fold fold(int level, int axis, int index) {
    int last = pointsAlong(level, axis) - 1;
    if (index >= 0 && index <= last) {
      return new Fold(index, 0);
    }
    int gap = isVertexCentred() ? 0 : 1;
    Side side = index < 0 ? Side.LOWER : Side.UPPER;
    return switch (layout.boundary(axis, side)) {
      case PERIODIC -> new Fold(Math.floorMod(index, last + 1), 0);
      case OUTFLOW, RADIATIVE -> new Fold(index < 0 ? 0 : last, 0);
      case REFLECTING -> {
        Fold image = fold(level, axis, index < 0 ? -gap - index : 2 * last + gap - index);
        yield new Fold(image.index, image.mirrors ^ reversedAcross(axis, side));
      }
    };
  }
}
