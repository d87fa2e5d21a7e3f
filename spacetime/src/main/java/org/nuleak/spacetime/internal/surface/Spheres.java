package org.nuleak.spacetime.internal.surface;

import org.nuleak.core.InputException;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.Layout;

/** Where coordinate spheres about the origin lie on a mesh. */
public final class Spheres {
  /** Leaves room for radial derivatives. */
  private static final double MARGIN = 0.99;

  private Spheres() {}

  /** Refuses a sphere that leaves the domain, and names what it was for. */
  public static void requireInside(Layout layout, String purpose, double radius) {
    double reach = Double.POSITIVE_INFINITY;
    for (int axis : layout.symmetry().axes()) {
      reach = Math.min(reach, layout.domain().upper(axis));
      reach =
          layout.symmetry().reflects(axis) ? reach : Math.min(reach, -layout.domain().lower(axis));
    }
    if (!(radius > 0 && radius <= MARGIN * reach)) {
      throw new InputException(
          "The radius of the %s is %s: to stay in the domain it must be above 0 and at most %s."
              .formatted(purpose, radius, MARGIN * reach));
    }
  }

  /** Returns whether a sphere passes within a cell of a block. */
  static boolean crosses(Block block, double radius) {
    double nearest = 0;
    double farthest = 0;
    for (int axis : block.symmetry().axes()) {
      double lower = block.coordinate(axis, -1);
      double upper = block.coordinate(axis, block.interior().upper(axis));
      nearest = Math.hypot(nearest, Math.max(0, Math.max(lower, -upper)));
      farthest = Math.hypot(farthest, Math.max(-lower, upper));
    }
    return nearest <= radius && radius <= farthest;
  }
}
