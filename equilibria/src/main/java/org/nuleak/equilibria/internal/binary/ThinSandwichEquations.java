package org.nuleak.equilibria.internal.binary;

import static org.nuleak.equilibria.internal.binary.ConformalMetric.LAPSE_PSI;
import static org.nuleak.equilibria.internal.binary.ConformalMetric.PSI;
import static org.nuleak.equilibria.internal.binary.ConformalMetric.SHIFT;

import java.util.List;
import java.util.stream.Stream;
import org.nuleak.equilibria.internal.harmonics.Gradients;
import org.nuleak.equilibria.internal.harmonics.HarmonicGrid;
import org.nuleak.equilibria.internal.harmonics.HarmonicSeries;
import org.nuleak.equilibria.internal.harmonics.Parity;

/**
 * One star's part of the extended conformal thin-sandwich equations (Pfeiffer and York 2003, Phys.
 * Rev. D 67, 044022) on a flat, maximal and stationary background. The part has the star's matter,
 * and a share of the terms that fill all space. Operators are flat, and Q = KᵢⱼKⁱʲ.
 */
final class ThinSandwichEquations {
  /** The index of η, after those of the two scalars and Pᵢ. */
  private static final int ETA = SHIFT + 3;

  private static final List<Parity> PARITIES =
      Stream.concat(ConformalMetric.PARITIES.stream(), Stream.of(Parity.EVEN)).toList();

  private final Body body;
  private final HarmonicGrid grid;
  private final ConformalMetric[] metric;
  private final StellarFluid fluid;

  ThinSandwichEquations(
      Body body, HarmonicGrid grid, ConformalMetric[] metric, StellarFluid fluid) {
    this.body = body;
    this.grid = grid;
    this.metric = metric;
    this.fluid = fluid;
  }

  /** Δψ = −ψ⁵(2πE + Q/8). */
  private static double conformalFactor(ConformalMetric g, StressEnergy t, double q) {
    return -g.psi4() * g.psi() * (2 * Math.PI * t.energy() + q / 8);
  }

  /** Δ(αψ) = αψ⁵[2π(E + 2S) + 7Q/8]. */
  private static double lapse(ConformalMetric g, StressEnergy t, double q) {
    return g.lapse()
        * g.psi4()
        * g.psi()
        * (2 * Math.PI * (t.energy() + 2 * t.stress()) + 7 * q / 8);
  }

  /** Δβᵢ + ⅓ ∂ᵢ∂·β = Fᵢ = 16παSᵢ + (Lβ)ᵢⱼ ∂ⱼ ln(α/ψ⁶). */
  private static double shift(ConformalMetric g, StressEnergy t, double share, int i) {
    double field = 0;
    for (int j = 0; j < 3; j++) {
      field += g.shear(i, j) * g.densitisedLapseGradient(j);
    }
    return 16 * Math.PI * g.lapse() * t.momentum(i) + share * field;
  }

  /** Returns r′⁶/(r⁶ + r′⁶), where r′ is the distance from the companion's centre. */
  private double share(double[] offset) {
    double across = offset[1] * offset[1] + offset[2] * offset[2];
    double beyond = offset[0] - body.towardsCompanion();
    double ratio = (offset[0] * offset[0] + across) / (beyond * beyond + across);
    return 1 / (1 + ratio * ratio * ratio);
  }

  /**
   * Returns this star's part of ψ − 1, αψ − 1 and β. With ΔPᵢ = Fᵢ and Δη = −x·F, the shift is βᵢ =
   * ⅞Pᵢ − ⅛(∂ᵢη + xᵏ∂ᵢPₖ).
   */
  HarmonicSeries solve() {
    double[][] sources = new double[ETA + 1][grid.nodes()];
    for (int node = 0; node < grid.nodes(); node++) {
      ConformalMetric g = metric[node];
      StressEnergy t = fluid.stressEnergy(node);
      double[] x = grid.offset(node);
      double share = share(x);
      double q = share * g.curvatureSquared();
      sources[PSI][node] = conformalFactor(g, t, q);
      sources[LAPSE_PSI][node] = lapse(g, t, q);
      for (int i = 0; i < 3; i++) {
        sources[SHIFT + i][node] = shift(g, t, share, i);
        sources[ETA][node] -= x[i] * sources[SHIFT + i][node];
      }
    }
    Gradients[] solutions = grid.sample(List.of(grid.solvePoisson(sources, PARITIES)));
    double[][] potentials = new double[ETA][grid.nodes()];
    for (int node = 0; node < grid.nodes(); node++) {
      Gradients u = solutions[node];
      double[] x = grid.offset(node);
      potentials[PSI][node] = u.value(PSI);
      potentials[LAPSE_PSI][node] = u.value(LAPSE_PSI);
      for (int i = 0; i < 3; i++) {
        double gradients = u.partial(ETA, i);
        for (int k = 0; k < 3; k++) {
          gradients += x[k] * u.partial(SHIFT + k, i);
        }
        potentials[SHIFT + i][node] = (7 * u.value(SHIFT + i) - gradients) / 8;
      }
    }
    return grid.fit(potentials, ConformalMetric.PARITIES);
  }

  /** Returns this star's part of the global quantities, with J about an axis at a given x. */
  Charges charges(double axis) {
    double admMass = 0;
    double komarMass = 0;
    double angularMomentum = 0;
    double momentumX = 0;
    double momentumY = 0;
    for (int node = 0; node < grid.nodes(); node++) {
      ConformalMetric g = metric[node];
      StressEnergy t = fluid.stressEnergy(node);
      double[] x = grid.offset(node);
      double q = share(x) * g.curvatureSquared();
      admMass -= conformalFactor(g, t, q) * grid.volume(node) / (2 * Math.PI);
      double volume = g.psi6() * grid.volume(node);
      double drag = g.shift(0) * t.x() + g.shift(1) * t.y() + g.shift(2) * t.z();
      komarMass += (g.lapse() * (t.energy() + t.stress()) - 2 * drag) * volume;
      angularMomentum += ((body.centre() + x[0] - axis) * t.y() - x[1] * t.x()) * volume;
      momentumX += t.x() * volume;
      momentumY += t.y() * volume;
    }
    return new Charges(admMass, komarMass, angularMomentum, momentumX, momentumY);
  }
}
