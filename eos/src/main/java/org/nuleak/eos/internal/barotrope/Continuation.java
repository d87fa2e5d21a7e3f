package org.nuleak.eos.internal.barotrope;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import org.nuleak.core.Units;
import org.nuleak.eos.Barotrope;
import org.nuleak.eos.Barotrope.Breakpoint;
import org.nuleak.eos.BarotropeState;
import org.nuleak.eos.Polytrope;
import org.nuleak.eos.Range;

/**
 * Works out the pieces of a {@link org.nuleak.eos.ContinuedBarotrope}, in one pass from low to high
 * density.
 */
public final class Continuation {
  /** Matter counts as acausal from this cs² on. */
  private static final double CAUSAL_LIMIT = 1 - 1e-11;

  /** cs² of what replaces acausal matter; the same as in repaired hot tables. */
  private static final double STIFFEST = 0.999999;

  /** From a neutron star's inner crust to a gas of slow fermions. */
  private static final Range CRUST_GAMMAS = new Range(1.35, 5.0 / 3);

  /** A first row with a greater P/e is far from any surface, and gets no crust. */
  private static final double STIFFEST_CRUST = 1.0 / 3;

  /** How far below the stiff piece the original must fall, in P, to be taken up again. */
  private static final double ROUNDING = 1e-13;

  /** A piece, which holds from this ρ and H up to those of the next. */
  public record Part(double density, double pseudoEnthalpy, BarotropePiece piece) {}

  private final Barotrope original;
  private final ColdCurve curve;
  private final BarotropeSamples samples;
  private final List<Part> parts = new ArrayList<>();
  private final List<Breakpoint> breakpoints = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  /** The acausal stretches after which the original goes on. */
  private final List<Range> replaced = new ArrayList<>();

  /** The piece of the original that the pass is in, and the original's state at its start. */
  private RescaledPiece current;

  private BarotropeState currentStart;

  /** The first breakpoint of the original that is not yet passed. */
  private int nextJoint;

  private double firstChange = Double.POSITIVE_INFINITY;
  private double greatestEnthalpy = Double.POSITIVE_INFINITY;

  /** Takes the barotrope, and the way to the curve of any barotrope. */
  public Continuation(Barotrope original, Function<Barotrope, ColdCurve> curves) {
    this.original = original;
    curve = curves.apply(original);
    samples = new BarotropeSamples(original);
    currentStart = samples.get(0);
    boolean lacksCrust =
        currentStart.pressure() > 0
            && currentStart.pressure() < STIFFEST_CRUST * currentStart.energyDensity();
    double surfaceEnthalpy = lacksCrust ? addCrust(currentStart, curves) : 0;
    current = new RescaledPiece(original, curve, original.densityRange(), 1, surfaceEnthalpy);
    if (lacksCrust) {
      addBreakpoint(
          parts.get(0).piece().atDensity(currentStart.density()),
          current.rescaled(original.atPseudoEnthalpy(0)));
    }
    followOriginal();
    if (!replaced.isEmpty()) {
      note(
          "the EOS is acausal in %d stretch%s between %.4g and %.4g g/cm3; there it is continued"
              + " with cs2 = %s until it meets its P(e) again, and beyond rho changes by %.2g%%",
          replaced.size(),
          replaced.size() == 1 ? "" : "es",
          Units.densityToCgs(replaced.get(0).min()),
          Units.densityToCgs(replaced.get(replaced.size() - 1).max()),
          STIFFEST,
          100 * (current.factor() - 1));
    }
  }

  /** Returns the pieces, by rising density; a single one if nothing was missing. */
  public List<Part> parts() {
    return parts;
  }

  public List<Breakpoint> breakpoints() {
    return breakpoints;
  }

  /** Returns what was done, and from where; empty if nothing was. */
  public List<String> notes() {
    return notes;
  }

  /** Returns the densities at which the original holds unchanged. */
  public Range unchangedDensities() {
    return new Range(original.densityRange().min(), firstChange);
  }

  public double greatestPseudoEnthalpy() {
    return greatestEnthalpy;
  }

  /**
   * Adds the polytrope that meets P and ε of the first row, and returns its H there. In vacuum it
   * has ε₀ = ε − P/(ρ(Γ − 1)), and Γ is chosen to bring that near 0.
   */
  private double addCrust(BarotropeState first, Function<Barotrope, ColdCurve> curves) {
    double ratio = first.pressure() / first.density();
    double gamma = CRUST_GAMMAS.clamp(1 + ratio / Math.max(first.specificEnergy(), 0));
    double vacuumEnergy = 1 + first.specificEnergy() - ratio / (gamma - 1);
    Polytrope polytrope =
        new Polytrope(
            first.pressure() / StrictMath.pow(vacuumEnergy * first.density(), gamma), gamma);
    RescaledPiece crust =
        new RescaledPiece(
            polytrope, curves.apply(polytrope), Range.NON_NEGATIVE, 1 / vacuumEnergy, 0);
    parts.add(new Part(0, 0, crust));
    note(
        "below %.4g g/cm3, where the table starts, it is continued to vacuum as a polytrope with"
            + " gamma = %.3f",
        Units.densityToCgs(first.density()), gamma);
    return crust.atDensity(first.density()).pseudoEnthalpy();
  }

