/** Units and constants, Fermi integrals and row arithmetic. */
@NullMarked
package org.nuleak.core;

import org.jspecify.annotations.NullMarked;
