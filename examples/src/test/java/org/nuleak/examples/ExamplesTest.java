package org.nuleak.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the example programs, and ties the manual's Java to them so that it is run too. */
class ExamplesTest {
  static Stream<String> programs() {
    return Checkout.examplePrograms().stream()
        .map(file -> file.getFileName().toString().replace(".java", ""));
  }

  @ParameterizedTest
  @MethodSource("programs")
  void aProgramRunsAndPrintsItsResults(String name) throws ReflectiveOperationException {
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream console = System.out;
    System.setOut(new PrintStream(printed, true, UTF_8));
    try {
      Class.forName("org.nuleak.examples." + name)
          .getMethod("main", String[].class)
          .invoke(null, (Object) new String[0]);
    } finally {
      System.setOut(console);
    }
    assertThat(printed.toString(UTF_8)).containsPattern("\\d").doesNotContain("NaN", "Infinity");
  }

  @Test
  void programsUseThePublicApiAlone() {
    for (Path program : Checkout.examplePrograms()) {
      assertThat(Checkout.find(program, "(org\\.nuleak\\.\\w+\\.internal[\\w.]*)"))
          .as("%s", program)
          .isEmpty();
    }
  }

  @Test
  void everySnippetInTheManualIsAnExcerptOfAProgram() {
    List<String> programs =
        Checkout.examplePrograms().stream().map(Checkout::read).map(ExamplesTest::bare).toList();
    List<Path> pages = new ArrayList<>(Checkout.files("docs", ".md"));
    pages.addAll(Checkout.files("README.md", ".md"));
    List<String> strays = new ArrayList<>();
    int snippets = 0;
    for (Path page : pages) {
      for (String snippet : Checkout.find(page, "(?si)```java\\R(.*?)```")) {
        snippets++;
        if (programs.stream().noneMatch(program -> program.contains(bare(snippet)))) {
          strays.add(page.getFileName() + ":\n" + snippet);
        }
      }
    }
    assertThat(snippets).isPositive();
    assertThat(strays).as("snippets that are no run of lines of an example program").isEmpty();
  }

  /** Drops indentation and blank lines. */
  private static String bare(String code) {
    return code.lines()
        .map(String::strip)
        .filter(line -> !line.isEmpty())
        .collect(Collectors.joining("\n", "\n", "\n"));
  }
}
