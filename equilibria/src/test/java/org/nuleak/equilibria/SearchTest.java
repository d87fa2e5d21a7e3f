package org.nuleak.equilibria;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.nuleak.equilibria.Stars.DENSITY;
import static org.nuleak.equilibria.Stars.POLYTROPES;
import static org.nuleak.equilibria.Stars.assertClose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.nuleak.core.ComputationException;
import org.nuleak.core.InputException;
import org.nuleak.eos.Barotrope;
import org.nuleak.eos.Polytrope;
import org.nuleak.eos.Range;
import org.nuleak.eos.TabulatedBarotrope;
import org.nuleak.tov.Tov;

class SearchTest {
  @Test
  void everyWayOfAskingGivesBu6() {
    for (Rotation rotation :
        List.of(
            Rotation.axisRatio(0.7),
            Rotation.angularVelocity(0.0245158766),
            Rotation.angularMomentum(1.50375010))) {
      for (RotatingStar star :
          List.of(
              POLYTROPES.atCentralDensity(DENSITY, rotation),
              POLYTROPES.atMass(1.62728923, rotation),
              POLYTROPES.atBaryonMass(1.75546290, rotation))) {
        assertClose(star.centralDensity(), DENSITY, 1e-5);
        assertClose(star.radius(), 11.6934030, 1e-5);
      }
    }
  }

  /** Along stars of one J, dM = dM₀/uᵗ, and at the pole 1/uᵗ is the lapse (Bardeen 1970). */
  @Test
  void massesObeyTheFirstLaw() {
    RotatingStars stars = POLYTROPES.withTolerance(1e-8);
    RotatingStar star = stars.atBaryonMass(1.7, Rotation.angularMomentum(1.2));
    double perBaryon =
        (stars.atBaryonMass(1.701, Rotation.angularMomentum(1.2)).mass()
                - stars.atBaryonMass(1.699, Rotation.angularMomentum(1.2)).mass())
            / 0.002;
    double perSpin =
        (stars.atBaryonMass(1.7, Rotation.angularMomentum(1.21)).mass()
                - stars.atBaryonMass(1.7, Rotation.angularMomentum(1.19)).mass())
            / 0.02;
    assertClose(perBaryon, 1 / (1 + star.polarRedshift()), 1e-5);
    assertClose(perSpin, star.angularVelocity(), 1e-4);
  }

  @Test
  void seededStarsAreFoundAgainByTheirMassAndSpin() {
    Random random = new Random(16);
    for (int n = 0; n < 6; n++) {
      RotatingStars stars =
          POLYTROPES.withLaw(
              n % 2 == 0
                  ? RotationLaw.uniform()
                  : RotationLaw.jConstant(1 + 2 * random.nextDouble()));
      RotatingStar star =
          stars.atCentralDensity(
              random.nextDouble(3e-4, 2e-3), Rotation.axisRatio(random.nextDouble(0.65, 1)));
      assertClose(
          stars.atMass(star.mass(), Rotation.spinHz(star.spinHz())).radius(), star.radius(), 1e-5);
    }
  }

