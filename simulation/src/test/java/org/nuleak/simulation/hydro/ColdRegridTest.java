package org.nuleak.simulation.hydro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.nuleak.core.Units;
import org.nuleak.eos.BetaEquilibrium;
import org.nuleak.eos.Eos;
import org.nuleak.hydro.DualEnergy;
import org.nuleak.mesh.Refinement;
import org.nuleak.mesh.Region;
import org.nuleak.mesh.Symmetry;
import org.nuleak.tov.Tov;

/** Cold matter that is interpolated to a finer level stays cold. */
class ColdRegridTest {
  private static final EvolvedStar.Model STAR =
      new EvolvedStar.Model(
          Tov.solve(BetaEquilibrium.coldest(Eos.named("ls220")), Units.densityFromCgs(7e14)),
          Eos.named("ls220"),
          r -> 0);

  /** Moves a box to and fro through the star, and returns the greatest temperature of its core. */
  private static double hottestAfterRegrids(DualEnergy dualEnergy, int regrids) {
    try (EvolvedStar star =
        EvolvedStar.cowling(STAR, STAR.grid(Symmetry.AXISYMMETRIC, 0.6), dualEnergy)) {
      for (int n = 0; n < 20; n++) {
        if (n < regrids) {
          star.mesh().regrid(List.of(new Refinement(1, Region.cube(3 + n % 4))));
        }
        star.mesh().step();
      }
      assertThat(star.massDrift()).isCloseTo(0, within(1e-10));
      return star.hottestAbove(1e14);
    }
  }

  @Test
  void aBoxThatMovesThroughAColdStarDoesNotWarmIt() {
    double undisturbed = hottestAfterRegrids(DualEnergy.UNRESOLVED_GRAVITY, 0);
    double regridded = hottestAfterRegrids(DualEnergy.UNRESOLVED_GRAVITY, 20);
    double byEnergy = hottestAfterRegrids(DualEnergy.NEVER, 20);
    System.out.println(
        "Hottest core in MeV: "
            + undisturbed
            + " on one level, "
            + regridded
            + " with regrids, "
            + byEnergy
            + " without the entropy");
    assertThat(regridded).isLessThan(undisturbed + 0.1);
    assertThat(byEnergy).isGreaterThan(1);
  }
}
