package org.nuleak.equilibria.internal.binary;

import java.util.function.Function;

/**
 * The flow h uᵢ = C ∂ᵢΦ of one star, where h = exp H. Its first integral is hW = C (1 + B·∇Φ)/α,
 * with B the shift plus the velocity of the pattern (Shibata 1998, Phys. Rev. D 58, 024012;
 * Teukolsky 1998, Astrophys. J. 504, 442).
 *
 * <p>A uniform force keeps the greatest H at the star's centre. Along x it vanishes once Ω is
 * right. Along y it vanishes on a circular orbit, and otherwise stands in for the reaction to
 * gravitational waves. Immutable.
 */
public final class IrrotationalFlow {
  /** The step of the differences that give the slope of H at the centre, in radii. */
  private static final double STEP = 1e-3;

  private final double centre;
  private final OrbitalMotion orbit;
  private final VelocityPotential potential;
  private final double[] slope = new double[2];
  private final double centralLevel;

  /** The motion of the fluid at one point. */
  public static final class Motion {
    private final double[] pattern;
    private final double[] gradient;
    private final double enthalpy;
    private final double lorentzFactor;

    private Motion(ConformalMetric metric, double[] patternVelocity, double[] gradient) {
      this.gradient = gradient;
      pattern = patternVelocity;
      double advection = 0;
      double square = 0;
      for (int i = 0; i < 3; i++) {
        pattern[i] += metric.shift(i);
        advection += pattern[i] * gradient[i];
        square += gradient[i] * gradient[i];
      }
      double energy = (1 + advection) / metric.lapse();
      enthalpy = Math.sqrt(energy * energy - square / metric.psi4());
      lorentzFactor = energy / enthalpy;
    }

    /** Returns Bⁱ. */
    double pattern(int i) {
      return pattern[i];
    }

    /** Returns h/C. */
    double enthalpy() {
      return enthalpy;
    }

    public double lorentzFactor() {
      return lorentzFactor;
    }

    /** Returns uᵢ. */
    public double fourVelocity(int i) {
      return gradient[i] / enthalpy;
    }
  }

  /** Takes the metric as a function of the offset from the centre. */
  IrrotationalFlow(
      Body body,
      OrbitalMotion orbit,
      VelocityPotential potential,
      Function<double[], ConformalMetric> metric) {
    centre = body.centre();
    this.orbit = orbit;
    this.potential = potential;
    double step = STEP * body.radius();
    for (int axis = 0; axis < 2; axis++) {
      double[] ahead = new double[3];
      double[] behind = new double[3];
      ahead[axis] = step;
      behind[axis] = -step;
      double ratio =
          at(metric.apply(ahead), ahead).enthalpy / at(metric.apply(behind), behind).enthalpy;
      slope[axis] = Math.log(ratio) / (2 * step);
    }
    centralLevel = at(metric.apply(new double[3]), new double[3]).enthalpy;
  }

  /** Returns ∂H/∂x at the centre without the uniform force. */
  double imbalance() {
    return slope[0];
  }

  Motion at(ConformalMetric metric, double[] offset) {
    return new Motion(metric, orbit.velocity(centre, offset), potential.gradient(offset));
  }

  /** Returns H − H_c. */
  double enthalpyFromCentre(Motion motion, double[] offset) {
    return Math.log(motion.enthalpy / centralLevel) - slope[0] * offset[0] - slope[1] * offset[1];
  }
}
