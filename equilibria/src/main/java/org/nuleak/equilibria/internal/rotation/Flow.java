package org.nuleak.equilibria.internal.rotation;

/** The fluid's motion in a given metric, and the pseudo-enthalpy H of its first integral. */
final class Flow {
  final RotationProfile profile;
  final Orbit[][] orbits;

  /** H at the inner nodes. It is 0 at the equator, and on all the surface once converged. */
  final double[][] enthalpy;

  /** H + ν − ln W + F, which is the same everywhere. */
  final double constant;

  Flow(Metric metric, RotationProfile.Family law, Condition condition) {
    int surface = metric.surface();
    int equator = metric.grid.angular().equator();
    double radius = metric.equatorialRadius;
    double speed = equatorialSpeed(metric, law, condition);
    profile = profile(metric, law, speed);
    constant = metric.nu.value(surface, equator) + equatorialPotential(metric, profile, speed);
    orbits = new Orbit[surface + 1][equator + 1];
    enthalpy = new double[surface + 1][equator + 1];
    for (int i = 0; i <= surface; i++) {
      for (int j = 0; j <= equator; j++) {
        orbits[i][j] =
            Orbit.following(profile, metric.k(i, j) * radius, metric.drag.value(i, j) / radius);
        enthalpy[i][j] = constant - metric.nu.value(i, j) - orbits[i][j].potential();
      }
    }
  }

  /** Returns U at the equator: a share of Kepler's Ω, or what makes H the same as at the pole. */
  private static double equatorialSpeed(
      Metric metric, RotationProfile.Family law, Condition condition) {
    int i = metric.surface();
    int j = metric.grid.angular().equator();
    if (condition instanceof Condition.KeplerFraction fraction) {
      double angularVelocity = fraction.value() * metric.keplerAngularVelocity();
      return Math.max(0, metric.k(i, j) * (angularVelocity - metric.drag.value(i, j)));
    }
    double rise = metric.nu.value(i, j) - metric.nu.value(i, 0);
    return rise > 0
        ? Orbit.speedWhereZero(u -> -rise - equatorialPotential(metric, profile(metric, law, u), u))
        : 0;
  }

  private static double equatorialPotential(Metric metric, RotationProfile profile, double speed) {
    double k = metric.k(metric.surface(), metric.grid.angular().equator());
    return Orbit.at(profile, k * metric.equatorialRadius, speed).potential();
  }

  /** Finds, by secants, the Ω on the axis with which the law gives the equator a speed U. */
  private static RotationProfile profile(Metric metric, RotationProfile.Family law, double speed) {
    int equator = metric.grid.angular().equator();
    double radius = metric.equatorialRadius;
    double k = metric.k(metric.surface(), equator) * radius;
    double wanted = metric.drag.value(metric.surface(), equator) / radius + speed / k;
    if (speed == 0) {
      return new Rigid(wanted);
    }
    double j = Orbit.j(k, speed);
    double axis = wanted;
    double step = 0;
    double lastMiss = 0;
    for (int n = 0; n < 50 && Double.isFinite(axis); n++) {
      RotationProfile profile = law.scaled(axis, j, radius);
      double miss = profile.angularVelocity(j) - wanted;
      if (Math.abs(miss) <= 4e-15 * Math.abs(axis)) {
        return profile;
      }
      step = n == 0 ? wanted : step * miss / (lastMiss - miss);
      lastMiss = miss;
      axis += step;
    }
    return new Rigid(Double.NaN);
  }

  /** Stands in for the law where it has no scales: at rest, or as NaN in a diverging iteration. */
  private record Rigid(double value) implements RotationProfile {
    @Override
    public double angularVelocity(double j) {
      return value;
    }

    @Override
    public double integral(double j) {
      return 0;
    }
  }
}
