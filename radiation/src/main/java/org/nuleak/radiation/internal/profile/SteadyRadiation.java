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
 * @param drift the greatest relative change of a luminosity in the last crossing of the domain
 * @param radii the outer edges of the cells
 * @param enclosed the net luminosity at infinity of the matter inside each of them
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

  private static final int MAX_CROSSINGS = 60;

  /** A luminosity below this, 4e36 erg/s, may be that of the floors of transport. */
  private static final double FAINTEST = 1e-23;

  /** Solves on a grid of the given resolution, 1 or more. */
  public static SteadyRadiation of(
      RadialProfile profile, Leakage leakage, SchemeKind kind, int resolution) {
    // The quick reactions of the paper choose the grid, so that all schemes share it.
    Layout layout =
        ProfileGrid.of(
            profile,
            Leakage.builder(leakage.eos()).composition(leakage.composition()).build(),
            resolution);
    double finest =
        layout.spacing(layout.refinements().stream().mapToInt(Refinement::level).max().orElse(0));
    RayGrid rays =
        RayDepths.raysFor(layout.symmetry())
            .outerRadius(layout.domain().upper(0) - 2 * layout.spacing(0))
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
      double drift = kind == SchemeKind.LEAKAGE ? 0 : Double.POSITIVE_INFINITY;
      for (int crossing = 0;
          crossing < MAX_CROSSINGS && (drift > TOLERANCE || (drift > 0 && crossing < 3));
          crossing++) {
        NeutrinoEnergy earlier = luminosities;
        luminosities = crossDomain(mesh, scheme, profile);
        drift = drift(earlier.infinity(), luminosities.infinity());
      }
      mesh.requireFinite();
      double[] edges = cellEdges(mesh);
      return new SteadyRadiation(
          luminosities,
          scheme.neutrinospheres(mesh),
          drift,
          edges,
          enclosed(mesh, scheme, profile, edges),
          finest);
    }
  }

  /** Steps for the time that light takes to cross the domain, and returns the mean luminosities. */
  private static NeutrinoEnergy crossDomain(
      Mesh mesh, NeutrinoScheme scheme, RadialProfile profile) {
    double extent = mesh.layout().domain().upper(0);
    RadialProfile.Shell halfway = profile.at(extent / 2);
    double start = mesh.time();
    while (mesh.time() < start + extent * Math.sqrt(halfway.radialMetric()) / halfway.lapse()) {
      mesh.step();
    }
    return scheme.finishStep(mesh).energy().rateSince(NeutrinoEnergy.ZERO, mesh.time() - start);
  }

  private static double drift(SpeciesValues earlier, SpeciesValues now) {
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

  /** L(r) = ∫ α² ρ q √g_rr 4πr² dr, with the net loss q of a unit mass. */
  private static SpeciesRows enclosed(
      Mesh mesh, NeutrinoScheme scheme, RadialProfile profile, double[] edges) {
    PointRows centres = PointRows.ofLength(edges.length);
    Arrays.setAll(centres.x(), n -> (edges[n] + (n == 0 ? 0 : edges[n - 1])) / 2);
    SpeciesRows sums = scheme.energyLosses(mesh, centres);
    for (int n = 0; n < edges.length; n++) {
      RadialProfile.Shell shell = profile.at(centres.x()[n]);
      double inner = n == 0 ? 0 : edges[n - 1];
      double volume = 4 * Math.PI / 3 * (edges[n] * edges[n] * edges[n] - inner * inner * inner);
      double weight =
          shell.lapse()
              * shell.lapse()
              * shell.density()
              * Math.sqrt(shell.radialMetric())
              * volume;
      for (Species species : Species.values()) {
        double[] sum = sums.of(species);
        sum[n] = weight * sum[n] + (n == 0 ? 0 : sum[n - 1]);
      }
    }
    return sums;
  }
}
