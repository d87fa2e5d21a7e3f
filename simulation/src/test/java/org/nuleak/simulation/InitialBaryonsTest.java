package org.nuleak.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nuleak.core.InputException;
import org.nuleak.core.Progress;
import org.nuleak.simulation.internal.output.RunFolder;

/** No run starts if the baryons on its grid are far from those of its star. */
class InitialBaryonsTest {
  private static final Scenario STAR =
      Scenario.named("polytrope-collapse")
          .with("grid.symmetry", "spherical")
          .with("grid.finest_extent_km", "null")
          .with("time.end_ms", 0);

  @TempDir Path folder;

  @Test
  void aDenseAtmosphereIsRefusedAndTheFolderStaysUsable() {
    Scenario dense = STAR.with("atmosphere.density_g_cm3", 1e12).with("grid.extent_km", 100);
    assertThatThrownBy(() -> Simulation.of(dense).run(folder))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("baryons", "1.535", "too dense", "atmosphere.density_g_cm3");
    assertThat(new RunFolder(folder).holdsOutput()).isFalse();
    assertThat(Simulation.of(STAR).run(folder).toString()).doesNotContain("of baryons");
  }

  @Test
  void aGridThatIsFineAtTheCentreAloneNamesItsExtent() {
    Scenario scenario =
        STAR.with("grid.spacing_km", 0.1)
            .with("grid.finest_extent_km", 1)
            .with("perturbation.kind", "kick")
            .with("perturbation.velocity_c", 0.5);
    assertThat(Simulation.of(scenario).run(folder).toString()).contains("grid.finest_extent_km");
  }

  @Test
  void theCoarsestGridStartsWithANoteThatOutlastsARestart() {
    List<String> warnings = new ArrayList<>();
    Progress progress =
        new Progress() {
          @Override
          public void update(String task, double fraction) {}

          @Override
          public void warn(String message) {
            warnings.add(message);
          }
        };
    Simulation coarse = Simulation.of(STAR.with("grid.spacing_km", 1.57)).withProgress(progress);
    assertThat(coarse.run(folder).isFinished()).isTrue();
    assertThat(warnings).filteredOn(warning -> warning.contains("too coarse")).hasSize(1);
    assertThat(coarse.resume(folder).toString()).contains("too coarse");
    assertThat(folder.resolve("report.html")).content().contains("too coarse");
  }
}
