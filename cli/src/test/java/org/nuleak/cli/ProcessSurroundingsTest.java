package org.nuleak.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.nuleak.testkit.ChildJvm;

/** The command under launchers, and with an output that closes or fills up. */
@SuppressWarnings("NullAway.Init") // JUnit sets the folder.
class ProcessSurroundingsTest {
  private static final String[] INFO = {"eos", "info", "ideal-gas:gamma=2"};
  private static final String[] DRY_RUN = {
    "run", "polytrope-oscillation", "--set", "grid.symmetry=spherical", "--dry-run"
  };

  @TempDir Path folder;

  private ChildJvm.Outcome run(ChildJvm process, String... arguments) throws Exception {
    return process
        .withFlags("-XX:TieredStopAtLevel=1")
        .run(folder.resolve("log"), Main.class, arguments);
  }

  @Test
  void aClosedPipeIsNoFailureButAFullDiskIs() throws Exception {
    assumeTrue(Files.exists(Path.of("/dev/full")));
    assertThat(run(ChildJvm.under("bash", "-o", "pipefail", "-c", "\"$@\" | true", "-"), INFO))
        .isEqualTo(
            new ChildJvm.Outcome(
                0, run(ChildJvm.under("bash", "-c", "\"$@\" >/dev/null", "-"), INFO).output()));
    ChildJvm.Outcome full = run(ChildJvm.under("bash", "-c", "\"$@\" >/dev/full", "-"), INFO);
    assertThat(full.status()).isEqualTo(Main.FAILED);
    assertThat(full.output()).contains("could not be written");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aSequenceIsPrintedThoughItsPlotsLackAFont() throws Exception {
    Path noFonts = Files.writeString(folder.resolve("fonts.conf"), "<fontconfig></fontconfig>");
    ChildJvm.Outcome outcome =
        ChildJvm.under("env", "FONTCONFIG_FILE=" + noFonts)
            .withFlags("-Duser.home=" + folder)
            .run(
                folder.resolve("log"),
                Main.class,
                "tov",
                "polytrope:K=100,gamma=2",
                "--sequence",
                "--points",
                "5",
                "--plots",
                folder.resolve("plots").toString());
    assertThat(outcome.status()).isEqualTo(Main.FAILED);
    assertThat(outcome.output())
        .containsSubsequence("central_density_g_cm3,", ",true", ",false", "install fontconfig");
  }

  @Test
  void theRefusalInsideAnAllocationNamesAWayOutThatWorks() throws Exception {
    ChildJvm.Outcome refused = run(ChildJvm.under("env", "SLURM_STEP_NUM_TASKS=4"), DRY_RUN);
    assertThat(refused.status()).isEqualTo(Main.BAD_INPUT);
    assertThat(refused.output()).contains("SLURM_STEP_NUM_TASKS=4", "NULEAK_MPI=off");
    ChildJvm.Outcome alone =
        run(ChildJvm.under("env", "SLURM_STEP_NUM_TASKS=4", "NULEAK_MPI=off"), DRY_RUN);
    assertThat(alone.status()).as(alone.output()).isZero();
  }

  @Test
  void commandsThatShareNoWorkSaySoOnSeveralRanks() throws Exception {
    assertThat(run(ChildJvm.onRanks(2), INFO).output())
        .containsOnlyOnce("each repeats this command");
    ChildJvm.Outcome paper =
        run(ChildJvm.onRanks(2), "paper", "--out", folder.resolve("a").toString());
    assertThat(paper.status()).isEqualTo(Main.BAD_INPUT);
    assertThat(paper.output()).contains("2 ranks would repeat");
    assertThat(folder.resolve("a")).doesNotExist();
  }
}
