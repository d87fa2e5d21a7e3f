package org.nuleak.eos;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nuleak.core.InputException;
import org.nuleak.core.Progress;
import org.nuleak.testkit.Mutations;

/** Whatever is wrong with a file, reading it ends in a result or in an error that names it. */
@SuppressWarnings("NullAway.Init") // JUnit sets the folder.
class DamagedFilesTest {
  @TempDir Path folder;

  /** Tries to read each file, in a process with a small heap, and prints why it cannot. */
  static final class Reader {
    private Reader() {}

    public static void main(String[] files) {
      for (String file : files) {
        try {
          System.out.println(Eos.named(file).name() + " was read");
        } catch (InputException refusal) {
          System.out.println(refusal.getMessage());
        }
      }
    }
  }

  private List<Path> samples() throws IOException {
    Path compose = SampleFiles.composeAscii(folder.resolve("compose"), 1);
    Path collapse = SampleFiles.hdf5(folder.resolve("collapse"), SampleFiles.stellarcollapse(939));
    Path ours = folder.resolve("ours");
    Eos.writeStellarcollapse(
        Eos.read(collapse, Progress.SILENT).table().orElseThrow(), ours, Progress.SILENT);
    return List.of(
        collapse,
        ours,
        SampleFiles.bzip2(collapse),
        SampleFiles.zip(folder.resolve("zip"), Map.of("table", collapse)),
        SampleFiles.hdf5(folder.resolve("pycompose"), SampleFiles.pyCompose()),
        SampleFiles.hdf5(folder.resolve("eoscompose"), SampleFiles.eosCompose()),
        SampleFiles.athtab(folder.resolve("athtab"), LITTLE_ENDIAN, 8),
        SampleFiles.shen(folder.resolve("shen"), 1),
        compose.resolve("eos.thermo"),
        compose.resolve("eos.compo"),
        compose.resolve("eos.t"),
        write("rns", "60\n" + ColdFormatsTest.rows("ephN")),
        write("lorene", "#\n60\n# n_B [fm^-3] rho p\n" + ColdFormatsTest.rows("inep")),
        write("lal", ColdFormatsTest.rows("qg")),
        write("columns", "nb[1/fm^3] rho eps P(MeV fm^-3)\n" + ColdFormatsTest.rows("nruP")));
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text, ISO_8859_1);
  }

  @Test
  void truncatedFilesAreRefused() throws IOException {
    for (Path file : samples()) {
      if (file.endsWith("lal") || file.endsWith("columns")) {
        continue; // These declare no length.
      }
      byte[] whole = Files.readAllBytes(file);
      Files.write(file, Arrays.copyOf(whole, whole.length * 3 / 5));
      assertThatThrownBy(() -> Eos.read(file, Progress.SILENT))
          .as(file.toString())
          .isInstanceOf(InputException.class)
          .hasMessageStartingWith(file.toString())
          .hasMessageContaining("truncated");
      Files.write(file, whole);
    }
  }

  @Test
  void mutatedFilesEndInAResultOrOurError() throws IOException {
    mutate(0, 40);
  }

  @Test
  @Tag("validation")
  void manyMutatedFilesEndInAResultOrOurError() throws IOException {
    mutate(40, 1000);
  }

  private void mutate(int firstSeed, int endSeed) throws IOException {
    List<String> faults = new ArrayList<>();
    for (Path file : samples()) {
      byte[] whole = Files.readAllBytes(file);
      for (int seed = firstSeed; seed < endSeed; seed++) {
        Files.delete(file);
        Files.write(file, Mutations.mutate(whole, seed));
        try {
          assertThat(Eos.named(file.toString()).densityRange().max()).isPositive();
        } catch (InputException refusal) {
          if (!String.valueOf(refusal.getMessage()).contains(folder.toString())) {
            faults.add(file.getFileName() + ", seed " + seed + ", names no file: " + refusal);
          }
        } catch (RuntimeException fault) {
          faults.add(
              file.getFileName()
                  + ", seed "
                  + seed
                  + ": "
                  + fault
                  + " "
                  + Arrays.stream(fault.getStackTrace()).limit(4).toList());
        }
      }
      Files.write(file, whole);
    }
    assertThat(faults).isEmpty();
  }

  @Test
  void aLaterFormatVersionAndAWrongShapeAreRefused() {
    Map.of("nuleak_format_version", (Object) 2, "entropy", new double[5][4][3])
        .forEach(
            (name, data) -> {
              Map<String, Object> datasets = SampleFiles.stellarcollapse(939);
              datasets.put(name, data);
              Path file = SampleFiles.hdf5(folder.resolve(name + ".h5"), datasets);
              assertThatThrownBy(() -> Eos.read(file, Progress.SILENT))
                  .isInstanceOf(InputException.class)
                  .hasMessageContaining(": " + name);
            });
  }

  @Test
  void absurdSizesAreRefusedUnderASmallHeap() throws IOException, InterruptedException {
    String athtab =
        Files.readString(SampleFiles.athtab(folder.resolve("a"), LITTLE_ENDIAN, 8), ISO_8859_1);
    Path compose = SampleFiles.composeAscii(folder.resolve("compose"), 1);
    Files.writeString(compose.resolve("eos.nb"), "1\n2000000000\n1e-7\n");
    Map<Path, String> causes =
        Map.of(
            write("huge", athtab.replace("nb=5", "nb=2000000000")),
            "absurd",
            write("short", athtab.replace("nb=5", "nb=900000")),
            "truncated",
            write("negative", athtab.replace("nb=5", "nb=-5")),
            "absurd",
            compose,
            "absurd",
            largeAxes("wide", 3000),
            "absurd",
            largeAxes("heavy", 300),
            "raise -Xmx",
            padded(),
            "absurd",
            lengthened(write("long", "e,P\n" + "1,1\n".repeat(20_000))),
            "too large",
            write("line", "1".repeat(5_000_000)),
            "longer than the limit");
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-Xmx256m", "-XX:TieredStopAtLevel=1", "-cp"));
    command.addAll(List.of(System.getProperty("java.class.path"), Reader.class.getName()));
    causes.keySet().forEach(file -> command.add(file.toString()));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    List<String> lines =
        new String(process.getInputStream().readAllBytes(), UTF_8).lines().toList();
    assertThat(process.waitFor()).as(lines.toString()).isZero();
    causes.forEach(
        (file, cause) ->
            assertThat(lines)
                .anyMatch(
                    line -> line.startsWith(file.toString()) && line.contains(cause),
                    file + cause));
  }

  private Path largeAxes(String name, int size) {
    double[] axis = IntStream.range(0, size).mapToDouble(i -> (double) i / size).toArray();
    return SampleFiles.hdf5(
        folder.resolve(name), Map.of("logrho", axis, "logtemp", axis, "ye", axis));
  }

  private Path padded() throws IOException {
    Path file = folder.resolve("padded");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write(new byte[20 << 20]);
    }
    return file;
  }

  private static Path lengthened(Path file) throws IOException {
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(1L << 32);
    }
    return file;
  }
}
