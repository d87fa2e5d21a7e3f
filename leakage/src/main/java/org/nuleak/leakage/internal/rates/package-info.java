/** The formulas of emission and opacity, evaluated on rows of states. Not part of the API. */
@NullMarked
package org.nuleak.leakage.internal.rates;

import org.jspecify.annotations.NullMarked;
