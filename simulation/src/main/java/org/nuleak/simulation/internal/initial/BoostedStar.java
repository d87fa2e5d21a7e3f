package org.nuleak.simulation.internal.initial;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import org.nuleak.core.InputException;
import org.nuleak.hydro.InitialState;
import org.nuleak.mesh.Symmetry;
import org.nuleak.simulation.internal.scenario.Keys;
import org.nuleak.simulation.internal.scenario.Settings;
import org.nuleak.spacetime.AdmVariables;
import org.nuleak.spacetime.SymmetricTensor;
import org.nuleak.spacetime.Vector3;

/**
 * A static star seen from a frame in which it moves along x, at first through the origin. The
 * star's own coordinates are T = Γ(t − vx) and X = Γ(x − vt), so the data are exact.
 */
public final class BoostedStar implements InitialConfiguration {
  /** The step of the differences that give Kᵢⱼ, in star radii. They err by about its square. */
  private static final double STEP = 1e-4;

  private final StaticStar star;
  private final double speed;
  private final double lorentz;

  public BoostedStar(Settings settings, StellarMatter matter) {
    if (settings.hasRotatingStar() || !settings.evolvesSpacetime()) {
      throw new InputException(
          Keys.VELOCITY
              + " needs a star that does not rotate, and "
              + Keys.SPACETIME
              + ": evolved");
    }
    star = new StaticStar(settings, matter);
    speed = settings.get(Keys.VELOCITY);
    lorentz = 1 / Math.sqrt(1 - speed * speed);
  }

  StaticStar atRest() {
    return star;
  }

  /** The boosted metric, which is diagonal in space: γ_xx along the motion, and γ_yy = γ_zz. */
  private record Slice(double lapse, double shift, double along, double across) {}

  /**
   * With the star's own lapse A and conformal factor ψ,
   *
   * <pre>
   * γ_xx = Γ²(ψ⁴ − A²v²)     βˣ = Γ²v(A² − ψ⁴)/γ_xx     α = Aψ²/√γ_xx
   * </pre>
   */
  private Slice sliceAt(Vector3 position) {
    AdmVariables own = star.metricAt(inOwnFrame(position));
    double lapseSquared = own.lapse() * own.lapse();
    double across = own.metric().component(0, 0);
    double along = lorentz * lorentz * (across - lapseSquared * speed * speed);
    double shift = lorentz * lorentz * speed * (lapseSquared - across) / along;
    return new Slice(own.lapse() * Math.sqrt(across / along), shift, along, across);
  }

  private Vector3 inOwnFrame(Vector3 position) {
    return new Vector3(lorentz * position.x(), position.y(), position.z());
  }

  /** Since ∂ₜ = −v∂ₓ, 2αKᵢⱼ = ℒ_B γᵢⱼ = Bˣ∂ₓγᵢⱼ + γₓⱼ∂ᵢBˣ + γᵢₓ∂ⱼBˣ with Bˣ = βˣ + v. */
  @Override
  public AdmVariables metricAt(Vector3 position) {
    Slice here = sliceAt(position);
    Slice[] slopes = {slope(position, 0), slope(position, 1), slope(position, 2)};
    SymmetricTensor metric = metricOf(here);
    SymmetricTensor lieDerivative =
        metricOf(slopes[0])
            .times(here.shift + speed)
            .plus(
                SymmetricTensor.of(
                    (i, j) ->
                        metric.component(0, j) * slopes[i].shift
                            + metric.component(i, 0) * slopes[j].shift));
    return new AdmVariables(
        here.lapse, new Vector3(here.shift, 0, 0), metric, lieDerivative.times(0.5 / here.lapse));
  }

  private static SymmetricTensor metricOf(Slice slice) {
    return SymmetricTensor.of((i, j) -> i != j ? 0 : i == 0 ? slice.along : slice.across);
  }

  private Slice slope(Vector3 position, int axis) {
    double step = STEP * star.outerRadius();
    Vector3 offset = Vector3.of(n -> n == axis ? step / 2 : 0);
    Slice ahead = sliceAt(position.plus(offset));
    Slice behind = sliceAt(position.minus(offset));
    return new Slice(
        (ahead.lapse - behind.lapse) / step,
        (ahead.shift - behind.shift) / step,
        (ahead.along - behind.along) / step,
        (ahead.across - behind.across) / step);
  }

  /** Coordinate velocities dxⁱ/dt = αvⁱ − βⁱ add as in special relativity. */
  @Override
  public InitialState fluidAt(double x, double y, double z) {
    Vector3 position = new Vector3(x, y, z);
    Vector3 ownPosition = inOwnFrame(position);
    InitialState own = star.fluidAt(ownPosition.x(), y, z);
    if (own.matter().isEmpty()) {
      return own;
    }
    Vector3 u = Vector3.of(own::velocity).times(star.metricAt(ownPosition).lapse());
    Slice slice = sliceAt(position);
    Vector3 v =
        new Vector3(u.x() + speed, u.y() / lorentz, u.z() / lorentz)
            .times(1 / (1 + speed * u.x()))
            .plus(new Vector3(slice.shift, 0, 0))
            .times(1 / slice.lapse);
    return InitialState.moving(own.matter().get(), new double[] {v.x(), v.y(), v.z()});
  }

  @Override
  public double mass() {
    return lorentz * star.mass();
  }

  @Override
  public double baryonMass() {
    return star.baryonMass();
  }

  @Override
  public double greatestDensity() {
    return star.greatestDensity();
  }

  @Override
  public List<Body> bodies() {
    return star.bodies();
  }

  @Override
  public double speed() {
    return Math.abs(speed);
  }

  @Override
  public boolean has(Symmetry symmetry) {
    return symmetry == Symmetry.NONE || symmetry == Symmetry.BITANT;
  }

  @Override
  public List<String> notes() {
    return star.notes();
  }

  @Override
  public String describe() {
    return star.describe() + "\n        moving along x at " + speed + " c";
  }

  @Override
  public void summarise(ObjectNode summary) {
    star.summarise(summary);
    summary.withObjectProperty("star").put("velocity_c", speed);
  }

  @Override
  public void addOverview(Map<String, Double> rows) {
    star.addOverview(rows);
    rows.put("Velocity along x [c]", speed);
  }
}
