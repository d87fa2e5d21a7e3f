package org.nuleak.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nuleak.testkit.PackageCycles;

/** Keeps the modules apart, so that a user can take one without the rest. */
class ModuleLayoutTest {
  /** Each library module may use these, and what they may use. */
  private static final Map<String, List<String>> MAY_USE =
      Map.ofEntries(
          Map.entry("core", List.of()),
          Map.entry("eos", List.of("core")),
          Map.entry("leakage", List.of("eos")),
          Map.entry("con2prim", List.of("eos")),
          Map.entry("tov", List.of("eos")),
          Map.entry("equilibria", List.of("tov")),
          Map.entry("mesh", List.of("core")),
          Map.entry("hydro", List.of("con2prim", "mesh")),
          Map.entry("spacetime", List.of("mesh")),
          Map.entry("radiation", List.of("leakage", "hydro")),
          Map.entry("simulation", List.of("radiation", "spacetime", "equilibria")));

  private static final String ARTIFACT = "<artifactId>nuleak-(\\w+)</artifactId>";

  static List<String> libraries() {
    return MAY_USE.keySet().stream().sorted().toList();
  }

  @ParameterizedTest
  @MethodSource("libraries")
  void aModuleUsesOnlyThoseBelowIt(String module) {
    assertThat(Checkout.find(Path.of(module, "pom.xml"), ARTIFACT + "(?!\\s*<scope>test)"))
        .filteredOn(name -> !name.equals("parent"))
        .isSubsetOf(withDependencies(module));
    List<Path> sources = Checkout.files(module + "/src/main/java", ".java");
    assertThat(sources).isNotEmpty();
    for (Path source : sources) {
      String uses = "(?m)^\\s*(?:import|requires)[a-z ]* org\\.nuleak\\.(\\w+)";
      assertThat(Checkout.find(source, uses)).as("%s", source).isSubsetOf(withDependencies(module));
    }
  }

  @ParameterizedTest
  @MethodSource("libraries")
  void aModuleHidesItsInternalsAndBringsNoCommandLineOrLogger(String module) {
    Path descriptor = Path.of(module, "src/main/java/module-info.java");
    List<String> exported = Checkout.find(descriptor, "exports ([\\w.]+);");
    assertThat(exported).noneMatch(name -> name.contains("internal"));
    assertThat(exported.contains("org.nuleak." + module))
        .as("whether it has a public API")
        .isEqualTo(!module.equals("radiation"));
    assertThat(Checkout.read(Path.of(module, "pom.xml")))
        .doesNotContain("picocli", "progressbar", "slf4j-simple", "slf4j-nop");
  }

  @Test
  void theModulesThatNeedNoJvmFlagStayClearOfTheVectorApi() {
    for (String module : List.of("eos", "con2prim", "leakage", "tov", "equilibria")) {
      for (Path source : Checkout.files(module + "/src/main/java", ".java")) {
        assertThat(Checkout.find(source, "(jdk\\.incubator|core\\.internal\\.rows)"))
            .as("%s", source)
            .isEmpty();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"radiation", "simulation"})
  void theCouplingHasNoCycleAmongItsPackages(String module) throws IOException {
    PackageCycles cycles =
        PackageCycles.of(Checkout.ROOT.resolve(module + "/src/main/java"), "org.nuleak." + module);
    assertThat(cycles.amongInternals()).isEmpty();
    assertThat(cycles.throughApi()).isEmpty();
  }

  @Test
  void theBuildAndTheBomListEveryModule() {
    List<String> built = new ArrayList<>(libraries());
    built.addAll(List.of("bom", "testkit", "cli", "examples", "benchmarks"));
    assertThat(Checkout.find(Path.of("pom.xml"), "<module>(\\w+)</module>"))
        .containsExactlyInAnyOrderElementsOf(built);
    assertThat(Checkout.find(Path.of("bom/pom.xml"), ARTIFACT))
        .filteredOn(name -> !name.equals("bom"))
        .containsExactlyInAnyOrderElementsOf(libraries());
  }

  @Test
  void everyFileStatesTheSameVersion() {
    String version = "<version>([^<$]+)</version>";
    String current = Checkout.find(Path.of("pom.xml"), version).get(0);
    assertThat(Checkout.find(Path.of("bom/pom.xml"), version)).startsWith(current);
    assertThat(Checkout.find(Path.of("CITATION.cff"), "(?m)^version: (.+)"))
        .containsExactly(current);
    assertThat(Checkout.find(Path.of(".ci/consumer/pom.xml"), "<nuleak.version>(.+)<"))
        .containsExactly(current);
  }

  private static Set<String> withDependencies(String module) {
    Set<String> all = new HashSet<>(Set.of(module));
    MAY_USE.get(module).forEach(below -> all.addAll(withDependencies(below)));
    return all;
  }
}
