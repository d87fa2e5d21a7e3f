package org.nuleak.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nuleak.core.InputException;
import org.nuleak.core.Progress;
import org.nuleak.testkit.ChildJvm;

class CheckpointTest {
  private static final List<String> FILES =
      List.of("rank-0.chkpt.h5", "mesh.chkpt.h5", "SHA256SUMS");

  @TempDir Path folder;

  private final List<String> warnings = new ArrayList<>();
  private final Progress listener =
      new Progress() {
        @Override
        public void update(String task, double fraction) {}

        @Override
        public void warn(String message) {
          warnings.add(message);
        }
      };

  static Layout.Builder line(double spacing) {
    return Layout.builder(Region.cube(8), spacing)
        .symmetry(Symmetry.SPHERICAL)
        .refine(1, Region.cube(2));
  }

  static Mesh smallMesh(Layout.Builder layout) {
    Mesh mesh = new Mesh(layout.build(), List.of(new Wave(), Flow.outward(6)));
    mesh.initialise(
        block -> {
          Cells.set(block, Wave.U, (x, y, z) -> 1 / (1 + x * x));
          Flow.impose(block, (x, y, z) -> x < 1 ? 1 : 0.01, (x, y, z) -> 0.1 + x / 20);
        });
    return mesh;
  }

  /** Writes a checkpoint after each of a number of steps, with the iteration as its metadata. */
  private void writeSteps(int steps) {
    try (Mesh mesh = smallMesh(line(0.5))) {
      for (int n = 1; n <= steps; n++) {
        mesh.step();
        new Checkpoints(folder).write(mesh, new byte[] {(byte) n});
      }
    }
  }

