package org.nuleak.mesh;

import java.util.List;

/** A wave and a flow on three subcycled levels, the finer two of which move. */
final class MovingBox {
  private MovingBox() {}

  static Layout.Builder layout() {
    return Layout.builder(Region.cube(10).withRange(0, -6, 6), 1)
        .symmetry(Symmetry.BITANT)
        .boundary(Boundary.RADIATIVE)
        .boundary(0, Boundary.PERIODIC)
        .blockSize(10)
        .refine(2, box(0));
  }

  private static Region box(long iteration) {
    return Region.cube(0.5).centredAt(2 + 0.2 * iteration, -0.1 * iteration, 0);
  }

  static Mesh create(Layout.Builder layout) {
    return new Mesh(layout.build(), List.of(new Wave(), Flow.uniform(0.8, -0.4, 0)));
  }

  static Mesh start(Layout.Builder layout) {
    Mesh mesh = create(layout);
    mesh.initialise(
        block -> {
          Cells.set(block, Wave.U, (x, y, z) -> 1 / (1 + (x - 2) * (x - 2) + y * y + z * z));
          Flow.impose(block, (x, y, z) -> x > 2 && y < 1 ? 1 : 0.01, (x, y, z) -> 0.3 + z / 100);
        });
    return mesh;
  }

  static void runTo(Mesh mesh, int iteration) {
    while (mesh.iteration() < iteration) {
      mesh.step();
      if (mesh.iteration() % 3 == 0) {
        mesh.regrid(List.of(new Refinement(2, box(mesh.iteration()))));
      }
    }
  }
}
