package org.nuleak.tov;

import org.nuleak.core.InputException;
import org.nuleak.tov.internal.perturbations.Pulsation;
import org.nuleak.tov.internal.perturbations.PulsationElements;

/**
 * The linear radial oscillations of a star: in the Cowling approximation or in full general
 * relativity, with the matter staying on its barotrope or with its composition frozen. Modes are
 * numbered by their nodes: 0 is the fundamental F, 1 the first overtone H1. Immutable and
 * thread-safe.
 *
 * <p>By default the perturbed matter follows the star's own barotrope. On a slice of a thermal EOS
 * it stays in β-equilibrium, at the slice's entropy or temperature, and it changes phase at once
 * when it crosses a density jump. The pressure on the surface stays constant.
 *
 * <pre>{@code
 * Star star = Tov.solve(new Polytrope(100, 2), 1.28e-3);
 * double fundamental = RadialModes.fullGr(star).frequencyKhz(0); // 1.44
 * RadialMode overtone = RadialModes.cowling(star).withFrozenComposition().mode(1);
 * }</pre>
 */
public final class RadialModes {
  /** The highest overtone on offer. */
  private static final int MAX_NODES = 50;

  private final Star star;
  private final Pulsation pulsation;
  private final PulsationElements elements;

  private RadialModes(Star star, Pulsation pulsation) {
    this.star = star;
    this.pulsation = pulsation;
    elements = new PulsationElements(star.model().interior(), pulsation);
  }

  /** Returns the modes on the star's fixed spacetime. */
  public static RadialModes cowling(Star star) {
    return new RadialModes(star, new Pulsation(star.barotrope(), Pulsation.Gravity.FIXED, false));
  }

  /** Returns the modes in full general relativity. */
  public static RadialModes fullGr(Star star) {
    return new RadialModes(
        star, new Pulsation(star.barotrope(), Pulsation.Gravity.PERTURBED, false));
  }

  /**
   * Returns the modes in which each fluid element keeps its entropy, its electron fraction and its
   * phase. These are what an evolution without weak reactions shows. A barotrope that knows no
   * frozen sound speed gives the same modes as before, unless it has density jumps.
   */
  public RadialModes withFrozenComposition() {
    return new RadialModes(star, new Pulsation(star.barotrope(), pulsation.gravity(), true));
  }

  /**
   * Returns a mode's frequency at infinity in kHz; for an unstable mode, −|ω|/2π.
   *
   * @throws InputException unless the number of nodes is from 0 to 50
   */
  public double frequencyKhz(int nodes) {
    return RadialMode.signedKhz(elements.eigenvalue(checked(nodes)));
  }

  /**
   * Returns a mode with its eigenfunction.
   *
   * @throws InputException unless the number of nodes is from 0 to 50
   */
  public RadialMode mode(int nodes) {
    double eigenvalue = elements.eigenvalue(checked(nodes));
    return new RadialMode(
        star, pulsation, eigenvalue, elements.radii(), elements.shape(eigenvalue));
  }

  private static int checked(int nodes) {
    if (nodes < 0 || nodes > MAX_NODES) {
      throw new InputException(
          "a radial mode may have from 0 to " + MAX_NODES + " nodes, but not " + nodes);
    }
    return nodes;
  }
}
