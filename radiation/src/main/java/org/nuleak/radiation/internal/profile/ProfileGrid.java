package org.nuleak.radiation.internal.profile;

import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.nuleak.leakage.Leakage;
import org.nuleak.leakage.LeakageEvaluator;
import org.nuleak.leakage.LeakageRows;
import org.nuleak.leakage.Species;
import org.nuleak.leakage.SpeciesValues;
import org.nuleak.leakage.internal.ThermalShape;
import org.nuleak.mesh.Layout;
import org.nuleak.mesh.Refinement;
import org.nuleak.mesh.Region;
import org.nuleak.mesh.Symmetry;

/**
 * Chooses the radial grid for a profile: nested shells that resolve the layers in which the
 * neutrinos decouple, in a domain that ends where the matter no longer counts.
 */
final class ProfileGrid {
  /** The profile is surveyed at so many radii, in equal ratios over these decades below its end. */
  private static final int SAMPLES = 16_000;

  private static final double DECADES = 4;

  /** Neutrinos decouple between these optical depths. */
  private static final double THINNEST = 0.03;

  private static final double THICKEST = 30;

  /** ⟨E²⟩ in MeV² for those depths, where the matter is cooler. */
  private static final double LEAST_SQUARED_ENERGY = 200;

  /** The depth, and the share of the emission, that may lie beyond the domain. */
  private static final double NEGLIGIBLE = 2e-3;

  private static final double CELLS_PER_SCALE_HEIGHT = 12;
  private static final double FINEST_SHARE_OF_RADIUS = 1.0 / 1000;
  private static final int COARSE_CELLS = 64;
  private static final int MARGIN_CELLS = 8;

  /**
   * The domain reaches so many times as far as the opaque matter, where the flow is nearly radial.
   */
  private static final double REACH = 3;

  private static final double COURANT_FACTOR = 0.5;

  private final double[] radii = new double[SAMPLES];
  private final LeakageRows rows = new LeakageRows(SAMPLES);

  ProfileGrid(RadialProfile profile, Leakage leakage) {
    for (int n = 0; n < SAMPLES; n++) {
      radii[n] = profile.outerRadius() * StrictMath.pow(10, DECADES * (n + 1 - SAMPLES) / SAMPLES);
      RadialProfile.Shell shell = profile.at(radii[n]);
      rows.density()[n] = shell.density();
      rows.temperature()[n] = shell.temperature();
      rows.electronFraction()[n] = shell.electronFraction();
    }
    LeakageEvaluator evaluator = leakage.evaluator();
    evaluator.opacities(rows, 0, SAMPLES);
    for (Species species : Species.values()) {
      double[] chi = rows.opticalDepths().of(species);
      for (int n = SAMPLES - 2; n >= 0; n--) {
        chi[n] = chi[n + 1] + rows.opacities().of(species)[n] * (radii[n + 1] - radii[n]);
      }
    }
    evaluator.rates(rows, 0, SAMPLES);
  }

  /** Returns the layout; a greater resolution than 1 divides all spacings. */
  Layout layout(int resolution) {
    double extent = extent();
    double coarsest = extent / COARSE_CELLS;
    Layout.Builder layout =
        Layout.builder(Region.cube(extent), coarsest / resolution)
            .symmetry(Symmetry.SPHERICAL)
            .courantFactor(COURANT_FACTOR);
    double[] wanted = IntStream.range(0, SAMPLES).mapToDouble(this::wantedSpacing).toArray();
    for (int level = 1; level <= Refinement.MAXIMUM_LEVEL; level++) {
      double spacing = coarsest / (1 << level);
      DoubleSummaryStatistics span =
          IntStream.range(0, SAMPLES)
              .filter(n -> wanted[n] < 1.5 * spacing && radii[n] < extent)
              .mapToDouble(n -> radii[n])
              .summaryStatistics();
      if (span.getCount() > 0) {
        double margin = MARGIN_CELLS * spacing;
        layout.refine(
            level,
            Region.cube(extent)
                .withRange(0, Math.max(0, span.getMin() - margin), span.getMax() + margin));
      }
    }
    return layout.build();
  }

  /** Returns the radius inside which all species are trapped. */
  double coreRadius() {
    int core = 0;
    while (core < SAMPLES - 2 && depth(core, Math::min) > THICKEST) {
      core++;
    }
    return radii[core];
  }

  /** Returns the width of the matter in the domain that lies outside the core. */
  double envelopeWidth() {
    return Math.min(extent(), radii[SAMPLES - 1]) - coreRadius();
  }

  private double extent() {
    double[] emitted = new double[SAMPLES];
    for (int n = 1; n < SAMPLES; n++) {
      double shell = radii[n] * radii[n] * (radii[n] - radii[n - 1]);
      emitted[n] = emitted[n - 1] + shell * rows.density()[n] * rows.energyLosses().at(n).sum();
    }
    double extent = radii[0];
    for (int n = 0; n < SAMPLES; n++) {
      double tau = depth(n, Math::max);
      if (tau > 10 * THINNEST || emitted[n] < emitted[SAMPLES - 1] / 2) {
        extent = REACH * radii[n];
      } else if (tau > THINNEST || emitted[n] < (1 - NEGLIGIBLE) * emitted[SAMPLES - 1]) {
        extent = Math.max(extent, 1.1 * radii[n]);
      }
    }
    return extent;
  }

  /** The greatest or least optical depth of the species. */
  private double depth(int n, DoubleBinaryOperator choice) {
    SpeciesValues chi = rows.opticalDepths().at(n);
    double thermal = ThermalShape.MEAN_ENERGY * rows.temperature()[n];
    return choice.applyAsDouble(chi.nue(), choice.applyAsDouble(chi.anue(), chi.nux()))
        * Math.max(LEAST_SQUARED_ENERGY, ThermalShape.ENERGY_SQUARE * thermal * thermal);
  }

  /** χ/ζ is the scale height of an atmosphere, and the distance to a sharp surface. */
  private double wantedSpacing(int n) {
    double height = radii[n];
    for (Species species : Species.values()) {
      height =
          Math.min(
              height,
              rows.opticalDepths().of(species)[n]
                  / (rows.opacities().of(species)[n] + Double.MIN_NORMAL));
    }
    if (depth(n, Math::max) < THINNEST) {
      return Double.POSITIVE_INFINITY;
    }
    // Deep inside, the neutrinos are in equilibrium and the cells may grow.
    double relaxed = Math.max(1, depth(n, Math::min) / THICKEST);
    return Math.max(FINEST_SHARE_OF_RADIUS * radii[n], height / CELLS_PER_SCALE_HEIGHT) * relaxed;
  }
}
