package org.nuleak.mesh;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nuleak.core.ComputationException;
import org.nuleak.core.Progress;
import org.nuleak.mesh.output.Cut;
import org.nuleak.mesh.output.GridOutput;
import org.nuleak.testkit.ChildJvm;

/** Runs the same program alone and on several ranks of this machine. */
class MpiTest {
  @TempDir Path folder;

  /** The program of each rank. Its arguments are a task and a folder. */
  public static void main(String[] arguments) throws Exception {
    Communicator world = Communicator.world();
    if (arguments[0].equals("abort")) {
      if (world.rank() == 1) {
        world.abort(7);
      }
      world.barrier();
    }
    Path folder = Path.of(arguments[1]);
    List<String> report = report(world, folder);
    report.add(collectives(world));
    Files.write(folder.resolve("report-" + world.size() + "-" + world.rank()), report);
    world.close();
  }

  /** Takes two steps from the newest checkpoint, leaves a new one, and describes the mesh. */
  private static List<String> report(Communicator ranks, Path folder) {
    Checkpoints checkpoints = new Checkpoints(folder.resolve("checkpoints"));
    try (Mesh mesh = MovingBox.start(MovingBox.layout().communicator(ranks).threads(2))) {
      checkpoints.restore(mesh, Progress.SILENT);
      advance(mesh);
      checkpoints.write(mesh, new byte[0]);
      return describe(mesh, folder);
    }
  }

  private static void advance(Mesh mesh) {
    mesh.step();
    mesh.rebalance();
    CellFunction peak =
        block -> {
          double[] u = block.values(Wave.U);
          return (i, j, k) -> u[block.index(i, j, k)] - 0.5;
        };
    mesh.regrid(peak, 1);
    mesh.step();
  }

  private static List<String> describe(Mesh mesh, Path folder) {
    Communicator ranks = mesh.layout().communicator();
    List<String> lines = new ArrayList<>();
    lines.add(mesh.stateSha256());
    lines.add(hashAfterOneStep(CheckpointTest.line(0.5), ranks));
    Layout.Builder vertices =
        CheckpointTest.line(1).symmetry(Symmetry.OCTANT).centring(Centring.VERTEX);
    lines.add(hashAfterOneStep(vertices.blockSize(4), ranks));
    lines.add(hashOfHalfTurn(ranks));
    lines.add(writeGrid(mesh, folder.resolve("grid-" + ranks.size())));
    lines.add(mesh.integrate(Flow.DENSITY) + " " + mesh.maximum(Wave.U));
    double[][] points = {{2, 0.1, -0.2}, {-5.9, 7, 3}, {0, -8, 9}, {0, 0, 11}};
    lines.add(Arrays.deepToString(mesh.interpolate(List.of(Wave.U, Flow.MEMORY), points, 4)));
    // Ranks 0 and 1 ask for the same point, and rank 2 for another.
    int own = ranks.rank() / 2;
    assertThat(mesh.interpolate(List.of(Wave.U), new double[][] {points[own]}, 4)[0][0])
        .isEqualTo(mesh.interpolate(List.of(Wave.U), points, 4)[0][own]);
    StringBuilder visited = new StringBuilder();
    mesh.visitBlocks(
        List.of(Wave.U),
        block ->
            visited
                .append(block.values(Wave.U)[block.index(1, 0, 1)])
                .append(block.isCovered(0, 0, 0)));
    byte[] seen = ranks.broadcast(visited.toString().getBytes(StandardCharsets.UTF_8));
    lines.add(new String(seen, StandardCharsets.UTF_8));
    int last = mesh.footprint().blocks() - 1;
    mesh.forEachBlock(
        block ->
            block.values(Wave.U)[block.index(0, 0, 0)] = block.number() == last ? Double.NaN : 0);
    lines.add(failureOf(mesh::requireFinite));
    lines.add(failureOf(() -> stepFailingInOneBlock(ranks)));
    return lines;
  }

