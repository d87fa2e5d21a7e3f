package org.nuleak.eos.internal.nuclear;

import org.nuleak.eos.ChemicalPotentials;
import org.nuleak.eos.Composition;

/** Baryons, leptons and photons together: what a node of a table holds. */
record Matter(
    Thermodynamics thermodynamics, ChemicalPotentials potentials, Composition composition) {}
