package org.nuleak.equilibria;

import java.util.Optional;
import org.nuleak.eos.BarotropeState;
import org.nuleak.equilibria.internal.rotation.Sampler;

/**
 * The 3+1 data and the fluid of a {@link RotatingStar} at one point, in code units. Indices are 0,
 * 1 and 2 for x, y and z, and m = (−y, x, 0). The slice is maximal, and ∂ₜγᵢⱼ = −2αKᵢⱼ + Lie_β γᵢⱼ
 * = 0. Immutable and thread-safe.
 */
public final class RotatingStarPoint implements InitialDataPoint {
  private final Sampler.Sample sample;
  private final double distance;

  /** The unit vector along m; 0 on the axis. */
  private final double[] azimuthal;

  private final double[] dragGradient;

  RotatingStarPoint(double x, double y, Sampler.Sample sample) {
    this.sample = sample;
    distance = Math.hypot(x, y);
    double cos = distance > 0 ? x / distance : 0;
    double sin = distance > 0 ? y / distance : 0;
    azimuthal = new double[] {-sin, cos, 0};
    dragGradient =
        new double[] {cos * sample.outwardDrag(), sin * sample.outwardDrag(), sample.upwardDrag()};
  }

  /** Returns the lapse α = N. */
  @Override
  public double lapse() {
    return sample.lapse();
  }

  /** Returns the shift βⁱ = −ω mⁱ. */
  @Override
  public double shift(int i) {
    return -sample.drag() * distance * azimuthal[i];
  }

  /** Returns the spatial metric γᵢⱼ = A² δᵢⱼ + (B² − A²) mᵢmⱼ/ϖ². */
  @Override
  public double metric(int i, int j) {
    double a2 = sample.a() * sample.a();
    return (i == j ? a2 : 0) + (sample.b() * sample.b() - a2) * (azimuthal[i] * azimuthal[j]);
  }

  /** Returns the extrinsic curvature Kᵢⱼ = −B² (mᵢ ∂ⱼω + mⱼ ∂ᵢω)/(2N). */
  @Override
  public double extrinsicCurvature(int i, int j) {
    double sum = azimuthal[i] * dragGradient[j] + azimuthal[j] * dragGradient[i];
    return -sample.b() * sample.b() * distance * sum / (2 * lapse());
  }

  /** Returns the fluid's velocity vⁱ = (Ω − ω) mⁱ/N for the normal observer; 0 outside. */
  @Override
  public double velocity(int i) {
    return (sample.angularVelocity() - sample.drag()) * distance * azimuthal[i] / lapse();
  }

  /** Returns the fluid's angular velocity Ω as seen from infinity; 0 outside. */
  public double angularVelocity() {
    return isInside() ? sample.angularVelocity() : 0;
  }

  /** Returns ω, the angular velocity of an observer without angular momentum. */
  public double frameDragging() {
    return sample.drag();
  }

  @Override
  public Optional<BarotropeState> matter() {
    return Optional.ofNullable(sample.matter());
  }
}
