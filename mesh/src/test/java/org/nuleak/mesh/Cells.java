package org.nuleak.mesh;

/** Sets and checks fields as functions of position. */
final class Cells {
  /** A function of position. */
  interface Profile {
    double at(double x, double y, double z);

    default double at(Block block, int i, int j, int k) {
      return at(block.coordinate(0, i), block.coordinate(1, j), block.coordinate(2, k));
    }
  }

  private Cells() {}

  static void set(Block block, Field field, Profile profile) {
    double[] values = block.values(field);
    Box box = field.role() == Field.Role.GIVEN ? block.allCells() : block.interior();
    box.forEach((i, j, k) -> values[block.index(i, j, k)] = profile.at(block, i, j, k));
  }

  static double largestError(Mesh mesh, Field field, Profile exact) {
    return mesh.maximum(
        block -> {
          double[] values = block.values(field);
          return (i, j, k) -> Math.abs(values[block.index(i, j, k)] - exact.at(block, i, j, k));
        });
  }

  /** Returns a periodic layout along one axis from 0 to 1, one cell thick along the others. */
  static Layout.Builder line(int axis, int cells) {
    double h = 1.0 / cells;
    Region domain = Region.between(new double[3], new double[] {h, h, h}).withRange(axis, 0, 1);
    return Layout.builder(domain, h).boundary(Boundary.PERIODIC);
  }

  static Region slab(int axis, double from, double to) {
    return Region.cube(100).withRange(axis, from, to);
  }
}
