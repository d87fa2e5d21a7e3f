package org.nuleak.equilibria.internal.binary;

import static org.nuleak.equilibria.internal.binary.ConformalMetric.LAPSE_PSI;
import static org.nuleak.equilibria.internal.binary.ConformalMetric.PSI;
import static org.nuleak.equilibria.internal.binary.ConformalMetric.SHIFT;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.List;
import org.nuleak.equilibria.internal.harmonics.Gradients;
import org.nuleak.equilibria.internal.harmonics.HarmonicGrid;
import org.nuleak.equilibria.internal.harmonics.HarmonicSeries;
import org.nuleak.tov.StarPoint;

/**
 * What the iteration solves for.
 *
 * @param bodies the two stars, which do not change
 * @param parts each star's part of the potentials of the {@link ConformalMetric}
 * @param potentials each star's velocity potential
 * @param orbit the motion of the pattern
 */
record BinaryUnknowns(
    List<Body> bodies,
    List<HarmonicSeries> parts,
    List<VelocityPotential> potentials,
    OrbitalMotion orbit) {

  /** Takes the parts and potentials of both stars, or of the first if the second is its image. */
  BinaryUnknowns {
    if (parts.size() == 1) {
      parts = List.of(parts.get(0), parts.get(0).halfTurned(1, 1, -1, -1, 1));
      potentials = List.of(potentials.get(0), potentials.get(0).halfTurned());
      orbit = new OrbitalMotion(orbit.angularVelocity(), 0, orbit.expansionRate());
    }
  }

  /** Returns 1 if the stars are equal, so that the second is the image of the first, and else 2. */
  static int distinctStars(List<Body> bodies) {
    return bodies.get(0).isolated().centre().equals(bodies.get(1).isolated().centre()) ? 1 : 2;
  }

  /**
   * Returns two static stars on a post-Newtonian orbit. Each drags the frames within it, since
   * without that its first J would be twice too large.
   */
  static BinaryUnknowns guess(List<Body> bodies, List<HarmonicGrid> grids, double radialVelocity) {
    double separation = 2 * bodies.get(0).centre();
    double first = bodies.get(0).isolated().mass();
    double mass = first + bodies.get(1).isolated().mass();
    double compactness = mass / separation;
    OrbitalMotion orbit =
        new OrbitalMotion(
            Math.sqrt(compactness) / separation / (1 + 1.25 * compactness),
            separation * (first / mass - 0.5),
            radialVelocity / separation);
    List<HarmonicSeries> parts = new ArrayList<>();
    List<VelocityPotential> potentials = new ArrayList<>();
    for (int star = 0; star < grids.size(); star++) {
      Body body = bodies.get(star);
      double[] velocity = orbit.velocity(body.centre(), new double[3]);
      parts.add(moving(body, grids.get(star), velocity));
      potentials.add(VelocityPotential.uniform(body.radius(), velocity));
    }
    return new BinaryUnknowns(bodies, parts, potentials, orbit);
  }

  private static HarmonicSeries moving(Body body, HarmonicGrid grid, double[] velocity) {
    double[][] values = new double[ConformalMetric.PARITIES.size()][grid.nodes()];
    double magnification = body.isolated().isotropicRadius() / body.radius();
    for (int first = 0; first < grid.nodes(); first += grid.rays()) {
      StarPoint point = body.isolated().atIsotropicRadius(grid.radius(first) * magnification);
      double psi = point.conformalFactor();
      for (int node = first; node < first + grid.rays(); node++) {
        values[PSI][node] = (1 + body.companionPotential()) * (psi - 1);
        values[LAPSE_PSI][node] = (1 - body.companionPotential()) * (point.lapse() * psi - 1);
        values[SHIFT][node] = -velocity[0] * (1 - Math.pow(psi, -7));
        values[SHIFT + 1][node] = -velocity[1] * (1 - Math.pow(psi, -7));
      }
    }
    return grid.fit(values, ConformalMetric.PARITIES);
  }

  /** Returns the same on other grids about the same centres. */
  BinaryUnknowns on(List<HarmonicGrid> grids) {
    List<HarmonicSeries> moved = new ArrayList<>();
    for (int star = 0; star < grids.size(); star++) {
      Gradients[] samples = grids.get(star).sample(List.of(parts.get(star)));
      double[][] values = new double[ConformalMetric.PARITIES.size()][samples.length];
      for (int f = 0; f < values.length; f++) {
        for (int node = 0; node < samples.length; node++) {
          values[f][node] = samples[node].value(f);
        }
      }
      moved.add(grids.get(star).fit(values, ConformalMetric.PARITIES));
    }
    return new BinaryUnknowns(bodies, moved, potentials.subList(0, moved.size()), orbit);
  }

  double separation() {
    return 2 * bodies.get(0).centre();
  }

  /** Returns the metric at an offset from an x on the line through the stars. */
  ConformalMetric metric(double x, double[] offset) {
    return new ConformalMetric(HarmonicSeries.sum(parts, x + offset[0], offset[1], offset[2]));
  }

  IrrotationalFlow flow(int star) {
    Body body = bodies.get(star);
    return new IrrotationalFlow(
        body, orbit, potentials.get(star), offset -> metric(body.centre(), offset));
  }

  /** Returns all in one vector of pure numbers. */
  double[] packed() {
    int stars = distinctStars(bodies);
    DoubleBuffer buffer =
        DoubleBuffer.allocate(stars * (parts.get(0).size() + VelocityPotential.SIZE) + 2);
    for (int star = 0; star < stars; star++) {
      parts.get(star).write(buffer);
      potentials.get(star).write(buffer);
    }
    return buffer.put(Math.log(orbit.angularVelocity())).put(orbit.axis() / separation()).array();
  }

  /** Returns unknowns like these, with the values of a vector. */
  BinaryUnknowns unpacked(double[] vector) {
    DoubleBuffer buffer = DoubleBuffer.wrap(vector);
    List<HarmonicSeries> newParts = new ArrayList<>();
    List<VelocityPotential> newPotentials = new ArrayList<>();
    for (int star = 0; star < distinctStars(bodies); star++) {
      newParts.add(parts.get(star).read(buffer));
      newPotentials.add(potentials.get(star).read(buffer));
    }
    return new BinaryUnknowns(
        bodies,
        newParts,
        newPotentials,
        new OrbitalMotion(
            Math.exp(buffer.get()), buffer.get() * separation(), orbit.expansionRate()));
  }
}
