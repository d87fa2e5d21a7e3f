package org.nuleak.tov.internal.sequence;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.nuleak.eos.Range;
import org.nuleak.tov.internal.sequence.MassCurve.Branch;
import org.nuleak.tov.internal.structure.StarModel;

/** The stable branches of a barotrope's densest stars, and searches by mass along them. */
public final class CompactStars {
  /** How far a default sequence runs past the last maximum, as a factor in central H. */
  private static final double PAST_MAXIMUM = 1.6;

  private static final double LEAST_PSEUDO_ENTHALPY = 1e-15;

  private final StarFamily family;
  private final CentralStates centres;
  private final MassCurve curve;
  private final List<Branch> stable;

  /** Traces the branches, which takes about a hundred stars. */
  public CompactStars(StarFamily family) {
    this.family = family;
    centres = new CentralStates(family.barotrope());
    curve = CompactStarSearch.trace(family);
    stable = curve.branches().stream().filter(Branch::isStable).toList();
  }

  public MassCurve curve() {
    return curve;
  }

  /** Returns the central H from the least stable mass, or light stars, to past the last maximum. */
  public Range defaultSpan() {
    double low = curve.first().centralEnthalpy();
    double high = curve.last().centralEnthalpy();
    if (stable.isEmpty()) {
      return new Range(low, high);
    }
    Branch first = stable.get(0);
    double light = first.last().centralEnthalpy() / CompactStarSearch.LIGHT_STARS;
    return new Range(
        hasMinimum(first) ? first.first().centralEnthalpy() : Math.max(low, light),
        Math.min(high, PAST_MAXIMUM * stable.get(stable.size() - 1).last().centralEnthalpy()));
  }

  /** Returns the heaviest stable star, unless that is no maximum or no neutron star. */
  public StarModel maximum(MassKind kind) {
    requireStableStars("the " + kind.label() + " has no maximum");
    StarModel heaviest =
        stable.stream().map(branch -> curve.top(branch, kind)).max(kind.order()).orElseThrow();
    if (isEnd(heaviest)) {
      throw centres.refusal(
          "the %s reaches no maximum: %s, where it is %.6g Msun",
          kind.label(), centres.describeEnd(heaviest), kind.of(heaviest));
    }
    Optional<String> fault = StarNotes.lackOfNeutronStars(heaviest);
    if (fault.isPresent()) {
      throw centres.refusal("%s", fault.get());
    }
    return heaviest;
  }

  /** Returns the least dense stable star of a mass. */
  public StarModel leastDense(MassKind kind, double mass) {
    requireStableStars("none can be chosen by its " + kind.label());
    for (Branch branch : stable) {
      Optional<StarModel> found = on(branch, kind, mass);
      if (found.isPresent()) {
        return found.get();
      }
    }
    throw centres.refusal(
        "no stable star has a %s of %.6g Msun; the attainable range is %s",
        kind.label(), mass, attainable(kind, mass));
  }

  /** Returns the stable stars of a mass, the least dense first. */
  public List<StarModel> all(MassKind kind, double mass) {
    return stable.stream().flatMap(branch -> on(branch, kind, mass).stream()).toList();
  }

  /** Returns the stars of the same mass on the other stable branches, if this one is stable. */
  public List<StarModel> twins(StarModel star, MassKind kind) {
    if (stable.stream().noneMatch(branch -> holds(branch, star))) {
      return List.of();
    }
    return stable.stream()
        .filter(branch -> !holds(branch, star))
        .flatMap(branch -> on(branch, kind, kind.of(star)).stream())
        .toList();
  }

  /** Returns the heaviest star of any stable branch, which may be the end of the curve. */
  Optional<StarModel> heaviest() {
    return stable.stream().map(Branch::last).max(MassKind.GRAVITATIONAL.order());
  }

  boolean isEnd(StarModel star) {
    return star.centralEnthalpy() >= curve.last().centralEnthalpy();
  }

  private void requireStableStars(String consequence) {
    if (stable.isEmpty()) {
      throw centres.refusal(
          "no star is stable, so %s (%s)", consequence, centres.describeEnd(curve.last()));
    }
  }

  private boolean hasMinimum(Branch branch) {
    return branch.first().centralEnthalpy() > curve.first().centralEnthalpy();
  }

  private boolean holds(Branch branch, StarModel star) {
    double place = star.centralEnthalpy();
    return place <= branch.last().centralEnthalpy()
        && (place >= branch.first().centralEnthalpy() || !hasMinimum(branch));
  }

  private Optional<StarModel> on(Branch branch, MassKind kind, double mass) {
    List<StarModel> stars = reachingTowards(branch, kind, mass);
    for (int i = 1; i < stars.size(); i++) {
      if (kind.of(stars.get(i - 1)) <= mass && mass <= kind.of(stars.get(i))) {
        return Optional.of(family.between(stars.get(i - 1), stars.get(i), kind, mass));
      }
    }
    return Optional.empty();
  }

  /** Returns the stars of a branch, with those beyond its ends that a bracket may need. */
  private List<StarModel> reachingTowards(Branch branch, MassKind kind, double mass) {
    if (branch.stars().stream().allMatch(star -> kind.of(star) < mass)) {
      return curve.upToTop(branch, kind);
    }
    List<StarModel> stars = new ArrayList<>(branch.stars());
    while (!hasMinimum(branch)
        && kind.of(stars.get(0)) > mass
        && stars.get(0).centralEnthalpy() > LEAST_PSEUDO_ENTHALPY) {
      StarModel lighter = family.at(stars.get(0).centralEnthalpy() / 2);
      if (!(kind.of(lighter) < kind.of(stars.get(0))
          && lighter.centralEnthalpy() < 0.75 * stars.get(0).centralEnthalpy())) {
        break;
      }
      stars.add(0, lighter);
    }
    return stars;
  }

  /** Words the masses of the stable branches, joining those that overlap. */
  private String attainable(MassKind kind, double sought) {
    List<Range> ranges = new ArrayList<>();
    for (Branch branch : stable) {
      List<StarModel> stars = reachingTowards(branch, kind, sought);
      double least = kind.of(Collections.min(stars, kind.order()));
      double greatest = Math.max(least, kind.of(curve.top(branch, kind)));
      ranges.add(new Range(hasMinimum(branch) || sought < least ? least : 0, greatest));
    }
    ranges.sort((a, b) -> Double.compare(a.min(), b.min()));
    for (int i = ranges.size() - 1; i > 0; i--) {
      while (i < ranges.size() && ranges.get(i).min() <= ranges.get(i - 1).max()) {
        double greatest = Math.max(ranges.remove(i).max(), ranges.get(i - 1).max());
        ranges.set(i - 1, new Range(ranges.get(i - 1).min(), greatest));
      }
    }
    StarModel last = stable.get(stable.size() - 1).last();
    return ranges.stream().map(CompactStars::inWords).collect(Collectors.joining(" and "))
        + (isEnd(last) ? " (" + centres.describeEnd(last) + ")" : "")
        + heaviest().flatMap(StarNotes::lackOfNeutronStars).map(fault -> "; " + fault).orElse("");
  }

  private static String inWords(Range masses) {
    String least = masses.min() == 0 ? "0" : String.format(Locale.ROOT, "%.6g", masses.min());
    return String.format(Locale.ROOT, "from %s to %.6g Msun", least, masses.max());
  }
}
