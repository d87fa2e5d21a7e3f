package org.nuleak.tov;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nuleak.core.ComputationException;
import org.nuleak.core.InputException;
import org.nuleak.eos.Barotrope;
import org.nuleak.eos.Range;

/**
 * Solves the Tolman-Oppenheimer-Volkoff equations on one barotrope. Code units, G = c = M☉ = 1.
 * Density jumps are integrated exactly. Immutable and thread-safe.
 *
 * <p>Searches by mass cover the densest family of stars: neutron stars from their minimum mass up,
 * and not the white dwarfs of the same table. The first search surveys that family, and later ones
 * on the same solver reuse the survey.
 *
 * <p>Every method throws {@link InputException}, with the attainable range, if there is no such
 * star, and {@link ComputationException} if the matter is too soft for the star to have a surface.
 */
public final class Tov {
  private static final double DEFAULT_TOLERANCE = 1e-10;
  private static final Range TOLERANCES = new Range(1e-13, 1e-3);
  private static final int DEFAULT_COUNT = 100;
  private static final int MAX_COUNT = 2000;

  /** How far a default sequence runs past the maximum mass, as a factor in central H. */
  private static final double PAST_MAXIMUM = 1.6;

  private static final double LEAST_PSEUDO_ENTHALPY = 1e-15;

  private final Family family;
  private final Centres centres;
  private volatile @Nullable StarSequence survey;

  private Tov(Barotrope barotrope, double tolerance) {
    family = new Family(barotrope, tolerance);
    centres = new Centres(barotrope);
  }

  /** Returns the star of a central rest-mass density in code units, to the default accuracy. */
  public static Star solve(Barotrope barotrope, double centralDensity) {
    return of(barotrope).atCentralDensity(centralDensity);
  }

  /** Returns the solver for a barotrope, with the relative accuracy 1e-10. */
  public static Tov of(Barotrope barotrope) {
    return new Tov(barotrope, DEFAULT_TOLERANCE);
  }

  /**
   * Returns a solver with another relative accuracy of masses and radii, from 1e-13 to 1e-3. The
   * central density of a maximum is found to about the square root of it.
   */
  public Tov withTolerance(double relativeAccuracy) {
    if (!TOLERANCES.contains(relativeAccuracy)) {
      throw new InputException(
          "the relative accuracy must be from 1e-13 to 1e-3, but is " + relativeAccuracy);
    }
    return new Tov(family.barotrope(), relativeAccuracy);
  }

  /**
   * Returns the star of a central rest-mass density, in code units. A density within a first-order
   * phase transition gives the star whose centre has just reached the transition.
   */
  public Star atCentralDensity(double density) {
    return family.around(centres.atDensity(density));
  }

  /** Returns the star of a central pressure, in code units. */
  public Star atCentralPressure(double pressure) {
    return family.around(centres.atPressure(pressure));
  }

  /**
   * Returns the star of a central pseudo-enthalpy H = ∫ dP/(e + P). Unlike the density, this tells
   * stars of incompressible matter apart, and it has no gap at a phase transition.
   */
  public Star atCentralPseudoEnthalpy(double pseudoEnthalpy) {
    return family.around(centres.atPseudoEnthalpy(pseudoEnthalpy));
  }

  /** Returns the stable star of a gravitational mass in M☉; of twins, the less dense. */
  public Star atMass(double mass) {
    return checked(find(MassKind.GRAVITATIONAL, mass));
  }

  /** Returns the stable star of a baryon mass in M☉; of twins, the less dense. */
  public Star atBaryonMass(double baryonMass) {
    return checked(find(MassKind.BARYON, baryonMass));
  }

  /** Returns the star of maximum gravitational mass. */
  public Star atMaximumMass() {
    return maximum(MassKind.GRAVITATIONAL);
  }

  /** Returns the star of maximum baryon mass, which on an isothermal sequence is another one. */
  public Star atMaximumBaryonMass() {
    return maximum(MassKind.BARYON);
  }

  /** Returns {@link #sequence(int)} with 100 stars. */
  public StarSequence sequence() {
    return sequence(DEFAULT_COUNT);
  }

  /**
   * Returns the sequence from the minimum mass, or from light stars if there is none, to well past
   * the maximum mass or to the end of the table.
   *
   * @param count the number of stars, from 3 to 2000, to which the extrema of the mass are added
   */
  public StarSequence sequence(int count) {
    checkCount(count);
    StarSequence known = survey();
    double first = Family.parameter(known.minimumMass().orElse(known.stars().get(0)));
    double last = Family.parameter(known.stars().get(known.stars().size() - 1));
    Optional<Star> heaviest = known.maximumMass();
    List<Star> stars = new ArrayList<>();
    if (heaviest.isPresent()) {
      last = Math.min(last, PAST_MAXIMUM * Family.parameter(heaviest.get()));
      stars.add(heaviest.get());
    }
    geometric(new Range(first, last), count).forEach(h -> stars.add(checked(family.at(h))));
    return new StarSequence(family, stars);
  }

