package org.nuleak.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nuleak.core.InputException;
import org.nuleak.simulation.internal.observer.AddedEnergyObserver;
import org.nuleak.simulation.internal.observer.FluidObserver;
import org.nuleak.simulation.internal.output.RunFolder;
import org.nuleak.simulation.internal.output.Series;
import org.nuleak.simulation.internal.run.FolderLock;
import org.nuleak.testkit.Folders;

class ResumeTest {
  private static final Scenario POLYTROPE =
      Scenario.named("polytrope-oscillation")
          .with("grid.symmetry", "spherical")
          .with("time.end_ms", 0.05);

  @TempDir Path folder;

  @Test
  void aCollapseWithLeakageResumesToTheSameStateAndSeries() throws IOException {
    Scenario scenario =
        Scenario.named("uTOV-LS")
            .with("grid.spacing_km", 0.18)
            .with("perturbation.velocity_c", -0.1)
            .with("output.series_every_ms", 0.004)
            .with("output.profiles_every_ms", "null");
    RunSummary unbroken = Simulation.of(scenario).run(folder.resolve("unbroken"));
    Path broken = folder.resolve("broken");
    Simulation.of(scenario.with("time.end_ms", 0.013)).resume(broken);
    AtomicInteger steps = new AtomicInteger();
    RunSummary stopped =
        Simulation.of(scenario)
            .withStopRequest(() -> steps.incrementAndGet() > unbroken.steps() - 40)
            .resume(broken);
    assertThat(stopped.isFinished()).isFalse();
    assertThat(stopped.horizon()).isPresent();
    Files.writeString(
        broken.resolve("baryon_mass..asc"), "99999 1.0 2.0\n1", StandardOpenOption.APPEND);

    RunSummary resumed = Simulation.of(scenario).resume(broken);
    assertThat(resumed.stateSha256()).isEqualTo(unbroken.stateSha256());
    assertThat(resumed.toString()).doesNotContain("the EOS changes");
    assertThat(resumed.corrections()).isEqualTo(unbroken.corrections());
    assertThat(resumed.neutrinoEnergyErg()).isPositive().isEqualTo(unbroken.neutrinoEnergyErg());
    assertThat(Folders.texts(broken, ".asc"))
        .isNotEmpty()
        .isEqualTo(Folders.texts(folder.resolve("unbroken"), ".asc"));
  }

  @Test
  void theReportAndItsFilmGrowWhileARunGoesOnAndAreCutBackWithIt() throws IOException {
    Scenario filmed = POLYTROPE.with("output.film_every_ms", 0.02).with("output.report_every_s", 0);
    Path report = folder.resolve("report.html");
    RunSummary stopped =
        Simulation.of(filmed).withStopRequest(() -> Files.exists(report)).run(folder);
    assertThat(stopped.steps()).isOne();
    Path stale =
        Files.copy(folder.resolve("film/000000000.png"), folder.resolve("film/000999999.png"));
    Simulation.of(filmed.with("output.report_every_s", 1000)).resume(folder);
    assertThat(stale).doesNotExist();
    assertThat(report).content().contains("t = 0.00 ms", "t = 0.02 ms", "t = 0.05 ms");
  }

  @Test
  void aDamagedCheckpointGivesWayToTheEarlierOne() throws IOException {
    RunSummary first = Simulation.of(POLYTROPE.with("checkpoint.every_s", 0)).run(folder);
    var series = Folders.texts(folder, ".asc");
    try (Stream<Path> files = Files.walk(folder.resolve("checkpoints"))) {
      Path newest =
          files
              .filter(file -> file.toString().endsWith(".h5"))
              .max(Comparator.naturalOrder())
              .orElseThrow();
      byte[] bytes = Files.readAllBytes(newest);
      bytes[bytes.length / 2] ^= 1;
      Files.write(newest, bytes);
    }
    assertThat(Simulation.of(POLYTROPE).resume(folder).stateSha256())
        .isEqualTo(first.stateSha256());
    assertThat(Folders.texts(folder, ".asc")).isEqualTo(series);
  }

  @Test
  void otherSettingsAreRefusedByNameAndNothingIsLost() throws IOException {
    Simulation.of(POLYTROPE).run(folder);
    var before = Folders.texts(folder, "");
    assertThatThrownBy(() -> Simulation.of(POLYTROPE).run(folder))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("--resume");
    String[][] changes = {
      {"eos", "polytrope:K=101,gamma=2"}, {"grid.spacing_km", "0.4"}, {"time.end_ms", "0.01"}
    };
    for (String[] change : changes) {
      assertThatThrownBy(() -> Simulation.of(POLYTROPE.with(change[0], change[1])).resume(folder))
          .isInstanceOf(InputException.class)
          .hasMessageContaining(change[0]);
    }
    try (FolderLock other = new FolderLock(folder)) {
      assertThatThrownBy(() -> Simulation.of(POLYTROPE).resume(folder))
          .hasMessageContaining("in use");
    }
    assertThat(Folders.texts(folder, "")).isEqualTo(before);
  }

