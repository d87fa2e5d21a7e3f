package org.nuleak.equilibria.internal.binary;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.nuleak.eos.BarotropeState;
import org.nuleak.equilibria.internal.binary.IrrotationalFlow.Motion;
import org.nuleak.equilibria.internal.harmonics.HarmonicGrid;
import org.nuleak.equilibria.internal.matter.Matter;
import org.nuleak.equilibria.internal.spectral.Matrices;

/** One star's fluid at the nodes of its grid, with the central H that gives it its baryon mass. */
final class StellarFluid {
  private static final double MASS_TOLERANCE = 1e-10;
  private static final int MAX_STEPS = 40;

  private final HarmonicGrid grid;
  private final Matter matter;
  private final ConformalMetric[] metric;

  /** The motion at the inner nodes; null where a ray has been cut. */
  private final @Nullable Motion[] motions;

  /**
   * H − H_c by radius and ray. Past a ray's least H, from where it would rise again, it stays
   * level.
   */
  private final double[][] depths;

  private final double centralEnthalpy;
  private final double[][] density;
  private final double[][] energyDensity;
  private final double[][] pressure;

  /** Takes a guess at H_c, which ends as NaN if no H_c gives the baryon mass. */
  StellarFluid(
      Body body,
      HarmonicGrid grid,
      ConformalMetric[] metric,
      IrrotationalFlow flow,
      Matter matter,
      double guess) {
    this.grid = grid;
    this.matter = matter;
    this.metric = metric;
    int rays = grid.rays();
    int shells = 0;
    while (grid.radius(shells * rays) < body.reach()) {
      shells++;
    }
    motions = new Motion[shells * rays];
    depths = new double[shells][rays];
    double[][] volumes = new double[shells][rays];
    for (int node = 0; node < motions.length; node++) {
      int i = node / rays;
      int ray = node % rays;
      double before = i == 0 ? Double.POSITIVE_INFINITY : depths[i - 1][ray];
      depths[i][ray] = before;
      if (i == 0 || (motions[node - rays] != null && before > -1.5 * guess)) {
        double[] offset = grid.offset(node);
        Motion motion = flow.at(metric[node], offset);
        double depth = flow.enthalpyFromCentre(motion, offset);
        if (depth < before) {
          motions[node] = motion;
          depths[i][ray] = depth;
          volumes[i][ray] = motion.lorentzFactor() * metric[node].psi6() * grid.volume(node);
        }
      }
    }
    centralEnthalpy = centralEnthalpy(volumes, body.isolated().baryonMass(), guess);
    List<double[][]> fluid =
        sample(
            centralEnthalpy,
            List.of(
                BarotropeState::density, BarotropeState::energyDensity, BarotropeState::pressure));
    density = fluid.get(0);
    energyDensity = fluid.get(1);
    pressure = fluid.get(2);
  }

  /** Solves ∫ ρWψ⁶ d³x = M₀ by secants in the logarithms of both sides and of H_c. */
  private double centralEnthalpy(double[][] volumes, double baryonMass, double guess) {
    double enthalpy = guess;
    double step = 0;
    double lastExcess = 0;
    for (int n = 0; n < MAX_STEPS && enthalpy > 0; n++) {
      double[][] densities = sample(enthalpy, List.of(BarotropeState::density)).get(0);
      double mass = 0;
      for (int i = 0; i < volumes.length; i++) {
        mass += Matrices.dot(densities[i], volumes[i]);
      }
      double excess = Math.log(mass / baryonMass);
      if (Math.abs(excess) < MASS_TOLERANCE) {
        return enthalpy;
      }
      step = n == 0 ? -excess / 3 : step * excess / (lastExcess - excess);
      step = Math.max(-0.3, Math.min(0.3, step));
      lastExcess = excess;
      enthalpy *= Math.exp(step);
    }
    return Double.NaN;
  }

  private List<double[][]> sample(
      double central, List<ToDoubleFunction<BarotropeState>> quantities) {
    double[][] enthalpy = Matrices.copy(depths);
    for (double[] row : enthalpy) {
      for (int ray = 0; ray < row.length; ray++) {
        row[ray] += central;
      }
    }
    return matter.projectOnRays(enthalpy, quantities);
  }

  double centralEnthalpy() {
    return centralEnthalpy;
  }

  /** Returns the sources of Einstein's equations at any node of the grid. */
  StressEnergy stressEnergy(int node) {
    Motion motion = node < motions.length ? motions[node] : null;
    if (motion == null) {
      return StressEnergy.VACUUM;
    }
    double w = motion.lorentzFactor();
    double p = at(pressure, node);
    double inertia = at(energyDensity, node) + p;
    return new StressEnergy(
        inertia * w * w - p,
        inertia * (w * w - 1) + 3 * p,
        inertia * w * motion.fourVelocity(0),
        inertia * w * motion.fourVelocity(1),
        inertia * w * motion.fourVelocity(2));
  }

  /** Returns the next potential, from the conservation of baryons: ∇·[ρ(αψ²u − ψ⁶WB)] = 0. */
  VelocityPotential improve(VelocityPotential potential) {
    double[] conductivity = new double[motions.length];
    double[][] flux = new double[3][motions.length];
    for (int node = 0; node < motions.length; node++) {
      double rho = at(density, node);
      Motion motion = motions[node];
      if (motion != null && rho != 0) {
        ConformalMetric here = metric[node];
        conductivity[node] = rho * here.lapse() * here.psi() * here.psi() / motion.enthalpy();
        for (int i = 0; i < 3; i++) {
          flux[i][node] = rho * here.psi6() * motion.lorentzFactor() * motion.pattern(i);
        }
      }
    }
    return potential.solve(grid, conductivity, flux);
  }

  private double at(double[][] values, int node) {
    return values[node / grid.rays()][node % grid.rays()];
  }
}
