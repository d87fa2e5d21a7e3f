/** Derivatives of a table: the Helmholtz interpolant and the sound speed. Not part of the API. */
@NullMarked
package org.nuleak.eos.internal.processing;

import org.jspecify.annotations.NullMarked;
