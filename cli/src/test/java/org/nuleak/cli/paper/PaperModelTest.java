package org.nuleak.cli.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nuleak.core.InputException;
import org.nuleak.core.Progress;
import org.nuleak.eos.Barotrope;
import org.nuleak.eos.BarotropeState;
import org.nuleak.eos.BetaEquilibrium;
import org.nuleak.eos.Eos;
import org.nuleak.eos.Range;
import org.nuleak.eos.ThermalEos;
import org.nuleak.simulation.internal.report.HtmlReport;
import org.nuleak.simulation.internal.scenario.PaperModel;
import org.nuleak.simulation.internal.scenario.PaperModel.Equilibrium;
import org.nuleak.simulation.internal.scenario.PaperModel.Matter;
import org.nuleak.simulation.internal.scenario.PaperModel.Table;
import org.nuleak.tov.CoolingTrack;
import org.nuleak.tov.LedouxCriterion;
import org.nuleak.tov.RadialModes;
import org.nuleak.tov.Star;
import org.nuleak.tov.Tov;

class PaperModelTest {
  private static final Map<Table, ThermalEos> TABLES = new EnumMap<>(Table.class);
  private static final Map<Matter, BetaEquilibrium> SLICES = new HashMap<>();

  @AfterAll
  static void freeTheTables() {
    TABLES.clear();
    SLICES.clear();
  }

  static Stream<String> names() {
    return PaperModel.all().stream().filter(model -> !model.isMisprinted()).map(PaperModel::name);
  }

  @ParameterizedTest
  @MethodSource("names")
  void theBuiltInTablesGiveThePrintedStar(String name) {
    PaperModel model = model(name);
    Star star = star(name);
    Equilibrium ours = model.equilibrium(star);
    System.out.printf(Locale.ROOT, "%s: paper %s, ours %s%n", name, model.printed(), ours);
    assertThat(ours.mass()).isCloseTo(model.printed().mass(), withinPercentage(2));
    assertThat(ours.baryonMass()).isCloseTo(model.printed().baryonMass(), withinPercentage(2));
    assertThat(ours.radiusKm()).isCloseTo(model.printed().radiusKm(), withinPercentage(2.5));
    List<Double> linear = model.frequencies().linearKhz();
    for (int n = 0; n < linear.size(); n++) {
      double frequency = RadialModes.cowling(star).frequencyKhz(n);
      System.out.printf(Locale.ROOT, "  mode %d: paper %s, ours %s%n", n, linear.get(n), frequency);
      assertThat(frequency).isCloseTo(linear.get(n), withinPercentage(2));
    }
  }

