package org.nuleak.eos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nuleak.core.InputException;
import org.nuleak.core.Progress;

/** The archives that CompOSE serves, and the grids that its program writes. */
@SuppressWarnings("NullAway.Init") // JUnit sets the folder.
class ComposeFilesTest {
  @TempDir Path folder;

  private static String checksum(Path file) {
    return Eos.read(file, Progress.SILENT).table().orElseThrow().checksum();
  }

  private static void assertRefused(Path file, String... words) {
    assertThatThrownBy(() -> Eos.read(file, Progress.SILENT))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(file.toString())
        .hasMessageContainingAll(words);
  }

  private Map<String, Path> members(String prefix) throws IOException {
    Path set = SampleFiles.composeAscii(folder.resolve("set"), 1);
    Map<String, Path> members = new HashMap<>();
    for (String part : List.of("eos.t", "eos.nb", "eos.yq", "eos.thermo", "eos.compo")) {
      members.put(prefix + part, set.resolve(part));
    }
    return members;
  }

  @Test
  void anArchiveReadsAsItsFolderDoes() throws IOException {
    Path other = Files.writeString(folder.resolve("other"), "not a table");
    for (String prefix : List.of("", "SFHo/with electrons/", "../")) {
      Map<String, Path> members = members(prefix);
      List.of("eos.pdf", "eos.thermo.ns", "__MACOSX/._eos.thermo")
          .forEach(name -> members.put(prefix + name, other));
      assertThat(checksum(SampleFiles.zip(folder.resolve("eos.zip"), members)))
          .isEqualTo(checksum(folder.resolve("set")));
    }
  }

  @Test
  void theOnlyFileOfAnArchiveMayHaveAnyFormat() throws IOException {
    Path table = SampleFiles.hdf5(folder.resolve("table"), SampleFiles.pyCompose());
    assertThat(checksum(SampleFiles.zip(folder.resolve("a"), Map.of("x/SFHo.h5", table))))
        .isEqualTo(checksum(table));
  }

  @Test
  void aBadArchiveIsRefusedForItsCause() throws IOException {
    Path zip = folder.resolve("eos.zip");
    Map<String, Path> members = members("a/");
    members.remove("a/eos.nb");
    assertRefused(SampleFiles.zip(zip, members), "eos.nb");
    members.putAll(members("b/"));
    assertRefused(SampleFiles.zip(zip, members), "several tables", "a/eos.thermo", "b/eos.thermo");
    members.keySet().removeIf(name -> name.endsWith("thermo"));
    assertRefused(SampleFiles.zip(zip, members), "neither CompOSE's eos.thermo");
    assertRefused(SampleFiles.zip(zip, Map.of()), "nothing");
    Path padding = Files.write(folder.resolve("padding"), new byte[30 << 20]);
    assertRefused(SampleFiles.zip(zip, Map.of("eos.thermo", padding)), "absurd");
  }

  /** In β-equilibrium compose writes one Yq for each density; at fixed entropy, one T for each. */
  @Test
  void gridsWithoutAnAxisOfYqOrTAreRefusedForThat() {
    Map<String, Object> datasets = SampleFiles.eosCompose();
    datasets.put("Parameters/t", IntStream.range(1, 21).asDoubleStream().toArray());
    assertRefused(SampleFiles.hdf5(folder.resolve("a"), datasets), "grid in entropy");
    datasets.put("Parameters/yq", new double[] {0.4, 0.3, 0.2, 0.1, 0.15});
    datasets.put("Thermo_qty/thermo", new double[7][1][4][5]);
    assertRefused(
        SampleFiles.hdf5(folder.resolve("b"), datasets), "beta-equilibrium at 4 entropies");
    datasets.put("Parameters/t", new double[] {1, 2, 3, 4});
    assertRefused(
        SampleFiles.hdf5(folder.resolve("c"), datasets), "beta-equilibrium at 4 temperatures");
  }

  /** The header declares 24 × 4.2 million values, and the file ends there. */
  @Test
  void theLimitOfSizeCountsNodesAndNotValues() {
    Path header = Path.of("src/test/resources/org/nuleak/eos/eoscompose-header.h5");
    assertThatThrownBy(() -> Eos.read(header, Progress.SILENT))
        .hasMessageMatching(".*(never all written|4,206,378 nodes needs .* raise -Xmx).*");
  }
}
