package org.nuleak.mesh.internal.grid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nuleak.mesh.Box;

/**
 * A list of boxes in which those near a place are found in logarithmic time: a tree of bounding
 * boxes, each split at the median of its longest axis. Immutable and thread-safe.
 */
public final class BoxIndex {
  private final List<Box> boxes;
  private final @Nullable Node root;

  /** A leaf has no children, and stands for the box at its position in the list. */
  private record Node(Box bounds, int position, List<Node> children) {}

  public BoxIndex(List<Box> boxes) {
    this.boxes = List.copyOf(boxes);
    List<Integer> positions = IntStream.range(0, boxes.size()).boxed().toList();
    root = boxes.isEmpty() ? null : node(new ArrayList<>(positions));
  }

  private Node node(List<Integer> positions) {
    Box bounds = positions.stream().map(boxes::get).reduce(Boxes::bounding).orElseThrow();
    if (positions.size() == 1) {
      return new Node(bounds, positions.get(0), List.of());
    }
    int axis =
        IntStream.range(0, 3).boxed().max(Comparator.comparingInt(bounds::size)).orElseThrow();
    positions.sort(
        Comparator.comparingInt(n -> boxes.get(n).lower(axis) + boxes.get(n).upper(axis)));
    int half = positions.size() / 2;
    return new Node(
        bounds,
        -1,
        List.of(node(positions.subList(0, half)), node(positions.subList(half, positions.size()))));
  }

  /**
   * Returns the positions in the list of the boxes that share a cell with a box, in rising order.
   */
  public List<Integer> meeting(Box box) {
    List<Integer> found = new ArrayList<>();
    if (root != null) {
      collect(root, box, found);
    }
    Collections.sort(found);
    return found;
  }

  private static void collect(Node node, Box box, List<Integer> found) {
    if (node.bounds.intersects(box)) {
      if (node.children.isEmpty()) {
        found.add(node.position);
      }
      node.children.forEach(child -> collect(child, box, found));
    }
  }

  /** Returns the position of a box that holds a cell, or −1. */
  public int holding(int i, int j, int k) {
    return root == null ? -1 : holding(root, i, j, k);
  }

  private static int holding(Node node, int i, int j, int k) {
    if (!node.bounds.contains(i, j, k)) {
      return -1;
    }
    int position = node.position;
    for (int n = 0; position < 0 && n < node.children.size(); n++) {
      position = holding(node.children.get(n), i, j, k);
    }
    return position;
  }

  /** Returns the parts of a box that lie in one of these boxes. */
  public List<Box> inside(Box box) {
    return meeting(box).stream().map(n -> boxes.get(n).intersection(box)).toList();
  }

  /** Returns the parts of a box that lie in none of these boxes. */
  public List<Box> outside(Box box) {
    return Boxes.subtract(List.of(box), meeting(box).stream().map(boxes::get).toList());
  }
}
