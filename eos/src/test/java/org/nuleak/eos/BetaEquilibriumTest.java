package org.nuleak.eos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.nuleak.eos.BetaEquilibrium.Edge;
import org.nuleak.testkit.RealData;

class BetaEquilibriumTest {
  private static final ToyMatter TOY = new ToyMatter();

  private static void along(Barotrope slice, double start, Consumer<BarotropeState> check) {
    for (double density = start; density < slice.densityRange().max(); density *= 1.03) {
      check.accept(slice.atDensity(density));
    }
  }

  private static Range stretch(BetaEquilibrium slice, Edge edge) {
    return slice.edges().stream()
        .filter(s -> s.edge() == edge)
        .findFirst()
        .orElseThrow()
        .densities();
  }

  @Test
  void isentropeOfAnalyticMatterIsExact() {
    BetaEquilibrium slice = BetaEquilibrium.isentropic(TOY, 6);
    // s = 1.5 ln θ − ln ρ + 1.5 + C reaches the least temperature here:
    double coldBelow = Math.exp(1.5 * Math.log(0.01 / ToyMatter.MASS) + 1.5 + ToyMatter.C - 6);
    double richBelow = Math.pow(ToyMatter.S * (2 / 0.45 - 4) / ToyMatter.B, 3);
    assertThat(slice.edges()).hasSize(2);
    assertThat(stretch(slice, Edge.LEAST_TEMPERATURE).max())
        .isCloseTo(coldBelow, withinPercentage(0.1));
    assertThat(stretch(slice, Edge.GREATEST_ELECTRON_FRACTION).max())
        .isCloseTo(richBelow, withinPercentage(0.5));
    assertThat(slice.notes().get(0))
        .startsWith("T stays at the edge of the EOS, 0.01000 MeV, from");
    assertThat(slice.atDensity(1e-10).temperature()).isEqualTo(0.01);

    BarotropeState start = slice.atDensity(1e-7);
    along(
        slice,
        1e-7,
        state -> {
          EosState exact = on(TOY, state);
          assertThat(state.electronFraction())
              .isCloseTo(ToyMatter.equilibriumFraction(state.density()), within(2e-5));
          assertThat(exact.entropy()).isCloseTo(6, within(1e-9));
          assertThat(state.frozenSoundSpeedSquared())
              .isCloseTo(exact.soundSpeedSquared(), withinPercentage(0.2));
          // On an isentrope in equilibrium the first law makes H = ln h + constant.
          assertThat(state.pseudoEnthalpy() - start.pseudoEnthalpy())
              .isCloseTo(
                  Math.log(exact.specificEnthalpy() / on(TOY, start).specificEnthalpy()),
                  within(5e-6));
        });
    BarotropeState dense = slice.atDensity(1e-4);
    assertThat(dense.frozenSoundSpeedSquared()).isGreaterThan(1.03 * dense.soundSpeedSquared());
  }

  @Test
  void slicesFollowTheInterpolantOfACoarseTable() {
    TabulatedEos eos = new TabulatedEos(ToyMatter.tabulated(3).build());
    for (Barotrope slice :
        new Barotrope[] {BetaEquilibrium.isothermal(eos, 5), BetaEquilibrium.isentropic(eos, 6)}) {
      along(slice, 1e-11, state -> assertOnEos(eos, state));
    }
  }

  @Test
  void slicesFollowTheNuclearTables() {
    ThermalEos sfho = Eos.named(RealData.file("hot/SFHo_reduced.athtab").toString());
    for (ThermalEos eos : List.of(sfho, BuiltInTables.named("ls220"), BuiltInTables.named("nl3"))) {
      for (Barotrope slice :
          List.of(
              BetaEquilibrium.coldest(eos),
              BetaEquilibrium.isentropic(eos, 1),
              BetaEquilibrium.isothermal(eos, 30))) {
        double[] worst = {0};
        along(
            slice,
            slice.densityRange().min(),
            state ->
                worst[0] =
                    Math.max(worst[0], Math.abs(state.pressure() / on(eos, state).pressure() - 1)));
        System.out.printf(
            Locale.ROOT, "%s: P within %.1e; %s%n", slice.name(), worst[0], slice.notes());
        assertThat(worst[0]).isLessThan(5e-5);
      }
    }
  }

  @Test
  void aFallingPressureBecomesADensityJump() {
    EosTable smooth = ToyMatter.tabulated(3).build();
    double[] pressure = smooth.values(Quantity.PRESSURE);
    for (int node = 15; node < pressure.length; node += smooth.densities().size()) {
      pressure[node] = 0.98 * pressure[node - 1];
    }
    TabulatedEos eos =
        new TabulatedEos(smooth.toBuilder().set(Quantity.PRESSURE, pressure).build());
    Barotrope slice = BetaEquilibrium.coldest(eos);
    assertThat(slice.notes()).anyMatch(note -> note.startsWith("the pressure falls"));
    assertThat(slice.breakpoints().stream().filter(Barotrope.Breakpoint::isDensityJump))
        .singleElement()
        .matches(jump -> jump.below().density() == smooth.densities().node(14));
    along(slice, smooth.densities().node(16), state -> assertOnEos(eos, state));
  }

  @Test
  void impossibleSlicesAreRefused() {
    assertThatThrownBy(() -> BetaEquilibrium.isothermal(new IdealGas(2), 1))
        .hasMessageContaining("no chemical potentials");
    assertThatThrownBy(() -> BetaEquilibrium.isothermal(TOY, 500))
        .hasMessageContaining("temperature 500");
    assertThatThrownBy(() -> BetaEquilibrium.isentropic(TOY, -1))
        .hasMessageContaining("entropy -1");
    assertThatThrownBy(() -> BetaEquilibrium.isentropic(TOY, 99))
        .hasMessageContaining("at every density");
  }

  private static EosState on(ThermalEos eos, BarotropeState state) {
    return eos.atTemperature(state.density(), state.temperature(), state.electronFraction());
  }

  private static void assertOnEos(ThermalEos eos, BarotropeState state) {
    EosState full = on(eos, state);
    assertThat(state.pressure()).isCloseTo(full.pressure(), withinPercentage(5e-3));
    assertThat(state.energyDensity()).isCloseTo(full.energyDensity(), withinPercentage(5e-3));
  }
}
