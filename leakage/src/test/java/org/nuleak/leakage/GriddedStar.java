package org.nuleak.leakage;

import java.util.ArrayList;
import java.util.List;
import org.nuleak.core.Units;
import org.nuleak.eos.Barotrope;
import org.nuleak.eos.BarotropeState;
import org.nuleak.eos.ThermalEos;

/**
 * A static star as a host code sees it: sampled at cell centres, with its opacities interpolated
 * linearly to the rays. Space is taken as flat. Lengths are in code units.
 */
final class GriddedStar {
  /** The width of the shells in which the star is known: 0.3 m. */
  private static final double SHELL = 2e-4;

  private final LeakageEvaluator evaluator;
  private final List<BarotropeState> shells = new ArrayList<>();

  /** Integrates the TOV equations by Euler's method. */
  GriddedStar(ThermalEos eos, Barotrope slice, double centralDensityCgs) {
    evaluator = Leakage.of(eos).evaluator();
    double enthalpy = slice.atDensity(Units.densityFromCgs(centralDensityCgs)).pseudoEnthalpy();
    double mass = 0;
    while (enthalpy > slice.pseudoEnthalpyRange().min()) {
      BarotropeState state = slice.atPseudoEnthalpy(enthalpy);
      double r = (shells.size() + 0.5) * SHELL;
      shells.add(state);
      mass += 4 * Math.PI * r * r * state.energyDensity() * SHELL;
      double attracting = mass + 4 * Math.PI * r * r * r * state.pressure();
      enthalpy -= SHELL * attracting / (r * (r - 2 * mass));
    }
  }

  double radius() {
    return shells.size() * SHELL;
  }

  /**
   * The luminosity in erg/s, shell by shell. The optical depth is a plain sum, so that no ray or
   * interpolation of the library enters.
   */
  SpeciesValues resolvedLuminosity() {
    int count = shells.size();
    LeakageRows rows = new LeakageRows(count);
    for (int at = 0; at < count; at++) {
      setMatter(rows, at, (at + 0.5) * SHELL, 0, 0);
    }
    evaluator.opacities(rows, 0, count);
    for (Species species : Species.values()) {
      double outside = 0;
      for (int at = count - 1; at >= 0; at--) {
        double own = rows.opacities().of(species)[at] * SHELL;
        rows.opticalDepths().of(species)[at] = outside + own / 2;
        outside += own;
      }
    }
    evaluator.rates(rows, 0, count);
    double[] sums = new double[3];
    for (int at = 0; at < count; at++) {
      add(rows, at, 4 * Math.PI * Math.pow((at + 0.5) * SHELL, 2) * SHELL, sums);
    }
    return new SpeciesValues(sums[0], sums[1], sums[2]);
  }

  /** The luminosity in erg/s on a Cartesian octant, a line of cells at a time. */
  SpeciesValues luminosity(double spacing) {
    RayGrid.Builder rays = RayGrid.builder().radialSpacing(spacing).symmetry(RaySymmetry.OCTANT);
    RayGrid grid = rays.outerRadius(radius() + 2 * spacing).build();
    OpticalDepth depth = OpticalDepth.integrate(grid, samples -> interpolate(samples, spacing));
    int side = grid.pointsPerRay();
    LeakageRows rows = new LeakageRows(side).shieldingLength(spacing / 2);
    PointRows cells = PointRows.ofLength(side);
    double[] sums = new double[3];
    for (int line = 0; line < side * side; line++) {
      for (int at = 0; at < side; at++) {
        cells.x()[at] = grid.radius(at);
        cells.y()[at] = grid.radius(line % side);
        cells.z()[at] = grid.radius(line / side);
        setMatter(rows, at, cells.x()[at], cells.y()[at], cells.z()[at]);
      }
      depth.interpolate(cells, rows.opticalDepths(), 0, side);
      evaluator.rates(rows, 0, side);
      for (int at = 0; at < side; at++) {
        add(rows, at, 8 * spacing * spacing * spacing, sums);
      }
    }
    return new SpeciesValues(sums[0], sums[1], sums[2]);
  }

  /** Interpolates ζ from the eight cell centres around each point. */
  private void interpolate(RaySamples samples, double spacing) {
    double[][] place = {samples.points().x(), samples.points().y(), samples.points().z()};
    LeakageRows cell = new LeakageRows(1);
    double[] centre = new double[3];
    for (int point = 0; point < samples.count(); point++) {
      for (int corner = 0; corner < 8; corner++) {
        double weight = 1;
        for (int axis = 0; axis < 3; axis++) {
          double position = place[axis][point] / spacing - 0.5;
          double index = Math.floor(position) + (corner >> axis & 1);
          weight *= 1 - Math.abs(position - index);
          centre[axis] = (index + 0.5) * spacing;
        }
        setMatter(cell, 0, centre[0], centre[1], centre[2]);
        evaluator.opacities(cell, 0, 1);
        for (Species species : Species.values()) {
          samples.opacities().of(species)[point] += weight * cell.opacities().of(species)[0];
        }
      }
    }
  }

  private void setMatter(LeakageRows rows, int at, double x, double y, double z) {
    int shell = (int) (Math.sqrt(x * x + y * y + z * z) / SHELL);
    BarotropeState state = shells.get(Math.min(shell, shells.size() - 1));
    rows.density()[at] = shell < shells.size() ? state.density() : 0;
    rows.temperature()[at] = state.temperature();
    rows.electronFraction()[at] = state.electronFraction();
  }

  private static void add(LeakageRows rows, int at, double volume, double[] ergPerSecond) {
    double weight = volume * rows.density()[at] * Units.LUMINOSITY_ERG_S;
    for (Species species : Species.values()) {
      ergPerSecond[species.ordinal()] += weight * rows.energyLosses().of(species)[at];
    }
  }
}
