package org.nuleak.spacetime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.nuleak.core.InputException;
import org.nuleak.mesh.Mesh;
import org.nuleak.mesh.Symmetry;

/** What Z4c does beyond BSSNOK. */
class Z4cTest {
  /** Returns the share of the Hamiltonian constraint that is left of a bump in ψ, after t = 12. */
  private static double leftOfAViolation(EvolvedSpacetime spacetime, Symmetry symmetry) {
    InitialData bump = x -> AdmVariables.conformallyFlat(1, 1 + 1e-4 * Math.exp(-x.dot(x)));
    try (Mesh mesh =
        Grids.start(Grids.nested(symmetry, 0.25, 16, 3).courantFactor(0.45), spacetime, bump)) {
      double first = violation(mesh, spacetime);
      mesh.advanceTo(12);
      return violation(mesh, spacetime) / first;
    }
  }

  private static double violation(Mesh mesh, EvolvedSpacetime spacetime) {
    spacetime.computeConstraints(mesh);
    return Grids.largestError(mesh, spacetime.hamiltonianConstraint(), x -> 0);
  }

  @Test
  void aViolationThatBssnLeavesStandingTravelsAwayAndIsDamped() {
    double bssn = leftOfAViolation(Bssn.builder().build(), Symmetry.AXISYMMETRIC);
    double undamped = leftOfAViolation(Bssn.builder().buildZ4c(0, 0), Symmetry.SPHERICAL);
    double damped = leftOfAViolation(Bssn.builder().buildZ4c(0.1, 0), Symmetry.SPHERICAL);
    double onPlane = leftOfAViolation(Bssn.builder().buildZ4c(0.1, 0), Symmetry.AXISYMMETRIC);
    Grids.report(
        "left of a violation: BSSN %.3f; Z4c %.1e undamped, %.1e damped, %.1e on the half plane",
        bssn, undamped, damped, onPlane);
    assertThat(bssn).isGreaterThan(0.8);
    assertThat(undamped).isLessThan(bssn / 10);
    assertThat(Math.max(damped, onPlane)).isLessThan(undamped / 2);
  }

  @Test
  void dampingThatWouldAmplifyIsRefused() {
    assertThatThrownBy(() -> Bssn.builder().buildZ4c(-0.02, 0))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("kappa1");
  }
}
