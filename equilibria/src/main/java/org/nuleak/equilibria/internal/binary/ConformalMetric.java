package org.nuleak.equilibria.internal.binary;

import static org.nuleak.equilibria.internal.harmonics.Parity.EVEN;
import static org.nuleak.equilibria.internal.harmonics.Parity.ODD;

import java.util.List;
import org.nuleak.equilibria.internal.harmonics.Gradients;
import org.nuleak.equilibria.internal.harmonics.Parity;

/**
 * The metric at a point of a conformally flat, maximal slice: γᵢⱼ = ψ⁴δᵢⱼ and K = 0.
 *
 * @param potentials ψ − 1, αψ − 1 and the inertial shift βⁱ, which all vanish at infinity
 */
public record ConformalMetric(Gradients potentials) {
  static final int PSI = 0;
  static final int LAPSE_PSI = 1;
  static final int SHIFT = 2;
  static final List<Parity> PARITIES = List.of(EVEN, EVEN, EVEN, EVEN, ODD);

  public double psi() {
    return 1 + potentials.value(PSI);
  }

  /** Returns ψ⁴. */
  public double psi4() {
    double square = psi() * psi();
    return square * square;
  }

  /** Returns ψ⁶ = √γ. */
  double psi6() {
    return psi4() * psi() * psi();
  }

  public double lapse() {
    return (1 + potentials.value(LAPSE_PSI)) / psi();
  }

  public double shift(int i) {
    return potentials.value(SHIFT + i);
  }

  /** Returns (Lβ)ᵢⱼ = ∂ᵢβⱼ + ∂ⱼβᵢ − ⅔ δᵢⱼ ∂·β. */
  double shear(int i, int j) {
    double sum = potentials.partial(SHIFT + i, j) + potentials.partial(SHIFT + j, i);
    return i == j ? sum - 2.0 / 3 * divergence() : sum;
  }

  private double divergence() {
    return potentials.partial(SHIFT, 0)
        + potentials.partial(SHIFT + 1, 1)
        + potentials.partial(SHIFT + 2, 2);
  }

  /** Returns Kᵢⱼ = ψ⁴ (Lβ)ᵢⱼ/2α. */
  public double extrinsicCurvature(int i, int j) {
    return psi4() * shear(i, j) / (2 * lapse());
  }

  /** Returns Q = KᵢⱼKⁱʲ = (Lβ)ᵢⱼ(Lβ)ᵢⱼ/4α². */
  double curvatureSquared() {
    double sum = 0;
    for (int i = 0; i < 3; i++) {
      for (int j = 0; j < 3; j++) {
        sum += shear(i, j) * shear(i, j);
      }
    }
    return sum / (4 * lapse() * lapse());
  }

  /** Returns ∂ᵢ ln(α/ψ⁶). */
  double densitisedLapseGradient(int i) {
    return potentials.partial(LAPSE_PSI, i) / (1 + potentials.value(LAPSE_PSI))
        - 7 * potentials.partial(PSI, i) / psi();
  }
}
