package org.nuleak.tov;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.nuleak.tov.Stars.POLYTROPE;
import static org.nuleak.tov.Stars.assertClose;

import java.util.Comparator;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;
import org.nuleak.core.InputException;
import org.nuleak.eos.Barotrope;
import org.nuleak.eos.Polytrope;
import org.nuleak.eos.Range;
import org.nuleak.eos.TabulatedBarotrope;
import org.nuleak.tov.StarSequence.Branch;

class SequenceTest {
  private static final Tov TOV = Tov.of(POLYTROPE);

  @Test
  void theMigratingStarHasAStableTwinOfItsBaryonMass() {
    Star stable = TOV.atBaryonMass(TOV.atCentralDensity(7.993e-3).baryonMass());
    assertClose(stable.centralDensity(), 1.34713e-3, 5e-6);
  }

  @Property(tries = 60, seed = "6")
  void aStarIsFoundByEitherMass(@ForAll @DoubleRange(min = 1e-6, max = 1) @Scale(6) double share) {
    Star heaviest = TOV.atMaximumMass();
    Star star = TOV.atMass(share * heaviest.mass());
    assertClose(star.mass(), share * heaviest.mass(), 1e-10);
    assertThat(star.centralDensity()).isLessThanOrEqualTo(heaviest.centralDensity());
    double baryonMass = Math.min(star.baryonMass(), TOV.atMaximumBaryonMass().baryonMass());
    assertClose(TOV.atBaryonMass(baryonMass).mass(), star.mass(), 1e-10);
  }

  @Test
  void coldSequencesObeyTheFirstLawSoBothMassesPeakTogether() {
    Star lighter = TOV.atCentralDensity(1.28e-3 * (1 - 1e-4));
    Star heavier = TOV.atCentralDensity(1.28e-3 * (1 + 1e-4));
    assertClose(
        (heavier.mass() - lighter.mass()) / (heavier.baryonMass() - lighter.baryonMass()),
        Math.sqrt(1 - 2 * Stars.STANDARD.compactness()),
        1e-7);
    assertClose(
        TOV.atMaximumBaryonMass().centralDensity(), TOV.atMaximumMass().centralDensity(), 1e-5);
  }

  @Test
  void theMaximumScalesWithThePolytropicConstant() {
    Star scaled = Tov.of(new Polytrope(1e-4, 2)).atMaximumMass();
    assertClose(scaled.mass(), TOV.atMaximumMass().mass() / 1000, 1e-10);
  }

  @Test
  void theDefaultSequenceHasAStableAndAnUnstableBranchThatMeetAtTheMaximum() {
    StarSequence sequence = TOV.sequence();
    List<Branch> branches = sequence.branches();
    assertThat(sequence.stars())
        .hasSize(101)
        .isSortedAccordingTo(Comparator.comparingDouble(Star::centralDensity));
    assertThat(branches).extracting(Branch::isStable).containsExactly(true, false);
    assertThat(branches.get(1).stars().get(0)).isSameAs(sequence.maximumMass().orElseThrow());
  }

  @Test
  void theSpiralBeyondTheMaximumStaysUnstableWhereItsMassRises() {
    List<Branch> branches = TOV.sequence(new Range(1e-3, 3), 40).branches();
    assertThat(branches.size()).isGreaterThanOrEqualTo(3);
    assertThat(branches.subList(1, branches.size())).noneMatch(Branch::isStable);
  }

  @Test
  void aStrongPhaseTransitionGivesTwinStars() {
    Tov tov = Tov.of(Stars.hybrid(1.9, 0));
    List<Branch> branches = tov.sequence().branches();
    assertThat(branches).extracting(Branch::isStable).containsExactly(true, false, true, false);
    Star onset = branches.get(1).stars().get(0);
    Star lightestTwin = branches.get(2).stars().get(0);
    Star found = tov.atMass((onset.mass() + lightestTwin.mass()) / 2);
    assertThat(found.centralDensity()).isLessThan(onset.centralDensity());
    assertThat(tov.atMaximumMass().mass()).isGreaterThanOrEqualTo(onset.mass());
  }

  @Test
  void aMassAboveTheMaximumIsRefusedWithTheRange() {
    assertThatThrownBy(() -> TOV.atMass(2))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("from 0 to 1.637");
  }

  @Test
  void aTableThatEndsEarlyHasNoMaximumAndSaysWhereItEnds() {
    Barotrope table =
        TabulatedBarotrope.builder("short")
            .energyDensities(new double[] {1e-9, 1e-3})
            .pressures(new double[] {1e-16, 1e-4})
            .build();
    Tov tov = Tov.of(table);
    assertThat(tov.sequence(10).maximumMass()).isEmpty();
    assertThatThrownBy(tov::atMaximumMass).hasMessageContainingAll("no maximum", "table ends at");
    assertThatThrownBy(() -> tov.atMass(5)).hasMessageContaining("table ends at");
    assertThatThrownBy(() -> tov.atCentralDensity(1))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("short", "must be above 6.17", "at most 5.");
  }

  @Test
  void aPolytropeSofterThanFourThirdsHasNoStableStars() {
    assertThatThrownBy(() -> Tov.of(new Polytrope(1, 1.32)).atMass(1))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("no star is stable");
  }

  @Test
  void badSequencesAreRefused() {
    assertThatThrownBy(() -> TOV.sequence(2)).isInstanceOf(InputException.class);
    assertThatThrownBy(() -> TOV.sequence(new Range(1e-3, 1e-3), 9))
        .isInstanceOf(InputException.class);
    assertThatThrownBy(() -> CoolingTrack.through(List.of(), 1)).isInstanceOf(InputException.class);
  }
}
