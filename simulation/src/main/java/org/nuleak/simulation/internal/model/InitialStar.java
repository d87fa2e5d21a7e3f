package org.nuleak.simulation.internal.model;

import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.nuleak.core.InputException;
import org.nuleak.core.Units;
import org.nuleak.eos.Barotrope;
import org.nuleak.eos.BetaEquilibrium;
import org.nuleak.eos.EosState;
import org.nuleak.eos.ThermalEos;
import org.nuleak.hydro.InitialState;
import org.nuleak.simulation.internal.scenario.Keys;
import org.nuleak.simulation.internal.scenario.Settings;
import org.nuleak.spacetime.AdmVariables;
import org.nuleak.spacetime.Vector3;
import org.nuleak.tov.RadialMode;
import org.nuleak.tov.RadialModes;
import org.nuleak.tov.Star;
import org.nuleak.tov.StarPoint;
import org.nuleak.tov.Tov;

/**
 * A scenario's star in isotropic coordinates, with its perturbation. The perturbation is a velocity
 * alone, and the constraints are not solved again for it.
 */
public final class InitialStar {
  /** Ye of matter whose EOS does not know one; it is then only carried along. */
  private static final double PASSIVE_FRACTION = 0.4;

  /**
   * A mode's speed peaks within this share of the baryons, and is capped beyond it: an overtone is
   * up to hundreds of times faster in a thin crust, which would leave the core at rest.
   */
  private static final double BULK = 0.999;

  private static final int PEAK_SAMPLES = 1000;

  private final Star star;
  private final ThermalEos eos;
  private final ToDoubleFunction<StarPoint> radialSpeed;

  InitialStar(Settings settings, Barotrope matter, ThermalEos eos) {
    this.star = solve(settings, matter);
    this.eos = eos;
    this.radialSpeed = perturbation(settings, star);
  }

  public Star star() {
    return star;
  }

  public AdmVariables metricAt(Vector3 position) {
    StarPoint point = star.atIsotropicRadius(position.norm());
    return AdmVariables.conformallyFlat(point.lapse(), point.conformalFactor());
  }

  public InitialState fluidAt(double x, double y, double z) {
    double radius = Math.sqrt(x * x + y * y + z * z);
    StarPoint point = star.atIsotropicRadius(radius);
    if (!point.isInside() || point.density() <= eos.densityRange().min()) {
      return InitialState.vacuum();
    }
    double psi = point.conformalFactor();
    double scale = radius == 0 ? 0 : radialSpeed.applyAsDouble(point) / (psi * psi * radius);
    return InitialState.moving(state(point), new double[] {scale * x, scale * y, scale * z});
  }

  private EosState state(StarPoint point) {
    double density = point.density();
    if (star.barotrope() instanceof BetaEquilibrium) {
      return eos.atTemperature(
          density,
          eos.temperatureRange().clamp(point.temperature()),
          eos.electronFractionRange().clamp(point.electronFraction()));
    }
    double fraction = eos.electronFractionRange().clamp(PASSIVE_FRACTION);
    double energy = eos.specificEnergyRange(density, fraction).clamp(point.specificEnergy());
    return eos.atSpecificEnergy(density, energy, fraction);
  }

  private static Star solve(Settings settings, Barotrope matter) {
    Tov tov = Tov.of(matter);
    if (settings.has(Keys.MASS)) {
      return tov.atMass(settings.get(Keys.MASS));
    }
    if (settings.has(Keys.CENTRAL_DENSITY_RATIO)) {
      double ratio = settings.get(Keys.CENTRAL_DENSITY_RATIO);
      return tov.atCentralDensity(ratio * tov.atMaximumMass().centralDensity());
    }
    if (!settings.has(Keys.CENTRAL_DENSITY)) {
      throw new InputException("the scenario needs one of " + Keys.STAR_CHOICES);
    }
    return tov.atCentralDensity(Units.densityFromCgs(settings.get(Keys.CENTRAL_DENSITY)));
  }

  /** Returns the speed that a static observer measures, whose peak is the scenario's velocity. */
  private static ToDoubleFunction<StarPoint> perturbation(Settings settings, Star star) {
    double peak = settings.get(Keys.PERTURBATION_VELOCITY);
    return switch (settings.get(Keys.PERTURBATION)) {
      case NONE -> point -> 0;
      case KICK -> point -> peak * point.arealRadius() / star.radius();
      case MODE -> {
        RadialMode mode = linearModes(settings, star).mode(settings.get(Keys.PERTURBATION_MODE));
        double bulkPeak =
            IntStream.range(0, PEAK_SAMPLES)
                .mapToObj(n -> star.atArealRadius(star.radius() * n / PEAK_SAMPLES))
                .filter(point -> point.enclosedBaryonMass() < BULK * star.baryonMass())
                .mapToDouble(point -> Math.abs(mode.velocity(point.arealRadius())))
                .max()
                .orElseThrow();
        yield point ->
            peak * Math.max(-1, Math.min(1, mode.velocity(point.arealRadius()) / bulkPeak));
      }
    };
  }

  /** Returns the linear modes that an evolution of this scenario shows without leakage. */
  public static RadialModes linearModes(Settings settings, Star star) {
    boolean fixed = settings.get(Keys.SPACETIME) == Keys.SpacetimeKind.FIXED;
    return (fixed ? RadialModes.cowling(star) : RadialModes.fullGr(star)).withFrozenComposition();
  }
}
