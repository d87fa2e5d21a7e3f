package org.nuleak.equilibria;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nuleak.eos.BarotropeState;
import org.nuleak.equilibria.internal.binary.ConformalMetric;
import org.nuleak.equilibria.internal.binary.IrrotationalFlow.Motion;

/** The 3+1 data and the fluid of a {@link Binary} at one point. Immutable and thread-safe. */
public final class BinaryPoint implements InitialDataPoint {
  private final ConformalMetric metric;
  private final @Nullable BarotropeState matter;
  private final @Nullable Motion motion;

  BinaryPoint(ConformalMetric metric, @Nullable BarotropeState matter, @Nullable Motion motion) {
    this.metric = metric;
    this.matter = matter;
    this.motion = motion;
  }

  /** Returns the ψ of γᵢⱼ = ψ⁴δᵢⱼ. */
  public double conformalFactor() {
    return metric.psi();
  }

  @Override
  public double lapse() {
    return metric.lapse();
  }

  @Override
  public double shift(int i) {
    return metric.shift(i);
  }

  @Override
  public double metric(int i, int j) {
    return i == j ? metric.psi4() : 0;
  }

  @Override
  public double extrinsicCurvature(int i, int j) {
    return metric.extrinsicCurvature(i, j);
  }

  @Override
  public double velocity(int i) {
    return motion == null ? 0 : motion.fourVelocity(i) / (metric.psi4() * motion.lorentzFactor());
  }

  @Override
  public Optional<BarotropeState> matter() {
    return Optional.ofNullable(matter);
  }
}
