package org.nuleak.cli.paper;

import static org.nuleak.simulation.internal.report.Numbers.percentFrom;
import static org.nuleak.simulation.internal.report.Numbers.significant;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.nuleak.core.Progress;
import org.nuleak.core.Units;
import org.nuleak.eos.Barotrope;
import org.nuleak.eos.Eos;
import org.nuleak.eos.ThermalEos;
import org.nuleak.simulation.internal.report.HtmlReport;
import org.nuleak.simulation.internal.report.Numbers;
import org.nuleak.simulation.internal.report.SequencePlots;
import org.nuleak.simulation.internal.scenario.PaperModel;
import org.nuleak.simulation.internal.scenario.PaperModel.Equilibrium;
import org.nuleak.simulation.internal.scenario.PaperModel.Matter;
import org.nuleak.simulation.internal.scenario.PaperModel.Role;
import org.nuleak.simulation.internal.scenario.PaperModel.Table;
import org.nuleak.tov.RadialModes;
import org.nuleak.tov.Star;
import org.nuleak.tov.StarSequence;
import org.nuleak.tov.Tov;

/** The parts of the paper that need no evolution: the EOS, sequences, cooling and its tables. */
public final class EquilibriumSections {
  private static final String TASK = "equilibrium models";
  private static final String BRANCHES =
      " Stable branches are solid and unstable ones dashed; a dot marks each maximum mass.";
  private static final int STARS = 50;
  private static final double COOLING_BARYON_MASS = 2.1;
  private static final List<String> MODE_NAMES = List.of("F", "H1", "H2");

  private final HtmlReport report;
  private final Function<Table, ThermalEos> source;
  private final Map<Table, ThermalEos> tables = new EnumMap<>(Table.class);
  private final Map<Matter, Slice> slices = new HashMap<>();

  /** A solver is kept with its slice, since it remembers its survey of the stars. */
  private record Slice(Barotrope barotrope, Tov tov) {}

  private EquilibriumSections(HtmlReport report, Function<Table, ThermalEos> source) {
    this.report = report;
    this.source = source;
  }

  /** Adds the sections to a report, with the built-in tables. */
  public static void write(HtmlReport report, Progress progress) {
    write(report, table -> Eos.named(table.builtIn(), progress), progress);
  }

  /** Adds the sections to a report, with tables that the caller has loaded. */
  public static void write(
      HtmlReport report, Function<Table, ThermalEos> tables, Progress progress) {
    EquilibriumSections sections = new EquilibriumSections(report, tables);
    List<Runnable> parts =
        List.of(
            sections::eosCuts,
            sections::coldSequences,
            sections::modelTable,
            sections::modeTable,
            sections::isentropicSequences,
            sections::isothermalSequences,
            sections::collapseModels);
    for (int i = 0; i < parts.size(); i++) {
      parts.get(i).run();
      progress.update(TASK, (i + 1.0) / parts.size());
    }
  }

  private void eosCuts() {
    EosCuts cuts = new EosCuts(eos(Table.SHT));
    String band = " Solid and dashed lines bound the values over all electron fractions.";
    report
        .heading("Equations of state")
        .paragraph(
            "The built-in ls220 and nl3 stand in for the paper's LS and SHT tables. They are"
                + " computed from the same nuclear forces, but are not the same tables: G. Shen's"
                + " differs a little from plain NL3, whose stars are about 1% heavier.")
        .figure(cuts.pressure(0.1, 5, 50), "Pressure of nl3 at three temperatures." + band)
        .figure(
            cuts.specificEnergy(1e9, 1e12, 1e15),
            "Specific internal energy of nl3 at three densities." + band);
  }

  private void coldSequences() {
    SequencePlots plots = new SequencePlots();
    List<List<String>> rows = new ArrayList<>();
    for (Table table : Table.values()) {
      Tov tov = slice(cold(table)).tov();
      plots.add(table.builtIn(), tov.sequence(2 * STARS));
      rows.add(
          List.of(
              table.builtIn(),
              significant(tov.atMaximumMass().mass(), 4),
              significant(tov.atMass(1.4).radiusKm(), 4)));
    }
    report
        .heading("Cold stars")
        .figure(plots.massRadius(), "Cold stars in β-equilibrium." + BRANCHES)
        .figure(plots.massDensity(), "The same stars against their central density.")
        .table(List.of("EOS", "maximum M [M☉]", "R at 1.4 M☉ [km]"), rows);
  }

