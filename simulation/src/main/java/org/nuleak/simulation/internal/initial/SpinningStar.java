package org.nuleak.simulation.internal.initial;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nuleak.core.InputException;
import org.nuleak.core.Units;
import org.nuleak.equilibria.RotatingStar;
import org.nuleak.equilibria.RotatingStarPoint;
import org.nuleak.equilibria.RotatingStars;
import org.nuleak.equilibria.Rotation;
import org.nuleak.equilibria.RotationLaw;
import org.nuleak.hydro.InitialState;
import org.nuleak.mesh.Symmetry;
import org.nuleak.simulation.internal.scenario.Keys;
import org.nuleak.simulation.internal.scenario.Settings;
import org.nuleak.spacetime.AdmVariables;
import org.nuleak.spacetime.Vector3;

/** A rotating star at the origin, in quasi-isotropic coordinates, with its perturbation. */
public final class SpinningStar implements InitialConfiguration {
  private static final int EQUATOR_SAMPLES = 100;

  /** The constraints hold second derivatives, and a grid of 0.2 km sees the usual 1e-6. */
  private static final double TOLERANCE_IF_SMOOTH = 1e-8;

  private final RotatingStar star;
  private final StellarMatter matter;
  private final Perturbation perturbation;

  public SpinningStar(Settings settings, StellarMatter matter) {
    if (settings.get(Keys.PERTURBATION) == Keys.PerturbationKind.MODE) {
      throw new InputException(
          Keys.PERTURBATION
              + " is mode, but the eigenfunctions of a rotating star are not known; use kick or quadrupole");
    }
    this.star = solve(settings, matter);
    this.matter = matter;
    this.perturbation = new Perturbation(settings, matter, star.centre());
  }

  private static RotatingStar solve(Settings settings, StellarMatter matter) {
    RotatingStars stars =
        RotatingStars.of(matter.barotrope())
            .withLaw(RotationLaw.named(settings.get(Keys.ROTATION_LAW)));
    if (matter.barotrope().breakpoints().isEmpty()) {
      stars = stars.withTolerance(TOLERANCE_IF_SMOOTH);
    }
    Rotation rotation =
        settings.has(Keys.SPIN)
            ? Rotation.spinHz(settings.get(Keys.SPIN))
            : Rotation.axisRatio(settings.get(Keys.AXIS_RATIO));
    return settings.has(Keys.MASS)
        ? stars.atMass(settings.get(Keys.MASS), rotation)
        : stars.atCentralDensity(matter.centralDensity(settings), rotation);
  }

  @Override
  public AdmVariables metricAt(Vector3 position) {
    return Equilibria.metricOf(star.at(position.x(), position.y(), position.z()));
  }

  @Override
  public InitialState fluidAt(double x, double y, double z) {
    RotatingStarPoint point = star.at(x, y, z);
    // The perturbation is meridional, and there the metric is γ_zz times the flat one.
    Vector3 added =
        perturbation
            .velocityAt(new Vector3(x, y, z).times(1 / star.coordinateRadius()))
            .times(1 / Math.sqrt(point.metric(2, 2)));
    Vector3 v = Vector3.of(point::velocity).plus(added);
    return point
        .matter()
        .flatMap(matter::stateAt)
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
  public double angularMomentum() {
    return star.angularMomentum();
  }

  /** Differential rotation can move the densest matter off the centre, along the equator. */
  @Override
  public double greatestDensity() {
    return IntStream.range(0, EQUATOR_SAMPLES)
        .mapToDouble(n -> star.at(star.coordinateRadius() * n / EQUATOR_SAMPLES, 0, 0).density())
        .max()
        .orElseThrow();
  }

  @Override
  public List<Body> bodies() {
    return List.of(new Body(Vector3.ZERO, star.coordinateRadius()));
  }

  /** A mirror that holds the axis would reverse the rotation. */
  @Override
  public boolean has(Symmetry symmetry) {
    return symmetry != Symmetry.OCTANT && symmetry != Symmetry.SPHERICAL;
  }

  @Override
  public List<String> notes() {
    return Stream.concat(star.notes().stream(), perturbation.notes().stream()).toList();
  }

  @Override
  public String describe() {
    return String.format(
        Locale.ROOT,
        "star:   %.4f Msun, baryon mass %.4f Msun (%.4f in atomic mass units), radius %.2f km\n"
            + "        axis ratio %.4f, %.1f Hz on the axis and %.1f Hz at the equator, J/M^2 = %.4f",
        star.mass(),
        star.baryonMass(),
        star.baryonMassAmu(),
        star.radiusKm(),
        star.axisRatio(),
        star.spinHz(),
        star.equatorSpinHz(),
        star.angularMomentum() / (star.mass() * star.mass()));
  }

  @Override
  public void summarise(ObjectNode summary) {
    summary
        .putObject("star")
        .put("mass_msun", star.mass())
        .put("baryon_mass_msun", star.baryonMass())
        .put("baryon_mass_amu_msun", star.baryonMassAmu())
        .put("radius_km", star.radiusKm())
        .put("central_density_g_cm3", Units.densityToCgs(star.centralDensity()))
        .put("axis_ratio", star.axisRatio())
        .put("spin_hz", star.spinHz())
        .put("equator_spin_hz", star.equatorSpinHz())
        .put("kepler_hz", star.keplerHz())
        .put("angular_momentum", star.angularMomentum())
        .put("t_over_w", star.kineticOverBindingEnergy());
  }

  @Override
  public void addOverview(Map<String, Double> rows) {
    rows.put("Mass [M☉]", star.mass());
    rows.put("Baryon mass, in the formal mass of the EOS [M☉]", star.baryonMass());
    rows.put("Baryon mass, in atomic mass units [M☉]", star.baryonMassAmu());
    rows.put("Circumferential radius of the equator [km]", star.radiusKm());
    rows.put("Polar over equatorial coordinate radius", star.axisRatio());
    rows.put("Spin on the axis [Hz]", star.spinHz());
    rows.put("Spin at the equator [Hz]", star.equatorSpinHz());
    rows.put("Angular momentum [G M☉²/c]", star.angularMomentum());
    rows.put("T/|W|", star.kineticOverBindingEnergy());
  }
}
