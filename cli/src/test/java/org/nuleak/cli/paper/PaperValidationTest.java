package org.nuleak.cli.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nuleak.core.Progress;
import org.nuleak.mesh.Communicator;
import org.nuleak.simulation.internal.model.EosCache;
import org.nuleak.simulation.internal.output.Snapshot.Value;
import org.nuleak.simulation.internal.run.Execution;
import org.nuleak.testkit.Folders;

/** The runs of {@code nuleak paper --with-3d}. */
@Tag("validation")
class PaperValidationTest {
  private static Results results;

  @BeforeAll
  static void runAll(@TempDir Path temporary) {
    Execution execution =
        new Execution(
            Runtime.getRuntime().availableProcessors(),
            Communicator.single(),
            Progress.SILENT,
            () -> false);
    results =
        new Campaign(Folders.forLongRuns(temporary).resolve("paper/models"), execution)
            .run(RunList.of(Set.of(Extra.THREE_DIMENSIONS)), new EosCache(Progress.SILENT))
            .orElseThrow();
  }

  @Test
  void noRunFails() {
    assertThat(results.all()).allMatch(result -> result.summary().isFinished());
  }

  @Test
  void evolvedFrequenciesAreTheLinearOnes() {
    assertThat(RunList.RINGING)
        .allSatisfy(
            model -> {
              for (int mode = 0; mode < 2; mode++) {
                Result run = OscillationSection.seeded(results, model, mode);
                assertThat(run.evolvedKhz(mode))
                    .isCloseTo(run.linearKhz(mode), withinPercentage(mode == 0 ? 0.5 : 1));
              }
            });
    assertThat(results.get("sTOV-FW1").evolvedKhz(0)).isCloseTo(2.39, withinPercentage(1.5));
  }

  @Test
  void unstableStarsBecomeHolesOfTheirMass() {
    for (String name : RunList.COLLAPSING) {
      Result run = results.get(name);
      assertThat(run.horizon().orElseThrow().mass())
          .as(name)
          .isCloseTo(run.model().initial().mass(), withinPercentage(2));
    }
  }

  /** The paper's three denser models collapse, the densest first. Without leakage none does. */
  @Test
  void neutrinosMakeTheUnstableHotStarsCollapse() {
    List<String> models = List.of("NIC-Du", "NIC-Cu", "NIC-Bu");
    for (String name : models) {
      assertThat(results.get(name).horizon()).as(name).isPresent();
      assertThat(results.get(name + RunList.WITHOUT_LEAKAGE).horizon()).as(name).isEmpty();
    }
    assertThat(models).map(name -> results.get(name).horizon().orElseThrow().timeMs()).isSorted();
  }

  /** Its light is numerical, and goes as a high power of the temperature. The paper's was 1e48. */
  @Test
  void aColdStarStaysDark() {
    assertThat(
            results.get("sTOV-CW1" + RunList.WITH_LEAKAGE).neutrinos().totalLuminosity().maximum())
        .as("regression pin: our own result")
        .isCloseTo(5.8e36, withinPercentage(10));
  }

  @Test
  void sphericalAndThreeDimensionalRunsRadiateAlike() {
    assertThat(results.get(RunList.NIC_3D).summary().neutrinoEnergyErg())
        .isCloseTo(
            results.get(RunList.NIC_LIKE_3D).summary().neutrinoEnergyErg(), withinPercentage(15));
  }

  @Test
  void theMatterLacksTheMassThatWasRadiated() {
    EnergyBudget budget = new EnergyBudget(results.get(RunList.NIC).folder());
    assertThat(budget.volumeTerm().last())
        .isCloseTo(budget.radiated().last(), withinPercentage(10));
  }

  @Test
  void aCollapseConverges() {
    ConvergenceSection study = new ConvergenceSection(results);
    assertThat(study.order(Value.LAPSE, 1)).isGreaterThan(1.5);
    assertThat(study.order(Value.TAU_ERG_CM3, 1)).isGreaterThan(1.5);
    assertThat(study.order(Value.EMISSIVITY_ANUE_ERG_CM3_S, 1)).isGreaterThan(0.5);
  }
}
