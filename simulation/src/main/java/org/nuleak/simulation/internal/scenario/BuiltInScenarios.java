package org.nuleak.simulation.internal.scenario;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.nuleak.simulation.internal.Resources;

/** The scenarios that ship with nuleak: its own files, and one for each model of the paper. */
public final class BuiltInScenarios {
  private static final List<String> FILES =
      List.of(
          "hot-star",
          "polytrope-oscillation",
          "polytrope-migration",
          "polytrope-collapse",
          "rotating-star",
          "rotating-collapse",
          "hot-remnant",
          "merger",
          "merger-polytrope",
          "merger-collapse");

  private BuiltInScenarios() {}

  public static List<String> names() {
    return Stream.concat(FILES.stream(), PaperModel.all().stream().map(PaperModel::name)).toList();
  }

  /** Finds a scenario by its name in any letter case. */
  public static Optional<Settings> find(String name) {
    return names().stream().filter(name::equalsIgnoreCase).findFirst().map(BuiltInScenarios::load);
  }

  private static Settings load(String name) {
    return PaperModel.named(name)
        .map(PaperScenarios::of)
        .orElseGet(
            () ->
                ScenarioReader.parse(name, Resources.text(BuiltInScenarios.class, name + ".yaml")))
        .with(Keys.NAME, name);
  }
}