  private List<String> entries() throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.map(entry -> entry.getFileName().toString()).sorted().toList();
    }
  }

  private long newestIteration() {
    return new Checkpoints(folder)
        .newest(Communicator.single(), listener)
        .orElseThrow()
        .iteration();
  }

  @Test
  void eightStepsARestartAndEightStepsEqualSixteen() {
    byte[] metadata = new byte[100_000];
    new Random(1).nextBytes(metadata);
    try (Mesh unbroken = MovingBox.start(MovingBox.layout());
        Mesh resumed = MovingBox.create(MovingBox.layout().threads(2))) {
      MovingBox.runTo(unbroken, 8);
      new Checkpoints(folder).write(unbroken, metadata);
      MovingBox.runTo(unbroken, 16);
      assertThat(new Checkpoints(folder).restore(resumed, listener).orElseThrow())
          .isEqualTo(metadata);
      assertThat(resumed.stateSha256()).isNotEqualTo(unbroken.stateSha256());
      MovingBox.runTo(resumed, 16);
      assertThat(resumed.levels()).isEqualTo(3);
      assertThat(resumed.time()).isEqualTo(unbroken.time());
      assertThat(resumed.stateSha256()).isEqualTo(unbroken.stateSha256());
    }
  }

  @Test
  void keepsTheLastTwoAndClearsWhatAKilledWriterLeft() throws IOException {
    Files.writeString(folder.resolve("notes.txt"), "the user's own");
    Path partial = Files.createDirectory(folder.resolve("checkpoint-000001.partial"));
    Files.writeString(partial.resolve("rank-0.chkpt.h5"), "half a file");
    assertThat(new Checkpoints(folder).newest(Communicator.single(), listener)).isEmpty();
    writeSteps(4);
    assertThat(entries()).containsExactly("checkpoint-000003", "checkpoint-000004", "notes.txt");
    assertThat(newestIteration()).isEqualTo(4);
    assertThat(warnings).isEmpty();
  }

  @Test
  void anyFlippedBitTruncationOrLostFileFallsBackToTheEarlierCheckpoint() throws IOException {
    writeSteps(2);
    Random random = new Random(3);
    for (String name : FILES) {
      Path file = folder.resolve("checkpoint-000002").resolve(name);
      byte[] sound = Files.readAllBytes(file);
      for (int trial = 0; trial < 20; trial++) {
        byte[] broken = sound.clone();
        broken[random.nextInt(sound.length - 1)] ^= (byte) (1 << random.nextInt(8));
        Files.write(
            file, trial % 2 == 0 ? broken : Arrays.copyOf(sound, sound.length * trial / 20));
        assertThat(newestIteration()).isEqualTo(1);
      }
      Files.delete(file);
      assertThat(newestIteration()).isEqualTo(1);
      Files.write(file, sound);
      assertThat(newestIteration()).isEqualTo(2);
    }
    assertThat(warnings)
        .hasSize(63)
        .allMatch(text -> text.contains("checkpoint-000002 is damaged"));
  }

  @Test
  void aDamagedCheckpointDoesNotDisplaceASoundOne() throws IOException {
    writeSteps(2);
    Files.writeString(folder.resolve("checkpoint-000002/mesh.chkpt.h5"), "");
    Checkpoints checkpoints = new Checkpoints(folder);
    try (Mesh mesh = smallMesh(line(0.5))) {
      assertThat(checkpoints.restore(mesh, listener).orElseThrow()).containsExactly(1);
      checkpoints.write(mesh, new byte[0]);
    }
    assertThat(entries()).containsExactly("checkpoint-000001", "checkpoint-000003");
  }

  @Test
  void refusesAnotherGridByName() {
    writeSteps(1);
    Map.of(
            "coarsest spacing is 0.5, but this run's is 0.25", line(0.25),
            "symmetry is SPHERICAL", line(2).symmetry(Symmetry.OCTANT),
            "boundaries along x", line(0.5).boundary(Boundary.RADIATIVE),
            "initial refinement", line(0.5).refine(2, Region.cube(1)))
        .forEach((name, layout) -> assertRefused(smallMesh(layout), name));
    assertRefused(
        new Mesh(line(0.5).build(), List.of(new Wave())), "is CONSERVED, but this run's is absent");
  }

  private void assertRefused(Mesh other, String name) {
    try (other) {
      assertThatThrownBy(() -> new Checkpoints(folder).restore(other, listener))
          .isInstanceOf(InputException.class)
          .hasMessageContaining(name);
      assertThat(other.iteration()).isZero();
    }
  }

  @Test
  void refusesALaterFormat() throws Exception {
    writeSteps(1);
    Path manifest = folder.resolve("checkpoint-000001/mesh.chkpt.h5");
    Files.delete(manifest);
    try (WritableHdfFile file = HdfFile.write(manifest)) {
      file.putDataset("format", new int[] {3});
    }
    byte[] sum = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(manifest));
    Path list = manifest.resolveSibling("SHA256SUMS");
    Files.write(
        list,
        List.of(
            Files.readAllLines(list).get(0), HexFormat.of().formatHex(sum) + "  mesh.chkpt.h5"));
    assertThatThrownBy(this::newestIteration).hasMessageContaining("checkpoint format 3");
  }

  /** Tries to add a checkpoint to the given folder. */
  public static void main(String[] arguments) {
    try (Mesh mesh = smallMesh(line(0.002))) {
      new Checkpoints(Path.of(arguments[0])).write(mesh, new byte[0]);
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void runningOutOfSpaceGivesAClearErrorAndHarmsNothing(@TempDir Path logs) throws Exception {
    writeSteps(2);
    ChildJvm withLittleRoom = ChildJvm.under("sh", "-c", "ulimit -f 64 && exec \"$@\"", "sh");
    ChildJvm.Outcome writer =
        withLittleRoom.run(logs.resolve("log"), CheckpointTest.class, folder.toString());
    assertThat(writer.output())
        .contains(
            "ComputationException: Cannot write",
            "checkpoint-000003: File too large. Is the disk full?");
    assertThat(entries()).containsExactly("checkpoint-000001", "checkpoint-000002");
    assertThat(newestIteration()).isEqualTo(2);
  }

  /** Lines of nine cells have gaps between them in memory, and in format 2. */
  @ParameterizedTest
  @ValueSource(strings = {"lines-format-1", "lines-format-2"})
  void restoresLinesWhereverTheyWereStored(String fixture) {
    try (Mesh mesh = new Mesh(Cells.line(0, 9).build(), List.of(new Wave()))) {
      assertThat(new Checkpoints(Path.of("src/test/resources", fixture)).restore(mesh, listener))
          .isPresent();
      mesh.forEachBlock(
          (block, stage) -> {
            assertThat(block.stride(1)).isGreaterThan(block.allCells().size(0));
            block
                .allCells()
                .forEach(
                    (i, j, k) ->
                        assertThat(block.values(Wave.U)[block.index(i, j, k)])
                            .isEqualTo(block.coordinate(0, Math.floorMod(i, 9))));
          });
    }
  }

  /** The fixture was written after three steps by the release that introduced format 1. */
  @Test
  void continuesFromAStoredCheckpointOfFormatOne() {
    Checkpoints fixture = new Checkpoints(Path.of("src/test/resources/format-1"));
    try (Mesh resumed = smallMesh(line(0.5));
        Mesh unbroken = smallMesh(line(0.5))) {
      assertThat(fixture.restore(resumed, listener).orElseThrow()).containsExactly(3);
      assertThat(resumed.iteration()).isEqualTo(3);
      resumed.advanceTo(1);
      unbroken.advanceTo(1);
      for (Field field : List.of(Wave.U, Flow.DENSITY, Flow.FRACTION)) {
        assertThat(resumed.maximum(field)).isCloseTo(unbroken.maximum(field), within(1e-9));
      }
    }
  }
}
