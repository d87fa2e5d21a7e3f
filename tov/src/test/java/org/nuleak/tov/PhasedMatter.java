package org.nuleak.tov;

import java.util.ArrayList;
import java.util.List;
import org.nuleak.eos.Barotrope;
import org.nuleak.eos.BarotropeState;
import org.nuleak.eos.Range;

/** Matter in closed form whose densest phase has a constant sound speed. */
final class PhasedMatter implements Barotrope {
  private final Barotrope lighter;
  private final BarotropeState start;
  private final double soundSpeedSquared;
  private final List<Breakpoint> breakpoints = new ArrayList<>();

  private PhasedMatter(Barotrope lighter, BarotropeState start, double soundSpeedSquared) {
    this.lighter = lighter;
    this.start = start;
    this.soundSpeedSquared = soundSpeedSquared;
  }

  /** Returns self-bound matter with P = cs²(e − e_surface). */
  static PhasedMatter selfBound(double surfaceEnergyDensity, double soundSpeedSquared) {
    return new PhasedMatter(
        null, state(surfaceEnergyDensity, surfaceEnergyDensity, 0, 0, 0), soundSpeedSquared);
  }

  /** Replaces matter above a density by a phase whose energy density starts a factor higher. */
  static PhasedMatter above(
      Barotrope lighter, double density, double jump, double soundSpeedSquared) {
    BarotropeState end = lighter.atDensity(density);
    double energy = jump * end.energyDensity();
    double growth = (energy + end.pressure()) / (end.energyDensity() + end.pressure());
    BarotropeState start =
        state(density * growth, energy, end.pressure(), end.pseudoEnthalpy(), soundSpeedSquared);
    PhasedMatter matter = new PhasedMatter(lighter, start, soundSpeedSquared);
    lighter.breakpoints().stream()
        .filter(point -> point.pseudoEnthalpy() < end.pseudoEnthalpy())
        .forEach(matter.breakpoints::add);
    matter.breakpoints.add(new Breakpoint(end, start));
    return matter;
  }

  /** Returns the density at which the densest phase starts. */
  double onset() {
    return start.density();
  }

  @Override
  public String name() {
    return "phased matter";
  }

  @Override
  public Range densityRange() {
    return new Range(atPseudoEnthalpy(0).density(), Double.POSITIVE_INFINITY);
  }

  @Override
  public Range pseudoEnthalpyRange() {
    return Range.NON_NEGATIVE;
  }

  @Override
  public BarotropeState atDensity(double density) {
    if (density >= start.density()) {
      return atPseudoEnthalpy(
          start.pseudoEnthalpy() + soundSpeedSquared * Math.log(density / start.density()));
    }
    BarotropeState state = lighter.atDensity(density);
    return state.pseudoEnthalpy() < start.pseudoEnthalpy() ? state : start;
  }

  @Override
  public BarotropeState atPseudoEnthalpy(double h) {
    if (h < start.pseudoEnthalpy()) {
      return lighter.atPseudoEnthalpy(h);
    }
    double compression = (h - start.pseudoEnthalpy()) / soundSpeedSquared;
    double extraEnergy =
        (start.energyDensity() + start.pressure())
            * Math.expm1((1 + soundSpeedSquared) * compression)
            / (1 + soundSpeedSquared);
    return state(
        start.density() * Math.exp(compression),
        start.energyDensity() + extraEnergy,
        start.pressure() + soundSpeedSquared * extraEnergy,
        h,
        soundSpeedSquared);
  }

  @Override
  public List<Breakpoint> breakpoints() {
    return breakpoints;
  }

  private static BarotropeState state(
      double density, double energy, double pressure, double h, double soundSpeedSquared) {
    return BarotropeState.at(density)
        .pressure(pressure)
        .specificEnergy(energy / density - 1)
        .pseudoEnthalpy(h)
        .soundSpeedSquared(soundSpeedSquared)
        .build();
  }
}
