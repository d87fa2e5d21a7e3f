package org.nuleak.eos.internal.barotrope;

import org.nuleak.eos.BarotropeState;

/** A part of a barotrope that is joined from several. Its arguments are not checked. */
public interface BarotropePiece extends ColdCurve {
  BarotropeState atDensity(double density);

  BarotropeState atPseudoEnthalpy(double pseudoEnthalpy);
}
