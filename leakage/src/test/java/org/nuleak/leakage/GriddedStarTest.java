package org.nuleak.leakage;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.nuleak.core.Units;
import org.nuleak.eos.Barotrope;
import org.nuleak.eos.BarotropeState;
import org.nuleak.eos.BetaEquilibrium;
import org.nuleak.eos.Eos;
import org.nuleak.eos.ThermalEos;

/**
 * How well a Cartesian grid, which cannot resolve a star's surface, finds its luminosity. Space is
 * taken as flat, on the grid and in the reference alike.
 */
@Tag("validation")
class GriddedStarTest {
  private static final double STEP = 2e-4;

  private final ThermalEos eos = Eos.named("nl3");
  private final LeakageEvaluator evaluator = Leakage.of(eos).evaluator();

  @Test
  void luminosityApproachesThatOfTheResolvedStar() {
    compare("s = 1", profile(BetaEquilibrium.isentropic(eos, 1), 9.3e14));
    compare("T = 30 MeV", profile(BetaEquilibrium.isothermal(eos, 30), 1.04e15));
  }

  private void compare(String name, List<BarotropeState> star) {
    double resolved = luminosity(star, 5 * STEP, RaySymmetry.SPHERICAL);
    double coarse = luminosity(star, Units.lengthFromKm(0.4), RaySymmetry.OCTANT) / resolved - 1;
    double fine = luminosity(star, Units.lengthFromKm(0.2), RaySymmetry.OCTANT) / resolved - 1;
    System.out.printf(
        "Luminosity on a grid, %s: %+.0f%% at 0.4 km, %+.0f%% at 0.2 km%n",
        name, 100 * coarse, 100 * fine);
    assertThat(Math.abs(coarse)).isLessThan(0.3);
    assertThat(Math.abs(fine)).isLessThan(0.15);
  }

  /** The TOV equations by Euler's method in very small steps. */
  private static List<BarotropeState> profile(Barotrope slice, double centralDensityCgs) {
    List<BarotropeState> states = new ArrayList<>();
    double enthalpy = slice.atDensity(Units.densityFromCgs(centralDensityCgs)).pseudoEnthalpy();
    double mass = 0;
    while (enthalpy > slice.pseudoEnthalpyRange().min()) {
      BarotropeState state = slice.atPseudoEnthalpy(enthalpy);
      double r = (states.size() + 0.5) * STEP;
      states.add(state);
      mass += 4 * Math.PI * r * r * state.energyDensity() * STEP;
      enthalpy -= STEP * (mass + 4 * Math.PI * r * r * r * state.pressure()) / (r * (r - 2 * mass));
    }
    return states;
  }

  private double luminosity(List<BarotropeState> star, double spacing, RaySymmetry symmetry) {
    boolean line = symmetry == RaySymmetry.SPHERICAL;
    RayGrid.Builder rays = RayGrid.builder().radialSpacing(spacing).symmetry(symmetry);
    RayGrid grid = rays.outerRadius(star.size() * STEP + 2 * spacing).build();
    int side = grid.pointsPerRay() + 1;
    int count = line ? side : side * side * side;
    LeakageRows rows = new LeakageRows(count).shieldingLength(spacing / 2);
    PointRows cells = PointRows.ofLength(count);
    for (int at = 0; at < count; at++) {
      cells.x()[at] = grid.radius(at % side);
      cells.y()[at] = line ? 0 : grid.radius(at / side % side);
      cells.z()[at] = line ? 0 : grid.radius(at / (side * side));
      int shell =
          (int) (Math.hypot(cells.x()[at], Math.hypot(cells.y()[at], cells.z()[at])) / STEP);
      if (shell < star.size()) {
        rows.density()[at] = star.get(shell).density();
        rows.temperature()[at] = star.get(shell).temperature();
        rows.electronFraction()[at] = star.get(shell).electronFraction();
      }
    }
    evaluator.opacities(rows, 0, count);
    OpticalDepth depth = OpticalDepth.integrate(grid, linearSampler(rows, side, spacing));
    depth.interpolate(cells, rows.opticalDepths(), 0, count);
    evaluator.rates(rows, 0, count);
    double sum = 0;
    for (int at = 0; at < count; at++) {
      double area = line ? 4 * Math.PI * cells.x()[at] * cells.x()[at] : 8 * spacing * spacing;
      sum += area * spacing * rows.density()[at] * rows.energyLosses().at(at).sum();
    }
    return sum;
  }

  private static OpacitySampler linearSampler(LeakageRows rows, int side, double spacing) {
    return samples -> {
      double[][] place = {samples.points().x(), samples.points().y(), samples.points().z()};
      for (int point = 0; point < samples.count(); point++) {
        for (int corner = 0; corner < 8; corner++) {
          double weight = 1;
          int cell = 0;
          for (int axis = 2; axis >= 0; axis--) {
            double position = place[axis][point] / spacing - 0.5;
            int index = (int) Math.floor(position) + (corner >> axis & 1);
            weight *= 1 - Math.abs(position - index);
            cell = cell * side + Math.max(index, 0);
          }
          for (Species species : Species.values()) {
            samples.opacities().of(species)[point] += weight * rows.opacities().of(species)[cell];
          }
        }
      }
    };
  }
}
