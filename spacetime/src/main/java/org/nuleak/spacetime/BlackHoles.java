package org.nuleak.spacetime;

import org.nuleak.core.InputException;

/** Exact initial data for black holes, with G = c = M☉ = 1. Thread-safe. */
public final class BlackHoles {
  /** Closer to a singularity than this, in units of the mass, the data stop changing. */
  private static final double CORE = 1e-4;

  private static final double DIFFERENCE_STEP = 1e-5;

  private BlackHoles() {}

  /**
   * Returns a Schwarzschild puncture at the origin: ψ = 1 + M/2r, with the precollapsed lapse ψ⁻².
   * Its horizon starts at r = M/2.
   *
   * @param mass the positive mass M
   */
  public static InitialData puncture(double mass) {
    Arguments.positive("black hole's mass", mass);
    return position -> atRest(1 + pole(mass, position));
  }

  /**
   * Returns two punctures at rest on the z axis, the first at z = d/2 and the second at −d/2: ψ = 1
   * + m₁/2r₁ + m₂/2r₂ (Brill and Lindquist 1963, Phys. Rev. 131, 471), with the lapse ψ⁻². Their
   * total mass is m₁ + m₂. Only equal masses have the mirror in z that most symmetries assume.
   *
   * @param firstMass the positive bare mass m₁
   * @param secondMass the positive bare mass m₂
   * @param separation the positive coordinate distance d
   */
  public static InitialData headOn(double firstMass, double secondMass, double separation) {
    Arguments.positive("first black hole's mass", firstMass);
    Arguments.positive("second black hole's mass", secondMass);
    Vector3 first = new Vector3(0, 0, Arguments.positive("separation", separation) / 2);
    return position ->
        atRest(
            1 + (pole(firstMass, position.minus(first)) + pole(secondMass, position.plus(first))));
  }

  /** m/2r. */
  private static double pole(double mass, Vector3 offset) {
    return mass / (2 * Math.max(offset.norm(), CORE * mass));
  }

  private static AdmVariables atRest(double psi) {
    return AdmVariables.conformallyFlat(1 / (psi * psi), psi);
  }

  /**
   * Returns a Kerr hole at the origin in Kerr-Schild coordinates. The data are singular on a ring
   * inside the horizon, so they suit a fixed spacetime or a domain that leaves out the hole.
   *
   * @param mass the positive mass M
   * @param spin the dimensionless angular momentum J/M², of length below one
   */
  public static InitialData kerrSchild(double mass, Vector3 spin) {
    Arguments.positive("black hole's mass", mass);
    if (!(spin.norm() < 1)) {
      throw new InputException("The spin " + spin + " must be shorter than 1.");
    }
    Vector3 a = spin.times(mass);
    return position -> {
      KerrSchild here = KerrSchild.at(mass, a, position);
      KerrSchild[] above = new KerrSchild[3];
      KerrSchild[] below = new KerrSchild[3];
      double step = DIFFERENCE_STEP * (mass + position.norm());
      for (int k = 0; k < 3; k++) {
        int axis = k;
        Vector3 offset = Vector3.of(i -> i == axis ? step : 0);
        above[k] = KerrSchild.at(mass, a, position.plus(offset));
        below[k] = KerrSchild.at(mass, a, position.minus(offset));
      }
      // The metric is stationary, so 2αKᵢⱼ = ℒ_β γᵢⱼ.
      SymmetricTensor lie =
          SymmetricTensor.of(
              (i, j) -> {
                double sum = 0;
                for (int k = 0; k < 3; k++) {
                  sum += here.shift(k) * (above[k].metric(i, j) - below[k].metric(i, j));
                  sum += here.metric(i, k) * (above[j].shift(k) - below[j].shift(k));
                  sum += here.metric(j, k) * (above[i].shift(k) - below[i].shift(k));
                }
                return sum / (2 * step);
              });
      double lapse = 1 / Math.sqrt(1 + 2 * here.potential());
      return new AdmVariables(
          lapse, Vector3.of(here::shift), SymmetricTensor.of(here::metric), lie.times(0.5 / lapse));
    };
  }

  /** The metric η + 2H l l at one point, with the spatial part of the null vector l. */
  private record KerrSchild(double potential, Vector3 ray) {
    static KerrSchild at(double mass, Vector3 a, Vector3 x) {
      double half = (x.dot(x) - a.dot(a)) / 2;
      double along = a.dot(x);
      double r = Math.max(Math.sqrt(half + Math.sqrt(half * half + along * along)), CORE * mass);
      Vector3 ray =
          x.times(r).plus(x.cross(a)).plus(a.times(along / r)).times(1 / (r * r + a.dot(a)));
      return new KerrSchild(mass * r * r * r / (r * r * r * r + along * along), ray);
    }

    double metric(int i, int j) {
      return (i == j ? 1 : 0) + 2 * potential * ray.component(i) * ray.component(j);
    }

    double shift(int i) {
      return 2 * potential / (1 + 2 * potential) * ray.component(i);
    }
  }
}
