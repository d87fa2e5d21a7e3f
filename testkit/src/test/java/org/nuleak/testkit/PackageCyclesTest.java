package org.nuleak.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PackageCyclesTest {
  @Test
  void findsBothKindsOfCycleAndNoOthers(@TempDir Path sources) throws IOException {
    Map<String, String> files =
        Map.of(
            "p/Api.java", "import p.a.A; import p.leaf.Leaf;",
            "p/a/A.java", "import static p.b.B.VALUE;",
            "p/b/B.java", "class B { p.a.A one; p.Api other; }",
            "p/leaf/Leaf.java", "/** Serves {@link p.Api}. */",
            "p/above/Above.java", "import p.Api;");
    for (Map.Entry<String, String> file : files.entrySet()) {
      Path path = sources.resolve(file.getKey());
      Files.createDirectories(path.resolveSibling(""));
      Files.writeString(path, file.getValue());
    }
    PackageCycles cycles = PackageCycles.of(sources, "p");
    assertThat(cycles.throughApi()).isEqualTo(Map.of("b", Set.of("Api")));
    assertThat(cycles.amongInternals()).containsExactly("a", "b");
  }
}
