/** Two irrotational stars in orbit, from the conformal thin-sandwich equations. */
@NullMarked
package org.nuleak.equilibria.internal.binary;

import org.jspecify.annotations.NullMarked;
