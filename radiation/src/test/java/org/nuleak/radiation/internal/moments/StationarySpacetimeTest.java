package org.nuleak.radiation.internal.moments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.nuleak.hydro.Geometry;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.Layout;
import org.nuleak.mesh.Mesh;
import org.nuleak.mesh.Region;
import org.nuleak.mesh.Symmetry;
import org.nuleak.radiation.internal.NeutrinoEnergy;

/**
 * In any stationary spacetime free neutrinos keep their energy at infinity, ∫ √γ (αE − βⁱFᵢ). That
 * needs every gravitational source, so this one has a lapse, a shift and a curvature.
 */
class StationarySpacetimeTest {
  private static final double INFALL = 0.2;

  private final GivenMedium medium = new GivenMedium();

  /** With g = exp(−r²/4): α = 1 − 0.4g, γᵢⱼ = (1 + g)δᵢⱼ, βⁱ = g wⁱ and Kᵢⱼ = (ℒ_β γ)ᵢⱼ/2α. */
  private void setMetric(Block block, int cell, double[] x, double spin) {
    double squared = x[0] * x[0] + x[1] * x[1] + x[2] * x[2];
    double g = Math.exp(-squared / 4);
    double lapse = 1 - 0.4 * g;
    double[] w = {INFALL * x[0] - spin * x[1], INFALL * x[1] + spin * x[0], INFALL * x[2]};
    Geometry geometry = medium.geometry;
    block.values(geometry.lapse())[cell] = lapse;
    for (int a = 0; a < 3; a++) {
      block.values(geometry.shift().component(a))[cell] = g * w[a];
      for (int b = a; b < 3; b++) {
        double delta = a == b ? 1 : 0;
        double strain = g * (2 * INFALL * delta - (x[a] * w[b] + x[b] * w[a]) / 2);
        double carried = -g * g * INFALL * squared / 2 * delta;
        block.values(geometry.metric().component(a, b))[cell] = (1 + g) * delta;
        block.values(geometry.curvature().component(a, b))[cell] =
            (carried + (1 + g) * strain) / (2 * lapse);
      }
    }
  }

  /** Returns the change of the energy at infinity over that of the energy measured on the spot. */
  private double drift(Symmetry symmetry, double spin, double spacing) {
    medium.metric =
        block ->
            block
                .allCells()
                .forEach(
                    (i, j, k) ->
                        setMetric(
                            block, block.index(i, j, k), GivenMedium.point(block, i, j, k), spin));
    Layout.Builder layout =
        Layout.builder(Region.cube(6), spacing).symmetry(symmetry).refine(1, Region.cube(2));
    try (Mesh mesh = medium.start(layout, p -> Math.exp(-Math.pow(GivenMedium.radius(p), 2)), 0)) {
      NeutrinoEnergy first = medium.transport.stored(mesh);
      mesh.advanceTo(3);
      NeutrinoEnergy last =
          medium.transport.stored(mesh).plus(medium.transport.collect(mesh).energy());
      double drift =
          (last.infinity().nue() - first.infinity().nue())
              / (last.source().nue() - first.source().nue());
      System.out.printf(
          "Transport: %s at the spacing %s, error of the redshift %.2f%%%n",
          symmetry, spacing, 100 * drift);
      return Math.abs(drift);
    }
  }

  @Test
  void theErrorOfTheRedshiftIsOfSecondOrder() {
    assertThat(drift(Symmetry.SPHERICAL, 0, 0.05))
        .isLessThan(drift(Symmetry.SPHERICAL, 0, 0.1) / 3);
  }

  @Test
  @Tag("validation")
  void soItIsInARotatingSpacetimeOnCartesianGrids() {
    double coarse = drift(Symmetry.AXISYMMETRIC, 0.3, 0.25);
    assertThat(drift(Symmetry.AXISYMMETRIC, 0.3, 0.125)).isLessThan(coarse / 3);
    assertThat(drift(Symmetry.HALF_TURN, 0.3, 0.25)).isCloseTo(coarse, withinPercentage(20));
  }
}
