package org.nuleak.cli.paper;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.nuleak.core.ComputationException;
import org.nuleak.core.InputException;
import org.nuleak.simulation.internal.model.EosCache;
import org.nuleak.simulation.internal.output.RunFolder;
import org.nuleak.simulation.internal.report.HtmlReport;
import org.nuleak.simulation.internal.report.Numbers;
import org.nuleak.simulation.internal.run.Execution;
import org.nuleak.simulation.internal.run.FolderLock;
import org.nuleak.simulation.internal.scenario.PaperModel;

/** Regenerates the paper's tables and figures as one report. */
public final class Paper {
  private Paper() {}

  /**
   * Does the runs that the folder still lacks, and writes the report.
   *
   * @return the report, or nothing if asked to stop
   * @throws ComputationException after writing the report, if a run failed
   */
  @SuppressWarnings("try") // The lock is only held.
  public static Optional<Path> regenerate(Path folder, Set<Extra> extras, Execution execution) {
    Path runs = folder.resolve("models");
    RunFolder top = new RunFolder(folder);
    if (top.holdsOutput() && !Files.isDirectory(runs)) {
      throw new InputException(folder + " already holds other output: choose another folder");
    }
    try (FolderLock lock = new FolderLock(folder)) {
      EosCache cache = new EosCache(execution.progress());
      Optional<Results> results = new Campaign(runs, execution).run(RunList.of(extras), cache);
      if (results.isEmpty()) {
        return Optional.empty();
      }
      HtmlReport html = introduction();
      EquilibriumSections.write(
          html, table -> cache.get(table.builtIn()).thermal(), execution.progress());
      evolutions(html, results.get());
      html.write(top.report());
      List<String> failed =
          results.get().all().stream()
              .filter(result -> !result.summary().isFinished())
              .map(Result::name)
              .toList();
      if (!failed.isEmpty()) {
        throw new ComputationException(
            "the runs " + failed + " failed; " + top.report() + " shows them as far as they came");
      }
      return Optional.of(top.report());
    }
  }

  private static HtmlReport introduction() {
    return new HtmlReport("Galeazzi, Kastaun, Rezzolla & Font (2013), regenerated")
        .paragraph(
            "Every number marked \"ours\" and every curve was computed by nuleak for this report. The evolutions are"
                + " spherically symmetric, at the paper's resolutions, so they have no convection. The built-in ls220"
                + " stands in for the paper's LS table, and nl3 for its SHT table, which it resembles but is not."
                + " Times and radii are coordinate values, and luminosities are those at the source, unless stated.");
  }

  private static void evolutions(HtmlReport html, Results results) {
    OscillationSection.write(html, results);
    CollapseSection.write(html, results);
    InducedCollapseSection.write(html, results);
    ConvergenceSection.write(html, results);
    html.heading("NeutrinoEnergy energies")
        .paragraph(
            "The paper's energies are those of its own runs, whose lengths differ from ours where a star collapses at"
                + " another time. The s = 1 stars emit from a shell a few cells thick, which the paper's scheme heats numerically."
                + " Ours advects the entropy there; the column \"surface heated\" is from runs with that turned off.")
        .table(
            List.of(
                "Model",
                "Paper [erg]",
                "Ours [erg]",
                "Ratio",
                "Ratio, surface heated",
                "Ours at infinity [erg]",
                "Our run"),
            PaperModel.all().stream()
                .filter(model -> model.radiatedEnergyErg() > 0)
                .map(model -> energyRow(model, results))
                .toList());
    html.heading("The runs")
        .paragraph(
            "Each has its own folder under models/, with its scenario, time series and report.")
        .table(
            List.of("Run", "Outcome", "Baryon mass drift", "Time [s]"),
            results.all().stream().map(Paper::runRow).toList());
  }

  private static List<String> energyRow(PaperModel model, Results results) {
    Result result = results.get(model.name());
    String heatedRun = model.name() + RunList.HEATED;
    double heated =
        results.has(heatedRun) ? results.get(heatedRun).summary().neutrinoEnergyErg() : Double.NaN;
    double ours = result.summary().neutrinoEnergyErg();
    return List.of(
        model.name(),
        Numbers.significant(model.radiatedEnergyErg(), 3),
        Numbers.significant(ours, 3),
        Numbers.significant(ours / model.radiatedEnergyErg(), 2),
        Numbers.significant(heated / model.radiatedEnergyErg(), 2),
        Numbers.significant(result.summary().neutrinoEnergyAtInfinityErg(), 3),
        result.outcome());
  }

  private static List<String> runRow(Result result) {
    return List.of(
        result.name(),
        result.outcome(),
        Numbers.significant(result.summary().baryonMassDrift(), 2),
        Numbers.significant(result.summary().wallSeconds(), 3));
  }
}
