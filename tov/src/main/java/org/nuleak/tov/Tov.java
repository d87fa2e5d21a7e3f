package org.nuleak.tov;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nuleak.core.ComputationException;
import org.nuleak.core.InputException;
import org.nuleak.eos.Barotrope;
import org.nuleak.eos.Range;
import org.nuleak.tov.internal.sequence.CentralStates;
import org.nuleak.tov.internal.sequence.CompactStars;
import org.nuleak.tov.internal.sequence.MassCurve;
import org.nuleak.tov.internal.sequence.MassKind;
import org.nuleak.tov.internal.sequence.StarFamily;
import org.nuleak.tov.internal.sequence.StarNotes;
import org.nuleak.tov.internal.structure.StarModel;

/**
 * Solves the Tolman-Oppenheimer-Volkoff equations on one barotrope, in the enthalpy form of
 * Lindblom (1992). Code units, G = c = M☉ = 1. Density jumps, and the surface of self-bound matter,
 * are integrated exactly. Immutable and thread-safe.
 *
 * <pre>{@code
 * Tov tov = Tov.of(Eos.barotrope("ls220"));
 * Star star = tov.atMass(1.4);
 * double radiusKm = star.radiusKm();
 * List<String> warnings = tov.notes(star); // that it has a twin, for example
 * double maximumMass = tov.atMaximumMass().mass();
 * }</pre>
 *
 * <p>Searches by mass cover every stable branch of the densest stars: neutron stars from their
 * minimum mass up, hybrid stars and their twins, but not the white dwarfs of the same table. The
 * first search traces the branches, and later ones on the same solver reuse them.
 *
 * <p>Every method throws {@link InputException}, with the attainable range, if there is no such
 * star, and {@link ComputationException} if the matter is too soft for the star to have a surface,
 * or too noisy to be integrated in a bounded number of steps.
 */
public final class Tov {
  private static final double DEFAULT_TOLERANCE = 1e-10;
  private static final Range TOLERANCES = new Range(1e-13, 1e-3);
  private static final int DEFAULT_COUNT = 100;
  private static final int MAX_COUNT = 2000;

  private final StarFamily family;
  private final CentralStates centres;
  private volatile @Nullable CompactStars compactStars;

  private Tov(Barotrope barotrope, double tolerance) {
    family = new StarFamily(barotrope, tolerance);
    centres = new CentralStates(barotrope);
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
   * Returns a solver with another relative accuracy of masses and radii, from 1e-13 to 1e-3.
   * Searches by mass and for extrema work to 1e-10 at least, since they would otherwise miss narrow
   * branches.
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
    return new Star(family.around(centres.atDensity(density)));
  }

  /** Returns the star of a central pressure, in code units. */
  public Star atCentralPressure(double pressure) {
    return new Star(family.around(centres.atPressure(pressure)));
  }

  /**
   * Returns the star of a central pseudo-enthalpy H = ∫ dP/(e + P). Unlike the density, this tells
   * stars of incompressible matter apart, and it has no gap at a phase transition.
   */
  public Star atCentralPseudoEnthalpy(double pseudoEnthalpy) {
    return new Star(family.around(centres.atPseudoEnthalpy(pseudoEnthalpy)));
  }

  /** Returns the stable star of a gravitational mass in M☉; of twins, the least dense. */
  public Star atMass(double mass) {
    return leastDense(MassKind.GRAVITATIONAL, mass);
  }

  /**
   * Returns the stable star of a {@link Star#baryonMass() baryon mass} in M☉; of twins, the least
   * dense.
   */
  public Star atBaryonMass(double baryonMass) {
    return leastDense(MassKind.BARYON, baryonMass);
  }

  /**
   * Returns all stable stars of a gravitational mass in M☉, the least dense first; perhaps none.
   */
  public List<Star> allAtMass(double mass) {
    return all(MassKind.GRAVITATIONAL, mass);
  }

  /** Returns all stable stars of a baryon mass in M☉, the least dense first; perhaps none. */
  public List<Star> allAtBaryonMass(double baryonMass) {
    return all(MassKind.BARYON, baryonMass);
  }

  /**
   * Returns the other stable stars of a star's gravitational mass, the least dense first. An
   * unstable star has none.
   *
   * @throws InputException if the star is of another barotrope
   */
  public List<Star> twins(Star star) {
    StarModel model = own(star);
    return compactStars().twins(model, MassKind.GRAVITATIONAL).stream().map(Star::new).toList();
  }

  /**
   * Returns sentences for the user about a star: that it is stable and has a twin, that its matter
   * is acausal or was continued beyond its data, or that the maximum mass which it has may mislead.
   * Most stars have none. They do not repeat the notes of the barotrope. If the branches cannot be
   * traced, a sentence says why.
   *
   * @throws InputException if the star is of another barotrope
   */
  public List<String> notes(Star star) {
    List<String> notes = new ArrayList<>(StarNotes.onMatter(own(star)));
    try {
      notes.addAll(StarNotes.onPlace(star.model(), compactStars()));
    } catch (InputException | ComputationException e) {
      notes.add("it is not known whether this star has a twin: " + e.getMessage());
    }
    return List.copyOf(notes);
  }

  /**
   * Returns the heaviest star of all stable branches. It is refused if the mass still rises there
   * and only the table ends, or if a table for neutron stars holds nothing but white dwarfs.
   */
  public Star atMaximumMass() {
    return checked(compactStars().maximum(MassKind.GRAVITATIONAL));
  }

  /** Returns the star of maximum baryon mass, which on an isothermal sequence is another one. */
  public Star atMaximumBaryonMass() {
    return checked(compactStars().maximum(MassKind.BARYON));
  }

  /** Returns {@link #sequence(int)} with 100 stars. */
  public StarSequence sequence() {
    return sequence(DEFAULT_COUNT);
  }

  /**
   * Returns the sequence from the minimum mass, or from light stars if there is none, to well past
   * the last stable branch or to the end of the table.
   *
   * @param count the number of stars, from 3 to 2000, to which the extrema of the mass are added
   */
  public StarSequence sequence(int count) {
    checkCount(count);
    List<StarModel> stars =
        geometric(compactStars().defaultSpan(), count)
            .mapToObj(h -> family.around(centres.atPseudoEnthalpy(h)).asOneOfMany())
            .toList();
    return new StarSequence(compactStars().curve().resampled(stars));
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
    List<StarModel> stars =
        geometric(centralDensities, count)
            .mapToObj(density -> family.around(centres.atDensity(density)).asOneOfMany())
            .toList();
    return new StarSequence(MassCurve.between(family.forSearches(), first, last).resampled(stars));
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

  private CompactStars compactStars() {
    CompactStars known = compactStars;
    if (known == null) {
      known = new CompactStars(family.forSearches());
      compactStars = known;
    }
    return known;
  }

  private Star leastDense(MassKind kind, double mass) {
    checkMass(kind, mass);
    return checked(compactStars().leastDense(kind, mass));
  }

  private List<Star> all(MassKind kind, double mass) {
    checkMass(kind, mass);
    return compactStars().all(kind, mass).stream().map(this::checked).toList();
  }

  private void checkMass(MassKind kind, double mass) {
    if (!(mass > 0 && Double.isFinite(mass))) {
      throw centres.refusal(
          "the %s is %s Msun, but must be finite and above 0", kind.label(), mass);
    }
  }

  private StarModel own(Star star) {
    if (!star.barotrope().equals(family.barotrope())) {
      throw centres.refusal("this solver did not make the %s", star);
    }
    return star.model();
  }

  private Star checked(StarModel star) {
    centres.checked(star.centre());
    return new Star(star);
  }
}