  private void modelTable() {
    report
        .heading("The models of Tables II and III")
        .paragraph(
            "Each cell has the paper's value, ours and their difference. Our stars have the paper's"
                + " central density, except that MAX-0 and MAX-30 are our own maxima. The row"
                + " uTOV-LS is misprinted: no star of the LS EOS is that heavy.")
        .table(
            List.of("model", "matter", "ρc [10¹⁵ g/cm³]", "Mb [M☉]", "M [M☉]", "R [km]"),
            PaperModel.all().stream().map(this::modelRow).toList());
  }

  private List<String> modelRow(PaperModel model) {
    Star star = star(model);
    Equilibrium ours = model.equilibrium(star);
    double printedDensity = model.centralDensityCgs() / 1e15;
    return List.of(
        model.name(),
        model.matter().table().builtIn() + ", " + label(model.matter()),
        model.role() == Role.MAXIMUM_MASS
            ? significant(printedDensity, 4)
                + " → "
                + significant(density(star) * model.toPaperMass(star.barotrope()), 4)
            : significant(printedDensity, 4),
        compared(model.printed().baryonMass(), ours.baryonMass(), 4),
        compared(model.printed().mass(), ours.mass(), 4),
        compared(model.printed().radiusKm(), ours.radiusKm(), 4));
  }

  private void modeTable() {
    List<List<String>> rows = new ArrayList<>();
    for (PaperModel model : PaperModel.TABLE_II) {
      if (model.frequencies().evolvedKhz().isEmpty()) {
        continue;
      }
      boolean fixed = model.role() == Role.FIXED_SPACETIME;
      RadialModes modes =
          fixed ? RadialModes.cowling(star(model)) : RadialModes.fullGr(star(model));
      RadialModes frozen = modes.withFrozenComposition();
      for (int n = 0; n < MODE_NAMES.size(); n++) {
        rows.add(
            List.of(
                model.name(),
                fixed ? "Cowling" : "full GR",
                MODE_NAMES.get(n),
                compared(orNone(model.frequencies().linearKhz(), n), modes.frequencyKhz(n), 3),
                compared(orNone(model.frequencies().evolvedKhz(), n), frozen.frequencyKhz(n), 3)));
      }
    }
    report
        .subheading("Linear radial modes")
        .paragraph(
            "The paper's linear code keeps β-equilibrium during the oscillation. Its evolutions"
                + " advect the electron fraction, so they stand beside our linear modes with frozen"
                + " composition.")
        .table(
            List.of(
                "model",
                "spacetime",
                "mode",
                "paper, linear → ours, β-equilibrium [kHz]",
                "paper, evolved → ours, frozen [kHz]"),
            rows);
  }

  private void isentropicSequences() {
    List<Matter> track = new ArrayList<>();
    for (double entropy : new double[] {4, 3.5, 3, 2, 1}) {
      track.add(new Matter(Table.LS, Double.NaN, entropy));
    }
    track.add(cold(Table.LS));
    report.heading("Hot sequences and cooling").subheading("Isentropic stars of ls220");
    SequencePlots plots = sequences(track, STARS);
    List<Star> stars =
        track.stream().map(m -> slice(m).tov().atBaryonMass(COOLING_BARYON_MASS)).toList();
    plots.mark("Mb = " + COOLING_BARYON_MASS + " M☉", stars);
    report
        .figure(
            plots.massBaryonMass().xRange(1.8, 2.4).yRange(1.6, 2.2),
            "Isentropic sequences and a cooling track." + BRANCHES)
        .figure(
            plots.massRadius().xRange(9, 26).yRange(1.6, 2.2),
            "The star shrinks as it cools along the stable branches.")
        .paragraph(
            "A star of 2.1 M☉ of baryons cools through these equilibria. The paper finds that it"
                + " radiates about 9% of its mass between s = 4 and zero temperature.");
    List<List<String>> rows = new ArrayList<>();
    for (int i = 0; i < stars.size(); i++) {
      Star star = stars.get(i);
      double radiated = stars.get(0).mass() - star.mass();
      rows.add(
          List.of(
              label(track.get(i)),
              significant(star.mass(), 4),
              significant(star.radiusKm(), 4),
              significant(star.centre().temperature(), 3),
              significant(radiated * Units.ENERGY_ERG, 3),
              significant(100 * radiated / stars.get(0).mass(), 3)));
    }
    report.table(
        List.of("slice", "M [M☉]", "R [km]", "central T [MeV]", "radiated [erg]", "of M [%]"),
        rows);
  }

