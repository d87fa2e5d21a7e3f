package org.nuleak.tov;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.nuleak.core.Units;
import org.nuleak.eos.Barotrope;
import org.nuleak.eos.Barotrope.Breakpoint;
import org.nuleak.eos.BarotropeState;
import org.nuleak.eos.PiecewisePolytrope;
import org.nuleak.eos.TabulatedBarotrope;

/** Seeded hybrid EOS: a crust, a hadronic core, and one or two phase transitions. */
final class RandomHybrids {
  private static final double SATURATION = Units.densityFromCgs(2.7e14);

  private RandomHybrids() {}

  /** The seed modulo 5 chooses the kind of transition, and an odd seed gives a table. */
  static Barotrope of(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Barotrope hadrons = hadrons(random.nextDouble(2.5, 3.4));
    double onset = SATURATION * random.nextDouble(1.1, 3.5);
    Barotrope matter =
        switch (seed % 5) {
          case 0 -> sharp(hadrons, onset, random.nextDouble(1.05, 3.5), random);
          case 1 -> sharp(hadrons, onset, nearlyCritical(hadrons.atDensity(onset), random), random);
          case 2, 3 -> mixed(hadrons, onset, random);
          default -> {
            PhasedMatter first = sharp(hadrons, onset, random.nextDouble(1.2, 2.2), random);
            double second = first.onset() * random.nextDouble(1.01, 1.6);
            yield random.nextBoolean()
                ? sharp(first, second, random.nextDouble(1.05, 1.8), random)
                : mixed(first, second, random);
          }
        };
    return seed % 2 == 0 ? matter : tabulated(matter, random);
  }

  /** Returns a table whose cs² wanders between 1e-4 and 1 over many narrow phases. */
  static Barotrope erratic(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Barotrope matter = hadrons(random.nextDouble(2.5, 3.4));
    double spacing = random.nextDouble(0.03, 0.3);
    double softShare = random.nextDouble(0.2, 0.7);
    for (double density = 1.5 * SATURATION; density < 12 * SATURATION; ) {
      boolean soft = random.nextDouble() < softShare;
      double exponent = soft ? random.nextDouble(-4, -1) : random.nextDouble(-0.7, 0);
      matter = PhasedMatter.above(matter, density, 1, Math.pow(10, exponent));
      density *= Math.exp(spacing * random.nextDouble(0.3, 1.7));
    }
    return tabulated(PhasedMatter.above(matter, 12 * SATURATION, 1, 0.4), random);
  }

  static Barotrope hadrons(double gamma) {
    double crustEnd = 0.5 * SATURATION;
    return new PiecewisePolytrope(
        0.004 * Math.pow(crustEnd, -0.35), new double[] {1.35, gamma}, new double[] {crustEnd});
  }

  /** A jump beyond (3 + 3P/e)/2 makes the star unstable at once (Seidov 1971). */
  static double criticalJump(BarotropeState onset) {
    return 1.5 * (1 + onset.pressure() / onset.energyDensity());
  }

  /** The narrowest dips and the shortest branches lie to either side of the critical jump. */
  private static double nearlyCritical(BarotropeState onset, SplittableRandom random) {
    double offset = Math.pow(10, random.nextDouble(-3, -0.7));
    return criticalJump(onset) * (1 + (random.nextBoolean() ? offset : -offset));
  }

  private static PhasedMatter sharp(
      Barotrope lighter, double onset, double jump, SplittableRandom random) {
    return PhasedMatter.above(lighter, onset, jump, random.nextDouble(0.3, 1));
  }

  private static Barotrope mixed(Barotrope lighter, double onset, SplittableRandom random) {
    Barotrope soft = PhasedMatter.above(lighter, onset, 1, Math.pow(10, random.nextDouble(-5, -1)));
    return sharp(soft, onset * random.nextDouble(1.2, 2.6), 1, random);
  }

  /** Has rows at uneven densities and on both sides of each breakpoint. */
  private static Barotrope tabulated(Barotrope matter, SplittableRandom random) {
    List<BarotropeState> rows = new ArrayList<>();
    for (Breakpoint point : matter.breakpoints()) {
      rows.addAll(
          point.isDensityJump() ? List.of(point.below(), point.above()) : List.of(point.above()));
    }
    double spacing = random.nextDouble(0.04, 0.25);
    for (double density = 1e-8 * SATURATION; density < 40 * SATURATION; ) {
      BarotropeState row = matter.atDensity(density);
      if (Math.abs(row.density() / density - 1) < 1e-6) {
        rows.add(row);
      }
      density *= Math.exp(density < 0.1 * SATURATION ? 1.5 : spacing * random.nextDouble(0.5, 1.5));
    }
    rows.sort(Comparator.comparingDouble(BarotropeState::density));
    return TabulatedBarotrope.builder("hybrid table")
        .energyDensities(rows.stream().mapToDouble(BarotropeState::energyDensity).toArray())
        .pressures(rows.stream().mapToDouble(BarotropeState::pressure).toArray())
        .build();
  }
}
