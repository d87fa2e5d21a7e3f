/** Analytic, tabulated and built-in nuclear equations of state. */
@NullMarked
package org.nuleak.eos;

import org.jspecify.annotations.NullMarked;
