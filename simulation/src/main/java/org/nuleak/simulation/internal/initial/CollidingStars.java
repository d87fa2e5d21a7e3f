package org.nuleak.simulation.internal.initial;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import org.nuleak.core.InputException;
import org.nuleak.core.Units;
import org.nuleak.hydro.InitialState;
import org.nuleak.mesh.Symmetry;
import org.nuleak.simulation.internal.report.Numbers;
import org.nuleak.simulation.internal.scenario.Key;
import org.nuleak.simulation.internal.scenario.Keys;
import org.nuleak.simulation.internal.scenario.Settings;
import org.nuleak.spacetime.AdmVariables;
import org.nuleak.spacetime.SymmetricTensor;
import org.nuleak.spacetime.Vector3;

/**
 * Two equal stars on the z axis that fall head-on towards the origin.
 *
 * <p>Two {@link BoostedStar}s are superposed. If the companion's conformal factor were a constant
 * ψ_c, then ψ_c ψ(ψ_c² x) would solve the constraints as ψ(x) does. So each star is shrunk by ψ_c²,
 * and
 *
 * <pre>
 * ψ = 1 + ψ_c (ψ₁ − 1) + ψ_c (ψ₂ − 1)     γ̃ = γ̃₁ + γ̃₂ − δ     α = α₁α₂
 * </pre>
 *
 * <p>The constraints are violated by the change of the companion's field across a star.
 */
public final class CollidingStars implements InitialConfiguration {
  private static final int ROUNDS = 20;

  private final BoostedStar star;
  private final double separation;
  private final double approach;

  /** ψ_c, at a star's centre. */
  private final double companionFactor;

  /** ψ_c²: a star's own lengths over the coordinate lengths. */
  private final double scale;

  CollidingStars(Settings settings, StellarMatter matter) {
    if (settings.hasBinary()
        || settings.hasRotatingStar()
        || !settings.evolvesSpacetime()
        || settings.get(Keys.PERTURBATION) != Keys.PerturbationKind.NONE) {
      throw new InputException(
          Keys.COLLISION_SEPARATION
              + " needs stars without spin, orbit or perturbation, and "
              + Keys.SPACETIME
              + ": evolved");
    }
    star = new BoostedStar(settings, matter);
    separation = Units.lengthFromKm(settings.get(Keys.COLLISION_SEPARATION));
    approach = settings.get(Keys.VELOCITY);
    if (separation <= 2 * star.outerRadius()) {
      throw new InputException(
          Keys.COLLISION_SEPARATION
              + " is "
              + Key.format(settings.get(Keys.COLLISION_SEPARATION))
              + " but must exceed the stars' diameter, "
              + Numbers.significant(Units.lengthToKm(2 * star.outerRadius()), 4)
              + " km");
    }
    double psi = 1;
    for (int round = 0; round < ROUNDS; round++) {
      Vector3 other = new Vector3(psi * psi * separation, 0, 0);
      psi = 1 + psi * (conformalFactor(star.metricAt(other)) - 1);
    }
    companionFactor = psi;
    scale = psi * psi;
  }

  @Override
  public AdmVariables metricAt(Vector3 position) {
    AdmVariables upper = metricOfOne(position, 1);
    AdmVariables lower = metricOfOne(position, -1);
    double psi = 1 + companionFactor * (conformalFactor(upper) + conformalFactor(lower) - 2);
    return new AdmVariables(
        upper.lapse() * lower.lapse(),
        upper.shift().times(lower.lapse() / scale).plus(lower.shift().times(upper.lapse() / scale)),
        conformalMetric(upper)
            .plus(conformalMetric(lower))
            .plus(SymmetricTensor.IDENTITY.times(-1))
            .times(psi * psi * psi * psi),
        upper.curvature().plus(lower.curvature()).times(scale * scale));
  }

  /** The star on the given side, 1 or −1, as if alone, with components along our axes. */
  private AdmVariables metricOfOne(Vector3 position, int side) {
    AdmVariables own = star.metricAt(inOwnFrame(position, side));
    return new AdmVariables(
        own.lapse(),
        alongOurAxes(own.shift(), side),
        alongOurAxes(own.metric(), side),
        alongOurAxes(own.curvature(), side));
  }

  /** A star's own x axis points at its companion, and its z axis is our x axis. */
  private Vector3 inOwnFrame(Vector3 position, int side) {
    return new Vector3(separation / 2 - side * position.z(), position.y(), position.x())
        .times(scale);
  }

  private static Vector3 alongOurAxes(Vector3 own, int side) {
    return Vector3.of(i -> sign(i, side) * own.component(2 - i));
  }

  private static SymmetricTensor alongOurAxes(SymmetricTensor own, int side) {
    return SymmetricTensor.of(
        (i, j) -> sign(i, side) * sign(j, side) * own.component(2 - i, 2 - j));
  }

  private static int sign(int axis, int side) {
    return axis == 2 ? -side : 1;
  }

  /** A boosted star's metric is diagonal. */
  private static double conformalFactor(AdmVariables one) {
    SymmetricTensor metric = one.metric();
    return StrictMath.pow(
        metric.component(0, 0) * metric.component(1, 1) * metric.component(2, 2), 1.0 / 12);
  }

  private static SymmetricTensor conformalMetric(AdmVariables one) {
    return one.metric().times(StrictMath.pow(conformalFactor(one), -4));
  }

  @Override
  public InitialState fluidAt(double x, double y, double z) {
    int side = z < 0 ? -1 : 1;
    Vector3 place = inOwnFrame(new Vector3(x, y, z), side);
    InitialState own = star.fluidAt(place.x(), place.y(), place.z());
    Vector3 v = alongOurAxes(Vector3.of(own::velocity), side).times(1 / scale);
    return own.matter()
        .map(matter -> InitialState.moving(matter, new double[] {v.x(), v.y(), v.z()}))
        .orElse(own);
  }

  @Override
  public double mass() {
    return 2 * star.mass() / companionFactor;
  }

  @Override
  public double baryonMass() {
    return 2 * star.baryonMass();
  }

  @Override
  public double greatestDensity() {
    return star.greatestDensity();
  }

  @Override
  public List<Body> bodies() {
    double radius = star.outerRadius() / scale;
    return List.of(
        new Body(new Vector3(0, 0, separation / 2), radius),
        new Body(new Vector3(0, 0, -separation / 2), radius));
  }

  /** Only stars that part come nearer to the boundary. */
  @Override
  public double speed() {
    return Math.max(0, -approach);
  }

  @Override
  public boolean has(Symmetry symmetry) {
    return symmetry != Symmetry.SPHERICAL;
  }

  @Override
  public List<String> notes() {
    return star.notes();
  }

  @Override
  public String describe() {
    return star.atRest().describe()
        + "\n        two of them, "
        + Numbers.significant(Units.lengthToKm(separation), 4)
        + " km apart on the z axis, each approaching at "
        + approach
        + " c";
  }

  @Override
  public void summarise(ObjectNode summary) {
    star.summarise(summary);
    summary.putObject("collision").put("separation_km", Units.lengthToKm(separation));
  }

  @Override
  public void addOverview(Map<String, Double> rows) {
    star.atRest().addOverview(rows);
    rows.put("Separation of the two stars [km]", Units.lengthToKm(separation));
    rows.put("Speed of each towards the other [c]", approach);
  }
}
