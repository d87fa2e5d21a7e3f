/**
 * Tables made from tables: the Helmholtz interpolant, sound speeds and extensions. Not part of the
 * API.
 */
@NullMarked
package org.nuleak.eos.internal.processing;

import org.jspecify.annotations.NullMarked;
