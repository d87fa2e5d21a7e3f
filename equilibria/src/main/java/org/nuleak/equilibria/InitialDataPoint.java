package org.nuleak.equilibria;

import java.util.Optional;
import org.nuleak.eos.BarotropeState;

/**
 * The 3+1 data and the fluid at one point of a maximal slice, in code units. Indices are 0, 1 and 2
 * for x, y and z, and ∂ₜγᵢⱼ = −2αKᵢⱼ + Lie_β γᵢⱼ. Immutable and thread-safe.
 */
public sealed interface InitialDataPoint permits RotatingStarPoint, BinaryPoint {
  /** Returns the lapse α. */
  double lapse();

  /** Returns the shift βⁱ, which vanishes at infinity. */
  double shift(int i);

  /** Returns the spatial metric γᵢⱼ. */
  double metric(int i, int j);

  /** Returns the extrinsic curvature Kᵢⱼ. */
  double extrinsicCurvature(int i, int j);

  /** Returns the fluid's velocity vⁱ for the normal observer; 0 outside. */
  double velocity(int i);

  /** Returns the state of the matter, with its temperature and Ye; nothing outside. */
  Optional<BarotropeState> matter();

  /** Returns whether the point lies in a star. */
  default boolean isInside() {
    return matter().isPresent();
  }

  /** Returns the rest-mass density; 0 outside. */
  default double density() {
    return matter().map(BarotropeState::density).orElse(0.0);
  }

  /** Returns the pressure; 0 outside. */
  default double pressure() {
    return matter().map(BarotropeState::pressure).orElse(0.0);
  }

  /** Returns the specific internal energy, in c²; 0 outside. */
  default double specificEnergy() {
    return matter().map(BarotropeState::specificEnergy).orElse(0.0);
  }
}
