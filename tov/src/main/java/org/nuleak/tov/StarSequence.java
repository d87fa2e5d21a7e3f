package org.nuleak.tov;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.nuleak.tov.Family.TurningPoint;

/**
 * Stars of one barotrope in order of rising central pressure, from {@link Tov#sequence()}. Each
 * extremum of the gravitational mass is located and is one of the stars. Immutable and thread-safe.
 */
public final class StarSequence {
  private final Family family;
  private final List<Star> stars;
  private final List<TurningPoint> turningPoints;
  private volatile @Nullable List<Branch> branches;

  StarSequence(Family family, List<Star> samples) {
    this.family = family;
    Set<Star> all = new TreeSet<>(Family.BY_CENTRE);
    all.addAll(samples);
    turningPoints = family.turningPoints(List.copyOf(all), MassKind.GRAVITATIONAL);
    turningPoints.forEach(point -> all.add(point.star()));
    stars = List.copyOf(all);
  }

  /** Returns the stars, in order of rising central pressure. */
  public List<Star> stars() {
    return stars;
  }

  /** Returns the heaviest star at which the gravitational mass turns over, if it does. */
  public Optional<Star> maximumMass() {
    return heaviest(turningPoints, MassKind.GRAVITATIONAL);
  }

  /**
   * Returns the heaviest star at which the baryon mass turns over, if it does. On an isothermal
   * sequence this is denser than the star of maximum gravitational mass. Each call searches.
   */
  public Optional<Star> maximumBaryonMass() {
    int peak = -1;
    for (int i = 1; i + 1 < stars.size(); i++) {
      double mass = stars.get(i).baryonMass();
      if (mass > stars.get(i - 1).baryonMass()
          && mass >= stars.get(i + 1).baryonMass()
          && (peak < 0 || mass > stars.get(peak).baryonMass())) {
        peak = i;
      }
    }
    return peak < 0
        ? Optional.empty()
        : heaviest(
            family.turningPoints(stars.subList(peak - 1, peak + 2), MassKind.BARYON),
            MassKind.BARYON);
  }

  /**
   * Returns the sequence cut at the extrema of the gravitational mass; neighbouring branches share
   * the star between them.
   */
  public List<Branch> branches() {
    List<Branch> known = branches;
    if (known == null) {
      known = cutIntoBranches();
      branches = known;
    }
    return known;
  }

  private List<Branch> cutIntoBranches() {
    List<Branch> found = new ArrayList<>();
    int start = 0;
    for (int i = 1; i < stars.size(); i++) {
      if (i == stars.size() - 1 || isTurningPoint(stars.get(i))) {
        List<Star> part = stars.subList(start, i + 1);
        found.add(new Branch(part, isStable(stars.get(start), stars.get(i))));
        start = i;
      }
    }
    return List.copyOf(found);
  }

  private boolean isTurningPoint(Star star) {
    return turningPoints.stream().anyMatch(p -> Family.BY_CENTRE.compare(p.star(), star) == 0);
  }

  /**
   * A rising mass is not enough: it rises again on the unstable spiral beyond the maximum. Only for
   * incompressible matter, which has no modes, must it do.
   */
  private boolean isStable(Star first, Star last) {
    if (!(last.mass() > first.mass())) {
      return false;
    }
    Star middle = family.at((Family.parameter(first) + Family.parameter(last)) / 2);
    return Double.isInfinite(middle.centre().soundSpeedSquared())
        || RadialModes.fullGr(middle).frequencyKhz(0) > 0;
  }

  Optional<Star> maximum(MassKind kind) {
    return kind == MassKind.GRAVITATIONAL ? maximumMass() : maximumBaryonMass();
  }

  /** Returns the first minimum of the mass, if it comes before any maximum. */
  Optional<Star> minimumMass() {
    return turningPoints.stream()
        .limit(1)
        .filter(p -> !p.isMaximum())
        .map(TurningPoint::star)
        .findAny();
  }

  private static Optional<Star> heaviest(List<TurningPoint> points, MassKind kind) {
    return points.stream()
        .filter(TurningPoint::isMaximum)
        .map(TurningPoint::star)
        .max(Comparator.comparingDouble(kind::of));
  }

  /**
   * A stretch of a sequence between extrema of the gravitational mass. Immutable and thread-safe.
   */
  public static final class Branch {
    private final List<Star> stars;
    private final boolean stable;

    private Branch(List<Star> stars, boolean stable) {
      this.stars = List.copyOf(stars);
      this.stable = stable;
    }

    /** Returns the stars, in order of rising central pressure. */
    public List<Star> stars() {
      return stars;
    }

    /**
     * Returns whether the stars are stable against radial perturbations that keep the matter on its
     * barotrope.
     */
    public boolean isStable() {
      return stable;
    }
  }
}
