/** Argument checks, and the order of the species and of their rates. Not part of the API. */
@NullMarked
package org.nuleak.leakage.internal;

import org.jspecify.annotations.NullMarked;
