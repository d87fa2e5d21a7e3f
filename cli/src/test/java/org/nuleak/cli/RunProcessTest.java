package org.nuleak.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nuleak.core.Units;
import org.nuleak.simulation.RunSummary;
import org.nuleak.simulation.internal.output.Series;
import org.nuleak.testkit.ChildJvm;
import org.nuleak.testkit.Folders;

/** Runs as real processes: on several ranks, and stopped by signals. */
class RunProcessTest {
  /** Full GR with leakage on two levels, as small as it can be. */
  private static final String SMALL =
      "hot-star --set eos=ls220 --set eos_extended=false --set grid.spacing_km=1.2"
          + " --set grid.extent_km=28 --set grid.block_cells=6 --set leakage.rays_per_right_angle=2 --set output.grid=line";

  private static final String LINE =
      "polytrope-oscillation --set grid.symmetry=spherical --set output.series_every_ms=0";

  @TempDir Path folder;

  private String[] arguments(String words, String out) {
    List<String> arguments =
        new ArrayList<>(List.of("run", "--out", folder.resolve(out).toString(), "--resume"));
    arguments.addAll(List.of(words.split(" ", -1)));
    return arguments.toArray(String[]::new);
  }

  private String runHere(String words, String out) {
    Outcome outcome = Outcome.of(arguments(words, out));
    assertThat(outcome.status()).as(outcome.err()).isZero();
    return RunSummary.read(folder.resolve(out)).stateSha256();
  }

  private void runOnRanks(int ranks, String words, String out) throws Exception {
    ChildJvm.Outcome job =
        ChildJvm.onRanks(ranks)
            .run(folder.resolve("log"), Main.class, arguments(words + " --threads 1", out));
    assertThat(job.status()).as(job.output()).isZero();
    assertThat(job.output()).containsOnlyOnce("\"ranks\" : " + ranks);
  }

  private void assertSameRun(String one, String other) throws IOException {
    RunSummary expected = RunSummary.read(folder.resolve(one));
    RunSummary actual = RunSummary.read(folder.resolve(other));
    assertThat(actual.stateSha256()).hasSize(64).isEqualTo(expected.stateSha256());
    assertThat(actual.corrections()).isEqualTo(expected.corrections());
    assertThat(Folders.texts(folder.resolve(other), ".asc"))
        .isNotEmpty()
        .isEqualTo(Folders.texts(folder.resolve(one), ".asc"));
  }

  @Test
  void aRunHandedBetweenRanksAndThreadsEqualsOneOnASingleThread() throws Exception {
    runHere(SMALL + " --set time.end_ms=0.02 --threads 1", "one");
    runOnRanks(2, SMALL + " --set time.end_ms=0.008", "many");
    runOnRanks(3, SMALL + " --set time.end_ms=0.011", "many");
    runHere(SMALL + " --set time.end_ms=0.02 --threads 2", "many");
    assertThat(RunSummary.read(folder.resolve("many")).neutrinoEnergyErg()).isPositive();
    assertSameRun("one", "many");
  }

  @ParameterizedTest
  @Tag("validation")
  @ValueSource(strings = {"absorption", "m1"})
  void soDoesARunWithAnotherSchemeForNeutrinos(String scheme) throws Exception {
    String words = SMALL + " --set neutrinos.scheme=" + scheme + " --set time.end_ms=";
    runHere(words + "0.02 --threads 1", "one");
    runOnRanks(2, words + "0.011", "many");
    runHere(words + "0.02 --threads 2", "many");
    assertSameRun("one", "many");
  }

  /** The finest box straddles the plane of the half turn. */
  @Test
  void soDoesABinaryAcrossRegrids() throws Exception {
    String binary =
        "merger-polytrope --set grid.spacing_km=3.5 --set binary.separation_km=90 --set grid.extent_km=170 --set waves.radius_km=null"
            + " --set time.after_merger_ms=null --set output.grid=line";
    runHere(binary + " --set time.end_ms=0.18 --threads 1", "one");
    runOnRanks(2, binary + " --set time.end_ms=0.14", "many");
    runHere(binary + " --set time.end_ms=0.18 --threads 2", "many");
    double movedKm = Units.lengthToKm(Series.read(folder.resolve("many/body_1_y..asc")).at(0.14));
    assertThat(movedKm).as("over half a coarse cell, so the box has moved").isGreaterThan(3.5);
    assertSameRun("one", "many");
  }

