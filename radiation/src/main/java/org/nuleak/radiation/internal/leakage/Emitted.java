package org.nuleak.radiation.internal.leakage;

import org.nuleak.leakage.Species;

/** Takes the neutrinos that leak out of the cells of one block. */
@FunctionalInterface
public interface Emitted {
  Emitted ESCAPE = (species, cell, energy, number) -> {};

  /** Takes √γ times the rates of the energy at infinity and of m_b times the number, per volume. */
  void add(Species species, int cell, double energy, double number);
}
