package org.nuleak.radiation.internal.profile;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nuleak.hydro.Geometry;
import org.nuleak.hydro.Hydro;
import org.nuleak.leakage.Leakage;
import org.nuleak.leakage.PointRows;
import org.nuleak.leakage.RayGrid;
import org.nuleak.leakage.Species;
import org.nuleak.leakage.SpeciesRows;
import org.nuleak.leakage.SpeciesValues;
import org.nuleak.mesh.Layout;
import org.nuleak.mesh.Mesh;
import org.nuleak.mesh.Refinement;
import org.nuleak.radiation.internal.NeutrinoEnergy;
import org.nuleak.radiation.internal.NeutrinoMatter;
import org.nuleak.radiation.internal.NeutrinoScheme;
import org.nuleak.radiation.internal.choice.DepthKind;
import org.nuleak.radiation.internal.choice.SchemeKind;
import org.nuleak.radiation.internal.depth.RayDepths;

/**
 * The neutrinos that a profile sends out while it is held as it is, in code units. The schemes are
 * those of a run, stepped on a radial mesh until the luminosities settle.
 *
 * @param luminosities with the rates of number
 * @param neutrinospheres areal radii
 * @param drift the greatest relative change of a luminosity while light crosses the domain, at the
 *     end
 * @param radii the outer edges of the cells
 * @param enclosed the net luminosity at infinity of the matter inside each of them; NaN where all
 *     species are trapped
 * @param finestSpacing the width of the finest cells
 */
@SuppressWarnings("ArrayRecordComponent")
public record SteadyRadiation(
    NeutrinoEnergy luminosities,
    SpeciesValues neutrinospheres,
    double drift,
    double[] radii,
    SpeciesRows enclosed,
    double finestSpacing) {
  /** The drift at which the luminosities count as settled. */
  public static final double TOLERANCE = 2e-3;

  /** The luminosities are compared so many times while light goes to where they are measured. */
  private static final int CHECKS_A_CROSSING = 4;

  /** Until it has got there, a constant luminosity proves nothing. */
  private static final int LEAST_CHECKS = 6;

  private static final int MOST_CHECKS = 200;

  /** A luminosity below this, 4e36 erg/s, may be that of the floors of transport. */
  private static final double FAINTEST = 1e-23;

  /** Solves on a grid of the given resolution, 1 or more. */
  public static SteadyRadiation of(
      RadialProfile profile, Leakage leakage, SchemeKind kind, int resolution) {
    // The quick reactions of the paper choose the grid, so that all schemes share it.
    ProfileGrid grid =
        new ProfileGrid(
            profile, Leakage.builder(leakage.eos()).composition(leakage.composition()).build());
    Layout layout = grid.layout(resolution);
    // Transport is measured at the edge of the domain, and absorption where it happens.
    double extent = layout.domain().upper(0);
    double interval =
        lightTime(profile, extent, kind == SchemeKind.M1 ? extent : grid.envelopeWidth())
            / CHECKS_A_CROSSING;
    double finest =
        layout.spacing(layout.refinements().stream().mapToInt(Refinement::level).max().orElse(0));
    RayGrid rays =
        RayDepths.raysFor(layout.symmetry())
            .outerRadius(extent - 2 * layout.spacing(0))
            .radialSpacing(finest)
            .build();
    Hydro hydro =
        Hydro.builder(Hydro.usualRecovery(leakage.eos(), profile.at(0).density()), Geometry.given())
            .build();
    NeutrinoScheme scheme =
        kind.create(new NeutrinoMatter(hydro, leakage, true), DepthKind.LOCAL, rays);
    try (Mesh mesh = new Mesh(layout, List.of(new FrozenMatter(profile, hydro, scheme), scheme))) {
      mesh.synchronise();
      scheme.prepareStep(mesh);
      NeutrinoEnergy luminosities = scheme.luminosities(mesh);
      double drift = 0;
      for (int checks = 0;
          kind != SchemeKind.LEAKAGE
              && checks < MOST_CHECKS
              && (drift > TOLERANCE || checks < LEAST_CHECKS);
          checks++) {
        NeutrinoEnergy earlier = luminosities;
        double start = mesh.time();
        while (mesh.time() < start + interval) {
          mesh.step();
        }
        double elapsed = mesh.time() - start;
        luminosities = scheme.finishStep(mesh).energy().rateSince(NeutrinoEnergy.ZERO, elapsed);
        drift =
            change(earlier.infinity(), luminosities.infinity())
                * lightTime(profile, extent, extent)
                / elapsed;
      }
      mesh.requireFinite();
      double[] edges = cellEdges(mesh);
      return new SteadyRadiation(
          luminosities,
          scheme.neutrinospheres(mesh),
          drift,
          edges,
          enclosed(mesh, scheme, profile, edges, luminosities.infinity(), grid.coreRadius()),
          finest);
    }
  }

  /** Returns the time in which light goes a distance, half way out in the domain. */
  private static double lightTime(RadialProfile profile, double extent, double distance) {
    RadialProfile.Shell halfway = profile.at(extent / 2);
    return distance * Math.sqrt(halfway.radialMetric()) / halfway.lapse();
  }

  private static double change(SpeciesValues earlier, SpeciesValues now) {
    return Stream.of(Species.values())
        .mapToDouble(
            species ->
                Math.abs(now.of(species) - earlier.of(species))
                    / (Math.abs(now.of(species)) + FAINTEST))
        .max()
        .orElseThrow();
  }

  private static double[] cellEdges(Mesh mesh) {
    DoubleStream.Builder edges = DoubleStream.builder();
    mesh.visitBlocks(
        List.of(),
        block ->
            IntStream.range(0, block.interior().size(0))
                .filter(i -> !block.isCovered(i, 0, 0))
                .forEach(i -> edges.add(block.coordinate(0, i) + block.spacing() / 2)));
    return edges.build().sorted().toArray();
  }

  /**
   * L(r) = L(∞) − ∫ α² ρ q √g_rr 4πr² dr beyond r, with the net loss q of a unit mass. In the core
   * q is a small difference of great rates, which a single step does not give.
   */
  private static SpeciesRows enclosed(
      Mesh mesh,
      NeutrinoScheme scheme,
      RadialProfile profile,
      double[] edges,
      SpeciesValues total,
      double coreRadius) {
    PointRows centres = PointRows.ofLength(edges.length);
    Arrays.setAll(centres.x(), n -> (edges[n] + (n == 0 ? 0 : edges[n - 1])) / 2);
    SpeciesRows losses = scheme.energyLosses(mesh, centres);
    SpeciesRows sums = SpeciesRows.ofLength(edges.length);
    for (Species species : Species.values()) {
      double sum = total.of(species);
      for (int n = edges.length - 1; n >= 0; n--) {
        sums.of(species)[n] = edges[n] < coreRadius ? Double.NaN : sum;
        RadialProfile.Shell shell = profile.at(centres.x()[n]);
        double inner = n == 0 ? 0 : edges[n - 1];
        double volume = 4 * Math.PI / 3 * (edges[n] * edges[n] * edges[n] - inner * inner * inner);
        double mass = shell.density() * Math.sqrt(shell.radialMetric()) * volume;
        sum -= shell.lapse() * shell.lapse() * mass * losses.of(species)[n];
      }
    }
    return sums;
  }
}
