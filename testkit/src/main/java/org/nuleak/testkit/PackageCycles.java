package org.nuleak.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The cycles between the packages of a module, found from the imports and qualified names in its
 * source. Packages are named without the module's own, as in {@code internal.table}.
 */
public final class PackageCycles {
  private static final String API = "";
  private static final Pattern COMMENT = Pattern.compile("(?s)/\\*.*?\\*/|//[^\\n]*");

  /** For each package, the types that it uses of each other package. */
  private final Map<String, Map<String, Set<String>>> uses = new TreeMap<>();

  private PackageCycles() {}

  /** Reads the module under test, whose exported package is such as {@code org.nuleak.eos}. */
  public static PackageCycles of(String apiPackage) throws IOException {
    return of(Path.of("src", "main", "java"), apiPackage);
  }

  /** Reads the sources below a folder. */
  public static PackageCycles of(Path sources, String apiPackage) throws IOException {
    Path root = sources.resolve(apiPackage.replace('.', '/'));
    Pattern reference =
        Pattern.compile(Pattern.quote(apiPackage) + "((?:\\.[a-z]\\w*)*)\\.([A-Z]\\w*|\\*)");
    List<Path> files;
    try (Stream<Path> tree = Files.walk(root)) {
      files = tree.filter(file -> file.toString().endsWith(".java")).toList();
    }
    assertThat(files).as("the sources in %s", root).isNotEmpty();
    PackageCycles cycles = new PackageCycles();
    for (Path file : files) {
      String user = root.relativize(file.resolveSibling("")).toString().replaceAll("[/\\\\]", ".");
      Matcher found = reference.matcher(COMMENT.matcher(Files.readString(file)).replaceAll(""));
      while (found.find()) {
        String used = found.group(1).replaceFirst("^\\.", "");
        if (!used.equals(user)) {
          cycles
              .uses
              .computeIfAbsent(user, key -> new TreeMap<>())
              .computeIfAbsent(used, key -> new TreeSet<>())
              .add(found.group(2));
        }
      }
    }
    return cycles;
  }

  /**
   * Returns each package that the exported one depends on, directly or not, and that uses it in
   * turn, with the exported types that it uses.
   */
  public Map<String, Set<String>> throughApi() {
    Map<String, Set<String>> found = new TreeMap<>();
    for (String user : reachedFrom(API)) {
      Set<String> types = usesOf(user).get(API);
      if (types != null) {
        found.put(user, types);
      }
    }
    return found;
  }

  /** Returns the packages that lie on a cycle which does not pass through the exported one. */
  public Set<String> amongInternals() {
    Set<String> found = new TreeSet<>(uses.keySet());
    found.removeIf(user -> !reachedFrom(user).contains(user));
    return found;
  }

  /** The internal packages that one package depends on, by way of internal packages alone. */
  private Set<String> reachedFrom(String start) {
    Set<String> reached = new HashSet<>();
    Deque<String> open = new ArrayDeque<>(List.of(start));
    while (!open.isEmpty()) {
      for (String used : usesOf(open.pop()).keySet()) {
        if (!used.equals(API) && reached.add(used)) {
          open.push(used);
        }
      }
    }
    return reached;
  }

  private Map<String, Set<String>> usesOf(String user) {
    return uses.getOrDefault(user, Map.of());
  }
}
