package org.nuleak.simulation.internal.outflow;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.nuleak.mesh.Mesh;
import org.nuleak.mesh.Symmetry;
import org.nuleak.mesh.internal.symmetry.SymmetryGroup;
import org.nuleak.spacetime.Vector3;

/**
 * The rate ∮ √γ ρW (αvⁱ − βⁱ) dSᵢ at which baryon mass leaves a coordinate sphere about the origin,
 * by the midpoint rule in θ and φ. Immutable.
 */
public final class SphereFlux {
  /** Two rings fill a bin of {@link Property#POLAR_ANGLE}. */
  private static final int RINGS = 72;

  private static final int MERIDIANS = 96;

  private final double radius;
  private final boolean isIsotropic;
  private final List<Vector3> points = new ArrayList<>();
  private final List<Double> areas = new ArrayList<>();

  public SphereFlux(Symmetry symmetry, double radius) {
    this.radius = radius;
    isIsotropic = SymmetryGroup.of(symmetry).isIsotropic();
    // The mirror at the equator halves the work, and a rotation leaves one point of a circle.
    int rings = isIsotropic ? 1 : RINGS;
    int halves = !isIsotropic && symmetry.reflects(2) ? 2 : 1;
    int meridians = symmetry.axes().contains(1) ? MERIDIANS : 1;
    for (int ring = 0; ring < rings / halves; ring++) {
      double share = halves * shareBetween(180.0 * ring / rings, 180.0 * (ring + 1) / rings);
      double theta = Math.PI * (ring + 0.5) / rings;
      for (int meridian = 0; meridian < meridians; meridian++) {
        double phi = 2 * Math.PI * (meridian + 0.5) / meridians;
        double sin = StrictMath.sin(theta);
        points.add(
            new Vector3(sin * StrictMath.cos(phi), sin * StrictMath.sin(phi), StrictMath.cos(theta))
                .times(radius));
        areas.add(4 * Math.PI * radius * radius * share / meridians);
      }
    }
  }

  /** Returns the share of a sphere between two polar angles, in degrees. */
  static double shareBetween(double from, double to) {
    return (StrictMath.cos(Math.toRadians(from)) - StrictMath.cos(Math.toRadians(to))) / 2;
  }

  public double radius() {
    return radius;
  }

  /** Returns the present rates. Matter that falls in counts against the total. Collective. */
  public MassTally measure(Mesh mesh, FluidSampler sampler) {
    MassTally rates = new MassTally();
    List<Optional<FluidElement>> samples = sampler.at(mesh, points);
    for (int n = 0; n < points.size(); n++) {
      Vector3 surface = points.get(n).times(areas.get(n) / radius);
      samples
          .get(n)
          .ifPresent(
              fluid -> rates.add(fluid, fluid.conservedDensity() * fluid.velocity().dot(surface)));
    }
    if (isIsotropic) {
      rates.spreadOverAngles();
    }
    return rates;
  }
}
