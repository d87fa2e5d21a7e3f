package org.nuleak.cli.paper;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.nuleak.core.Units;
import org.nuleak.eos.Range;
import org.nuleak.eos.ThermalEos;
import org.nuleak.simulation.internal.report.LinePlot;
import org.nuleak.simulation.internal.report.Numbers;

/** Cuts through a table, each as the least and greatest value over all electron fractions. */
final class EosCuts {
  private static final int POINTS = 200;
  private static final int FRACTIONS = 29;

  private final ThermalEos eos;

  EosCuts(ThermalEos eos) {
    this.eos = eos;
  }

  LinePlot pressure(double... temperatures) {
    LinePlot plot = new LinePlot("ρ [g/cm³]", "P [dyn/cm²]").logX().logY();
    double[] densities = geometric(eos.densityRange());
    double[] shown = Arrays.stream(densities).map(Units::densityToCgs).toArray();
    for (double temperature : temperatures) {
      DoubleBinaryOperator pressure =
          (density, ye) ->
              Units.pressureToCgs(eos.atTemperature(density, temperature, ye).pressure());
      plot.line("T = " + temperature + " MeV", shown, bound(densities, pressure, 1));
      plot.dashed("", shown, bound(densities, pressure, -1));
    }
    return plot;
  }

  LinePlot specificEnergy(double... densitiesCgs) {
    LinePlot plot = new LinePlot("T [MeV]", "ε [c²]").logX().logY();
    double[] temperatures = geometric(eos.temperatureRange());
    for (double densityCgs : densitiesCgs) {
      DoubleBinaryOperator energy =
          (temperature, ye) ->
              eos.atTemperature(Units.densityFromCgs(densityCgs), temperature, ye).specificEnergy();
      String name = "ρ = " + Numbers.significant(densityCgs, 1) + " g/cm³";
      plot.line(name, temperatures, bound(temperatures, energy, 1));
      plot.dashed("", temperatures, bound(temperatures, energy, -1));
    }
    return plot;
  }

  /** Returns the greatest value over Ye at each abscissa, or with the sign −1 the least. */
  private double[] bound(double[] abscissae, DoubleBinaryOperator value, int sign) {
    Range range = eos.electronFractionRange();
    double[] bounds = new double[abscissae.length];
    for (int i = 0; i < bounds.length; i++) {
      double greatest = Double.NEGATIVE_INFINITY;
      for (int j = 0; j < FRACTIONS; j++) {
        double ye = range.clamp(range.min() + (range.max() - range.min()) * j / (FRACTIONS - 1));
        greatest = Math.max(greatest, sign * value.applyAsDouble(abscissae[i], ye));
      }
      bounds[i] = sign * greatest;
    }
    return bounds;
  }

  private static double[] geometric(Range range) {
    return IntStream.range(0, POINTS)
        .mapToDouble(i -> range.min() * Math.pow(range.max() / range.min(), i / (POINTS - 1.0)))
        .map(range::clamp)
        .toArray();
  }
}
