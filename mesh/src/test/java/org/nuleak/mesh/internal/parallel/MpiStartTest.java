package org.nuleak.mesh.internal.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nuleak.core.ComputationException;
import org.nuleak.core.InputException;
import org.nuleak.testkit.ChildJvm;

/** How a process finds its ranks, and the limits of what it may ask of MPI. */
@SuppressWarnings("NullAway.Init") // JUnit sets the folder.
class MpiStartTest {
  @TempDir Path folder;

  /** The program of each rank. With others, it moves arrays of several pieces. */
  public static void main(String[] unused) {
    try (Transport world = Transport.world()) {
      if (world.size() > 1) {
        byte[] bytes = new byte[5_000_001];
        new Random(1).nextBytes(bytes);
        assertThat(Arrays.equals(world.broadcast(world.rank() == 0 ? bytes : new byte[0]), bytes))
            .isTrue();
        double[] all = IntStream.range(0, 3_000_001).asDoubleStream().toArray();
        assertThat(Arrays.equals(world.gather(world.rank() == 1 ? all : new double[7]).get(1), all))
            .isTrue();
        assertThatThrownBy(() -> world.to(1 - world.rank(), 1 << 28))
            .isInstanceOf(ComputationException.class)
            .hasMessageContainingAll("2048 MiB", "2 GiB", "more ranks");
      }
      System.out.println("rank " + world.rank() + " of " + world.size());
    } catch (InputException refusal) {
      System.out.println(refusal.getMessage());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "HOME=/, ALONE",
    "SLURM_NTASKS=4 SLURM_PROCID=0, ALONE",
    "OMPI_COMM_WORLD_SIZE=1 PMIX_RANK=0 SLURM_STEP_NUM_TASKS=4 SLURM_PROCID=1, ALONE",
    "OMPI_COMM_WORLD_SIZE=2 SLURM_STEP_NUM_TASKS=1, SEVERAL",
    "PMIX_RANK=0, ASK_MPI",
    "PMIX_RANK=0 PMIX_NAMESPACE=prterun@1 SLURM_STEP_NUM_TASKS=1, ASK_MPI",
    "PMIX_RANK=1, SEVERAL",
    "PMIX_RANK=0 PMIX_NAMESPACE=slurm.pmix.7.0 SLURM_STEP_NUM_TASKS=1, ALONE",
    "PMIX_RANK=0 PMIX_NAMESPACE=slurm.pmix.7.0 SLURM_STEP_NUM_TASKS=4, SEVERAL",
    "PMI_SIZE=1 PMI_RANK=0, ALONE",
    "PMI_SIZE=2 PMI_RANK=0, SEVERAL",
    "PMI_ID=0, SEVERAL",
    "MV2_COMM_WORLD_SIZE=2, SEVERAL",
    "PALS_RANKID=0, SEVERAL",
    "FLUX_JOB_SIZE=3, SEVERAL",
    "SLURM_PROCID=3, SEVERAL",
    "SLURM_STEP_NUM_TASKS=1, ALONE",
    "SLURM_STEP_NUM_TASKS=4, UNCONNECTED",
    "SLURM_STEP_NUM_TASKS=4 NULEAK_MPI=Off, SWITCHED_OFF",
    "SLURM_STEP_NUM_TASKS=4 NULEAK_MPI=on, ASK_MPI"
  })
  void theInnermostLauncherDecides(String variables, Launch.Kind expected) {
    Map<String, String> environment =
        Arrays.stream(variables.split(" ", -1))
            .map(variable -> variable.split("=", 2))
            .collect(Collectors.toMap(parts -> parts[0], parts -> parts[1]));
    assertThat(Launch.of(environment).kind()).isEqualTo(expected);
  }

  private String outputOf(ChildJvm job) throws Exception {
    ChildJvm.Outcome outcome =
        job.withFlags("-XX:TieredStopAtLevel=1").run(folder.resolve("log"), MpiStartTest.class);
    assertThat(outcome.status()).as(outcome.output()).isZero();
    return outcome.output();
  }

  @Test
  void pmixAloneConnectsTheRanksOrShowsThatThereIsOne() throws Exception {
    String[] pmixAlone = {"env", "-u", "OMPI_COMM_WORLD_SIZE", "-u", "OMPI_COMM_WORLD_RANK"};
    assertThat(outputOf(ChildJvm.onRanks(2).through(pmixAlone)))
        .contains("rank 0 of 2", "rank 1 of 2");
    assertThat(outputOf(ChildJvm.onRanks(1).through(pmixAlone))).contains("rank 0 of 1");
  }

  @Test
  void theLauncherOfAnotherMpiIsRefused() throws Exception {
    assertThat(outputOf(ChildJvm.under("env", "PMI_SIZE=2", "PMI_RANK=0")))
        .contains("PMI_SIZE=2", "NULEAK_MPI=off");
  }

  @Test
  void onlyTheThreadsThatMpiAllowsMayCallIt() {
    assertThatThrownBy(() -> new ThreadLevel(0)).hasMessageContaining("MPI_THREAD_SINGLE");
    ThreadLevel funneled = new ThreadLevel(ThreadLevel.FUNNELED);
    assertThat(funneled.allowsThisThread()).isTrue();
    assertThatThrownBy(
            () ->
                CompletableFuture.runAsync(
                        funneled::requireThisThread, task -> new Thread(task).start())
                    .join())
        .hasMessageContaining("MPI_THREAD_FUNNELED");
    ThreadLevel serialized = new ThreadLevel(ThreadLevel.SERIALIZED);
    assertThat(
            CompletableFuture.supplyAsync(
                    serialized::allowsThisThread, task -> new Thread(task).start())
                .join())
        .isTrue();
  }
}