  private void isothermalSequences() {
    report
        .subheading("Isothermal stars of ls220")
        .paragraph(
            "Photons and pairs keep the pressure of hot matter finite however low its density, so"
                + " these stars end at the table's least density. Their two masses peak at"
                + " different central densities.");
    SequencePlots plots = sequences(isothermal(Table.LS, 10, 20, 30, 40, 50), STARS);
    report
        .figure(
            plots.massBaryonMass().xRange(1.6, 2.4).yRange(1.6, 2.2),
            "Isothermal sequences." + BRANCHES)
        .figure(plots.massRadius(), "The same stars against their radius.");
  }

  private void collapseModels() {
    report.subheading("Isothermal stars of nl3, and the models of neutrino-induced collapse");
    SequencePlots plots = sequences(isothermal(Table.SHT, 10, 20, 30), 3 * STARS);
    List<Star> stars = new ArrayList<>();
    for (PaperModel model : PaperModel.TABLE_III) {
      if (model.role() == Role.INDUCED_COLLAPSE) {
        Barotrope hot = slice(model.matter()).barotrope();
        stars.add(Tov.solve(hot, model.evolvedCentralDensity(hot)));
      }
    }
    plots.mark("NIC-As to NIC-Du", stars);
    report
        .figure(plots.massDensity(), "Isothermal sequences of nl3." + BRANCHES)
        .figure(
            plots.massDensity().xRange(0.8, 1.4).yRange(2.72, 2.83),
            "Near the maximum. The NIC models have the paper's ratios of their central density to"
                + " that of the heaviest star at 30 MeV.")
        .figure(
            plots.massBaryonMass().xRange(3.24, 3.38).yRange(2.72, 2.83),
            "Cold stars hold more baryons than hot ones, so each NIC model has a stable cold end"
                + " state: its mass alone does not force it to collapse.");
  }

  /** Tabulates the maxima of some sequences, and returns their plots. */
  private SequencePlots sequences(List<Matter> matters, int count) {
    SequencePlots plots = new SequencePlots();
    List<List<String>> rows = new ArrayList<>();
    for (Matter matter : matters) {
      StarSequence sequence = slice(matter).tov().sequence(count);
      plots.add(label(matter), sequence);
      Optional<Star> heaviest = sequence.maximumMass();
      Optional<Star> richest = sequence.maximumBaryonMass();
      rows.add(
          List.of(
              label(matter),
              significant(heaviest.map(Star::mass).orElse(Double.NaN), 4),
              significant(heaviest.map(EquilibriumSections::density).orElse(Double.NaN), 4),
              significant(richest.map(Star::baryonMass).orElse(Double.NaN), 4),
              significant(richest.map(EquilibriumSections::density).orElse(Double.NaN), 4)));
    }
    String at = "at ρc [10¹⁵ g/cm³]";
    report.table(List.of("slice", "maximum M [M☉]", at, "maximum Mb [M☉]", at), rows);
    return plots;
  }

  /** Returns cold matter and the slices at these temperatures. */
  private List<Matter> isothermal(Table table, double... temperatures) {
    List<Matter> matters = new ArrayList<>(List.of(cold(table)));
    for (double temperature : temperatures) {
      matters.add(new Matter(table, temperature, Double.NaN));
    }
    return matters;
  }

  private Matter cold(Table table) {
    return new Matter(table, eos(table).temperatureRange().min(), Double.NaN);
  }

  private Star star(PaperModel model) {
    return model.star(slice(model.matter()).barotrope());
  }

  private Slice slice(Matter matter) {
    return slices.computeIfAbsent(
        matter,
        key -> {
          Barotrope barotrope = key.slice(eos(key.table()));
          return new Slice(barotrope, Tov.of(barotrope).withTolerance(1e-8));
        });
  }

  private ThermalEos eos(Table table) {
    return tables.computeIfAbsent(table, source);
  }

  private static double density(Star star) {
    return Units.densityToCgs(star.centralDensity()) / 1e15;
  }

  private static String label(Matter matter) {
    String label =
        matter.isIsentropic()
            ? "s = " + matter.entropy()
            : "T = " + (float) matter.temperatureMev();
    return label.replaceFirst("\\.0$", "") + (matter.isIsentropic() ? "" : " MeV");
  }

  private static double orNone(List<Double> values, int index) {
    return index < values.size() ? values.get(index) : Double.NaN;
  }

  private static String compared(double printed, double ours, int digits) {
    String difference = percentFrom(ours, printed);
    return (significant(printed, digits) + " → " + significant(ours, 4))
        + (difference.equals(Numbers.NONE) ? "" : " (" + difference + ")");
  }
}