  /**
   * Returns the sequence over a range of central densities in code units, evenly spaced in their
   * logarithm. Densities within one phase transition count as one.
   *
   * @param count the number of stars, from 3 to 2000, to which the extrema of the mass are added
   */
  public StarSequence sequence(Range centralDensities, int count) {
    checkCount(count);
    double first = centres.atDensity(centralDensities.min()).pseudoEnthalpy();
    double last = centres.atDensity(centralDensities.max()).pseudoEnthalpy();
    if (!(last > first)) {
      throw centres.refusal("a sequence needs a range of densities over which the pressure rises");
    }
    return new StarSequence(
        family, geometric(centralDensities, count).mapToObj(this::atCentralDensity).toList());
  }

  private static void checkCount(int count) {
    if (count < 3 || count > MAX_COUNT) {
      throw new InputException(
          "a sequence may have from 3 to " + MAX_COUNT + " stars, but not " + count);
    }
  }

  private static DoubleStream geometric(Range range, int count) {
    double ratio = range.max() / range.min();
    return IntStream.range(0, count)
        .mapToDouble(i -> range.clamp(range.min() * Math.pow(ratio, i / (count - 1.0))));
  }

  private StarSequence survey() {
    StarSequence known = survey;
    if (known == null) {
      known = new StarSequence(family, family.survey());
      survey = known;
    }
    return known;
  }

  private Star maximum(MassKind kind) {
    Optional<Star> found = survey().maximum(kind);
    if (found.isEmpty()) {
      List<Star> stars = survey().stars();
      Star last = stars.get(stars.size() - 1);
      throw centres.refusal(
          "the %s reaches no maximum: %s, where it is %.6g Msun",
          kind.label(), centres.describeEnd(last), kind.of(last));
    }
    return checked(found.get());
  }

  private Star find(MassKind kind, double mass) {
    if (!(mass > 0 && Double.isFinite(mass))) {
      throw centres.refusal(
          "the %s is %s Msun, but must be finite and above 0", kind.label(), mass);
    }
    if (survey().branches().stream().noneMatch(StarSequence.Branch::isStable)) {
      throw centres.refusal("no star is stable, so none can be chosen by its %s", kind.label());
    }
    List<Star> stars = candidates(kind, mass);
    for (int i = 1; i < stars.size(); i++) {
      if (kind.of(stars.get(i - 1)) <= mass && mass <= kind.of(stars.get(i))) {
        return family.between(stars.get(i - 1), stars.get(i), kind, mass);
      }
    }
    Star lightest = stars.get(0);
    Star heaviest = Collections.max(stars, Comparator.comparingDouble(kind::of));

    throw centres.refusal(
        "no stable star has a %s of %.6g Msun; the attainable range is from %s to %.6g Msun%s",
        kind.label(),
        mass,
        survey().minimumMass().isEmpty() && mass > kind.of(lightest)
            ? "0"
            : String.format(Locale.ROOT, "%.6g", kind.of(lightest)),
        kind.of(heaviest),
        survey().maximumMass().isPresent() ? "" : " (" + centres.describeEnd(heaviest) + ")");
  }

  /** Returns the surveyed stars from the lightest on, with those that a bracket may need. */
  private List<Star> candidates(MassKind kind, double mass) {
    List<Star> stars = new ArrayList<>(survey().stars());
    survey()
        .minimumMass()
        .ifPresent(least -> stars.removeIf(star -> Family.BY_CENTRE.compare(star, least) < 0));
    if (stars.stream().allMatch(star -> kind.of(star) < mass)) {
      survey().maximum(kind).ifPresent(stars::add);
      stars.sort(Family.BY_CENTRE);
    }
    while (survey().minimumMass().isEmpty()
        && kind.of(stars.get(0)) > mass
        && Family.parameter(stars.get(0)) > LEAST_PSEUDO_ENTHALPY) {
      Star lighter = family.at(Family.parameter(stars.get(0)) / 2);
      if (kind.of(lighter) >= kind.of(stars.get(0))) {
        break;
      }
      stars.add(0, lighter);
    }
    return stars;
  }

  private Star checked(Star star) {
    centres.checked(star.centre());
    return star;
  }
}
