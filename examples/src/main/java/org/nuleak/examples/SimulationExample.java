package org.nuleak.examples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.nuleak.simulation.RunSummary;
import org.nuleak.simulation.Scenario;
import org.nuleak.simulation.Simulation;

/** Runs a changed built-in scenario from Java, into a new temporary folder. */
public final class SimulationExample {
  private SimulationExample() {}

  /** Needs {@code --add-modules jdk.incubator.vector}. */
  public static void main(String[] args) throws IOException {
    Path folder = Files.createTempDirectory("nuleak-");
    Scenario scenario =
        Scenario.named("polytrope-oscillation")
            .with("grid.symmetry", "spherical")
            .with("time.end_ms", 0.5);
    RunSummary summary = Simulation.of(scenario).run(folder);
    System.out.println("baryon mass kept to " + summary.baryonMassDrift());
    System.out.println("report: " + folder.resolve("report.html"));
  }
}
