package org.nuleak.cli.paper;

import java.util.Optional;
import org.nuleak.simulation.RunSummary;
import org.nuleak.simulation.internal.model.Model;
import org.nuleak.simulation.internal.observer.FluidObserver;
import org.nuleak.simulation.internal.observer.NeutrinoSeries;
import org.nuleak.simulation.internal.output.RunFolder;
import org.nuleak.simulation.internal.output.Series;
import org.nuleak.simulation.internal.output.Spectrum;
import org.nuleak.simulation.internal.report.Numbers;

/** One run of the report, which finished or failed. */
record Result(Model model, RunFolder folder, RunSummary summary) {
  /** A mode's peak is looked for within this share of its linear frequency. */
  private static final double BAND = 0.12;

  String name() {
    return model.name();
  }

  NeutrinoSeries neutrinos() {
    return new NeutrinoSeries(folder);
  }

  Series centralDensity() {
    return folder.series(FluidObserver.CENTRAL_DENSITY);
  }

  double linearKhz(int mode) {
    return model.initial().linearFrequenciesKhz(mode + 1)[mode];
  }

  double evolvedKhz(int mode) {
    double expected = linearKhz(mode);
    return new Spectrum(centralDensity()).peakKhz((1 - BAND) * expected, (1 + BAND) * expected);
  }

  Optional<RunSummary.Horizon> horizon() {
    return summary.horizon();
  }

  /** Says how the run ended. */
  String outcome() {
    if (!summary.isFinished()) {
      return "failed at " + Numbers.significant(summary.endMs(), 3) + " ms";
    }
    return horizon()
        .map(horizon -> "horizon at " + Numbers.significant(horizon.timeMs(), 3) + " ms")
        .orElse("no horizon in " + Numbers.significant(summary.endMs(), 3) + " ms");
  }
}
