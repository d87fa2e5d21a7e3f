package org.nuleak.examples;

import java.util.List;
import java.util.Locale;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.Boundary;
import org.nuleak.mesh.EvolutionSystem;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.Layout;
import org.nuleak.mesh.Mesh;
import org.nuleak.mesh.Region;
import org.nuleak.mesh.Stage;
import org.nuleak.mesh.Symmetry;

/** A scalar wave spreads from the origin across two refinement boundaries. */
public final class MeshExample {
  private static final Field U = Field.of("u", Field.Role.SMOOTH);
  private static final Field V = Field.of("v", Field.Role.SMOOTH);

  private MeshExample() {}

  /** The equations du/dt = v and dv/dt = ∇²u, with fourth-order differences. */
  private static final class Wave implements EvolutionSystem {
    @Override
    public List<Field> fields() {
      return List.of(U, V);
    }

    @Override
    public void rightHandSide(Block block, Stage stage) {
      double[] u = block.values(U);
      double[] v = block.values(V);
      double[] uRate = stage.rate(U);
      double[] vRate = stage.rate(V);
      double scale = 1 / (12 * block.spacing() * block.spacing());
      block
          .interior()
          .forEach(
              (i, j, k) -> {
                int n = block.index(i, j, k);
                uRate[n] += v[n];
                for (int axis = 0; axis < 3; axis++) {
                  int s = block.stride(axis);
                  double near = u[n + s] + u[n - s];
                  double far = u[n + 2 * s] + u[n - 2 * s];
                  vRate[n] += scale * (16 * near - far - 30 * u[n]);
                }
              });
    }
  }

  /** The solution that starts at rest as exp(−r²). */
  private static double exact(double t, double r) {
    return ((r - t) * Math.exp(-(r - t) * (r - t)) + (r + t) * Math.exp(-(r + t) * (r + t)))
        / (2 * r);
  }

  private static void setPulse(Block block) {
    double[] u = block.values(U);
    block
        .interior()
        .forEach(
            (i, j, k) -> {
              double cylindrical = Math.hypot(block.coordinate(0, i), block.coordinate(1, j));
              u[block.index(i, j, k)] = exact(0, Math.hypot(cylindrical, block.coordinate(2, k)));
            });
  }

  /** Prints the wave at the crest of the pulse beside the exact value. */
  public static void main(String[] args) {
    Layout layout =
        Layout.builder(Region.cube(8), 0.25)
            .symmetry(Symmetry.OCTANT)
            .boundary(Boundary.RADIATIVE)
            .refine(1, Region.cube(3))
            .refine(2, Region.cube(1))
            .threads(2)
            .build();
    try (Mesh mesh = new Mesh(layout, List.of(new Wave()))) {
      mesh.initialise(MeshExample::setPulse);
      for (int t = 1; t <= 4; t++) {
        mesh.advanceTo(t);
        double r = t + 0.5;
        double[][] point = {{0.6 * r, 0, -0.8 * r}};
        double u = mesh.interpolate(List.of(U), point, 5)[0][0];
        System.out.printf(Locale.ROOT, "t = %d: u = %.5f, exact %.5f%n", t, u, exact(t, r));
      }
    }
  }
}
