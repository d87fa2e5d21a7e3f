package org.nuleak.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nuleak.core.InputException;
import org.nuleak.core.Progress;
import org.nuleak.core.Units;
import org.nuleak.core.internal.text.CsvWriter;
import org.nuleak.eos.Barotrope;
import org.nuleak.eos.ChemicalPotentials;
import org.nuleak.eos.Composition;
import org.nuleak.eos.ContinuedBarotrope;
import org.nuleak.eos.Eos;
import org.nuleak.eos.EosSource;
import org.nuleak.eos.EosState;
import org.nuleak.eos.ThermalEos;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code nuleak eos eval}. */
@Command(
    name = "eval",
    description = "Evaluates an EOS at a list of states, and prints CSV.",
    footer = {
      "%nExample:",
      "  printf 'rho,T,Ye\\n1e12,5,0.3\\n' > states.csv",
      "  nuleak eos eval ls220 states.csv"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class EosEvalCommand implements Runnable {
  private static final List<String> THERMODYNAMICS =
      List.of("rho[g/cm^3]", "T[MeV]", "Ye[1]", "P[dyn/cm^2]", "eps[erg/g]", "s[kB]", "cs2[c^2]");
  private static final List<String> POTENTIALS = List.of("mu_e[MeV]", "mu_n[MeV]", "mu_p[MeV]");
  private static final List<String> COMPOSITION =
      List.of("Xn[1]", "Xp[1]", "Xa[1]", "Xh[1]", "Abar[1]", "Zbar[1]");

  @Spec private CommandSpec spec;

  @Parameters(index = "0", paramLabel = "EOS", description = EosCommand.EOS_HELP)
  private String name;

  @Parameters(
      index = "1",
      paramLabel = "STATES.csv",
      description =
          "Columns rho (g/cm^3) or nb (1/fm^3), T (MeV) and Ye, and id if you like. A heading may"
              + " give another unit, as in T[K].")
  private Path file;

  @Override
  public void run() {
    StateList states;
    ThermalEos eos;
    try (ConsoleProgress progress = new ConsoleProgress(spec.commandLine().getErr())) {
      states = StateList.read(file, List.of(), progress);
      states.table().requireOneOf(StateList.ELECTRON_FRACTION);
      EosSource source = Eos.open(name, progress);
      source.barotrope().ifPresent(cold -> warnOfChanges(cold, states, progress));
      eos = source.thermal();
    }
    // Every state is tried before the first is printed, so that a refusal leaves no partial table.
    for (int row = 0; row < states.size(); row++) {
      evaluate(eos, states, row);
    }
    boolean labelled = states.table().has(StateList.ID);
    CsvWriter csv = new CsvWriter(spec.commandLine().getOut());
    List<String> headings = new ArrayList<>(labelled ? List.of("id") : List.of());
    headings.addAll(THERMODYNAMICS);
    EosState first = evaluate(eos, states, 0);
    first.chemicalPotentials().ifPresent(unused -> headings.addAll(POTENTIALS));
    first.composition().ifPresent(unused -> headings.addAll(COMPOSITION));
    csv.header(headings);
    for (int row = 0; row < states.size(); row++) {
      if (labelled) {
        csv.text(states.table().text(StateList.ID, row));
      }
      EosState state = evaluate(eos, states, row);
      csv.number(states.densityCgs(row, eos.baryonMassMev()));
      values(state).forEach(csv::number);
      state.chemicalPotentials().ifPresent(potentials -> values(potentials).forEach(csv::number));
      state.composition().ifPresent(composition -> values(composition).forEach(csv::number));
      csv.endRow();
    }
  }

  /** The notes on a continuation matter only if a state lies in it. */
  private void warnOfChanges(Barotrope cold, StateList states, Progress progress) {
    Barotrope continued = ContinuedBarotrope.of(cold);
    boolean reached =
        IntStream.range(0, states.size())
            .mapToDouble(row -> Units.densityFromCgs(states.densityCgs(row, cold.baryonMassMev())))
            .anyMatch(density -> !continued.originalDensityRange().contains(density));
    (reached ? continued : cold).notes().forEach(note -> progress.warn(name + ": " + note));
  }

  private static EosState evaluate(ThermalEos eos, StateList states, int row) {
    double density = Units.densityFromCgs(states.densityCgs(row, eos.baryonMassMev()));
    try {
      return eos.atTemperature(density, states.temperature(row), states.electronFraction(row));
    } catch (InputException e) {
      throw new InputException(states.table().place(row) + ": " + e.getMessage(), e);
    }
  }

  private static DoubleStream values(EosState state) {
    return DoubleStream.of(
        state.temperature(),
        state.electronFraction(),
        Units.pressureToCgs(state.pressure()),
        state.specificEnergy() * Units.SPECIFIC_ENERGY_ERG_G,
        state.entropy(),
        state.soundSpeedSquared());
  }

  private static DoubleStream values(ChemicalPotentials potentials) {
    return DoubleStream.of(potentials.electron(), potentials.neutron(), potentials.proton());
  }

  private static DoubleStream values(Composition composition) {
    return DoubleStream.of(
        composition.neutronFraction(),
        composition.protonFraction(),
        composition.alphaFraction(),
        composition.heavyFraction(),
        composition.heavyMassNumber(),
        composition.heavyChargeNumber());
  }
}
