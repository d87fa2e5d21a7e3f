package org.nuleak.equilibria;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nuleak.core.ComputationException;
import org.nuleak.core.InputException;
import org.nuleak.core.Progress;
import org.nuleak.eos.Barotrope;
import org.nuleak.eos.Range;
import org.nuleak.equilibria.internal.matter.Accuracy;
import org.nuleak.equilibria.internal.matter.Matter;
import org.nuleak.equilibria.internal.search.RotationMeasure;
import org.nuleak.equilibria.internal.search.Solution;
import org.nuleak.equilibria.internal.search.StarFinder;
import org.nuleak.tov.Star;
import org.nuleak.tov.StarSequence;
import org.nuleak.tov.Tov;

/**
 * Solves for stationary, axisymmetric stars of one barotrope and one rotation law, in full general
 * relativity. Code units, G = c = M☉ = 1. Immutable and thread-safe.
 *
 * <pre>{@code
 * RotatingStars stars = RotatingStars.of(Eos.barotrope("ls220"));
 * RotatingStar pulsar = stars.atMass(1.4, Rotation.spinHz(716));
 * double heaviest = stars.atMaximumMass(Rotation.kepler()).mass();
 * }</pre>
 *
 * <p>Every search throws {@link InputException}, with the attainable range, if there is no such
 * star, and {@link ComputationException} if an iteration does not converge or the finest grid
 * leaves an error above 1%.
 */
public final class RotatingStars {
  private static final int MAX_COUNT = 2000;

  /** Searches end this far above the H_c of the heaviest static star; rotation lowers that H_c. */
  private static final double BEYOND_STATIC_MAXIMUM = 1.15;

  private final Matter matter;
  private final Tov tov;
  private final RotationLaw law;
  private final double tolerance;
  private final Progress progress;
  private final StarFinder finder;
  private volatile @Nullable StarSequence staticStars;

  private RotatingStars(
      Matter matter, Tov tov, RotationLaw law, double tolerance, Progress progress) {
    this.matter = matter;
    this.tov = tov;
    this.law = law;
    this.tolerance = tolerance;
    this.progress = progress;
    finder = new StarFinder(matter, tov, RotationLaws.family(law), tolerance);
  }

  /**
   * Returns the solver for uniform rotation. It aims at the relative accuracy 1e-6, or at 1e-4 if
   * the barotrope has breakpoints, as tables do.
   */
  public static RotatingStars of(Barotrope barotrope) {
    return new RotatingStars(
        new Matter(barotrope),
        Tov.of(barotrope).withTolerance(1e-6),
        RotationLaw.uniform(),
        barotrope.breakpoints().isEmpty() ? 1e-6 : 1e-4,
        Progress.SILENT);
  }

  /** Returns a solver with another rotation law. */
  public RotatingStars withLaw(RotationLaw rotationLaw) {
    double axis = 0.03;
    double given = rotationLaw.angularVelocity(0, new RotationLaw.Scales(axis, 1, 10));
    if (!(Math.abs(given / axis - 1) < 1e-12)) {
      throw new InputException(
          "at j = 0 a rotation law must give the angular velocity on the axis, but for %s it gives %s"
              .formatted(axis, given));
    }
    return new RotatingStars(matter, tov, rotationLaw, tolerance, progress);
  }

  /**
   * Returns a solver that aims at another relative accuracy, from 1e-10 to 1e-3. Where its finest
   * grid falls short of that, the star's {@link RotatingStar#notes() notes} say so.
   */
  public RotatingStars withTolerance(double relativeAccuracy) {
    return new RotatingStars(matter, tov, law, Accuracy.checked(relativeAccuracy, 1e-10), progress);
  }

  /** Returns a solver that reports how far each sequence has come. */
  public RotatingStars withProgress(Progress listener) {
    return new RotatingStars(matter, tov, law, tolerance, listener);
  }

  /** Returns the star of a central rest-mass density, in code units. It need not be stable. */
  public RotatingStar atCentralDensity(double density, Rotation rotation) {
    return star(finder.withCentre(tov.atCentralDensity(density), rotation.goal()));
  }

  /** Returns the star of a central pseudo-enthalpy H = ∫ dP/(e + P). It need not be stable. */
  public RotatingStar atCentralPseudoEnthalpy(double pseudoEnthalpy, Rotation rotation) {
    return star(finder.withCentre(tov.atCentralPseudoEnthalpy(pseudoEnthalpy), rotation.goal()));
  }

