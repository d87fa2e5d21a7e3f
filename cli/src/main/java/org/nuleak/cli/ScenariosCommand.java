package org.nuleak.cli;

import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;
import org.nuleak.simulation.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "scenarios",
    description = "Lists the built-in scenarios, or prints one to copy and edit.",
    footer = "%nExample:%n  nuleak scenarios hot-star > my-star.yaml")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ScenariosCommand implements Runnable {
  @Spec CommandSpec spec;

  @Parameters(arity = "0..1", paramLabel = "NAME", description = "The scenario to print.")
  @Nullable String name;

  @Override
  public void run() {
    PrintWriter out = spec.commandLine().getOut();
    if (name != null) {
      out.print(Scenario.named(name).toYaml());
      return;
    }
    for (String each : Scenario.builtInNames()) {
      out.printf("%-22s %s%n", each, Scenario.named(each).value("description").orElse(""));
    }
  }
}
