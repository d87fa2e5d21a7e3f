/**
 * From states of matter to opacities and to free, diffusive and effective rates, for any set of
 * {@link org.nuleak.leakage.internal.rates.Reactions}. Not part of the API.
 *
 * <p>Equation numbers are those of Galeazzi, Kastaun, Rezzolla &amp; Font (2013). Units are cgs and
 * MeV. A row holds one quantity at up to 128 states, and each equation is a short loop over rows,
 * which the compiler vectorises with no JVM flag.
 */
@NullMarked
package org.nuleak.leakage.internal.rates;

import org.jspecify.annotations.NullMarked;