  @Test
  void aHeavyStarMaySpinFasterThanTheOneThatShedsMass() {
    Rotation spin = Rotation.spinHz(944);
    RotatingStar star = POLYTROPES.atCentralDensity(2e-3, spin);
    assertThat(POLYTROPES.atMass(star.mass(), Rotation.kepler()).spinHz()).isLessThan(930);
    assertClose(POLYTROPES.atMass(star.mass(), spin).centralDensity(), 2e-3, 1e-4);
    assertThatThrownBy(() -> POLYTROPES.atMass(star.mass(), Rotation.spinHz(1100)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("out of reach; for a star of this mass the attainable range is 921");
    assertClose(POLYTROPES.atMass(star.mass(), Rotation.spinHz(1030)).spinHz(), 1030, 1e-6);
    assertThat(POLYTROPES.atMaximumMass(spin).mass()).isGreaterThan(star.mass());
  }

  @Test
  void massSheddingEndsTheBuSequence() {
    RotatingStar star = POLYTROPES.atCentralDensity(DENSITY, Rotation.kepler());
    assertClose(star.spinHz(), star.keplerHz(), 1e-9);
    assertThat(star.axisRatio()).isBetween(0.57, 0.58);
    assertClose(star.mass(), 1.69521, 1e-4);
    assertThatThrownBy(() -> POLYTROPES.atCentralDensity(DENSITY, Rotation.spinHz(854)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("beyond mass shedding", "range is 0 to 853.58 Hz");
    assertThatThrownBy(() -> POLYTROPES.atCentralDensity(DENSITY, Rotation.axisRatio(0.3)))
        .hasMessageContaining("range is 0.5760 to 1.0000");
  }

  @Test
  void theMaximumAtRestIsThatOfTovAndBoundsTheMasses() {
    Rotation rest = Rotation.axisRatio(1);
    assertClose(
        POLYTROPES.atMaximumMass(rest).mass(),
        Tov.of(new Polytrope(100, 2)).atMaximumMass().mass(),
        1e-6);
    assertThatThrownBy(() -> POLYTROPES.atMass(1.7, rest))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("to 1.637");
    assertThatThrownBy(() -> POLYTROPES.atMass(1e-3, rest)).hasMessageContaining("to 1.637");
    assertThat(POLYTROPES.atMass(1.637, rest).centralDensity()).isLessThan(3.18e-3);
  }

  @Test
  void theLightestStarOfASpinIsTheOneThatShedsMass() {
    assertThatThrownBy(() -> POLYTROPES.atMass(2.5, Rotation.spinHz(853.58)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("from about 1.70 to");
  }

  @Test
  void aLawThatNeverShedsMassIsRefusedWithItsRange() {
    RotatingStars stars = POLYTROPES.withLaw(RotationLaw.jConstant(1)).withTolerance(1e-3);
    assertThatThrownBy(() -> stars.atCentralDensity(DENSITY, Rotation.kepler()))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("mass shedding is out of reach", "axis ratio is about 0.2");
  }

  /** The search starts at a centre whose stars become rings before they have this J. */
  @Test
  @Tag("validation")
  void aRemnantIsFoundAgainByItsMassAndAngularMomentum() {
    RotatingStars stars = POLYTROPES.withLaw(RotationLaw.jConstant(1)).withTolerance(1e-4);
    RotatingStar star = stars.atCentralDensity(4e-4, Rotation.axisRatio(0.3));
    Rotation momentum = Rotation.angularMomentum(star.angularMomentum());
    assertClose(stars.atMass(star.mass(), momentum).radius(), star.radius(), 1e-3);
  }

  @Test
  void aLightQuarkStarShedsMassWhenItIsVeryFlat() {
    double bag = 7e-4;
    double[] energies = IntStream.range(0, 40).mapToDouble(i -> bag * (1 + 0.25 * i)).toArray();
    Barotrope quarks =
        TabulatedBarotrope.builder("bag")
            .energyDensities(energies)
            .pressures(Arrays.stream(energies).map(e -> (e - bag) / 3).toArray())
            .build();
    RotatingStar star = RotatingStars.of(quarks).atCentralPseudoEnthalpy(0.04, Rotation.kepler());
    assertClose(star.spinHz(), star.keplerHz(), 1e-9);
    assertThat(star.axisRatio()).isLessThan(1 / 3.0);
    assertThat(star.grv3()).isLessThan(1e-4);
  }

  @Test
  void aSequenceReportsItsProgress() {
    List<Double> shares = new ArrayList<>();
    POLYTROPES
        .withProgress((task, share) -> shares.add(share))
        .sequence(new Range(5e-4, 3e-3), Rotation.axisRatio(0.9), 4);
    assertThat(shares).containsExactly(0.25, 0.5, 0.75, 1.0);
  }

  @Test
  void aSequenceLeavesOutWhatShedsMass() {
    Range densities = new Range(5e-4, 3e-3);
    List<RotatingStar> stars = POLYTROPES.sequence(densities, Rotation.spinHz(800), 4);
    assertThat(stars).hasSize(2).allSatisfy(star -> assertClose(star.spinHz(), 800, 1e-6));
    assertThatThrownBy(() -> POLYTROPES.sequence(densities, Rotation.spinHz(3000), 3))
        .hasMessageContaining("beyond mass shedding");
  }

  @Test
  void anIterationThatDoesNotConvergeIsAnError() {
    RotationLaw broken = (j, star) -> j == 0 ? star.axisAngularVelocity() : Double.NaN;
    assertThatThrownBy(
            () -> POLYTROPES.withLaw(broken).atCentralDensity(DENSITY, Rotation.axisRatio(0.8)))
        .isInstanceOf(ComputationException.class)
        .hasMessageContaining("does not converge");
  }

  @Test
  void aTableWithoutItsCrustIsRefused() {
    Barotrope core =
        TabulatedBarotrope.builder("core")
            .energyDensities(new double[] {4e-4, 1e-3, 3e-3})
            .pressures(new double[] {1.6e-5, 1e-4, 9e-4})
            .build();
    assertThatThrownBy(() -> RotatingStars.of(core).atCentralDensity(1e-3, Rotation.axisRatio(1)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("extend it to lower densities");
  }

  @Test
  void badRequestsAreRefused() {
    assertThatThrownBy(() -> Rotation.axisRatio(1.1)).hasMessageContaining("at most 1");
    assertThatThrownBy(() -> Rotation.spinHz(Double.NaN)).hasMessageContaining("finite");
    assertThatThrownBy(() -> Rotation.angularMomentum(-1)).hasMessageContaining("not negative");
    assertThatThrownBy(() -> POLYTROPES.withTolerance(0)).hasMessageContaining("from 1e-10");
    assertThatThrownBy(() -> POLYTROPES.atMass(-1, Rotation.kepler()))
        .hasMessageContaining("above 0");
    assertThatThrownBy(() -> POLYTROPES.atCentralDensity(0, Rotation.kepler()))
        .hasMessageContaining("central density");
  }
}