  /**
   * Returns the star of a gravitational mass in M☉, on the side of the turning point where stars
   * can be stable.
   */
  public RotatingStar atMass(double mass, Rotation rotation) {
    return withMass(RotationMeasure.MASS, mass, rotation);
  }

  /** Returns the star of a baryon mass in M☉, chosen as in {@link #atMass}. */
  public RotatingStar atBaryonMass(double baryonMass, Rotation rotation) {
    return withMass(RotationMeasure.BARYON_MASS, baryonMass, rotation);
  }

  /** Returns the heaviest star of a rotation. It is refused if the table ends before it. */
  public RotatingStar atMaximumMass(Rotation rotation) {
    return star(finder.heaviest(enthalpies(), rotation.goal()));
  }

  /**
   * Returns stars of one rotation as {@link #sequence(Range, Rotation, int)} does, from the centre
   * of a static star of a third of the maximum mass to somewhat beyond that of the heaviest.
   */
  public List<RotatingStar> sequence(Rotation rotation, int count) {
    double last = matter.barotrope().atPseudoEnthalpy(enthalpies().max()).density();
    double first = staticStar(RotationMeasure.MASS, heaviestStatic().mass() / 3).centralDensity();
    return sequence(new Range(first, last), rotation, count);
  }

  /**
   * Returns stars of one rotation at central densities in code units that are evenly spaced in
   * their logarithm. Those that would shed mass or become rings are left out; if all would, the
   * sequence is refused.
   *
   * @param count the number of densities, from 3 to 2000
   */
  public List<RotatingStar> sequence(Range centralDensities, Rotation rotation, int count) {
    if (count < 3 || count > MAX_COUNT) {
      throw new InputException(
          "a sequence may have from 3 to " + MAX_COUNT + " stars, but not " + count);
    }
    tov.atCentralDensity(centralDensities.min());
    tov.atCentralDensity(centralDensities.max());
    double ratio = centralDensities.max() / centralDensities.min();
    List<RotatingStar> stars = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double density = centralDensities.min() * Math.pow(ratio, i / (count - 1.0));
      Star atRest = tov.atCentralDensity(centralDensities.clamp(density));
      finder.ifAttainable(atRest, rotation.goal()).map(this::star).ifPresent(stars::add);
      progress.update("sequence", (i + 1.0) / count);
    }
    // The densest star words the refusal.
    return stars.isEmpty()
        ? List.of(atCentralDensity(centralDensities.max(), rotation))
        : List.copyOf(stars);
  }

  private RotatingStar withMass(RotationMeasure kind, double mass, Rotation rotation) {
    if (!(mass > 0 && Double.isFinite(mass))) {
      throw new InputException("a mass must be finite and above 0, but is " + mass + " Msun");
    } else if (mass < kind.atRest(staticStars().stars().get(0))) {
      throw finder.massOutOfReach(enthalpies(), kind, mass, rotation.goal());
    }
    // Rotation adds mass, and differential rotation converges least well in the most compact stars.
    Star start = staticStar(kind, Math.min(mass / 1.05, 0.85 * kind.atRest(heaviestStatic())));
    return star(finder.withMass(start, enthalpies(), kind, mass, rotation.goal()));
  }

  /**
   * Returns the least dense of the known static stars that has at least a mass, or the heaviest.
   */
  private Star staticStar(RotationMeasure kind, double mass) {
    return staticStars().stars().stream()
        .filter(star -> kind.atRest(star) >= mass)
        .findFirst()
        .orElseGet(this::heaviestStatic);
  }

  private Star heaviestStatic() {
    return Collections.max(staticStars().stars(), Comparator.comparingDouble(Star::mass));
  }

  /** Returns the central H over which searches by mass extend. */
  private Range enthalpies() {
    List<Star> stars = staticStars().stars();
    return new Range(
        stars.get(0).centre().pseudoEnthalpy(),
        Math.min(
            stars.get(stars.size() - 1).centre().pseudoEnthalpy(),
            BEYOND_STATIC_MAXIMUM * heaviestStatic().centre().pseudoEnthalpy()));
  }

  private StarSequence staticStars() {
    StarSequence known = staticStars;
    if (known == null) {
      known = tov.sequence(40);
      staticStars = known;
    }
    return known;
  }

  private RotatingStar star(Solution solution) {
    return new RotatingStar(matter.barotrope(), law, solution, tolerance);
  }
}
