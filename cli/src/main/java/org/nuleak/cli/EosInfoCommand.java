package org.nuleak.cli;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.nuleak.core.Units;
import org.nuleak.eos.Barotrope;
import org.nuleak.eos.ContinuedBarotrope;
import org.nuleak.eos.Eos;
import org.nuleak.eos.EosSource;
import org.nuleak.eos.EosTable;
import org.nuleak.eos.Quantity;
import org.nuleak.eos.Range;
import org.nuleak.eos.TableReport;
import org.nuleak.eos.TableReport.Defect;
import org.nuleak.eos.ThermalEos;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code nuleak eos info}. */
@Command(
    name = "info",
    description = "Shows the ranges and mass conventions of an EOS, and what had to be repaired.",
    footer = "%nExample:%n  nuleak eos info SFHo.h5.bz2")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class EosInfoCommand implements Runnable {
  private static final List<Defect> ALWAYS_COUNTED =
      List.of(Defect.ACAUSAL, Defect.NON_MONOTONE_ENERGY, Defect.NON_FINITE);

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "EOS", description = EosCommand.EOS_HELP)
  private String name;

  @Override
  public void run() {
    EosSource source;
    try (ConsoleProgress progress = new ConsoleProgress(spec.commandLine().getErr())) {
      source = Eos.open(name, progress);
    }
    line("EOS", "%s", name);
    line("format", "%s", source.format());
    source.checksum().ifPresent(checksum -> line("SHA-256", "%s", checksum));
    source.table().ifPresent(this::describe);
    source.barotrope().ifPresent(this::describe);
    if (source.table().isEmpty() && source.barotrope().isEmpty()) {
      ThermalEos eos = source.thermal();
      densities(eos.densityRange(), eos.baryonMassMev());
      line("temperature", "%s MeV", span(eos.temperatureRange(), 1));
      line("baryon mass", "%.4f MeV", eos.baryonMassMev());
    }
  }

  private void describe(EosTable table) {
    line(
        "nodes",
        "%d x %d x %d (rho, T, Ye)",
        table.densities().size(),
        table.temperatures().size(),
        table.electronFractions().size());
    densities(table.densities().range(), table.baryonMassMev());
    line("temperature", "%s MeV", span(table.temperatures().range(), 1));
    line("Ye", "%s", span(table.electronFractions().range(), 1));
    line(
        "quantities",
        "%s",
        table.quantities().stream().map(Quantity::symbol).collect(Collectors.joining(", ")));
    line("baryon mass", "%.4f MeV, with which rho = m_b n_b and eps >= 0", table.baryonMassMev());
    line("source's mass", "%.4f MeV", table.sourceBaryonMassMev());
    line("energy shift", "%.6g erg/g", table.energyShift() * Units.SPECIFIC_ENERGY_ERG_G);
    TableReport report = table.report();
    for (Defect defect : Defect.values()) {
      int count = report.count(defect);
      if (count > 0 || ALWAYS_COUNTED.contains(defect)) {
        line(defect.adjective(), "%d%s", count, count > 0 ? ", " + defect.remedy() : "");
      }
    }
    report.repairs().forEach(repair -> line("repair", "%s", repair.describe()));
    report.notes().forEach(note -> line("note", "%s", note));
  }

  private void describe(Barotrope cold) {
    Range densities = cold.densityRange();
    densities(densities, cold.baryonMassMev());
    if (Double.isFinite(densities.max())) {
      Range pressures =
          new Range(
              cold.atDensity(densities.min()).pressure(),
              cold.atDensity(densities.max()).pressure());
      line("pressure", "%s dyn/cm^2", span(pressures, Units.PRESSURE_DYN_CM2));
      double[] acausal =
          cold.breakpoints().stream()
              .map(Barotrope.Breakpoint::above)
              .filter(state -> state.soundSpeedSquared() >= 1)
              .mapToDouble(state -> Units.densityToCgs(state.density()))
              .toArray();
      if (acausal.length == 0) {
        line("acausal", "%d", 0);
      } else {
        line("acausal", "%d, from %.4g g/cm^3; left as they are", acausal.length, acausal[0]);
      }
    }
    line("baryon mass", "%.4f MeV, with which rho = m_b n_b", cold.baryonMassMev());
    cold.notes().forEach(note -> line("note", "%s", note));
    if (!cold.isSelfBound()) {
      ContinuedBarotrope.of(cold).notes().stream()
          .skip(cold.notes().size())
          .forEach(note -> line("in a run", "%s", note));
    }
  }

  private void densities(Range range, double baryonMassMev) {
    line("density", "%s g/cm^3", span(range, Units.DENSITY_G_CM3));
    line("n_b", "%s 1/fm^3", span(range, Units.densityToBaryons(1, baryonMassMev)));
  }

  private static String span(Range range, double unit) {
    return String.format(Locale.ROOT, "%.6g to %.6g", range.min() * unit, range.max() * unit);
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation's library is not a dependency.
  private void line(String label, String format, Object... values) {
    spec.commandLine()
        .getOut()
        .printf(Locale.ROOT, "%-15s%s%n", label + ":", String.format(Locale.ROOT, format, values));
  }
}