  @Test
  void theMisprintedStarIsHeavierThanItsEosAllows() {
    PaperModel model = model("uTOV-LS");
    assertThat(star("uTOV-LS").mass()).isCloseTo(2.023, withinPercentage(0.5));
    assertThatThrownBy(() -> Tov.of(slice(model.matter())).atMass(model.printed().mass()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("to 2.04");
  }

  @Test
  void thePapersEvolutionRangAtTheFrozenFrequency() {
    RadialModes modes = RadialModes.fullGr(star("sTOV-FW1"));
    assertThat(modes.frequencyKhz(0)).isCloseTo(2.27, withinPercentage(0.5));
    assertThat(modes.withFrozenComposition().frequencyKhz(0))
        .isCloseTo(2.39, withinPercentage(0.5));
  }

  /** Frozen modes use the slopes of the interpolated P and ε; the nuclear model gives cs² apart. */
  @ParameterizedTest
  @ValueSource(strings = {"sTOV-CW1", "sTOV-CW2", "sTOV-SHT"})
  void frozenModesAgreeWithTheTabulatedSoundSpeed(String name) {
    Star star = star(name);
    Star other = Tov.solve(new WithoutEos(slice(model(name).matter())), star.centralDensity());
    RadialModes differenced = RadialModes.fullGr(star).withFrozenComposition();
    RadialModes tabulated = RadialModes.fullGr(other).withFrozenComposition();
    for (int n = 0; n < 2; n++) {
      assertThat(differenced.frequencyKhz(n))
          .isCloseTo(tabulated.frequencyKhz(n), withinPercentage(0.2));
    }
  }

  @Test
  void theColdMaximumIsMarginallyStableUnlessItsCompositionIsFrozen() {
    Star heaviest = star("MAX-0");
    RadialModes below = modesAt(heaviest, 1 - 1e-4);
    RadialModes above = modesAt(heaviest, 1 + 1e-4);
    assertThat(below.frequencyKhz(0)).isPositive();
    assertThat(above.frequencyKhz(0)).isNegative();
    assertThat(above.withFrozenComposition().frequencyKhz(0)).isPositive();
  }

  @Test
  void onTheHotIsothermTheBaryonMassPeaksAfterTheMass() {
    Tov tov = Tov.of(slice(model("MAX-30").matter()));
    double ratio =
        tov.atMaximumBaryonMass().centralDensity() / tov.atMaximumMass().centralDensity();
    assertThat(ratio).isBetween(1.005, 1.03);
  }

  @Test
  void aStarCoolingFromAnEntropyOfFourRadiatesNinePerCent() {
    List<BetaEquilibrium> slices =
        List.of(slice(new Matter(Table.LS, Double.NaN, 4)), slice(model("sTOV-CW1").matter()));
    CoolingTrack track = CoolingTrack.through(slices, 2.1);
    assertThat(track.stars())
        .allSatisfy(star -> assertThat(star.baryonMass()).isCloseTo(2.1, withinPercentage(1e-8)));
    assertThat(track.radiatedEnergy() / track.stars().get(0).mass()).isBetween(0.08, 0.10);
  }

  @Test
  void theIsothermalStarIsStableAgainstConvection() {
    assertThat(LedouxCriterion.of(star("NIC-As")).unstableLayers()).isEmpty();
  }

  @Test
  @Tag("validation")
  void theReportHasEveryModelAndFigure() {
    HtmlReport report = new HtmlReport("equilibria");
    EquilibriumSections.write(report, PaperModelTest::table, Progress.SILENT);
    // Any three letters may turn up in the encoded pictures.
    String text = report.html().replaceAll("base64,[A-Za-z0-9+/=]+", "");
    assertThat(text).contains(names().toList()).doesNotContain("NaN");
    assertThat(report.html().split("<img", -1)).hasSize(12);
  }

  private static RadialModes modesAt(Star star, double factor) {
    return RadialModes.fullGr(Tov.solve(star.barotrope(), factor * star.centralDensity()));
  }

  private static PaperModel model(String name) {
    return PaperModel.named(name).orElseThrow();
  }

  private static Star star(String name) {
    return model(name).star(slice(model(name).matter()));
  }

  private static BetaEquilibrium slice(Matter matter) {
    return SLICES.computeIfAbsent(matter, key -> key.slice(table(key.table())));
  }

  private static ThermalEos table(Table table) {
    return TABLES.computeIfAbsent(table, key -> Eos.named(key.builtIn()));
  }

  /** Hides a slice's EOS, which leaves the modes only its tabulated sound speed. */
  private record WithoutEos(BetaEquilibrium slice) implements Barotrope {
    @Override
    public String name() {
      return slice.name();
    }

    @Override
    public Range densityRange() {
      return slice.densityRange();
    }

    @Override
    public Range pseudoEnthalpyRange() {
      return slice.pseudoEnthalpyRange();
    }

    @Override
    public List<Breakpoint> breakpoints() {
      return slice.breakpoints();
    }

    @Override
    public BarotropeState atDensity(double density) {
      return slice.atDensity(density);
    }

    @Override
    public BarotropeState atPseudoEnthalpy(double pseudoEnthalpy) {
      return slice.atPseudoEnthalpy(pseudoEnthalpy);
    }
  }
}
