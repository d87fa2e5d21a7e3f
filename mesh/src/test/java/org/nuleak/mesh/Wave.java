package org.nuleak.mesh;

import java.util.List;

/** The wave equation with fourth-order differences and Kreiss-Oliger dissipation. */
final class Wave implements EvolutionSystem {
  static final Field U = Field.of("u", Field.Role.SMOOTH);
  static final Field VELOCITY = Field.of("du/dt", Field.Role.SMOOTH);

  /** A solution u(t, x, y, z). */
  interface Solution {
    double at(double t, double x, double y, double z);

    default void impose(Block block) {
      double step = 1e-3;
      Cells.set(block, U, (x, y, z) -> at(0, x, y, z));
      Cells.set(
          block,
          VELOCITY,
          (x, y, z) ->
              (8 * (at(step, x, y, z) - at(-step, x, y, z))
                      - (at(2 * step, x, y, z) - at(-2 * step, x, y, z)))
                  / (12 * step));
    }

    default double error(Mesh mesh) {
      return Cells.largestError(mesh, U, (x, y, z) -> at(mesh.time(), x, y, z));
    }
  }

  /** A regular spherical pulse that passes through the origin at t = 0. */
  static final Solution PULSE =
      (t, x, y, z) -> {
        double r = Math.max(1e-5, Math.sqrt(x * x + y * y + z * z));
        return ((r - t) * Math.exp(-(r - t) * (r - t)) + (r + t) * Math.exp(-(r + t) * (r + t)))
            / (2 * r);
      };

  @Override
  public List<Field> fields() {
    return List.of(U, VELOCITY);
  }

  @Override
  public void rightHandSide(Block block, Stage stage) {
    double[] u = block.values(U);
    double[] v = block.values(VELOCITY);
    double[] uRate = stage.rate(U);
    double[] vRate = stage.rate(VELOCITY);
    double h = block.spacing();
    block
        .interior()
        .forEach(
            (i, j, k) -> {
              int n = block.index(i, j, k);
              uRate[n] += v[n];
              for (int axis = 0; axis < block.dimensions(); axis++) {
                int s = block.stride(axis);
                vRate[n] +=
                    (16 * (u[n + s] + u[n - s]) - (u[n + 2 * s] + u[n - 2 * s]) - 30 * u[n])
                        / (12 * h * h);
                uRate[n] += dissipation(u, n, s) / h;
                vRate[n] += dissipation(v, n, s) / h;
              }
              if (block.isSpherical()) {
                double slope = (8 * (u[n + 1] - u[n - 1]) - (u[n + 2] - u[n - 2])) / (12 * h);
                vRate[n] += 2 * slope / block.coordinate(0, i);
              }
            });
  }

  private static double dissipation(double[] f, int n, int s) {
    return 0.1
        / 64
        * ((f[n + 3 * s] + f[n - 3 * s])
            - 6 * (f[n + 2 * s] + f[n - 2 * s])
            + 15 * (f[n + s] + f[n - s])
            - 20 * f[n]);
  }
}
