package org.nuleak.tov;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.nuleak.tov.Stars.POLYTROPE;
import static org.nuleak.tov.Stars.assertClose;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nuleak.core.InputException;
import org.nuleak.core.Units;
import org.nuleak.eos.Barotrope;
import org.nuleak.eos.Range;
import org.nuleak.tov.StarSequence.Branch;
import org.nuleak.tov.internal.structure.SequenceTangent;

class TwinTest {
  private static final Barotrope HADRONS = RandomHybrids.hadrons(3.2);
  private static final double ONSET = Units.densityFromCgs(5e14);
  private static final double CRITICAL = RandomHybrids.criticalJump(HADRONS.atDensity(ONSET));

  @ParameterizedTest
  @ValueSource(doubles = {0.02, 0.1, 0.16, 0.3, 0.6, 1.2})
  void theTangentIsTheDerivativeOfTheMass(double place) {
    Tov tov = Tov.of(PhasedMatter.above(HADRONS, ONSET, 2, 0.8)).withTolerance(1e-13);
    double above = tov.atCentralPseudoEnthalpy(place * Math.exp(1e-6)).mass();
    double below = tov.atCentralPseudoEnthalpy(place * Math.exp(-1e-6)).mass();
    assertClose(
        tangent(tov.atCentralPseudoEnthalpy(place)).massSlope(),
        Math.log(above / below) / 2e-6,
        1e-6);
  }

  @Test
  void theTangentCountsTheUnstableModesAlongTheSpiral() {
    int most = 0;
    for (double density = 1e-3; density < 100; density *= 3) {
      Star star = Tov.solve(POLYTROPE, density);
      int count = tangent(star).unstableModes();
      RadialModes modes = RadialModes.fullGr(star);
      assertThat(modes.frequencyKhz(count)).isPositive();
      assertThat(count == 0 || modes.frequencyKhz(count - 1) < 0).isTrue();
      most = Math.max(most, count);
    }
    assertThat(most).isGreaterThanOrEqualTo(3);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-1, 1e-2, 1e-3, 1e-4})
  void aTinyCoreIsUnstableFromSeidovsCriticalJumpOn(double offset) {
    double transition = HADRONS.atDensity(ONSET).pseudoEnthalpy();
    assertThat(endOfFirstBranch(CRITICAL * (1 - offset))).isGreaterThan(transition);
    assertThat(endOfFirstBranch(CRITICAL * (1 + offset))).isEqualTo(transition);
  }

  @Test
  void aDipIsFoundUntilItIsShallowerThanTheTolerance() {
    double without = 0.9 * CRITICAL;
    double with = CRITICAL;
    assertThat(branches(without)).hasSize(2);
    for (int i = 0; i < 25; i++) {
      double jump = (without + with) / 2;
      if (branches(jump).size() == 2) {
        without = jump;
      } else {
        with = jump;
      }
    }
    List<Star> dip = branches(with).get(1).stars();
    assertThat(1 - dip.get(dip.size() - 1).mass() / dip.get(0).mass()).isBetween(-1e-13, 1e-10);
  }

  @Test
  void aLooseToleranceAndFewStarsHideNoBranch() {
    Tov tov = Tov.of(PhasedMatter.above(HADRONS, ONSET, 1.001 * CRITICAL, 1)).withTolerance(1e-3);
    StarSequence sequence = tov.sequence(new Range(ONSET / 1.5, 2.5 * ONSET), 3);
    assertThat(sequence.branches()).extracting(Branch::isStable).containsExactly(true, false, true);
    assertThat(sequence.notes()).anyMatch(note -> note.startsWith("twins exist"));
  }

  @Test
  void eachTwinKnowsTheOther() {
    Tov tov = Tov.of(PhasedMatter.above(HADRONS, ONSET, 1.3 * CRITICAL, 1));
    List<Star> dip = tov.sequence(3).branches().get(1).stars();
    double mass = (dip.get(0).mass() + dip.get(dip.size() - 1).mass()) / 2;
    List<Star> both = tov.allAtMass(mass);
    assertThat(both).hasSize(2);
    assertClose(tov.twins(both.get(0)).get(0).radius(), both.get(1).radius(), 1e-9);
    assertClose(tov.twins(both.get(1)).get(0).radius(), both.get(0).radius(), 1e-9);
    assertThat(tov.notes(both.get(0))).singleElement().asString().contains("twin", "a denser");
    assertThat(tov.notes(both.get(1))).singleElement().asString().contains("a less dense");
    assertThat(tov.allAtBaryonMass(both.get(0).baryonMass())).hasSize(2);
    assertThat(tov.notes(tov.atMass(0.5 * mass))).isEmpty();
    assertThat(tov.allAtMass(5)).isEmpty();
    assertThatThrownBy(() -> tov.twins(Stars.STANDARD)).isInstanceOf(InputException.class);
  }

  @Test
  void hadronicStarsAreFoundThoughTheHybridOnesAreHalfTheirSize() {
    Tov tov = Tov.of(PhasedMatter.above(HADRONS, 1.4 * ONSET, 10, 1));
    List<Star> both = tov.allAtMass(0.99 * tov.sequence(3).branches().get(3).stars().get(0).mass());
    assertThat(both).hasSize(2);
    assertThat(both.get(0).radius()).isGreaterThan(2 * both.get(1).radius());
  }

  @Test
  void anUnstableStarHasNoTwin() {
    Tov tov = Tov.of(POLYTROPE);
    assertThat(tov.twins(tov.atCentralDensity(7.993e-3))).isEmpty();
  }

  private static List<Branch> branches(double jump) {
    return Tov.of(PhasedMatter.above(HADRONS, ONSET, jump, 1)).sequence(3).branches();
  }

  private static double endOfFirstBranch(double jump) {
    return branches(jump).get(1).stars().get(0).centre().pseudoEnthalpy();
  }

  private static SequenceTangent tangent(Star star) {
    return SequenceTangent.of(star.model().interior());
  }
}
