package org.nuleak.eos.internal.nuclear;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nuleak.core.Progress;
import org.nuleak.core.Units;
import org.nuleak.eos.EosTable;
import org.nuleak.eos.NuclearModel;
import org.nuleak.eos.Range;

class TableCacheTest {
  static NuclearModel small() {
    return NuclearModel.ls220()
        .withDensities(new Range(Units.densityFromCgs(1e11), Units.densityFromCgs(3e15)), 12)
        .withTemperatures(new Range(1, 30), 8)
        .withElectronFractions(new Range(0.1, 0.5), 4);
  }

  /** The second process of {@link #processesAndThreadsThatStartTogetherMakeItOnce}. */
  public static void main(String[] args) {
    Progress printer =
        new Progress() {
          @Override
          public void update(String task, double fraction) {
            System.out.println(task);
          }

          @Override
          public void warn(String message) {
            System.out.println(message);
          }
        };
    System.out.println(small().withCacheFolder(Path.of(args[0])).table(printer).checksum());
  }

  private static final class Listener implements Progress {
    final List<Double> fractions = new CopyOnWriteArrayList<>();
    final List<String> warnings = new CopyOnWriteArrayList<>();

    @Override
    public void update(String task, double fraction) {
      fractions.add(fraction);
    }

    @Override
    public void warn(String message) {
      warnings.add(message);
    }
  }

  private static List<Path> files(Path folder, String ending) throws IOException {
    try (Stream<Path> all = Files.list(folder)) {
      return all.filter(file -> file.toString().endsWith(ending)).toList();
    }
  }

  @Test
  void secondUseLoadsTheSameTableWithTheSameReport(@TempDir Path folder) throws IOException {
    NuclearModel model = small().withCacheFolder(folder.resolve("new"));
    Listener first = new Listener();
    Listener second = new Listener();
    EosTable made = model.table(first);
    EosTable loaded = model.table(second);
    assertThat(first.fractions).isSorted().startsWith(0.0).endsWith(1.0);
    assertThat(first.warnings).isEmpty();
    assertThat(second.fractions).isEmpty();
    assertThat(loaded.checksum()).isEqualTo(made.checksum());
    assertThat(loaded.report().total()).isPositive();
    assertThat(loaded.report()).isEqualTo(made.report());

    model.withTemperatures(new Range(1, 31), 8).table(Progress.SILENT);
    assertThat(files(model.cacheFolder(), ".table"))
        .hasSize(2)
        .allMatch(file -> file.toString().contains("ls220-v" + CacheFile.VERSION + "-"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"empty", "truncated", "longer", "header", "body", "checksum"})
  void damagedFileIsMadeAgain(String damage, @TempDir Path folder) throws IOException {
    NuclearModel model = small().withCacheFolder(folder);
    String checksum = model.table(Progress.SILENT).checksum();
    Path file = files(folder, ".table").get(0);
    byte[] intact = Files.readAllBytes(file);
    byte[] bytes = intact.clone();
    switch (damage) {
      case "empty" -> bytes = new byte[0];
      case "truncated" -> bytes = Arrays.copyOf(bytes, bytes.length / 2);
      case "longer" -> bytes = Arrays.copyOf(bytes, bytes.length + 1);
      case "header" -> bytes[40] ^= 1;
      case "body" -> bytes[bytes.length / 2] ^= 1;
      default -> bytes[bytes.length - 8] ^= 1;
    }
    Files.write(file, bytes);
    Files.writeString(Path.of(file + "17.part"), "left by a killed process");
    Listener listener = new Listener();
    assertThat(model.table(listener).checksum()).isEqualTo(checksum);
    assertThat(listener.warnings).singleElement().asString().contains(file + " is damaged");
    assertThat(file).hasBinaryContent(intact);
    assertThat(files(folder, ".part")).isEmpty();
  }

  @Test
  void unusableFolderCostsOnlyAWarning(@TempDir Path folder) throws IOException {
    Path notAFolder = Files.createFile(folder.resolve("file"));
    Listener listener = new Listener();
    assertThat(small().withCacheFolder(notAFolder).table(listener).checksum())
        .isEqualTo(small().compute(Progress.SILENT).checksum());
    assertThat(listener.warnings).isNotEmpty().allMatch(text -> text.contains(notAFolder + ""));
  }

  @Test
  void processesAndThreadsThatStartTogetherMakeItOnce(@TempDir Path folder) throws Exception {
    NuclearModel model = small().withCacheFolder(folder);
    Listener rivalListener = new Listener();
    List<Process> child = new ArrayList<>();
    List<CompletableFuture<EosTable>> rival = new ArrayList<>();
    // Both rivals start, and the process finds the lock taken, while this thread holds it.
    Progress startRivals =
        (task, fraction) -> {
          if (fraction == 0) {
            rival.add(
                CompletableFuture.supplyAsync(
                    () -> model.table(rivalListener), work -> new Thread(work).start()));
            child.add(startWaitingProcess(folder));
          }
        };
    String checksum = model.table(startRivals).checksum();
    assertThat(child.get(0).inputReader(UTF_8).readLine()).isEqualTo(checksum);
    assertThat(child.get(0).waitFor()).isZero();
    assertThat(rival.get(0).get().checksum()).isEqualTo(checksum);
    assertThat(rivalListener.fractions).isEmpty();
  }

  private static Process startWaitingProcess(Path folder) {
    try {
      Process process =
          new ProcessBuilder(
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                  "-XX:TieredStopAtLevel=1",
                  "-cp",
                  System.getProperty("java.class.path"),
                  TableCacheTest.class.getName(),
                  folder.toString())
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      assertThat(process.inputReader(UTF_8).readLine()).startsWith("waiting for another process");
      return process;
    } catch (IOException e) {
      throw new AssertionError(e);
    }
  }

  @Test
  void folderFollowsThePropertyThenTheEnvironmentThenThePlatform() {
    Map<String, String> linux = Map.of("user.home", "/home/a", "os.name", "Linux");
    Map<String, String> mac = Map.of("user.home", "/Users/a", "os.name", "Mac OS X");
    Map<String, String> both = Map.of("NULEAK_CACHE", "/env", "XDG_CACHE_HOME", "/xdg");
    assertThat(TableCache.folder(Map.of("nuleak.cache", "/set")::get, both::get))
        .isEqualTo(Path.of("/set"));
    assertThat(TableCache.folder(linux::get, both::get)).isEqualTo(Path.of("/env"));
    assertThat(TableCache.folder(linux::get, Map.of("XDG_CACHE_HOME", "/xdg")::get))
        .isEqualTo(Path.of("/xdg/nuleak"));
    assertThat(TableCache.folder(linux::get, name -> ""))
        .isEqualTo(Path.of("/home/a/.cache/nuleak"));
    assertThat(TableCache.folder(mac::get, name -> null))
        .isEqualTo(Path.of("/Users/a/Library/Caches/nuleak"));
  }
}
