package org.nuleak.cli.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nuleak.simulation.internal.output.Figures;
import org.nuleak.simulation.internal.output.Snapshot;
import org.nuleak.simulation.internal.output.Snapshot.Value;
import org.nuleak.simulation.internal.report.HtmlReport;
import org.nuleak.simulation.internal.report.LinePlot;
import org.nuleak.simulation.internal.report.Numbers;

/** Self-convergence of a collapse at three resolutions, each twice the last (Appendix B). */
final class ConvergenceSection {
  /** The last moments before the horizon are left out: the centre is then unresolved. */
  private static final double SHARE_OF_COLLAPSE = 0.9;

  private final List<List<Snapshot>> profiles;
  private final double[] timesMs;
  private final int cells;

  /** Keeps the profiles at the times after the start that all three runs have. */
  ConvergenceSection(Results results) {
    List<Result> runs =
        RunList.CONVERGENCE_SPACINGS.stream()
            .map(spacing -> results.get(RunList.atSpacing(RunList.CONVERGING, spacing)))
            .toList();
    double end =
        SHARE_OF_COLLAPSE
            * runs.stream()
                .mapToDouble(
                    run ->
                        run.horizon()
                            .map(horizon -> horizon.timeMs())
                            .orElse(run.summary().endMs()))
                .min()
                .orElseThrow();
    profiles =
        runs.stream()
            .map(
                run ->
                    run.folder().profiles().stream()
                        .filter(profile -> profile.timeMs() > 0 && profile.timeMs() < end)
                        .toList())
            .toList();
    timesMs = profiles.get(0).stream().mapToDouble(Snapshot::timeMs).toArray();
    cells = runs.get(0).model().grid().cells() - 2;
  }

  static void write(HtmlReport html, Results results) {
    ConvergenceSection study = new ConvergenceSection(results);
    List<String> labels = List.of("lapse", "τ", "electron anti-ν emissivity");
    List<Value> values = List.of(Value.LAPSE, Value.TAU_ERG_CM3, Value.EMISSIVITY_ANUE_ERG_CM3_S);
    List<String> paper = List.of("about 2", "1.7 and 1.5", "at most 1");
    List<List<String>> rows = new ArrayList<>();
    for (int n = 0; n < values.size(); n++) {
      rows.add(
          List.of(
              labels.get(n),
              paper.get(n),
              Numbers.significant(study.order(values.get(n), 1), 3),
              Numbers.significant(study.order(values.get(n), 2), 3)));
    }
    html.heading("Convergence")
        .paragraph(
            "uTOVh-SHT at 360, 180 and 90 m, over the first nine tenths of its collapse. The norms are taken over the"
                + " equatorial plane of the finest level, and averaged in time for the table.")
        .table(List.of("Quantity", "Paper's order", "Ours, L1", "Ours, L2"), rows);
    for (int n = 0; n < values.size(); n++) {
      html.figure(
          new LinePlot(Figures.TIME, "order")
              .yRange(0, 4)
              .line("L1", study.timesMs, study.orders(values.get(n), 1))
              .dashed("L2", study.timesMs, study.orders(values.get(n), 2)),
          "Order of convergence of the " + labels.get(n) + ".");
    }
    Value emissivity = Value.EMISSIVITY_ANUE_ERG_CM3_S;
    html.figure(
        new LinePlot(Figures.TIME, "L1 norm [erg/(cm³ s)]")
            .logY()
            .line("180 m less 90 m", study.timesMs, study.residuals(emissivity, 1, 1))
            .dashed(
                "360 m less 180 m, halved",
                study.timesMs,
                Arrays.stream(study.residuals(emissivity, 0, 1)).map(value -> value / 2).toArray()),
        "Residuals of that emissivity, which would coincide at first order.");
  }

  /** Returns the order that follows from the residuals averaged in time, in the norm L1 or L2. */
  double order(Value value, int norm) {
    return log2(
        Arrays.stream(residuals(value, 0, norm)).sum()
            / Arrays.stream(residuals(value, 1, norm)).sum());
  }

  private double[] orders(Value value, int norm) {
    double[] coarse = residuals(value, 0, norm);
    double[] fine = residuals(value, 1, norm);
    return IntStream.range(0, coarse.length).mapToDouble(n -> log2(coarse[n] / fine[n])).toArray();
  }

  /** Returns, at each time, the norm of one run less the next finer one. */
  private double[] residuals(Value value, int run, int norm) {
    double[] norms = new double[timesMs.length];
    Arrays.setAll(
        norms,
        time -> {
          double sum = 0;
          for (int cell = 0; cell < cells; cell++) {
            double difference =
                atCoarseCell(value, run, time, cell) - atCoarseCell(value, run + 1, time, cell);
            sum += (2 * cell + 1) * Math.pow(Math.abs(difference), norm);
          }
          return Math.pow(sum / cells / cells, 1.0 / norm);
        });
    return norms;
  }

  /** A coarse centre lies on a face of the finer runs, to which a cubic interpolates. */
  private double atCoarseCell(Value value, int run, int time, int cell) {
    double[] values = profiles.get(run).get(time).get(value);
    if (run == 0) {
      return values[cell];
    }
    int above = (2 * cell + 1) << (run - 1);
    return (9 * (values[above - 1] + values[above])
            - values[Math.max(above - 2, 0)]
            - values[above + 1])
        / 16;
  }

  private static double log2(double value) {
    return Math.log(value) / Math.log(2);
  }
}