  private static String hashAfterOneStep(Layout.Builder layout, Communicator ranks) {
    try (Mesh mesh = CheckpointTest.smallMesh(layout.communicator(ranks))) {
      mesh.step();
      return mesh.stateSha256();
    }
  }

  /** The box crosses the turned face, so ghosts and fluxes arrive reversed from other ranks. */
  private static String hashOfHalfTurn(Communicator ranks) {
    Layout.Builder layout =
        Layout.builder(Region.cube(5), 1)
            .symmetry(Symmetry.HALF_TURN)
            .blockSize(4)
            .refine(1, Region.cube(1).centredAt(3, 0, 0))
            .communicator(ranks);
    try (Mesh mesh = MovingBox.start(layout)) {
      mesh.step();
      mesh.regrid(List.of(new Refinement(1, Region.cube(2).centredAt(2, 1, 0))));
      mesh.step();
      return mesh.stateSha256();
    }
  }

  /** Writes grid output, and returns a checksum of each file. */
  private static String writeGrid(Mesh mesh, Path folder) {
    GridOutput output =
        GridOutput.into(folder).field("u", Wave.U).cuts(Cut.XY, Cut.XYZ).paraview().build();
    try (Stream<Path> files = Files.list(output.write(mesh))) {
      StringBuilder sums = new StringBuilder();
      for (Path file : files.sorted().toList()) {
        sums.append(file.getFileName()).append(Arrays.hashCode(Files.readAllBytes(file)));
      }
      return sums.toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void stepFailingInOneBlock(Communicator ranks) {
    Layout layout = Layout.builder(Region.cube(4), 1).blockSize(4).communicator(ranks).build();
    try (Mesh mesh = new Mesh(layout, List.of(new Wave(), new FailsIn(3)))) {
      mesh.step();
    }
  }

  private static String failureOf(Runnable action) {
    try {
      action.run();
      return "no failure";
    } catch (ComputationException failure) {
      return failure.getMessage();
    }
  }

  private static String collectives(Communicator ranks) {
    double[] own = new double[ranks.rank()];
    Arrays.fill(own, -ranks.rank());
    return Arrays.deepToString(ranks.gather(own).toArray())
        + Arrays.toString(ranks.sum(new double[] {1, ranks.rank()}))
        + ranks.any(ranks.rank() == 1);
  }

  private ChildJvm.Outcome launch(int ranks, String task) throws Exception {
    return ChildJvm.onRanks(ranks)
        .withFlags("-XX:TieredStopAtLevel=1")
        .run(folder.resolve("log"), MpiTest.class, task, folder.toString());
  }

  @Test
  void aRunHandedFromTwoRanksToThreeToOneEqualsAnUnbrokenOne() throws Exception {
    for (int stint = 1; stint <= 3; stint++) {
      int ranks = stint % 3 + 1;
      if (ranks > 1) {
        ChildJvm.Outcome job = launch(ranks, "report");
        assertThat(job.status()).as(job.output()).isZero();
      }
      List<String> expected;
      try (Mesh unbroken = MovingBox.start(MovingBox.layout())) {
        for (int n = 0; n < stint; n++) {
          advance(unbroken);
        }
        expected = describe(unbroken, folder);
      }
      assertThat(expected).last().isEqualTo("Block 3 fails.");
      if (ranks == 1) {
        assertThat(report(Communicator.single(), folder)).isEqualTo(expected);
        return;
      }
      expected.add(
          ranks == 2 ? "[[], [-1.0]][2.0, 1.0]true" : "[[], [-1.0], [-2.0, -2.0]][3.0, 3.0]true");
      for (int rank = 0; rank < ranks; rank++) {
        assertThat(Files.readAllLines(folder.resolve("report-" + ranks + "-" + rank)))
            .isEqualTo(expected);
      }
    }
  }

  @Test
  void anAbortOnOneRankEndsAll() throws Exception {
    assertThat(launch(2, "abort").status()).isEqualTo(7);
  }

  @Test
  void withoutALauncherTheWorldIsOneRank() {
    assertThat(Communicator.world()).isSameAs(Communicator.single());
  }
}
