package org.nuleak.simulation.internal.initial;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nuleak.core.ComputationException;
import org.nuleak.core.InputException;
import org.nuleak.core.Units;
import org.nuleak.eos.BetaEquilibrium;
import org.nuleak.eos.ContinuedBarotrope;
import org.nuleak.hydro.InitialState;
import org.nuleak.mesh.Symmetry;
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
 * A TOV star at the origin, in isotropic coordinates, with its perturbation. Its radial velocities
 * are given in the areal radius.
 */
public final class StaticStar implements InitialConfiguration {
  /**
   * A mode's speed peaks within this share of the baryons, and is capped beyond it: an overtone is
   * up to hundreds of times faster in a thin crust, which would leave the core at rest.
   */
  private static final double BULK = 0.999;

  private static final int PEAK_SAMPLES = 1000;

  private final Star star;
  private final List<String> notes;
  private final StellarMatter matter;
  private final boolean isSpacetimeFixed;
  private final ToDoubleFunction<StarPoint> radialSpeed;
  private final Perturbation perturbation;

  public StaticStar(Settings settings, StellarMatter matter) {
    Tov tov = Tov.of(matter.barotrope());
    this.star = solve(settings, matter, tov);
    // The notes trace a whole sequence, which takes a second on a slice of a hot table. Such a
    // slice is never continued, and a central density leaves no doubt about which twin is meant.
    boolean isPlain =
        settings.has(Keys.CENTRAL_DENSITY) && matter.barotrope() instanceof BetaEquilibrium;
    this.perturbation = new Perturbation(settings, matter, star.centre());
    this.notes =
        Stream.concat(
                isPlain ? Stream.empty() : tov.notes(star).stream(), perturbation.notes().stream())
            .toList();
    this.matter = matter;
    this.isSpacetimeFixed = !settings.evolvesSpacetime();
    this.radialSpeed = radialSpeed(settings);
  }

  @Override
  public AdmVariables metricAt(Vector3 position) {
    StarPoint point = star.atIsotropicRadius(position.norm());
    return AdmVariables.conformallyFlat(point.lapse(), point.conformalFactor());
  }

  @Override
  public InitialState fluidAt(double x, double y, double z) {
    double radius = Math.sqrt(x * x + y * y + z * z);
    StarPoint point = star.atIsotropicRadius(radius);
    if (!point.isInside()) {
      return InitialState.vacuum();
    }
    double psi = point.conformalFactor();
    double scale = radius == 0 ? 0 : radialSpeed.applyAsDouble(point) / (psi * psi * radius);
    Vector3 position = new Vector3(x, y, z);
    Vector3 v =
        perturbation.isSpherical()
            ? position.times(scale)
            : perturbation
                .velocityAt(position.times(1 / star.isotropicRadius()))
                .times(1 / (psi * psi));
    return matter
        .stateAt(
            point.density(), point.specificEnergy(), point.temperature(), point.electronFraction())
        .map(
            state ->
                InitialState.moving(
                    perturbation.applyTo(state), new double[] {v.x(), v.y(), v.z()}))
        .orElse(InitialState.vacuum());
  }

  @Override
  public double mass() {
    return star.mass();
  }

  @Override
  public double baryonMass() {
    return star.baryonMass();
  }

  @Override
  public double greatestDensity() {
    return star.centralDensity();
  }

  @Override
  public List<Body> bodies() {
    return List.of(new Body(Vector3.ZERO, star.isotropicRadius()));
  }

  @Override
  public boolean has(Symmetry symmetry) {
    return symmetry != Symmetry.SPHERICAL || perturbation.isSpherical();
  }

  @Override
  public double[] linearFrequenciesKhz(int count) {
    return IntStream.range(0, count).mapToDouble(linearModes()::frequencyKhz).toArray();
  }

  @Override
  public List<String> notes() {
    return notes;
  }

  @Override
  public String describe() {
    return String.format(
        Locale.ROOT,
        "star:   %.4f Msun, baryon mass %.4f Msun (%.4f in atomic mass units), radius %.2f km",
        star.mass(),
        star.baryonMass(),
        star.baryonMassAmu(),
        star.radiusKm());
  }

  @Override
  public void summarise(ObjectNode summary) {
    summary
        .putObject("star")
        .put("mass_msun", star.mass())
        .put("baryon_mass_msun", star.baryonMass())
        .put("baryon_mass_amu_msun", star.baryonMassAmu())
        .put("radius_km", star.radiusKm())
        .put("central_density_g_cm3", Units.densityToCgs(star.centralDensity()));
  }

  @Override
  public void addOverview(Map<String, Double> rows) {
    rows.put("Mass [M☉]", star.mass());
    rows.put("Baryon mass, in the formal mass of the EOS [M☉]", star.baryonMass());
    rows.put("Baryon mass, in atomic mass units [M☉]", star.baryonMassAmu());
    rows.put("Areal radius [km]", star.radiusKm());
  }

  private static Star solve(Settings settings, StellarMatter matter, Tov tov) {
    if (settings.has(Keys.MASS)) {
      return atMass(settings.get(Keys.MASS), matter, tov);
    }
    return tov.atCentralDensity(matter.centralDensity(settings));
  }

  private static Star atMass(double mass, StellarMatter matter, Tov tov) {
    try {
      return tov.atMass(mass);
    } catch (InputException | ComputationException failure) {
      if (!(matter.barotrope() instanceof ContinuedBarotrope)) {
        throw failure;
      }
      // If the EOS as given lacks the star too, its refusal names the cause, such as an early end.
      Tov.of(matter.original()).atMass(mass);
      throw new InputException(
          failure.getMessage() + "; note that " + String.join("; ", matter.barotrope().notes()),
          failure);
    }
  }

  /** Returns the speed that a static observer measures, whose peak is the scenario's velocity. */
  private ToDoubleFunction<StarPoint> radialSpeed(Settings settings) {
    double peak = settings.get(Keys.PERTURBATION_VELOCITY);
    return switch (settings.get(Keys.PERTURBATION)) {
      case NONE, QUADRUPOLE, PRESSURE -> point -> 0;
      case KICK -> point -> peak * point.arealRadius() / star.radius();
      case MODE -> {
        RadialMode mode = linearModes().mode(settings.get(Keys.PERTURBATION_MODE));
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

  /** An evolution carries Ye along, so its modes are those at frozen composition. */
  private RadialModes linearModes() {
    return (isSpacetimeFixed ? RadialModes.cowling(star) : RadialModes.fullGr(star))
        .withFrozenComposition();
  }
}