  /** The fixture was written by release 0.1.0. It must open in every later one: never renew it. */
  @Test
  void aRunOfFormatOneContinues() throws IOException {
    Folders.copy(Path.of("src/test/resources/run-format-1"), folder);
    Scenario stored = Scenario.read(folder.resolve("scenario.resolved.yaml"));
    RunSummary same = Simulation.of(stored).resume(folder);
    assertThat(same.stateSha256())
        .isEqualTo(Files.readString(folder.resolve("state.sha256")).strip());

    RunSummary later = Simulation.of(stored.with("time.end_ms", 0.1)).resume(folder);
    assertThat(later.steps()).isEqualTo(2 * same.steps());
    assertThat(later.baryonMassDrift()).isLessThan(1e-6);
    Simulation.of(stored.with("time.end_ms", 0.1)).run(folder.resolve("fresh"));
    assertThat(new RunFolder(folder).series(FluidObserver.CENTRAL_DENSITY).last())
        .isCloseTo(
            new RunFolder(folder.resolve("fresh")).series(FluidObserver.CENTRAL_DENSITY).last(),
            withinPercentage(0.1));
  }

  /** Written by release 0.1.0 too, after a horizon had formed: never renew it. */
  @Test
  void aBlackHoleOfFormatOneKeepsItsHorizonAndCounts() throws IOException {
    Folders.copy(Path.of("src/test/resources/collapse-format-1"), folder);
    Files.writeString(folder.resolve("own.asc"), "0.5 1 2\n");
    RunSummary stored = RunSummary.read(folder);
    Scenario scenario = Scenario.read(folder.resolve("scenario.resolved.yaml"));
    RunSummary same = Simulation.of(scenario).resume(folder);
    assertThat(same.stateSha256()).isEqualTo(stored.stateSha256());
    assertThat(same.toString()).doesNotContain("the EOS changes");
    assertThat(same.horizon()).isPresent().isEqualTo(stored.horizon());
    assertThat(same.corrections()).isEqualTo(stored.corrections());
    assertThat(same.baryonMassDrift()).isCloseTo(stored.baryonMassDrift(), within(1e-14));

    RunSummary later = Simulation.of(scenario.with("time.after_horizon_ms", 0.1)).resume(folder);
    assertThat(later.horizon().orElseThrow().timeMs())
        .isEqualTo(stored.horizon().orElseThrow().timeMs());
    assertThat(later.horizon().orElseThrow().mass()).isCloseTo(1.4476, withinPercentage(2));
    assertThat(folder.resolve("own.asc")).as("a user's file").hasContent("0.5 1 2");
    assertThat(folder.resolve("report.html")).content().contains("does not tell what was added");
  }

  /** Written, after a horizon had formed, when format 2 was new: never renew it. */
  @Test
  void aBlackHoleOfFormatTwoKeepsWhatItsObserversSaved() throws IOException {
    Folders.copy(Path.of("src/test/resources/collapse-format-2"), folder);
    RunSummary stored = RunSummary.read(folder);
    RunFolder run = new RunFolder(folder);
    Series added = run.series(AddedEnergyObserver.OUTSIDE_HORIZONS);
    Scenario scenario = Scenario.read(folder.resolve("scenario.resolved.yaml"));
    RunSummary same = Simulation.of(scenario).resume(folder);
    assertThat(same.stateSha256()).isEqualTo(stored.stateSha256());
    assertThat(same.horizon()).isPresent().isEqualTo(stored.horizon());
    assertThat(same.corrections()).isEqualTo(stored.corrections());
    assertThat(same.baryonMassDrift()).isCloseTo(stored.baryonMassDrift(), within(1e-14));
    Series again = run.series(AddedEnergyObserver.OUTSIDE_HORIZONS);
    assertThat(again.timesMs()).isEqualTo(added.timesMs());
    assertThat(again.last()).isCloseTo(added.last(), withinPercentage(1e-10));

    RunSummary later = Simulation.of(scenario.with("time.after_horizon_ms", 0.1)).resume(folder);
    assertThat(later.horizon().orElseThrow().timeMs())
        .isEqualTo(stored.horizon().orElseThrow().timeMs());
    assertThat(later.horizon().orElseThrow().mass()).isCloseTo(1.4476, withinPercentage(2));
  }
}