  @Test
  @Tag("validation")
  void aCollapseInAxisymmetryHasTheSameHoleAndWavesOnRanks() throws Exception {
    String collapse =
        "rotating-collapse --set formulation=z4c --set grid.spacing_km=0.35 --set grid.extent_km=60"
            + " --set grid.finest_extent_km=5.6 --set grid.block_cells=8 --set waves.radius_km=29.53"
            + " --set perturbation.pressure_drop=0.3 --set time.end_ms=";
    runHere(collapse + "0.35 --threads 1", "one");
    runOnRanks(2, collapse + 0.15, "many");
    runOnRanks(3, collapse + 0.3, "many");
    runHere(collapse + "0.35 --threads 2", "many");
    assertSameRun("one", "many");
    assertThat(folder.resolve("many/summary.json")).content().contains("\"spin\"");
    assertThat(folder.resolve("many/strain_r20.00.csv"))
        .hasSameTextualContentAs(folder.resolve("one/strain_r20.00.csv"));
  }

  @Test
  void aFailureOnOneRankEndsAllWithItsMessage() throws Exception {
    Files.createFile(folder.resolve("a file"));
    ChildJvm.Outcome job =
        ChildJvm.onRanks(2).run(folder.resolve("log"), Main.class, arguments(LINE, "a file"));
    assertThat(job.status()).as(job.output()).isEqualTo(Main.BAD_INPUT);
    assertThat(job.output()).containsOnlyOnce("nuleak: cannot use");
  }

  @Test
  void sigtermLeavesACheckpoint() throws Exception {
    Process process =
        ChildJvm.under()
            .start(
                folder.resolve("log"),
                Main.class,
                arguments(LINE + " --set time.end_ms=1000", "stopped"));
    try {
      await(process, folder.resolve("stopped"), file -> file.toString().endsWith("profiles"));
      process.destroy();
      assertThat(process.waitFor()).isEqualTo(Main.FAILED);
    } finally {
      process.destroyForcibly();
    }
    assertThat(folder.resolve("stopped/summary.json")).content().contains("interrupted");
    assertThat(folder.resolve("log")).content().contains("--resume").doesNotContain("Exception");
    assertThat(folder.resolve("stopped/report.html")).content().contains("<img");
    assertThat(folder.resolve("stopped/checkpoints")).isNotEmptyDirectory();
    String toEnd =
        LINE + " --set time.end_ms=" + (RunSummary.read(folder.resolve("stopped")).endMs() + 0.02);
    runHere(toEnd, "stopped");
    runHere(toEnd, "unbroken");
    assertSameRun("unbroken", "stopped");
  }

  /** With a checkpoint after every step, most moments fall inside the writing of one. */
  @Test
  @Tag("validation")
  void twentySigkillsChangeNothing() throws Exception {
    String words =
        "NIC-As --set eos=ls220 --set eos_extended=false --set grid.spacing_km=0.5 --set time.end_ms=4"
            + " --set star.central_density_g_cm3=9e14";
    Random random = new Random(20);
    Path checkpoints = folder.resolve("killed/checkpoints");
    int unfinished = 0;
    for (int kill = 0; kill < 20; kill++) {
      List<Path> before = list(checkpoints);
      Process process =
          ChildJvm.under()
              .start(
                  folder.resolve("log"),
                  Main.class,
                  arguments(words + " --set checkpoint.every_s=0", "killed"));
      try {
        await(process, checkpoints, file -> !before.contains(file));
        Thread.sleep(random.nextInt(1500));
        if (kill % 2 == 0) {
          await(process, checkpoints, RunProcessTest::isUnfinished);
        }
      } finally {
        process.destroyForcibly().waitFor();
      }
      unfinished += list(checkpoints).stream().anyMatch(RunProcessTest::isUnfinished) ? 1 : 0;
    }
    assertThat(unfinished).as("kills in the middle of a checkpoint").isGreaterThanOrEqualTo(3);
    runHere(words, "killed");
    runHere(words, "unbroken");
    assertSameRun("unbroken", "killed");
  }

  private static boolean isUnfinished(Path checkpoint) {
    return checkpoint.toString().endsWith(".partial");
  }

  private void await(Process process, Path directory, Predicate<Path> sign) throws Exception {
    while (list(directory).stream().noneMatch(sign)) {
      assertThat(process.isAlive()).as(Files.readString(folder.resolve("log"))).isTrue();
      Thread.sleep(2);
    }
  }

  private static List<Path> list(Path directory) throws IOException {
    if (!Files.isDirectory(directory)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(directory)) {
      return files.toList();
    }
  }
}
