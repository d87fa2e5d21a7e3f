package org.nuleak.simulation.internal.evolution;

import java.util.ArrayList;
import java.util.List;
import org.nuleak.mesh.Box;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.Mesh;
import org.nuleak.simulation.internal.initial.Body;
import org.nuleak.spacetime.Vector3;

/**
 * Finds the centre of a star from a guess: the point that is the mean of its surroundings, weighted
 * by ρ² (the mean shift of Fukunaga and Hostetler 1975, IEEE Trans. Inf. Theory 21, 32). It samples
 * the mesh through its symmetry, and two guesses in one remnant end at the same point.
 */
final class DensityCentre {
  private static final int ROUNDS = 8;

  /**
   * The samples fill a ball of three quarters of the star's radius, so many steps from its centre.
   */
  private static final int STEPS = 3;

  private static final double STEP_IN_RADII = 0.25;

  private static final List<Vector3> BALL = ball();

  private DensityCentre() {}

  private static List<Vector3> ball() {
    List<Vector3> points = new ArrayList<>();
    Box.of(new int[] {-STEPS, -STEPS, -STEPS}, new int[] {STEPS + 1, STEPS + 1, STEPS + 1})
        .forEach((i, j, k) -> points.add(new Vector3(i, j, k)));
    return points.stream().filter(point -> point.norm() <= STEPS).toList();
  }

  /** Returns the guess itself if it has left the domain. Collective. */
  static Vector3 near(Body guess, Mesh mesh, Field density) {
    double step = STEP_IN_RADII * guess.radius();
    Vector3 centre = guess.centre();
    for (int round = 0; round < ROUNDS; round++) {
      Vector3 origin = centre;
      double[][] points =
          BALL.stream()
              .map(offset -> origin.plus(offset.times(step)))
              .map(point -> new double[] {point.x(), point.y(), point.z()})
              .toArray(double[][]::new);
      double[] rho = mesh.interpolate(List.of(density), points, 1)[0];
      Vector3 moment = Vector3.ZERO;
      double total = 0;
      for (int n = 0; n < rho.length; n++) {
        double weight = Double.isNaN(rho[n]) ? 0 : rho[n] * rho[n];
        moment = moment.plus(BALL.get(n).times(weight));
        total += weight;
      }
      centre = total > 0 ? centre.plus(moment.times(step / total)) : centre;
    }
    return centre;
  }
}
