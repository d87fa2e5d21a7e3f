package org.nuleak.leakage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.nuleak.core.Units;

class NeutrinospheresTest {
  private static final Leakage LEAKAGE = Leakage.of(ToyMatter.ANALYTIC);

  /** An exponential star that is hot outside and cold in the core. */
  private static MatterSampler star(double centralDensityCgs) {
    return (points, rows) -> {
      for (int at = 0; at < points.length(); at++) {
        double r = Math.hypot(points.x()[at], Math.hypot(points.y()[at], points.z()[at]));
        rows.density()[at] = Units.densityFromCgs(centralDensityCgs) * Math.exp(-r);
        rows.temperature()[at] = temperature(r);
        rows.electronFraction()[at] = 0.2;
      }
    };
  }

  private static double temperature(double r) {
    return 20 - 19.5 * Math.exp(-r * r);
  }

  private static OpticalDepth depth(RaySymmetry symmetry, double spacing, MatterSampler star) {
    RayGrid.Builder grid = RayGrid.builder().outerRadius(20).radialSpacing(spacing);
    return OpticalDepth.integrate(
        grid.angularSteps(2).symmetry(symmetry).build(),
        samples -> {
          LeakageRows rows = new LeakageRows(samples.count()).opacities(samples.opacities());
          star.sample(samples.points(), rows);
          LEAKAGE.evaluator().opacities(rows, 0, samples.count());
        });
  }

  @Test
  void lossIsTwoThirdsOfTheFreeOneOnTheSurface() {
    MatterSampler star = star(1e15);
    OpticalDepth depth = depth(RaySymmetry.SPHERICAL, 0.1, star);
    SpeciesValues radii = Neutrinospheres.find(LEAKAGE, depth, star).onRay(0);
    for (Species species : Species.values()) {
      double r = radii.of(species);
      Matter matter =
          LEAKAGE.matter(Units.densityFromCgs(1e15) * Math.exp(-r), temperature(r), 0.2);
      NeutrinoRates rates = LEAKAGE.formulas().evaluate(matter, depth.at(r, 0, 0));
      assertThat(rates.effective(species).energy() / rates.free(species).energy())
          .isCloseTo(2.0 / 3, within(0.002));
    }
    assertThat(radii.nue()).isGreaterThan(radii.anue());
    assertThat(radii.anue()).isGreaterThan(radii.nux());
  }

  @Test
  void meanRadiusOfASphereIsTheSameUnderEverySymmetry() {
    MatterSampler star = star(1e15);
    double radius =
        Neutrinospheres.find(LEAKAGE, depth(RaySymmetry.SPHERICAL, 0.5, star), star).onRay(0).nue();
    for (RaySymmetry symmetry : RaySymmetry.values()) {
      Neutrinospheres found = Neutrinospheres.find(LEAKAGE, depth(symmetry, 0.5, star), star);
      assertThat(found.meanRadii().nue()).isCloseTo(radius, within(1e-9));
    }
  }

  @Test
  void transparentCloudHasNone() {
    MatterSampler cloud = star(1e7);
    OpticalDepth depth = depth(RaySymmetry.SPHERICAL, 0.5, cloud);
    assertThat(Neutrinospheres.find(LEAKAGE, depth, cloud).onRay(0)).isEqualTo(SpeciesValues.ZERO);
  }
}
