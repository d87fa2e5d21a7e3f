/** The pieces of barotropes, and the tracing of β-equilibrium slices. Not part of the API. */
@NullMarked
package org.nuleak.eos.internal.barotrope;

import org.jspecify.annotations.NullMarked;
