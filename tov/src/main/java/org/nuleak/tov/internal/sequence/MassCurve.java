package org.nuleak.tov.internal.sequence;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.nuleak.tov.internal.sequence.MassSampler.Sample;
import org.nuleak.tov.internal.structure.StarModel;

/**
 * Stars in order of rising central pseudo-enthalpy, cut at every extremum of the gravitational
 * mass.
 *
 * @param branches at least one; neighbours share the star between them
 */
public record MassCurve(StarFamily family, List<Branch> branches) {
  /** The stars between two extrema, or an extremum and an end of the curve. */
  public record Branch(List<StarModel> stars, boolean rises, boolean isStable) {
    StarModel first() {
      return stars.get(0);
    }

    public StarModel last() {
      return stars.get(stars.size() - 1);
    }
  }

  /** Finds the branches between two central pseudo-enthalpies. */
  public static MassCurve between(StarFamily family, double low, double high) {
    MassSampler sampler = new MassSampler(family);
    List<Sample> samples = new ArrayList<>(List.of(sampler.at(high)));
    int count = (int) Math.ceil(Math.log(high / low) / Math.log(MassSampler.COARSE_RATIO));
    for (int i = Math.max(0, count - 1); i >= 0; i--) {
      Sample next = sampler.at(i == 0 ? low : low * Math.pow(high / low, (double) i / count));
      samples.addAll(sampler.descend(samples.get(samples.size() - 1), next));
    }
    return through(family, sampler, samples);
  }

  /** Cuts samples, the densest first, between which no extremum hides. */
  static MassCurve through(StarFamily family, MassSampler sampler, List<Sample> descending) {
    List<Sample> samples = new ArrayList<>(descending);
    Collections.reverse(samples);
    List<Branch> branches = new ArrayList<>();
    List<StarModel> stars = new ArrayList<>();
    Sample previous = samples.get(0);
    for (Sample sample : samples) {
      if (sample.rises() != previous.rises()) {
        StarModel extremum = sampler.extremum(previous, sample);
        stars.add(extremum);
        branches.add(new Branch(ordered(stars), previous.rises(), previous.isStable()));
        stars = new ArrayList<>(List.of(extremum));
      }
      stars.add(sample.star());
      previous = sample;
    }
    branches.add(new Branch(ordered(stars), previous.rises(), previous.isStable()));
    return new MassCurve(family, List.copyOf(branches));
  }

  /** Returns the part of the curve that other stars span, made of them and of its extrema. */
  public MassCurve resampled(List<StarModel> samples) {
    NavigableMap<Double, StarModel> all = byCentre(samples);
    double low = all.firstKey();
    double high = all.lastKey();
    for (Branch branch : branches.subList(1, branches.size())) {
      double extremum = branch.first().centralEnthalpy();
      if (low <= extremum && extremum <= high) {
        all.put(extremum, branch.first());
      }
    }
    List<Branch> parts = new ArrayList<>();
    for (int i = 0; i < branches.size(); i++) {
      Branch branch = branches.get(i);
      double from = i == 0 ? low : Math.max(low, branch.first().centralEnthalpy());
      double to = i == branches.size() - 1 ? high : Math.min(high, branch.last().centralEnthalpy());
      if (from < to) {
        List<StarModel> stars = List.copyOf(all.subMap(from, true, to, true).values());
        parts.add(new Branch(stars, branch.rises(), branch.isStable()));
      }
    }
    return new MassCurve(family, List.copyOf(parts));
  }

  public List<StarModel> stars() {
    return starsOf(branches);
  }

  StarModel first() {
    return branches.get(0).first();
  }

  StarModel last() {
    return branches.get(branches.size() - 1).last();
  }

  /** Returns the heaviest star at which a mass turns over, if it does. */
  public Optional<StarModel> maximum(MassKind kind) {
    return branches.stream()
        .filter(Branch::rises)
        .map(branch -> top(branch, kind))
        .filter(star -> star.centralEnthalpy() < last().centralEnthalpy())
        .max(kind.order());
  }

  /**
   * Returns the heaviest star of a rising branch. The baryon mass of an isothermal sequence peaks
   * within the next branch, and that of a table which breaks the first law a little to either side.
   */
  StarModel top(Branch branch, MassKind kind) {
    if (kind == MassKind.GRAVITATIONAL) {
      return branch.last();
    }
    List<StarModel> stars = withNextBranch(branch);
    int peak = stars.indexOf(Collections.max(stars, kind.order()));
    return peak == 0 || peak == stars.size() - 1
        ? stars.get(peak)
        : family.peak(stars.subList(peak - 1, peak + 2), kind);
  }

  /** Returns the stars of a rising branch, continued or cut so that they end at its top. */
  List<StarModel> upToTop(Branch branch, MassKind kind) {
    StarModel top = top(branch, kind);
    List<StarModel> stars = new ArrayList<>(withNextBranch(branch));
    stars.removeIf(star -> star.centralEnthalpy() >= top.centralEnthalpy());
    stars.add(top);
    return stars;
  }

  private List<StarModel> withNextBranch(Branch branch) {
    int index = branches.indexOf(branch);
    return starsOf(branches.subList(index, Math.min(index + 2, branches.size())));
  }

  private static List<StarModel> starsOf(List<Branch> branches) {
    return ordered(branches.stream().flatMap(branch -> branch.stars().stream()).toList());
  }

  private static List<StarModel> ordered(Collection<StarModel> stars) {
    return List.copyOf(byCentre(stars).values());
  }

  private static NavigableMap<Double, StarModel> byCentre(Collection<StarModel> stars) {
    NavigableMap<Double, StarModel> map = new TreeMap<>();
    stars.forEach(star -> map.put(star.centralEnthalpy(), star));
    return map;
  }
}
