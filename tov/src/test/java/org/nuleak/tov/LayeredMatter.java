package org.nuleak.tov;

import java.util.List;
import org.nuleak.eos.Barotrope;
import org.nuleak.eos.BarotropeState;
import org.nuleak.eos.Range;

/**
 * Incompressible matter of one density below a transition pressure and another above it. In each
 * phase e + P grows as exp(H).
 */
record LayeredMatter(double light, double dense, double transitionPressure) implements Barotrope {
  static LayeredMatter uniform(double density) {
    return new LayeredMatter(density, density, Double.POSITIVE_INFINITY);
  }

  @Override
  public String name() {
    return "incompressible matter";
  }

  @Override
  public Range densityRange() {
    return new Range(light, dense);
  }

  @Override
  public Range pseudoEnthalpyRange() {
    return Range.NON_NEGATIVE;
  }

  @Override
  public BarotropeState atDensity(double density) {
    return atPseudoEnthalpy(density > light ? transition() : 0);
  }

  @Override
  public BarotropeState atPseudoEnthalpy(double h) {
    return h < transition()
        ? state(light, light * Math.expm1(h), h)
        : state(
            dense,
            transitionPressure + (dense + transitionPressure) * Math.expm1(h - transition()),
            h);
  }

  @Override
  public List<Breakpoint> breakpoints() {
    return dense == light
        ? List.of()
        : List.of(
            new Breakpoint(
                state(light, transitionPressure, transition()),
                state(dense, transitionPressure, transition())));
  }

  private double transition() {
    return Math.log1p(transitionPressure / light);
  }

  private static BarotropeState state(double density, double pressure, double h) {
    double stiff = Double.POSITIVE_INFINITY;
    return BarotropeState.at(density)
        .pressure(pressure)
        .specificEnergy(0)
        .pseudoEnthalpy(h)
        .soundSpeedSquared(stiff)
        .build();
  }
}
