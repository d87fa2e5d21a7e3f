package org.nuleak.leakage;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.nuleak.eos.Eos;
import org.nuleak.eos.ThermalEos;
import org.nuleak.testkit.RealData;

/** Rate tables, corners and the limiter on the real and the built-in equations of state. */
class NuclearTablesTest {
  private static void check(Leakage.Builder scheme, int states) {
    TableErrors.assertWithinTwoPercent(scheme, states);
    Leakage direct = scheme.method(RateMethod.DIRECT).build();
    Corners.assertFiniteRates(direct);
    CoolingCell.assertNoneLeavesTheTable(direct, Math.min(states / 10, 5000));
  }

  private static ThermalEos real(String name) {
    return Eos.named(RealData.file("hot/" + name).toString());
  }

  @Test
  void coarseSfhoWithoutComposition() {
    ThermalEos eos = real("SFHo_reduced.athtab");
    assertThatThrownBy(() -> Leakage.of(eos))
        .hasMessageContaining("leakage.composition=free-nucleons");
    check(Leakage.builder(eos).composition(CompositionSource.FREE_NUCLEONS), 3000);
  }

  @Test
  void coarseSfhoWithComposition() {
    check(Leakage.builder(real("SFHo_stellarcollapse_coarse.h5")), 1000);
  }

  @Test
  @Tag("validation")
  void wholeTables() {
    check(Leakage.builder(Eos.named("ls220")), 1_000_000);
    check(Leakage.builder(Eos.named("nl3")), 1_000_000);
    ThermalEos sfho = real("SFHo_reduced.athtab");
    check(Leakage.builder(sfho).composition(CompositionSource.FREE_NUCLEONS), 1_000_000);
  }
}
