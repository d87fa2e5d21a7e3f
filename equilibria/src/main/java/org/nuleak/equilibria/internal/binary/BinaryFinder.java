package org.nuleak.equilibria.internal.binary;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.nuleak.core.ComputationException;
import org.nuleak.core.InputException;
import org.nuleak.core.Units;
import org.nuleak.equilibria.internal.harmonics.HarmonicGrid.Size;
import org.nuleak.equilibria.internal.matter.Accuracy;
import org.nuleak.equilibria.internal.matter.Matter;
import org.nuleak.tov.Star;

/** Solves for two stars on ever finer grids, or finds how close they can come. Immutable. */
public final class BinaryFinder {
  private static final List<Size> SIZES =
      List.of(new Size(24, 10, 4), new Size(48, 16, 4), new Size(80, 24, 6), new Size(128, 32, 6));

  /** The closest binary lies between these multiples of the Newtonian Roche limit. */
  private static final double TOO_CLOSE = 0.7;

  private static final double FAR_ENOUGH = 1.5;

  /** Its separation is bisected to this, and a finer grid may move it by that. */
  private static final double LIMIT_TOLERANCE = 5e-3;

  private static final double LIMIT_ERROR = 3e-2;

  /** The χ below which a star is within a few percent of the separation at which it sheds mass. */
  private static final double NEARLY_A_CUSP = 0.6;

  /** The tolerances of iterations that only word a refusal, and of those that rounding limits. */
  private static final double ROUGH = 1e-5;

  private static final double FINEST = 1e-10;

  private final Matter matter;
  private final Star first;
  private final Star second;

  /**
   * A binary on the last of several grids.
   *
   * @param binary the binary
   * @param error its largest relative change from the grids before, or its virial error if larger
   */
  public record Solution(BinaryEquilibrium binary, double error) {}

  public BinaryFinder(Matter matter, Star first, Star second) {
    this.matter = matter;
    this.first = first;
    this.second = second;
  }

  /** Returns the binary of a separation d and a radial velocity ḋ, to a relative accuracy. */
  public Solution at(double separation, double radialVelocity, double tolerance) {
    // Ω comes from the companion's pull, an ever smaller part of the potentials as d grows.
    double iterationTolerance =
        Math.max(FINEST, tolerance / 50 * Math.pow(rocheSeparation() / separation, 2));
    BinaryEquilibrium binary =
        coarse(separation, radialVelocity, iterationTolerance)
            .orElseThrow(() -> refusal(separation));
    double error = Double.POSITIVE_INFINITY;
    for (int level = 1; level < SIZES.size() && error > tolerance; level++) {
      BinaryEquilibrium coarser = binary;
      binary =
          relaxation(separation, level)
              .from(coarser, iterationTolerance)
              .filter(found -> found.cuspIndicator() > 0)
              .orElseThrow(() -> refusal(separation));
      error = Math.max(binary.differenceFrom(coarser), binary.charges().virialError());
    }
    Accuracy.require(matter.barotrope(), binary.stars().get(0).centralEnthalpy(), error);
    return new Solution(binary, error);
  }

  private Optional<BinaryEquilibrium> coarse(
      double separation, double radialVelocity, double tolerance) {
    return separation < TOO_CLOSE * rocheSeparation()
        ? Optional.empty()
        : relaxation(separation, 0)
            .fromRest(radialVelocity, tolerance)
            .filter(found -> found.cuspIndicator() > 0);
  }

  private BinaryRelaxation relaxation(double separation, int level) {
    List<Body> bodies =
        List.of(
            new Body(first, separation / 2, second.mass()),
            new Body(second, -separation / 2, first.mass()));
    return new BinaryRelaxation(matter, bodies, SIZES.get(level));
  }

  /**
   * Returns where a star would fill its Newtonian Roche lobe, in the fit of Eggleton (1983,
   * Astrophys. J. 268, 368).
   */
  private double rocheSeparation() {
    return Math.max(rocheSeparation(first, second), rocheSeparation(second, first));
  }

  private static double rocheSeparation(Star star, Star companion) {
    double root = Math.cbrt(star.mass() / companion.mass());
    return star.isotropicRadius() * (0.6 + Math.log1p(root) / (root * root)) / 0.49;
  }

  /** Tells stars that are too close from an iteration that has merely failed. */
  private RuntimeException refusal(double separation) {
    Optional<BinaryEquilibrium> closest =
        separation < FAR_ENOUGH * rocheSeparation() ? closest() : Optional.empty();
    String stars =
        String.format(
            Locale.ROOT,
            "stars of %.6g and %.6g Msun at %.6g km",
            first.mass(),
            second.mass(),
            Units.lengthToKm(separation));
    String name = matter.barotrope().name();
    if (closest.isEmpty()
        || closest.get().cuspIndicator() > NEARLY_A_CUSP
        || separation > closest.get().separation() * (1 + LIMIT_ERROR)) {
      return new ComputationException(name + ": the iteration does not converge for " + stars);
    }
    double limit = Math.max(closest.get().separation(), separation * (1 + LIMIT_TOLERANCE));
    return new InputException(
        String.format(
            Locale.ROOT,
            "%s: %s are too close, and the tide would tear mass from one; the attainable range starts at about %.1f km",
            name,
            stars,
            Math.ceil(10 * Units.lengthToKm(limit)) / 10));
  }

  /** Bisects on the coarsest grid for the closest binary in which no star sheds mass. */
  private Optional<BinaryEquilibrium> closest() {
    double tooClose = TOO_CLOSE * rocheSeparation();
    Optional<BinaryEquilibrium> closest = coarse(FAR_ENOUGH * rocheSeparation(), 0, ROUGH);
    while (closest.isPresent() && closest.get().separation() > tooClose * (1 + LIMIT_TOLERANCE)) {
      double middle = (tooClose + closest.get().separation()) / 2;
      Optional<BinaryEquilibrium> found = coarse(middle, 0, ROUGH);
      if (found.isPresent()) {
        closest = found;
      } else {
        tooClose = middle;
      }
    }
    return closest;
  }
}
