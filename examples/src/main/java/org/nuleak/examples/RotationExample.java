package org.nuleak.examples;

import java.util.Locale;
import org.nuleak.eos.Polytrope;
import org.nuleak.equilibria.RotatingStar;
import org.nuleak.equilibria.RotatingStarPoint;
import org.nuleak.equilibria.RotatingStars;
import org.nuleak.equilibria.Rotation;
import org.nuleak.equilibria.RotationLaw;

/** Builds a uniformly and a differentially rotating star, and reads initial data from one. */
public final class RotationExample {
  private RotationExample() {}

  /** Runs the example; it takes no arguments. */
  public static void main(String[] args) {
    RotatingStars stars = RotatingStars.of(new Polytrope(100, 2));
    RotatingStar pulsar = stars.atMass(1.4, Rotation.spinHz(600));
    RotatingStarPoint point = pulsar.at(4, 0, 1);
    double kxy = point.extrinsicCurvature(0, 1);

    RotationLaw law = (j, star) -> star.axisAngularVelocity() / (1 + j / star.equatorialJ());
    RotatingStar remnant = stars.withLaw(law).atCentralDensity(1.28e-3, Rotation.axisRatio(0.6));

    System.out.println(pulsar);
    System.out.printf(Locale.ROOT, "at (4, 0, 1): lapse %.6f, K_xy %.3e%n", point.lapse(), kxy);
    System.out.println(remnant);
  }
}
