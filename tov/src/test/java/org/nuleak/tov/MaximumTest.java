package org.nuleak.tov;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.nuleak.tov.Stars.DWARF_MATTER;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.nuleak.core.InputException;
import org.nuleak.core.Units;
import org.nuleak.eos.Barotrope;
import org.nuleak.eos.BarotropeState;
import org.nuleak.eos.ContinuedBarotrope;
import org.nuleak.eos.Polytrope;
import org.nuleak.eos.TabulatedBarotrope;

/** A maximum that is no neutron star's, or no more than the end of a table, is never silent. */
class MaximumTest {
  private static final Barotrope HADRONS = RandomHybrids.hadrons(2.8);
  private static final double ONSET = Units.densityFromCgs(5e14);

  @Test
  void aTableWithoutStiffDenseMatterIsRefused() {
    Tov tov = Tov.of(table(DWARF_MATTER, 3e15));
    assertThatThrownBy(tov::atMaximumMass)
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("no neutron star", "damaged");
    assertThatThrownBy(tov::atMaximumBaryonMass).hasMessageContaining("no neutron star");
    assertThatThrownBy(() -> tov.atMass(30)).hasMessageContaining("no neutron star");
    assertThat(tov.notes(tov.atMass(0.5))).singleElement().asString().contains("no neutron star");
    assertThat(tov.sequence(5).notes()).singleElement().asString().contains("no neutron star");
  }

  @Test
  void aTableOfTheCrustAloneIsRefusedForItsEnd() {
    assertThatThrownBy(Tov.of(table(DWARF_MATTER, 1e14))::atMaximumMass)
        .hasMessageContainingAll("no neutron star", "table ends at 1.000e+14");
  }

  @Test
  void whiteDwarfsAndOtherUnitsGiveTheirMaximumWithANote() {
    for (Barotrope matter : List.of(table(DWARF_MATTER, 1e11), new Polytrope(1, 2))) {
      Tov tov = Tov.of(matter);
      assertThat(tov.notes(tov.atMaximumMass())).singleElement().asString().contains("no neutron");
    }
  }

  @Test
  void aFirstMaximumIsNotTheMaximumIfTheTableEndsAtHeavierStars() {
    Tov tov = Tov.of(table(PhasedMatter.above(HADRONS, 0.8 * ONSET, 2.2, 1), 1.5e15));
    assertThatThrownBy(tov::atMaximumMass).hasMessageContainingAll("no maximum", "table ends at");
    assertThat(tov.sequence(5).notes()).anyMatch(note -> note.contains("only a local one"));
  }

  @Test
  void aMaximumIsDoubtedIfTheTableEndsOnALighterRisingBranch() {
    Tov tov = Tov.of(table(PhasedMatter.above(HADRONS, 1.4 * ONSET, 3.2, 1), 2.32e15));
    assertThat(tov.notes(tov.atMaximumMass())).anyMatch(note -> note.contains("only a local one"));
  }

  @Test
  void aMaximumMadeByFlatLastRowsIsDoubted() {
    Tov tov = Tov.of(table(PhasedMatter.above(HADRONS, ONSET, 1, 1e-4), 3e15));
    assertThat(tov.notes(tov.atMaximumMass())).anyMatch(note -> note.contains("very end"));
  }

  @Test
  void aMaximumInContinuedMatterSaysSo() {
    Tov tov = Tov.of(ContinuedBarotrope.of(table(HADRONS, 1e15)));
    assertThat(tov.notes(tov.atMaximumMass()))
        .singleElement()
        .asString()
        .contains("continued above 1.000e+15");
    assertThat(tov.notes(tov.atMass(0.5))).isEmpty();
  }

  @Test
  void aStarSaysWhereItsMatterTurnsAcausal() {
    // cs² = 3Kρ²/(1 + 3Kρ²/2) is 1 at ρ² = 2/(3K).
    Tov tov = Tov.of(new Polytrope(1e5, 3));
    double limit = Math.sqrt(2 / 3e5);
    assertThat(tov.notes(tov.atCentralDensity(0.999 * limit))).isEmpty();
    assertThat(tov.notes(tov.atCentralDensity(1.001 * limit)))
        .singleElement()
        .asString()
        .contains("faster than light", "1.595e+15");
  }

  /** Tabulates matter up to a density in g/cm³. */
  private static Barotrope table(Barotrope matter, double end) {
    List<BarotropeState> rows = new ArrayList<>();
    for (double density = end; density > 1e2; density /= density > 2e14 ? 1.02 : 2) {
      BarotropeState row = matter.atDensity(Units.densityFromCgs(density));
      if (rows.isEmpty() || row.density() < rows.get(0).density()) {
        rows.add(0, row);
      }
    }
    return TabulatedBarotrope.builder("table")
        .densities(rows.stream().mapToDouble(BarotropeState::density).toArray())
        .energyDensities(rows.stream().mapToDouble(BarotropeState::energyDensity).toArray())
        .pressures(rows.stream().mapToDouble(BarotropeState::pressure).toArray())
        .build();
  }
}
