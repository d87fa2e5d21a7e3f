package org.nuleak.simulation.internal.initial;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.nuleak.core.InputException;
import org.nuleak.core.Units;
import org.nuleak.equilibria.Binaries;
import org.nuleak.equilibria.Binary;
import org.nuleak.equilibria.BinaryOrbit;
import org.nuleak.equilibria.BinaryPoint;
import org.nuleak.equilibria.BinaryStar;
import org.nuleak.hydro.InitialState;
import org.nuleak.mesh.Symmetry;
import org.nuleak.simulation.internal.scenario.Key;
import org.nuleak.simulation.internal.scenario.Keys;
import org.nuleak.simulation.internal.scenario.Settings;
import org.nuleak.spacetime.AdmVariables;
import org.nuleak.spacetime.Vector3;
import org.nuleak.tov.Tov;

/** An irrotational binary, whose stars start on the x axis and turn anticlockwise about z. */
public final class OrbitingStars implements InitialConfiguration {
  private final Binary binary;
  private final StellarMatter matter;
  private final boolean areEqual;

  public OrbitingStars(Settings settings, StellarMatter matter) {
    requireOnlyBinary(settings);
    Tov tov = Tov.of(matter.barotrope());
    double separation = Units.lengthFromKm(settings.get(Keys.SEPARATION));
    this.binary =
        Binaries.of(matter.barotrope())
            .atBaryonMasses(
                baryonMass(settings, tov, Keys.FIRST_MASS, Keys.FIRST_BARYON_MASS),
                baryonMass(settings, tov, Keys.SECOND_MASS, Keys.SECOND_BARYON_MASS),
                settings.get(Keys.INSPIRAL)
                    ? BinaryOrbit.inspiral(separation)
                    : BinaryOrbit.circular(separation));
    this.matter = matter;
    this.areEqual = areEqual(settings);
  }

  static boolean areEqual(Settings settings) {
    return settings.find(Keys.FIRST_MASS).equals(settings.find(Keys.SECOND_MASS))
        && settings.find(Keys.FIRST_BARYON_MASS).equals(settings.find(Keys.SECOND_BARYON_MASS));
  }

  private static void requireOnlyBinary(Settings settings) {
    List<Key<?>> ofOneStar = new ArrayList<>(Keys.STAR_CHOICES);
    ofOneStar.addAll(List.of(Keys.AXIS_RATIO, Keys.SPIN, Keys.VELOCITY));
    ofOneStar.removeIf(key -> !settings.has(key));
    if (settings.get(Keys.PERTURBATION) != Keys.PerturbationKind.NONE) {
      ofOneStar.add(Keys.PERTURBATION);
    }
    if (!ofOneStar.isEmpty()) {
      throw new InputException(
          "a binary cannot have " + ofOneStar + ", which describe one star; set them to null");
    }
    if (!settings.evolvesSpacetime()) {
      throw new InputException("a binary needs " + Keys.SPACETIME + ": evolved");
    }
  }

  private static double baryonMass(
      Settings settings, Tov tov, Key<Double> mass, Key<Double> baryons) {
    return settings.has(mass) ? tov.atMass(settings.get(mass)).baryonMass() : settings.get(baryons);
  }

  @Override
  public AdmVariables metricAt(Vector3 position) {
    return Equilibria.metricOf(binary.at(position.x(), position.y(), position.z()));
  }

  @Override
  public InitialState fluidAt(double x, double y, double z) {
    BinaryPoint point = binary.at(x, y, z);
    double[] velocity = {point.velocity(0), point.velocity(1), point.velocity(2)};
    return point
        .matter()
        .flatMap(matter::stateAt)
        .map(state -> InitialState.moving(state, velocity))
        .orElse(InitialState.vacuum());
  }

  @Override
  public double mass() {
    return binary.admMass();
  }

  @Override
  public double baryonMass() {
    return binary.stars().stream().mapToDouble(BinaryStar::baryonMass).sum();
  }

  @Override
  public double angularMomentum() {
    return binary.angularMomentum();
  }

  @Override
  public double greatestDensity() {
    return binary.stars().stream().mapToDouble(BinaryStar::centralDensity).max().orElseThrow();
  }

  @Override
  public List<Body> bodies() {
    return binary.stars().stream()
        .map(
            star ->
                new Body(
                    new Vector3(star.position(), 0, 0),
                    Math.max(star.frontRadius(), star.backRadius())))
        .toList();
  }

  @Override
  public boolean has(Symmetry symmetry) {
    return symmetry == Symmetry.NONE
        || symmetry == Symmetry.BITANT
        || (symmetry == Symmetry.HALF_TURN && areEqual);
  }

  @Override
  public List<String> notes() {
    return binary.notes();
  }

  @Override
  public String describe() {
    return String.format(
        Locale.ROOT,
        "binary: %.4f + %.4f Msun at %.2f km, %.1f orbits a second; ADM mass %.4f Msun, J = %.4f",
        binary.stars().get(0).mass(),
        binary.stars().get(1).mass(),
        Units.lengthToKm(binary.separation()),
        binary.orbitalHz(),
        binary.admMass(),
        binary.angularMomentum());
  }

  @Override
  public void summarise(ObjectNode summary) {
    ArrayNode stars =
        summary
            .putObject("binary")
            .put("orbital_hz", binary.orbitalHz())
            .put("adm_mass_msun", binary.admMass())
            .put("angular_momentum", binary.angularMomentum())
            .putArray("stars");
    for (BinaryStar star : binary.stars()) {
      stars
          .addObject()
          .put("mass_msun", star.mass())
          .put("baryon_mass_msun", star.baryonMass())
          .put("central_density_g_cm3", Units.densityToCgs(star.centralDensity()));
    }
  }

  @Override
  public void addOverview(Map<String, Double> rows) {
    rows.put("Mass of star 1 in isolation [M☉]", binary.stars().get(0).mass());
    rows.put("Mass of star 2 in isolation [M☉]", binary.stars().get(1).mass());
    rows.put("First separation [km]", Units.lengthToKm(binary.separation()));
    rows.put("First orbital frequency [Hz]", binary.orbitalHz());
    rows.put("ADM mass [M☉]", binary.admMass());
    rows.put("Angular momentum [G M☉²/c]", binary.angularMomentum());
  }
}
