package org.nuleak.tov.internal.sequence;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nuleak.core.ComputationException;
import org.nuleak.core.Units;
import org.nuleak.tov.internal.sequence.MassSampler.Sample;
import org.nuleak.tov.internal.structure.StarModel;

/**
 * Traces the densest stars of a barotrope. It goes down from the top and stops where they are
 * unstable and swollen: beyond lie white dwarfs or, in hot matter, balls of radiation that can
 * outweigh any neutron star.
 */
final class CompactStarSearch {
  /** The central H at which to start; no star of cold, causal matter is stable there. */
  private static final double USUAL_TOP = 1.5;

  /** The central lapse is below 0.003 here. */
  private static final double HIGHEST_TOP = 6;

  /** How far down the search goes, as a factor in H, if the stars never swell. */
  private static final double DEPTH = 1e5;

  /** Stars this factor in H below the heaviest are light, and are sampled more coarsely. */
  static final double LIGHT_STARS = 100;

  private static final double LIGHT_STAR_RATIO = 2;
  private static final double NUCLEAR_DENSITY = Units.densityFromCgs(2.7e14);

  private final StarFamily family;
  private final MassSampler sampler;
  private final List<Sample> samples = new ArrayList<>();
  private @Nullable StarModel heaviestStable;

  private CompactStarSearch(StarFamily family) {
    this.family = family;
    sampler = new MassSampler(family);
  }

  static MassCurve trace(StarFamily family) {
    CompactStarSearch search = new CompactStarSearch(family);
    search.descendFrom(search.top());
    return MassCurve.through(family, search.sampler, search.samples);
  }

  /** Goes higher than usual while stars are stable, or in a hot table still far from dense. */
  private Sample top() {
    double end = new CentralStates(family.barotrope()).greatestPseudoEnthalpy();
    double highest = Math.min(end, HIGHEST_TOP);
    Sample top = sampler.at(Math.min(end, USUAL_TOP));
    for (double h = USUAL_TOP; h < highest && (top.isStable() || isHotAndThin(top)); ) {
      h = Math.min(highest, h * MassSampler.COARSE_RATIO);
      top = sampler.at(h);
    }
    return top;
  }

  private static boolean isHotAndThin(Sample sample) {
    return sample.star().centre().temperature() > 0
        && sample.star().centre().density() < 10 * NUCLEAR_DENSITY;
  }

  private void descendFrom(Sample top) {
    add(top);
    for (double h = top.place(); h > top.place() / DEPTH; ) {
      boolean light = heaviestStable != null && h < heaviestStable.centralEnthalpy() / LIGHT_STARS;
      h /= light ? LIGHT_STAR_RATIO : MassSampler.COARSE_RATIO;
      Sample next;
      try {
        next = sampler.at(h);
      } catch (ComputationException e) {
        if (light) {
          // Such stars are all envelope, and that may be too soft to have a surface.
          return;
        }
        throw e;
      }
      for (Sample sample : sampler.descend(samples.get(samples.size() - 1), next)) {
        boolean swollen = isSwollen(sample);
        if (swollen && sample.isStable() && !samples.get(samples.size() - 1).isStable()) {
          return;
        }
        add(sample);
        if (swollen && !sample.isStable()) {
          return;
        }
      }
    }
  }

  private void add(Sample sample) {
    samples.add(sample);
    if (sample.isStable()
        && (heaviestStable == null || sample.star().mass() > heaviestStable.mass())) {
      heaviestStable = sample.star();
    }
  }

  /**
   * Size alone does not tell, since a hadronic star can be three times the size of a hybrid one.
   * Nor does density, since a quark core can sit in a white dwarf.
   */
  private boolean isSwollen(Sample sample) {
    if (heaviestStable == null) {
      return false;
    }
    double size = sample.star().radius() / heaviestStable.radius();
    return size > (sample.star().centre().density() < NUCLEAR_DENSITY ? 2 : 10);
  }
}
