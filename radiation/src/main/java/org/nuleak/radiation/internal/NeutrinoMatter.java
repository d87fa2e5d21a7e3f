package org.nuleak.radiation.internal;

import org.nuleak.hydro.Hydro;
import org.nuleak.leakage.Leakage;

/**
 * The matter that neutrinos pass through.
 *
 * @param leakage its reactions
 * @param isFrozen whether it stays as it is, whatever it emits and absorbs
 */
public record NeutrinoMatter(Hydro hydro, Leakage leakage, boolean isFrozen) {}