  private void followOriginal() {
    int next = samples.firstFrom(0, state -> !isCausal(state));
    while (next < samples.size()) {
      ConstantSoundSpeedPiece stiff = leaveAtCausalLimit(next);
      // Acausal matter rises above the stiff piece, and may later fall below it again.
      Predicate<BarotropeState> isBelow =
          state -> state.pressure() < (1 - ROUNDING) * stiff.pressureAt(state.energyDensity());
      next = samples.firstFrom(next + 1, isBelow);
      if (next == samples.size()) {
        note(
            "above %.4g g/cm3, where the EOS turns acausal, it is continued with cs2 = %s",
            Units.densityToCgs(stiff.start().density()), STIFFEST);
        return;
      }
      rejoin(stiff, samples.firstBetween(samples.get(next - 1), samples.get(next), isBelow));
      next = samples.firstFrom(next, state -> !isCausal(state));
    }
    if (Double.isInfinite(original.densityRange().max())) {
      addCurrent(current);
      greatestEnthalpy = original.pseudoEnthalpyRange().max() + current.enthalpyShift();
    } else {
      BarotropeState last = samples.get(samples.size() - 1);
      // A table may end inside a phase transition, which must not go on for ever.
      double slope = Math.max(last.soundSpeedSquared(), last.pressure() / last.energyDensity());
      ConstantSoundSpeedPiece tail = leave(last, last, Math.min(slope, STIFFEST));
      note(
          "above %.4g g/cm3, where the table ends, it is continued with cs2 = %.4g",
          Units.densityToCgs(tail.start().density()), tail.soundSpeedSquared());
    }
  }

  /** Leaves the original at or before an acausal sample. */
  private ConstantSoundSpeedPiece leaveAtCausalLimit(int sample) {
    BarotropeState acausal = samples.get(sample);
    BarotropeState before = samples.get(Math.max(sample - 1, 0));
    boolean atBreakpoint =
        before.density() == acausal.density()
            || before.pseudoEnthalpy() == acausal.pseudoEnthalpy();
    if (atBreakpoint) {
      return leave(before, acausal, STIFFEST);
    }
    BarotropeState limit = samples.firstBetween(before, acausal, state -> !isCausal(state));
    BarotropeState below = original.atDensity(Math.nextDown(limit.density()));
    return leave(below, below, STIFFEST);
  }

  /** Ends the current piece at a place with these two sides, and adds one of constant cs². */
  private ConstantSoundSpeedPiece leave(
      BarotropeState below, BarotropeState above, double soundSpeedSquared) {
    addCurrent(current.endingBelow(above.density()));
    BarotropeState start = current.rescaled(above);
    ConstantSoundSpeedPiece piece = new ConstantSoundSpeedPiece(start, soundSpeedSquared);
    parts.add(new Part(start.density(), start.pseudoEnthalpy(), piece));
    addBreakpoint(current.rescaled(below), piece.atPseudoEnthalpy(start.pseudoEnthalpy()));
    firstChange = Math.min(firstChange, start.density());
    return piece;
  }

  /** Goes on with the original, rescaled so that ρ and H are continuous. */
  private void rejoin(ConstantSoundSpeedPiece stiff, BarotropeState meeting) {
    BarotropeState end = stiff.atDensity(stiff.densityAt(meeting.energyDensity()));
    currentStart = meeting;
    current =
        new RescaledPiece(
            original,
            curve,
            new Range(meeting.density(), original.densityRange().max()),
            end.density() / meeting.density(),
            end.pseudoEnthalpy() - meeting.pseudoEnthalpy());
    boolean inJump = meeting.soundSpeedSquared() == 0;
    addBreakpoint(
        stiff.atDensity(current.rescaled(meeting).density()),
        current.rescaled(inJump ? original.atPseudoEnthalpy(meeting.pseudoEnthalpy()) : meeting));
    replaced.add(
        new Range(stiff.start().density(), Math.max(stiff.start().density(), end.density())));
  }

  /** Adds a piece of the original, with the breakpoints inside it. */
  private void addCurrent(RescaledPiece piece) {
    BarotropeState start = piece.rescaled(currentStart);
    parts.add(new Part(start.density(), start.pseudoEnthalpy(), piece));
    List<Breakpoint> joints = original.breakpoints();
    for (; nextJoint < joints.size(); nextJoint++) {
      Breakpoint joint = joints.get(nextJoint);
      if (joint.above().density() > piece.densities().max()) {
        break;
      }
      if (joint.pseudoEnthalpy() > currentStart.pseudoEnthalpy()) {
        addBreakpoint(piece.rescaled(joint.below()), piece.rescaled(joint.above()));
      }
    }
  }

  /** Breakpoints whose H cannot be told apart become one. */
  private void addBreakpoint(BarotropeState below, BarotropeState above) {
    int last = breakpoints.size() - 1;
    if (last >= 0 && above.pseudoEnthalpy() <= breakpoints.get(last).pseudoEnthalpy()) {
      addBreakpoint(breakpoints.remove(last).below(), above);
    } else if (above.pseudoEnthalpy() > 0) {
      breakpoints.add(new Breakpoint(below, above));
    }
  }

  private static boolean isCausal(BarotropeState state) {
    return state.soundSpeedSquared() < CAUSAL_LIMIT;
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not among our dependencies.
  private void note(String format, Object... values) {
    notes.add(String.format(Locale.ROOT, format, values));
  }
}
