package org.nuleak.mesh.internal.grid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.nuleak.mesh.Box;

/** Set algebra on boxes. */
public final class Boxes {
  private Boxes() {}

  /** Returns the box whose bounds along each axis are given by two functions of the axis. */
  public static Box of(IntUnaryOperator lower, IntUnaryOperator upper) {
    return Box.of(
        new int[] {lower.applyAsInt(0), lower.applyAsInt(1), lower.applyAsInt(2)},
        new int[] {upper.applyAsInt(0), upper.applyAsInt(1), upper.applyAsInt(2)});
  }

  public static Box shift(Box box, IntUnaryOperator offset) {
    return of(a -> box.lower(a) + offset.applyAsInt(a), a -> box.upper(a) + offset.applyAsInt(a));
  }

  /** Returns the smallest box that holds two. */
  static Box bounding(Box a, Box b) {
    return of(
        axis -> Math.min(a.lower(axis), b.lower(axis)),
        axis -> Math.max(a.upper(axis), b.upper(axis)));
  }

  /** Returns the parts of the boxes outside all holes. Pieces are cut to stay long in x. */
  public static List<Box> subtract(List<Box> boxes, List<Box> holes) {
    List<Box> remaining = boxes;
    for (Box hole : holes) {
      List<Box> next = new ArrayList<>();
      remaining.forEach(box -> subtract(box, hole, next));
      remaining = next;
    }
    return remaining;
  }

  private static void subtract(Box box, Box hole, List<Box> pieces) {
    if (!box.intersects(hole)) {
      pieces.add(box);
      return;
    }
    Box common = box.intersection(hole);
    Box rest = box;
    for (int axis = 2; axis >= 0; axis--) {
      if (rest.lower(axis) < common.lower(axis)) {
        pieces.add(rest.withRange(axis, rest.lower(axis), common.lower(axis)));
      }
      if (common.upper(axis) < rest.upper(axis)) {
        pieces.add(rest.withRange(axis, common.upper(axis), rest.upper(axis)));
      }
      rest = rest.withRange(axis, common.lower(axis), common.upper(axis));
    }
  }

  /** Returns disjoint boxes that cover the same cells, with neighbours joined where they fit. */
  public static List<Box> union(List<Box> boxes) {
    List<Box> largestFirst = new ArrayList<>(boxes);
    largestFirst.removeIf(Box::isEmpty);
    largestFirst.sort(Comparator.comparingLong(Box::cellCount).reversed());
    BoxIndex index = new BoxIndex(largestFirst);
    List<List<Box>> pieces = new ArrayList<>();
    for (Box box : largestFirst) {
      List<Box> taken =
          index.meeting(box).stream()
              .filter(n -> n < pieces.size())
              .flatMap(n -> pieces.get(n).stream())
              .toList();
      pieces.add(subtract(List.of(box), taken));
    }
    return join(pieces.stream().flatMap(List::stream).toList());
  }

  /** Joins disjoint boxes that share a whole face. */
  public static List<Box> join(List<Box> disjoint) {
    List<Box> joined = disjoint;
    int before;
    do {
      before = joined.size();
      for (int axis = 0; axis < 3; axis++) {
        joined = joinAlong(joined, axis);
      }
    } while (joined.size() < before);
    return List.copyOf(joined);
  }

  private static List<Box> joinAlong(List<Box> boxes, int axis) {
    List<Box> sorted = new ArrayList<>(boxes);
    sorted.sort(
        Comparator.<Box>comparingInt(box -> box.lower((axis + 2) % 3))
            .thenComparingInt(box -> box.lower((axis + 1) % 3))
            .thenComparingInt(box -> box.lower(axis)));
    List<Box> joined = new ArrayList<>();
    for (Box box : sorted) {
      int last = joined.size() - 1;
      Box previous = last < 0 ? box : joined.get(last);
      if (previous.withRange(axis, previous.upper(axis), box.upper(axis)).equals(box)) {
        joined.set(last, previous.withRange(axis, previous.lower(axis), box.upper(axis)));
      } else {
        joined.add(box);
      }
    }
    return joined;
  }

  /** Writes boxes as six numbers each, for messages and files. */
  public static int[] encode(List<Box> boxes) {
    int[] bounds = new int[6 * boxes.size()];
    for (int n = 0; n < boxes.size(); n++) {
      for (int axis = 0; axis < 3; axis++) {
        bounds[6 * n + axis] = boxes.get(n).lower(axis);
        bounds[6 * n + 3 + axis] = boxes.get(n).upper(axis);
      }
    }
    return bounds;
  }

  public static List<Box> decode(int[] bounds) {
    List<Box> boxes = new ArrayList<>();
    for (int n = 0; n < bounds.length; n += 6) {
      int start = n;
      boxes.add(of(axis -> bounds[start + axis], axis -> bounds[start + 3 + axis]));
    }
    return boxes;
  }
}
