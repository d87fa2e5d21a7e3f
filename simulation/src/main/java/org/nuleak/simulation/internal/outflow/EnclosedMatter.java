package org.nuleak.simulation.internal.outflow;

import org.nuleak.core.Units;
import org.nuleak.mesh.Mesh;
import org.nuleak.mesh.internal.symmetry.SymmetryGroup;
import org.nuleak.simulation.internal.evolution.Horizons;
import org.nuleak.spacetime.Vector3;

/**
 * The matter inside a sphere about the origin and outside the horizons.
 *
 * @param diskMass the part that the geodesic criterion leaves bound, less any star
 */
public record EnclosedMatter(MassTally tally, double diskMass) {
  /** Until there is a black hole, denser matter is the star's. */
  private static final double DENSEST_DISK = Units.densityFromCgs(1e13);

  /** Measures it. Collective. */
  public static EnclosedMatter of(
      Mesh mesh, FluidSampler sampler, double radius, Horizons horizons) {
    double densestDisk = horizons.isEmpty() ? DENSEST_DISK : Double.POSITIVE_INFINITY;
    int disk = MassTally.LENGTH;
    double[] totals =
        mesh.sumOverBlocks(
            disk + 1,
            (block, sums) -> {
              MassTally tally = new MassTally(sums);
              sampler.forEachCell(
                  block,
                  (fluid, volume) -> {
                    Vector3 at = fluid.position();
                    // A cell that the sphere cuts counts in part.
                    double share = Math.min(1, 0.5 + (radius - at.norm()) / block.spacing());
                    if (share > 0 && !horizons.contains(at.x(), at.y(), at.z())) {
                      double mass = share * volume * fluid.conservedDensity();
                      tally.add(fluid, mass);
                      if (fluid.density() < densestDisk && !Criterion.GEODESIC.holdsFor(fluid)) {
                        sums[disk] += mass;
                      }
                    }
                  });
            });
    MassTally tally = new MassTally(totals);
    if (SymmetryGroup.of(mesh.layout().symmetry()).isIsotropic()) {
      tally.spreadOverAngles();
    }
    return new EnclosedMatter(tally, totals[disk]);
  }
}
